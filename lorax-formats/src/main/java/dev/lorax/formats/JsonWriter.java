package dev.lorax.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.lorax.formats.Json.Item;
import dev.lorax.formats.Json.Kind;
import dev.lorax.formats.Json.Value;
import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes documents and hierarchies. */
final class JsonWriter {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .rootValueSeparator("\n")
            .build();

    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    private final StringWriter text = new StringWriter();
    private final JsonGenerator out = FACTORY.createGenerator(text);

    private interface Job {
        void run(JsonWriter writer) throws IOException;
    }

    /** Stops breaking lines at some depth, since a ladder's text would otherwise grow with the square of its height. */
    @SuppressWarnings("serial")
    private static final class Indenter extends DefaultIndenter {
        private static final int DEEPEST = 64;

        Indenter() {
            super("  ", "\n");
        }

        @Override
        public void writeIndentation(JsonGenerator generator, int level) throws IOException {
            if (level <= DEEPEST) {
                super.writeIndentation(generator, level);
            }
        }
    }

    private JsonWriter() throws IOException {}

    static String format(List<? extends @Nullable Tree<?>> trees) {
        return written(
                writer -> writer.forest(trees.stream().filter(Objects::nonNull).toList()));
    }

    /** A value on one line, without its key. */
    static String compact(Tree<Value> value) {
        return written(writer -> writer.document(value));
    }

    static String quoted(String string) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(string)) + '"';
    }

    private static String written(Job job) {
        try {
            JsonWriter writer = new JsonWriter();
            job.run(writer);
            writer.out.close();
            // Jackson passes half of a surrogate pair through, and UTF-8 could not hold it.
            return LONE_SURROGATE
                    .matcher(writer.text.toString())
                    .replaceAll(
                            half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private void forest(List<? extends Tree<?>> trees) throws IOException {
        boolean areDocuments = !trees.isEmpty() && trees.get(0).get() instanceof Value;
        if (!areDocuments || trees.size() == 1) {
            out.setPrettyPrinter(new DefaultPrettyPrinter(SEPARATORS)
                    .withObjectIndenter(new Indenter())
                    .withArrayIndenter(new Indenter()));
        }
        if (areDocuments) {
            for (Tree<?> tree : trees) {
                document(tree);
            }
        } else if (trees.size() == 1) {
            hierarchy(trees.get(0));
        } else {
            out.writeStartArray();
            for (Tree<?> tree : trees) {
                hierarchy(tree);
            }
            out.writeEndArray();
        }
        out.writeRaw('\n');
    }

    private void document(Tree<?> tree) throws IOException {
        for (Walk<?> walk = new Walk<>(tree); walk.step(); ) {
            if (!(walk.node().get() instanceof Value value)) {
                throw cannot(
                        "a document holds only Json.Value, not " + walk.node().get());
            }
            if (walk.isEntering()) {
                if (out.getOutputContext().inObject()) {
                    key(value.key());
                }
                start(value, walk.node().isLeaf());
            } else if (value.kind() == Kind.OBJECT) {
                out.writeEndObject();
            } else if (value.kind() == Kind.ARRAY) {
                out.writeEndArray();
            }
        }
    }

    /** Jackson reads half of a surrogate pair in a string, but not in a key. */
    private void key(String key) throws IOException {
        if (key.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw cannot("the key " + Excerpt.of(key) + " holds half of a surrogate pair");
        }
        out.writeFieldName(key);
    }

    private void start(Value value, boolean isLeaf) throws IOException {
        if (!isLeaf && value.kind() != Kind.OBJECT && value.kind() != Kind.ARRAY) {
            throw cannot("only an object or an array can have children, not " + value);
        }
        String text = value.text();
        switch (value.kind()) {
            case OBJECT -> out.writeStartObject();
            case ARRAY -> out.writeStartArray();
            case STRING -> out.writeString(text);
            case NUMBER -> literal(text, NUMBER.matcher(text).matches(), "a number");
            case BOOLEAN -> literal(text, text.equals("true") || text.equals("false"), "true or false");
            case NULL -> out.writeNull();
        }
    }

    private void literal(String text, boolean isValid, String wanted) throws IOException {
        if (!isValid) {
            throw cannot(Excerpt.of(text) + " is not " + wanted);
        }
        out.writeRawValue(text);
    }

    private void hierarchy(Tree<?> tree) throws IOException {
        for (Walk<?> walk = new Walk<>(tree); walk.step(); ) {
            // Even a lone top has the array, which is what marks a hierarchy.
            boolean hasArray = walk.depth() == 0 || !walk.node().isLeaf();
            if (walk.isEntering()) {
                out.writeStartObject();
                members(walk.node().get(), hasArray);
                if (hasArray) {
                    out.writeArrayFieldStart(JsonHierarchy.CHILDREN);
                }
            } else {
                if (hasArray) {
                    out.writeEndArray();
                }
                out.writeEndObject();
            }
        }
    }

    private void members(@Nullable Object value, boolean hasArray) throws IOException {
        if (value instanceof Item item) {
            fields(item, hasArray);
            return;
        } else if (value instanceof Csv.Row row && row.cells().get(JsonHierarchy.NAME) == null) {
            out.writeStringField(JsonHierarchy.NAME, row.label());
        }
        for (Map.Entry<String, ?> field : Fields.of(value, JsonHierarchy.NAME).entrySet()) {
            if (field.getKey().equals(JsonHierarchy.CHILDREN)) {
                throw cannot("a hierarchy needs the key \"children\", but a value has a field of that name");
            }
            key(field.getKey());
            scalar(field.getValue());
        }
    }

    private void fields(Item item, boolean hasArray) throws IOException {
        boolean isRenamed = !JsonHierarchy.name(item.fields()).equals(item.name());
        if (isRenamed) {
            out.writeStringField(JsonHierarchy.NAME, item.name());
        }
        for (Tree<Value> field : item.fields()) {
            String key = field.get().key();
            if (!(isRenamed && key.equals(JsonHierarchy.NAME)) && !(hasArray && key.equals(JsonHierarchy.CHILDREN))) {
                document(field);
            }
        }
    }

    private void scalar(@Nullable Object value) throws IOException {
        String text = Fields.text(value);
        if (value == null) {
            out.writeNull();
        } else if (value instanceof Boolean
                || (value instanceof Number && NUMBER.matcher(text).matches())) {
            out.writeRawValue(text);
        } else {
            out.writeString(text);
        }
    }

    private static FormatException cannot(String cause) {
        return new FormatException("cannot write JSON: " + cause);
    }
}
