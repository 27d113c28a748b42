package dev.lorax.runtime;

import static dev.lorax.runtime.Faults.requireFunction;
import static dev.lorax.runtime.Faults.requireList;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Ways to see a tree. Values appear as {@code print} writes them, and null is the empty tree. Each picture can also show
 * a list of trees, with a function that gives any text as the label for a value.
 */
@SuppressWarnings("exports")
public final class Pictures {
    private Pictures() {}

    /**
     * Gives an outline, a line for each node; a value's later lines stand under its first. Empty slots are skipped.
     *
     * <pre>
     * 1
     * ├── 2
     * │   └── 3
     * └── 4
     * </pre>
     */
    public static Text draw(@Nullable Tree<?> tree) {
        return Text.of(Outline.of(nodes(tree)));
    }

    /** {@link #draw(Tree)}, for several trees and with labels of your own. */
    public static <T extends @Nullable Object> Text draw(
            List<? extends @Nullable Tree<T>> trees, Function<? super T, String> label) {
        return Text.of(Outline.of(nodes("draw", trees, label)));
    }

    /** Gives Graphviz source. An edge bears its slot's number where the order of the children does not tell it. */
    public static Text dot(@Nullable Tree<?> tree) {
        return Text.of(Dot.of(nodes(tree)));
    }

    /** {@link #dot(Tree)}, for several trees and with labels of your own. */
    public static <T extends @Nullable Object> Text dot(
            List<? extends @Nullable Tree<T>> trees, Function<? super T, String> label) {
        return Text.of(Dot.of(nodes("dot", trees, label)));
    }

    /**
     * Gives a tidy top-down picture, in linear time. In a tree of degree 2 a lone child leans to its side; in a wider one
     * the children after an empty slot bear their slots' numbers.
     */
    public static Text svg(@Nullable Tree<?> tree) {
        return Text.of(Svg.of(nodes(tree)));
    }

    /** {@link #svg(Tree)}, for several trees and with labels of your own. */
    public static <T extends @Nullable Object> Text svg(
            List<? extends @Nullable Tree<T>> trees, Function<? super T, String> label) {
        return Text.of(Svg.of(nodes("svg", trees, label)));
    }

    /** Gives the source of a Mermaid flowchart, in linear time. Edges bear numbers as in {@link #dot(Tree)}. */
    public static Text mermaid(@Nullable Tree<?> tree) {
        return Text.of(Mermaid.of(nodes(tree)));
    }

    /** {@link #mermaid(Tree)}, for several trees and with labels of your own. */
    public static <T extends @Nullable Object> Text mermaid(
            List<? extends @Nullable Tree<T>> trees, Function<? super T, String> label) {
        return Text.of(Mermaid.of(nodes("mermaid", trees, label)));
    }

    /**
     * Gives a web page, in linear time, on which a tree of any size and depth can be folded, unfolded and searched. The
     * page needs no other file and no network. Empty slots are skipped.
     */
    public static Text html(@Nullable Tree<?> tree) {
        return Text.of(Html.of(nodes(tree), Html.UNTITLED));
    }

    /** {@link #html(Tree)}, for several trees and with labels and a title of your own. */
    public static <T extends @Nullable Object> Text html(
            List<? extends @Nullable Tree<T>> trees, Function<? super T, String> label, String title) {
        return Text.of(Html.of(nodes("html", trees, label), title));
    }

    /** Shows a node and its children, then reads a slot number, {@code u} for up or {@code q} to quit, and so on. */
    public static void explore(@Nullable Tree<?> tree) {
        Explorer.run(tree, Printer::print);
    }

    private static List<PictureNode> nodes(@Nullable Tree<?> tree) {
        return PictureNode.preorder(tree, Printer::print);
    }

    private static <T extends @Nullable Object> List<PictureNode> nodes(
            String operation, List<? extends @Nullable Tree<T>> trees, Function<? super T, String> label) {
        requireFunction(operation, label);
        return PictureNode.preorder(
                requireList(operation, trees), value -> String.valueOf(label.apply(Values.<T>retype(value))));
    }
}
