package dev.lorax.runtime;

import static dev.lorax.runtime.Faults.requireNode;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What code in the {@code classic} dialect calls where the 2013 compiler behaved differently. */
@SuppressWarnings("exports")
public final class Classic {
    private Classic() {}

    /** Gives a fresh leaf degree 0, with which it prints as its value. Attaching or storing it widens it. */
    public static <N extends Tree<?>> N bare(N leaf) {
        if (!Degrees.isLoneUnary(requireNode("tree literal", leaf))) {
            throw Faults.fault("tree literal", "only a fresh leaf can have degree 0");
        }
        Slots.initDegree(leaf, 0);
        return leaf;
    }

    /** {@code left + right}. The sum of two bare leaves has degree 1. */
    public static <N extends Tree<?>> @Nullable N plus(@Nullable N left, @Nullable N right) {
        return Trees.plus(left, right);
    }

    /** {@code tree%slot = child}. A child that is attached elsewhere stays there, and a copy is attached and given. */
    @SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
    public static <N extends Tree<?>> @Nullable N setChild(@Nullable N tree, int slot, @Nullable N child) {
        boolean attachedElsewhere = child != null && child.parent != null && Trees.child(tree, slot) != child;
        return Trees.setChild(tree, slot, attachedElsewhere ? Trees.copy(child) : child);
    }

    /** The same for a string, which is also copied for a wider tree. */
    @SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
    public static @Nullable CharTree setString(@Nullable CharTree tree, int slot, Text child) {
        CharTree head = child.tree();
        boolean attachedElsewhere = head != null && head.parent != null && Trees.child(tree, slot) != head;
        return Trees.setChild(tree, slot, attachedElsewhere ? child.copy() : child);
    }

    /** Writes the values as the 2013 compiler's programs did, and gives 0. */
    public static int print(@Nullable Object @Nullable ... values) {
        return Console.print(texts(values));
    }

    /** Does {@link #print} and ends the line. */
    public static int println(@Nullable Object @Nullable ... values) {
        return Console.println(texts(values));
    }

    /** Gives what {@link #print} would write. */
    public static Text string(@Nullable Object value) {
        return Text.of(Printer.classic(value));
    }

    /** {@link Lists#join}, with the items as {@link #print} writes them. */
    public static Text join(List<?> list, String separator) {
        return Lists.join(Lists.map(list, Printer::classic), separator);
    }

    /** {@link Pictures#draw}, with the values as {@link #print} writes them. */
    public static Text draw(@Nullable Tree<?> tree) {
        return Text.of(Outline.of(nodes(tree)));
    }

    /** {@link Pictures#dot}, with the values as {@link #print} writes them. */
    public static Text dot(@Nullable Tree<?> tree) {
        return Text.of(Dot.of(nodes(tree)));
    }

    /** {@link Pictures#svg}, with the values as {@link #print} writes them. */
    public static Text svg(@Nullable Tree<?> tree) {
        return Text.of(Svg.of(nodes(tree)));
    }

    /** {@link Pictures#mermaid}, with the values as {@link #print} writes them. */
    public static Text mermaid(@Nullable Tree<?> tree) {
        return Text.of(Mermaid.of(nodes(tree)));
    }

    /** {@link Pictures#html}, with the values as {@link #print} writes them. */
    public static Text html(@Nullable Tree<?> tree) {
        return Text.of(Html.of(nodes(tree), Html.UNTITLED));
    }

    /** {@link Pictures#explore}, with the values as {@link #print} writes them. */
    public static void explore(@Nullable Tree<?> tree) {
        Explorer.run(tree, Printer::classic);
    }

    private static List<PictureNode> nodes(@Nullable Tree<?> tree) {
        return PictureNode.preorder(tree, Printer::classic);
    }

    private static Object[] texts(@Nullable Object @Nullable [] values) {
        // Java passes a lone null in the place of varargs as the array itself.
        Object[] texts = new Object[values == null ? 1 : values.length];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = Printer.classic(values == null ? null : values[i]);
        }
        return texts;
    }
}
