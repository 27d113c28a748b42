package dev.lorax.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node as the pictures see it: its label, and its place in the tree that is drawn. */
final class PictureNode {
    private final Tree<?> source;

    /** The value, as {@code print} writes it. */
    final String label;

    final @Nullable PictureNode parent;
    final int slot;
    final int depth;

    /** The position in preorder. */
    int index;

    /** Whether the slot before this one is empty, or one before that. */
    private final boolean afterGap;

    private PictureNode(Tree<?> source, String label, @Nullable PictureNode parent, int slot, boolean afterGap) {
        this.source = source;
        this.label = label;
        this.parent = parent;
        this.slot = slot;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.afterGap = afterGap;
    }

    static List<PictureNode> preorder(@Nullable Tree<?> root, Function<@Nullable Object, String> printer) {
        return preorder(Collections.singletonList(root), printer);
    }

    /** The nodes of several trees, one tree after another. */
    static List<PictureNode> preorder(
            List<? extends @Nullable Tree<?>> roots, Function<@Nullable Object, String> printer) {
        List<PictureNode> nodes = new ArrayList<>();
        Deque<PictureNode> pending = new ArrayDeque<>();
        for (Tree<?> root : roots) {
            if (root != null) {
                pending.addLast(new PictureNode(root, printer.apply(root.get()), null, 0, false));
            }
        }
        while (!pending.isEmpty()) {
            PictureNode node = pending.pop();
            node.index = nodes.size();
            nodes.add(node);
            node.pushChildren(pending, printer);
        }
        return nodes;
    }

    private void pushChildren(Deque<PictureNode> pending, Function<@Nullable Object, String> printer) {
        int used = source.slotsUsed();
        int firstGap = 0;
        while (firstGap < used && source.child(firstGap) != null) {
            firstGap++;
        }
        for (int i = used - 1; i >= 0; i--) {
            Tree<?> child = source.child(i);
            if (child != null) {
                pending.push(new PictureNode(child, printer.apply(child.get()), this, i, i > firstGap));
            }
        }
    }

    /** The label's lines, with an escape for each character that cannot be shown. */
    List<String> visibleLines() {
        return label.indexOf('\n') < 0
                ? List.of(Escapes.visible(label))
                : Stream.of(label.split("\r?\n", -1)).map(Escapes::visible).toList();
    }

    boolean isLastChild() {
        return parent != null && slot == parent.source.slotsUsed() - 1;
    }

    /** Whether this is the only child of a node of degree 2, which has to be shown as left or right. */
    boolean isLoneBinaryChild() {
        return hasBinaryParent() && parent != null && parent.source.child(1 - slot) == null;
    }

    /** Whether counting the siblings on its left would give the wrong slot, and no side can tell. */
    boolean needsSlotNumber() {
        return afterGap && !hasBinaryParent();
    }

    private boolean hasBinaryParent() {
        return parent != null && !parent.source.isOpen() && Trees.degree(parent.source) == 2;
    }
}
