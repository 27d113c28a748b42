package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Builds trees from the items of an outline: each goes below the nearest earlier one that stands further left. */
final class OutlineBuilder {
    private final List<Tree<String>> trees = new ArrayList<>();
    private final Deque<Item> path = new ArrayDeque<>();

    /** The later lines of the last item's value. */
    private final StringBuilder laterLines = new StringBuilder();

    private record Item(Tree<String> node, int column, int rank) {}

    /**
     * Adds an item. Within a column, a higher rank goes below a lower one. Gives false if the item steps back to a column
     * in which none of its ancestors or their siblings stands.
     */
    boolean add(String value, int column, int rank) {
        endValue();
        boolean isAligned = path.isEmpty() || column >= path.element().column;
        while (!path.isEmpty() && path.element().column > column) {
            path.pop();
        }
        isAligned |= !path.isEmpty() && path.element().column == column;
        while (!path.isEmpty() && path.element().column == column && path.element().rank >= rank) {
            path.pop();
        }
        Tree<String> node = Tree.open(value);
        if (path.isEmpty()) {
            trees.add(node);
        } else {
            path.element().node.append(node);
        }
        path.push(new Item(node, column, rank));
        return isAligned;
    }

    /** Adds a line to the last item's value, after some empty ones. */
    void extend(int emptyLines, String line) {
        laterLines.append("\n".repeat(emptyLines + 1)).append(line);
    }

    List<Tree<String>> trees() {
        endValue();
        return trees;
    }

    private void endValue() {
        if (!laterLines.isEmpty()) {
            Tree<String> last = path.element().node;
            last.set(last.get() + laterLines);
            laterLines.setLength(0);
        }
    }
}
