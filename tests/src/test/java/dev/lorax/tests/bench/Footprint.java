package dev.lorax.tests.bench;

import static dev.lorax.runtime.Trees.tree;

import dev.lorax.runtime.Text;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphLayout;

/** Prints the sizes of nodes and strings, by JOL. */
final class Footprint {
    private Footprint() {}

    public static void main(String[] args) {
        print("int node, degree 1", bytes(() -> tree(1, tree(2))) / 2);
        print("int node, degree 2", bytes(() -> tree(1, tree(2), tree(3))) / 3);
        print("int leaf, degree 26", bytes(() -> tree(1).widen(26)));
        for (int length : new int[] {10, 1000}) {
            print("Java String of " + length, bytes(() -> "a".repeat(length)));
            print("string of " + length, bytes(() -> Text.of("a".repeat(length))));
        }
        print(
                "the same, grown by +=",
                bytes(() -> Stream.generate(() -> Text.of('a')).limit(1000).reduce(Text.of(""), Text::plus)));
    }

    /** What a second object adds to a first one like it, which leaves out whatever all of them share. */
    private static long bytes(Supplier<Object> maker) {
        Object first = maker.get();
        return GraphLayout.parseInstance(first, maker.get()).totalSize()
                - GraphLayout.parseInstance(new Object[] {first}).totalSize();
    }

    private static void print(String what, long bytes) {
        System.out.printf("%-22s%6d bytes%n", what, bytes);
    }
}
