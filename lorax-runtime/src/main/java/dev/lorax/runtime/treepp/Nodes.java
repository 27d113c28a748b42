package dev.lorax.runtime.treepp;

import static dev.lorax.runtime.treepp.Edits.fault;
import static dev.lorax.runtime.treepp.Edits.requireNode;

import dev.lorax.runtime.BoolTree;
import dev.lorax.runtime.CharTree;
import dev.lorax.runtime.DoubleTree;
import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Trees;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tree++'s node literals, members and positions. Null is {@code NULL}, and a fault where a node is needed. */
@SuppressWarnings("exports")
public final class Nodes {
    private Nodes() {}

    /** {@code [NULL, value]}: starts a tree. */
    public static IntTree node(int value) {
        return Trees.tree(value).widen(Tree.OPEN);
    }

    /** {@code [NULL, value]}: starts a tree. */
    public static DoubleTree node(double value) {
        return Trees.tree(value).widen(Tree.OPEN);
    }

    /** {@code [NULL, value]}: starts a tree. */
    public static BoolTree node(boolean value) {
        return Trees.tree(value).widen(Tree.OPEN);
    }

    /** {@code [NULL, value]}: starts a tree. */
    public static CharTree node(char value) {
        return Trees.tree(value).widen(Tree.OPEN);
    }

    /** {@code [NULL, value]}: starts a tree. */
    public static <T extends @Nullable Object> Tree<T> node(T value) {
        return Tree.open(value);
    }

    /** {@code [parent, value]}: adds a last child, and gives it. */
    @SuppressWarnings("unchecked") // The value chooses the class of a node, as it chose the parent's.
    public static <T extends @Nullable Object, N extends Tree<T>> N newChild(@Nullable N parent, T value) {
        if (parent == null) {
            throw fault("[parent, value]", "the parent is NULL; to start a tree, write `NULL` itself");
        }
        N child = (N) Tree.open(value);
        Edits.moveToEnd(parent, child, true);
        return child;
    }

    /** {@code node.data}. */
    public static int data(@Nullable IntTree node) {
        return requireNode(".data", node).value();
    }

    /** {@code node.data}. */
    public static double data(@Nullable DoubleTree node) {
        return requireNode(".data", node).value();
    }

    /** {@code node.data}. */
    public static boolean data(@Nullable BoolTree node) {
        return requireNode(".data", node).value();
    }

    /** {@code node.data}. */
    public static char data(@Nullable CharTree node) {
        return requireNode(".data", node).value();
    }

    /** {@code node.data}. */
    public static <T extends @Nullable Object> T data(@Nullable Tree<T> node) {
        return requireNode(".data", node).get();
    }

    /** {@code node.data = value}, which gives the value. */
    public static int setData(@Nullable IntTree node, int value) {
        return requireNode(".data", node).setValue(value);
    }

    /** {@code node.data = value}, which gives the value. */
    public static double setData(@Nullable DoubleTree node, double value) {
        return requireNode(".data", node).setValue(value);
    }

    /** {@code node.data = value}, which gives the value. */
    public static boolean setData(@Nullable BoolTree node, boolean value) {
        return requireNode(".data", node).setValue(value);
    }

    /** {@code node.data = value}, which gives the value. */
    public static char setData(@Nullable CharTree node, char value) {
        return requireNode(".data", node).setValue(value);
    }

    /** {@code node.data = value}, which gives the value. */
    public static <T extends @Nullable Object> T setData(@Nullable Tree<T> node, T value) {
        return requireNode(".data", node).set(value);
    }

    /** {@code node.parent}. */
    public static <N extends Tree<?>> @Nullable N parent(@Nullable N node) {
        return Trees.parent(requireNode(".parent", node));
    }

    /** {@code node.parent = parent}: makes the node the last child, or for null detaches it. Gives the parent. */
    public static <N extends Tree<?>> @Nullable N setParent(@Nullable N node, @Nullable N parent) {
        N moved = requireNode(".parent", node);
        if (parent == null) {
            Edits.release(moved);
        } else {
            Edits.checkNoCycle(".parent", parent, moved);
            Edits.moveToEnd(parent, moved, true);
        }
        return parent;
    }

    /** {@code node.parent = NULL}. */
    public static void detach(@Nullable Tree<?> node) {
        setParent(node, null);
    }

    /** {@code node.children}: a new tuple. */
    public static <N extends Tree<?>> List<N> children(@Nullable N node) {
        return Collections.unmodifiableList(Trees.children(requireNode(".children", node)));
    }

    /** The top of the node's tree. */
    public static <N extends Tree<?>> N root(@Nullable N node) {
        return Trees.top(requireNode("root", node));
    }

    /** Counts the node's ancestors. */
    public static int depth(@Nullable Tree<?> node) {
        return requireNode("depth", node).depth();
    }

    /** {@code node:position}, in the level order of the whole tree. It costs the node's depth and the position. */
    public static <N extends Tree<?>> N at(@Nullable N node, int position) {
        return nth(Trees.top(requireNode("x:n", node)), position, "tree");
    }

    /** The second step of {@code x:n(x:position)}: a position in the level order of a subtree. */
    public static <N extends Tree<?>> N within(@Nullable N subtree, int position) {
        return nth(requireNode("x:n", subtree), position, "subtree");
    }

    private static <N extends Tree<?>> N nth(N top, int position, String noun) {
        try {
            return Trees.nth(top, position);
        } catch (LoraxException none) {
            throw fault("x:n", "there is no node " + position + " in a " + noun + " whose last is " + (top.size() - 1));
        }
    }

    /** {@code x:n = other}: the other takes the node's place, or for null nothing does. Gives the other. */
    public static <N extends Tree<?>> @Nullable N replace(N node, @Nullable N other) {
        N parent = Trees.parent(requireNode("x:n = y", node));
        if (parent == null) {
            throw fault("x:n = y", "the top node of a tree cannot be replaced or removed");
        } else if (other == null) {
            Edits.release(node);
        } else {
            Edits.checkNoCycle("x:n = y", parent, other);
            Edits.moveInstead(parent, node, other);
        }
        return other;
    }

    /** {@code x:n = NULL}. */
    public static void remove(Tree<?> node) {
        replace(node, null);
    }

    /** The nodes that the whole tree has now, in level order; none for null. */
    public static <N extends Tree<?>> List<N> wholeTree(@Nullable N node) {
        return Trees.levelOrder(node == null ? null : Trees.top(node));
    }

    /** {@code a = node}: copies the whole tree, and gives the node's copy; null for null. */
    public static <N extends Tree<?>> @Nullable N copyTree(@Nullable N node) {
        if (node == null) {
            return null;
        }
        Deque<Integer> path = new ArrayDeque<>();
        for (Tree<?> step = node; step != null && step.parent() != null; step = step.parent()) {
            path.push(step.slot());
        }
        N copy = Trees.copy(Trees.top(node));
        for (int slot : path) {
            copy = Trees.child(copy, slot);
        }
        return copy;
    }
}
