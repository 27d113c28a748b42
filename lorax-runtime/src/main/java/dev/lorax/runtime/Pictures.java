package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** Ways to see a tree. Values appear as {@code print} writes them, and null is the empty tree. */
@SuppressWarnings("exports")
public final class Pictures {
    private Pictures() {}

    /**
     * Gives an outline, a line for each node. Empty slots are skipped.
     *
     * <pre>
     * 1
     * ├── 2
     * │   └── 3
     * └── 4
     * </pre>
     */
    public static Text draw(@Nullable Tree<?> tree) {
        return Text.of(Outline.of(Figure.preorder(tree, Printer::print)));
    }

    /** Gives Graphviz source. An edge bears its slot's number where the order of the children does not tell it. */
    public static Text dot(@Nullable Tree<?> tree) {
        return Text.of(Dot.of(Figure.preorder(tree, Printer::print)));
    }

    /**
     * Gives a tidy top-down picture, in linear time. In a tree of degree 2 a lone child leans to its side; in a wider one
     * the children after an empty slot bear their slots' numbers.
     */
    public static Text svg(@Nullable Tree<?> tree) {
        return Text.of(Svg.of(Figure.preorder(tree, Printer::print)));
    }

    /** Shows a node and its children, then reads a slot number, {@code u} for up or {@code q} to quit, and so on. */
    public static void explore(@Nullable Tree<?> tree) {
        Explorer.run(tree, Printer::print);
    }
}
