package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What holds for values of every type: defaults, equality and order. */
final class Data {
    private Data() {}

    static Object defaultOf(Type type) {
        return switch (type.name()) {
            case "int", "long", "float", "double", "char" -> Arithmetic.convert(0, type.name());
            case "bool" -> false;
            case "string" -> new Str(null);
            case "list" -> new ArrayList<>();
            case "dict" -> new TreeMap<>(Data::compare);
            default ->
                type.hasFields()
                        ? new Fields(
                                type, type.parts().stream().map(Data::defaultOf).toList())
                        : null;
        };
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // the generator has checked the types
    static <T> T cast(Object value) {
        return (T) value;
    }

    static boolean equal(Object a, Object b) {
        return Objects.equals(contents(a), contents(b));
    }

    /** A snapshot that Java's own {@code equals} can compare. */
    private static Object contents(Object value) {
        if (value instanceof Str string) {
            return string.text();
        } else if (value instanceof Node node) {
            return Arrays.asList(contents(node.value), contents(node.slots));
        } else if (value instanceof Fields fields) {
            return contents(fields.values());
        } else if (value instanceof Map<?, ?> dict) {
            return List.of(contents(dict.keySet()), contents(dict.values()));
        }
        return value instanceof Collection<?> items
                ? items.stream().map(Data::contents).toList()
                : value;
    }

    static int compare(Object a, Object b) {
        if (a instanceof Fields fields) {
            return IntStream.range(0, fields.values().size())
                    .map(i -> compare(
                            fields.values().get(i), ((Fields) b).values().get(i)))
                    .filter(order -> order != 0)
                    .findFirst()
                    .orElse(0);
        }
        return Integer.signum(Data.<Comparable<Object>>cast(contents(a)).compareTo(contents(b)));
    }

    static Object copyKey(Object key) {
        if (key instanceof Fields fields) {
            return new Fields(
                    fields.type(), fields.values().stream().map(Data::copyKey).toList());
        }
        return key instanceof Str string ? Str.of(string.text()) : key;
    }
}
