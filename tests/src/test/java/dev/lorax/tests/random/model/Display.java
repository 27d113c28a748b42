package dev.lorax.tests.random.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code print} writes. */
final class Display {
    private Display() {}

    static String of(Object value) {
        if (value instanceof Character || isText(value)) {
            String text = text(value);
            Stop.undecidedIf(text.chars().anyMatch(unit -> Character.isSurrogate((char) unit)));
            return text;
        }
        return inside(value);
    }

    static String text(Object value) {
        return value instanceof Character ? value.toString() : new Str(Str.tree(value)).text();
    }

    private static boolean isText(Object value) {
        return value instanceof Str
                || (value instanceof Node node && node.value instanceof Character && node.degree == 1);
    }

    private static String inside(Object value) {
        if (value instanceof Character || isText(value)) {
            return quoted(of(value), value instanceof Character ? "'" : "\"");
        } else if (value instanceof Node node) {
            return tree(node);
        } else if (value instanceof Fields fields) {
            String values = joined(fields.values().stream().map(Display::inside));
            return fields.type().isRecord()
                    ? fields.type() + (values.isEmpty() ? "" : "(" + values + ")")
                    : "<" + values + ">";
        } else if (value instanceof List<?> items) {
            return "{" + joined(items.stream().map(Display::inside)) + "}";
        } else if (value instanceof Map<?, ?> dict) {
            return "{"
                    + joined(dict.entrySet().stream()
                            .map(entry -> inside(entry.getKey()) + ": " + inside(entry.getValue())))
                    + "}";
        }
        return String.valueOf(value);
    }

    private static String tree(Node node) {
        Stream<String> slots = node.slots.stream()
                .map(child -> child == null ? "null" : child.slots.isEmpty() ? inside(child.value) : tree(child));
        return inside(node.value) + "[" + joined(slots) + "]";
    }

    private static String joined(Stream<String> pieces) {
        String text = pieces.collect(Collectors.joining(", "));
        Stop.undecidedIf(text.length() > 2_000);
        return text;
    }

    /** Which other characters are escaped, and how, is left open. */
    private static String quoted(String text, String quote) {
        Stop.undecidedIf(!text.replace(quote, "").matches("[ -~é\n\0&&[^'\"]]*"));
        String escaped = text.replace("\\", "\\\\")
                .replace(quote, "\\" + quote)
                .replace("\n", "\\n")
                .replace("\0", "\\0");
        return quote + escaped + quote;
    }
}
