package dev.lorax.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lorax.runtime.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Trees and checks for the tests of several formats. */
final class Samples {
    static final int DEEP = 200_000;

    private Samples() {}

    /** Trees of any shape over the values. */
    static <T> Arbitrary<Tree<T>> trees(Arbitrary<T> values) {
        return Combinators.combine(values.list().ofMinSize(1).ofMaxSize(12), Arbitraries.longs())
                .as((list, seed) -> {
                    Random random = new Random(seed);
                    List<Tree<T>> nodes = new ArrayList<>();
                    for (T value : list) {
                        Tree<T> node = Tree.open(value);
                        nodes.add(
                                nodes.isEmpty()
                                        ? node
                                        : nodes.get(random.nextInt(nodes.size()))
                                                .append(node));
                    }
                    return nodes.get(0);
                });
    }

    /** Short texts that are made of the pieces. */
    static Arbitrary<String> texts(String... pieces) {
        return Arbitraries.of(pieces).list().ofMaxSize(5).map(list -> String.join("", list));
    }

    /** Each inner node has a leaf and then the rest. */
    static <T> Tree<T> ladder(int levels, T inner, T leaf) {
        Tree<T> tree = Tree.open(inner);
        for (int level = 1; level < levels; level++) {
            tree = Tree.open(inner, Tree.open(leaf), tree);
        }
        return tree;
    }

    /** Gives trees as {@code a(b,c) d}. */
    static String sketch(List<? extends Tree<?>> trees) {
        return String.join(" ", trees.stream().map(Samples::sketch).toList());
    }

    static String sketch(Tree<?> tree) {
        return tree.<String>reduce(
                (value, below) -> value + (below.isEmpty() ? "" : "(" + String.join(",", below) + ")"));
    }

    static void assertRefused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(FormatException.class).hasMessageContaining(message);
    }
}
