package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What holds for values of every type: defaults, equality and order. */
final class Data {
    private Data() {}

    static Object defaultOf(Type type) {
        if (type.isEnum()) {
            return defaultOf(type.enumeration().leaves().get(0));
        }
        return switch (type.name()) {
            case "int", "long", "float", "double", "char" -> Arithmetic.convert(0, type.name());
            case "bool" -> false;
            case "string" -> new Str(null);
            case "list" -> new ArrayList<>();
            case "dict" -> type.parts().get(0).is("tree") ? new LinkedHashMap<>() : new TreeMap<>(Data::compare);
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
            return List.of(rank(fields), contents(fields.values()));
        } else if (value instanceof LinkedHashMap<?, ?> byNode) {
            return byNode.entrySet().stream()
                    .map(entry -> Arrays.asList(entry.getKey(), contents(entry.getValue())))
                    .collect(Collectors.toSet());
        } else if (value instanceof Map<?, ?> dict) {
            return List.of(contents(dict.keySet()), contents(dict.values()));
        }
        return value instanceof Collection<?> items
                ? items.stream().map(Data::contents).toList()
                : value;
    }

    /** A case's place in its enum. */
    private static int rank(Fields fields) {
        return fields.type().isCase() ? fields.type().enumeration().cases.indexOf(fields.type()) : 0;
    }

    static int compare(Object a, Object b) {
        if (a instanceof Fields fields && rank(fields) != rank((Fields) b)) {
            return Integer.compare(rank(fields), rank((Fields) b));
        } else if (a instanceof Fields fields) {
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
