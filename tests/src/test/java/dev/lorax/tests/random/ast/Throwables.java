package dev.lorax.tests.random.ast;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The classes of exceptions that generated programs name. */
public final class Throwables {
    public static final Type FAULT = Type.of("LoraxException");

    /** Each class, and then those above it. */
    private static final List<List<Type>> ANCESTRIES = Stream.of(
                    "FileNotFoundException IOException Exception Throwable",
                    "InterruptedException Exception Throwable",
                    "IllegalStateException RuntimeException Exception Throwable",
                    "LoraxException RuntimeException Exception Throwable",
                    "AssertionError Error Throwable")
            .map(line -> Stream.of(line.split(" ", -1)).map(Type::of).toList())
            .toList();

    /** No class comes after one above it. */
    public static final List<Type> ALL = ANCESTRIES.stream()
            .flatMap(List::stream)
            .distinct()
            .sorted(Comparator.comparing(type -> -ancestryOf(type).size()))
            .toList();

    private Throwables() {}

    public static boolean isSubclass(Type type, Type above) {
        return ancestryOf(type).contains(above);
    }

    private static List<Type> ancestryOf(Type type) {
        List<Type> line = ANCESTRIES.stream()
                .filter(each -> each.contains(type))
                .findFirst()
                .orElseThrow();
        return line.subList(line.indexOf(type), line.size());
    }
}
