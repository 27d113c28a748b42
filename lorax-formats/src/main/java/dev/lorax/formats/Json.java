package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * JSON, seen as a <em>document</em> with a node for each value, or as a <em>hierarchy</em> with a node for each object
 * that a {@code children} array leads to.
 *
 * <pre>
 * {"name": "a", "children": [{"name": "b"}]}
 *
 * document:   {}[name: "a", children: [][{}[name: "b"]]]
 * hierarchy:  a[b]
 * </pre>
 *
 * <p>Reading and writing take linear time and memory, at any depth. Every failure is a {@link FormatException}.
 */
@SuppressWarnings("exports")
public final class Json {
    private Json() {}

    /** The kinds of value. */
    public enum Kind {
        /** Its children are its members, in order. */
        OBJECT,
        /** Its children are its elements. */
        ARRAY,
        /** A string. */
        STRING,
        /** A number. */
        NUMBER,
        /** {@code true} or {@code false}. */
        BOOLEAN,
        /** {@code null}. */
        NULL
    }

    /**
     * A value in a document.
     *
     * @param key its key in an object; empty in an array and at the top
     * @param kind what it is
     * @param text a string without its quotes and escapes; a number, a boolean or null as written; else empty
     */
    public record Value(String key, Kind kind, String text) {
        /** Refuses null. */
        public Value {
            Objects.requireNonNull(key, "key");
            Objects.requireNonNull(kind, "kind");
            Objects.requireNonNull(text, "text");
        }

        /** Gives a line for an outline: {@code size: 12}, {@code "oak"} or {@code tags: []}. */
        @Override
        public String toString() {
            String shown = switch (kind) {
                case OBJECT -> "{}";
                case ARRAY -> "[]";
                case STRING -> JsonWriter.quoted(text);
                case NUMBER, BOOLEAN, NULL -> text;
            };
            return key.isEmpty() ? shown : key + ": " + shown;
        }
    }

    /**
     * An object in a hierarchy.
     *
     * @param name the text of its {@code name}, or else of its {@code label}, {@code title}, {@code text} or {@code id};
     *     or empty
     * @param fields its members in order, all but the {@code children} array
     */
    public record Item(String name, List<Tree<Value>> fields) {
        /** Copies the list. */
        public Item {
            Objects.requireNonNull(name, "name");
            fields = List.copyOf(fields);
        }

        /** Gives the {@linkplain Value#text text} of the first field with this key, or "". Linear in the fields. */
        public String get(String key) {
            for (Tree<Value> field : fields) {
                if (field.get().key().equals(key)) {
                    return field.get().text();
                }
            }
            return "";
        }

        /** Gives the name. */
        @Override
        public String toString() {
            return name;
        }
    }

    /** Reads the one document in a file. */
    public static Tree<Value> read(String file) {
        return read(Source.ofFile(file));
    }

    /** Reads the one document. A key that an object repeats gives a node each time. */
    public static Tree<Value> read(Source source) {
        return source.only(readAll(source));
    }

    /** Reads the one hierarchy in a file as records. */
    public static <R> Tree<R> read(String file, Class<R> record) {
        return read(Source.ofFile(file), record);
    }

    /** Reads the one hierarchy as records, whose components take the fields of the same name, in any case. */
    public static <R> Tree<R> read(Source source, Class<R> record) {
        return source.only(readAll(source, record));
    }

    /** Reads the documents in a file. */
    public static List<Tree<Value>> readAll(String file) {
        return readAll(Source.ofFile(file));
    }

    /** Reads documents that each start on a new line, as in JSON Lines. */
    public static List<Tree<Value>> readAll(Source source) {
        return JsonReader.read(source);
    }

    /** Reads the hierarchies in a file as records. */
    public static <R> List<Tree<R>> readAll(String file, Class<R> record) {
        return readAll(Source.ofFile(file), record);
    }

    /** Reads as records a hierarchy for each object that is a document, or is in a top-level array. */
    public static <R> List<Tree<R>> readAll(Source source, Class<R> record) {
        return new JsonRecords<>(source, RecordType.readable(record, source)).read();
    }

    /** Reads the one hierarchy in a file. */
    public static Tree<Item> readHierarchy(String file) {
        return readHierarchy(Source.ofFile(file));
    }

    /** Reads the one hierarchy. For several, give a document to {@link #hierarchies}. */
    public static Tree<Item> readHierarchy(Source source) {
        List<Tree<Item>> trees = hierarchies(read(source));
        if (trees.size() > 1) {
            throw source.error("there are " + trees.size()
                    + " trees here, not one; Json.hierarchies(Json.read(file)) gives them all");
        }
        return source.only(trees);
    }

    /**
     * Tells whether a document is an object with a {@code children} array, or an array of objects of which one has. It
     * looks no deeper than that.
     */
    public static boolean isHierarchy(Tree<Value> document) {
        return JsonHierarchy.isHierarchy(document);
    }

    /**
     * Gives a document's hierarchy, or one for each element if it is an array. The document is not changed, and the
     * items' fields are its nodes. Among children, null is skipped and any other scalar is a leaf of that name.
     */
    public static List<Tree<Item>> hierarchies(Tree<Value> document) {
        return JsonHierarchy.build(document, JsonHierarchy::item);
    }

    /**
     * Gives a tree of {@link Value}s as a document, and any other as a hierarchy: a record's components, a row's cells
     * and an item's fields are the members, and any other value is the {@code name}. Empty slots are skipped.
     */
    public static String format(@Nullable Tree<?> tree) {
        return format(Collections.singletonList(tree));
    }

    /** Gives several documents as JSON Lines, and several hierarchies, or none, as an array. */
    public static String format(List<? extends @Nullable Tree<?>> trees) {
        return JsonWriter.format(trees);
    }

    /** Writes what {@link #format(Tree)} gives, as UTF-8. A failure leaves the file as it was. */
    public static void write(@Nullable Tree<?> tree, Path file) {
        Disk.write(file, format(tree));
    }

    /** Writes what {@link #format(Tree)} gives to the file of this name. */
    public static void write(@Nullable Tree<?> tree, String file) {
        write(tree, Disk.path(file));
    }

    /** Writes what {@link #format(List)} gives, as UTF-8. A failure leaves the file as it was. */
    public static void write(List<? extends @Nullable Tree<?>> trees, Path file) {
        Disk.write(file, format(trees));
    }

    /** Writes what {@link #format(List)} gives to the file of this name. */
    public static void write(List<? extends @Nullable Tree<?>> trees, String file) {
        write(trees, Disk.path(file));
    }
}
