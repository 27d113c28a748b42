package dev.lorax.runtime.treepp;

import static dev.lorax.runtime.treepp.Edits.child;
import static dev.lorax.runtime.treepp.Edits.requireNode;

import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Tree++'s node operators. Each gives the node that then stands in the place of {@code p}. The pictures start from
 * {@code a[b, c, d]}, with an index of 0.
 *
 * <p>It is a fault if a node is null, if an index names no child, if a move would make a cycle, and, but for {@link
 * #addFirst} and {@link #addLast}, if {@code p} has no children.
 */
@SuppressWarnings("exports")
public final class Shifts {
    private Shifts() {}

    /** {@code p <<+ v}: {@code a[b, c, d, v]}. */
    public static <N extends Tree<?>> N addLast(@Nullable N p, @Nullable N v) {
        return addAtEnd("<<+", p, v, true);
    }

    /** {@code p >>+ v}: {@code a[v, b, c, d]}. */
    public static <N extends Tree<?>> N addFirst(@Nullable N p, @Nullable N v) {
        return addAtEnd(">>+", p, v, false);
    }

    /** {@code p <<+ [index] v}: {@code a[b, v, c, d]}. */
    public static <N extends Tree<?>> N addAfter(@Nullable N p, int index, @Nullable N v) {
        return addBeside("<<+", p, index, v, true);
    }

    /** {@code p >>+ [index] v}: {@code a[b, c, v, d]}, counting from the right. */
    public static <N extends Tree<?>> N addBefore(@Nullable N p, int index, @Nullable N v) {
        return addBeside(">>+", p, index, v, false);
    }

    /** {@code p <<-}: {@code a[b, c]}. */
    public static <N extends Tree<?>> N removeLast(@Nullable N p) {
        return remove("<<-", p, 0, false);
    }

    /** {@code p >>-}: {@code a[c, d]}. */
    public static <N extends Tree<?>> N removeFirst(@Nullable N p) {
        return remove(">>-", p, 0, true);
    }

    /** {@code p <<- [index]}: {@code a[c, d]}. */
    public static <N extends Tree<?>> N removeFromLeft(@Nullable N p, int index) {
        return remove("<<-", p, index, true);
    }

    /** {@code p >>- [index]}: {@code a[b, c]}. */
    public static <N extends Tree<?>> N removeFromRight(@Nullable N p, int index) {
        return remove(">>-", p, index, false);
    }

    /** {@code p <<}: {@code a[c, d, b]}. */
    public static <N extends Tree<?>> N shiftLeft(@Nullable N p) {
        return shift("<<", p, child("<<", p, 0, false), true);
    }

    /** {@code p >>}: {@code a[d, b, c]}. */
    public static <N extends Tree<?>> N shiftRight(@Nullable N p) {
        return shift(">>", p, child(">>", p, 0, true), false);
    }

    /** {@code p << [index]}: the first child moves to that place. */
    public static <N extends Tree<?>> N shiftLeft(@Nullable N p, int index) {
        return shift("<<", p, child("<<", p, index, true), true);
    }

    /** {@code p >> [index]}: the last child moves to that place, counting from the right. */
    public static <N extends Tree<?>> N shiftRight(@Nullable N p, int index) {
        return shift(">>", p, child(">>", p, index, false), false);
    }

    /** {@code p <<^}: {@code d[a[b, c]]}. */
    public static <N extends Tree<?>> N promoteLast(@Nullable N p) {
        return promote("<<^", p, child("<<^", p, 0, false), true);
    }

    /** {@code p >>^}: {@code b[a[c, d]]}. */
    public static <N extends Tree<?>> N promoteFirst(@Nullable N p) {
        return promote(">>^", p, child(">>^", p, 0, true), false);
    }

    /** {@code p <<^ [index]}: {@code b[a[c, d]]}, with {@code p} as the last child. */
    public static <N extends Tree<?>> N promoteFromLeft(@Nullable N p, int index) {
        return promote("<<^", p, child("<<^", p, index, true), true);
    }

    /** {@code p >>^ [index]}: {@code d[a[b, c]]}, with {@code p} as the first child. */
    public static <N extends Tree<?>> N promoteFromRight(@Nullable N p, int index) {
        return promote(">>^", p, child(">>^", p, index, false), false);
    }

    private static <N extends Tree<?>> N addAtEnd(String operator, @Nullable N p, @Nullable N v, boolean isLast) {
        N parent = requireNode(operator, p);
        Edits.moveToEnd(parent, movable(operator, parent, v), isLast);
        return parent;
    }

    private static <N extends Tree<?>> N addBeside(
            String operator, @Nullable N p, int index, @Nullable N v, boolean fromLeft) {
        N parent = requireNode(operator, p);
        Edits.moveBeside(parent, child(operator, parent, index, fromLeft), movable(operator, parent, v), fromLeft);
        return parent;
    }

    private static <N extends Tree<?>> N movable(String operator, N parent, @Nullable N v) {
        if (v == null) {
            throw Edits.fault(operator, "the node to add is NULL");
        }
        Edits.checkNoCycle(operator, parent, v);
        return v;
    }

    private static <N extends Tree<?>> N remove(String operator, @Nullable N p, int index, boolean fromLeft) {
        N parent = requireNode(operator, p);
        Edits.release(child(operator, parent, index, fromLeft));
        return parent;
    }

    private static <N extends Tree<?>> N shift(String operator, @Nullable N p, N place, boolean movesFirst) {
        N parent = requireNode(operator, p);
        Edits.moveBeside(parent, place, child(operator, parent, 0, movesFirst), movesFirst);
        return parent;
    }

    private static <N extends Tree<?>> N promote(String operator, @Nullable N p, N child, boolean becomesLast) {
        N parent = requireNode(operator, p);
        N grandparent = Trees.parent(parent);
        if (grandparent == null) {
            Edits.release(child);
        } else {
            Edits.moveInstead(grandparent, parent, child);
        }
        Edits.moveToEnd(child, parent, becomesLast);
        return child;
    }
}
