package dev.lorax.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.lorax.formats.Json.Kind;
import dev.lorax.formats.Json.Value;
import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Builds documents from Jackson's tokens. */
final class JsonReader {
    /** Jackson's limits guard code that recurses or converts numbers. We do neither, so the source's size is enough. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .build();

    private JsonReader() {}

    static List<Tree<Value>> read(Source source) {
        List<Tree<Value>> documents = new ArrayList<>();
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            int lastLine = 0;
            while (parser.nextToken() != null) {
                if (parser.currentTokenLocation().getLineNr() == lastLine) {
                    throw source.error(
                            offset(parser.currentTokenLocation()),
                            "text follows the end of the document; another document must start on a new line");
                }
                documents.add(document(parser));
                lastLine = parser.currentTokenLocation().getLineNr();
            }
        } catch (IOException failure) {
            throw malformed(source, failure);
        }
        return documents;
    }

    private static Tree<Value> document(JsonParser parser) throws IOException {
        Tree<Value> top = Tree.open(value("", parser.currentToken(), parser));
        Tree<Value> open = parser.currentToken().isStructStart() ? top : null;
        while (open != null) {
            String key = parser.nextFieldName();
            JsonToken token = key == null ? parser.currentToken() : parser.nextToken();
            if (token.isStructEnd()) {
                open = open.parent();
            } else {
                Tree<Value> node = open.append(Tree.open(value(key == null ? "" : key, token, parser)));
                open = token.isStructStart() ? node : open;
            }
        }
        return top;
    }

    private static Value value(String key, JsonToken token, JsonParser parser) throws IOException {
        Kind kind = switch (token) {
            case START_OBJECT -> Kind.OBJECT;
            case START_ARRAY -> Kind.ARRAY;
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Kind.NUMBER;
            case VALUE_TRUE, VALUE_FALSE -> Kind.BOOLEAN;
            case VALUE_NULL -> Kind.NULL;
            default -> Kind.STRING;
        };
        return new Value(key, kind, token.isStructStart() ? "" : parser.getText());
    }

    /** An error at a node of what {@link #read} gave. Nodes keep no places, so this reads the source again. */
    @SuppressWarnings("ReferenceEquality") // Equal nodes have different places.
    static FormatException errorAt(Source source, List<Tree<Value>> documents, Tree<Value> node, String cause) {
        long before = documents.stream()
                .flatMap(document -> document.preorder().stream())
                .takeWhile(other -> other != node)
                .count();
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            while (before >= 0) {
                before -= parser.nextValue().isStructEnd() ? 0 : 1;
            }
            return source.error(offset(parser.currentTokenLocation()), cause);
        } catch (IOException failure) {
            return malformed(source, failure);
        }
    }

    private static FormatException malformed(Source source, IOException failure) {
        return failure instanceof JsonProcessingException malformed && malformed.getLocation() != null
                ? source.error(offset(malformed.getLocation()), plain(malformed.getOriginalMessage()))
                : Disk.cannotRead(source.name(), failure);
    }

    /** Takes out of Jackson's message what only its programmers could act on. */
    private static String plain(String message) {
        String cause = message.replaceAll("\\[Source: [^;]*; line: (\\d+), column: (\\d+)]", "$1:$2")
                .replaceAll("\\[Source: [^;]*; line: (\\d+)]", "line $1")
                .replaceAll("maybe a \\(non-standard\\) comment.*", "JSON has no comments")
                .replaceAll(": enable `.*| in (VALUE_\\w+|FIELD_NAME|START_\\w+|END_\\w+|null)$", "")
                .replaceAll("\\(('.+?') \\(code [^)]*\\)\\)", "$1");
        return Character.toLowerCase(cause.charAt(0)) + cause.substring(1);
    }

    private static int offset(JsonLocation location) {
        return (int) Math.max(0, location.getCharOffset());
    }
}
