package dev.lorax.runtime.groot;

import dev.lorax.runtime.Forest;

/**
 * The walks of a forest of integers with the functions of {@link Ints}. Plain recursion is the fastest, so they use it
 * for a fixed number of links, and leave what lies deeper to the forest's own methods, which use no stack.
 */
final class IntFolds {
    /** More than a balanced tree has on any path. */
    static final int RECURSION_LIMIT = 48;

    private IntFolds() {}

    static int preFold(Ints.Binary step, int rest, Forest<Integer> t, int linksLeft) {
        if (t.isLeaf()) {
            return rest;
        } else if (linksLeft == 0) {
            return t.preFold(rest, step);
        }
        return step.of(
                t.element(), preFold(step, preFold(step, rest, t.sibling(), linksLeft - 1), t.child(), linksLeft - 1));
    }

    static int fold(Ints.Ternary combine, int ofLeaf, Forest<Integer> t, int linksLeft) {
        if (t.isLeaf()) {
            return ofLeaf;
        } else if (linksLeft == 0) {
            return t.fold(ofLeaf, combine);
        }
        return combine.of(
                t.element(),
                fold(combine, ofLeaf, t.sibling(), linksLeft - 1),
                fold(combine, ofLeaf, t.child(), linksLeft - 1));
    }

    static Forest<Integer> map(Ints.Unary function, Forest<Integer> t, int linksLeft) {
        if (t.isLeaf()) {
            return t;
        } else if (linksLeft == 0) {
            return t.map(function);
        }
        int element = function.of(t.element());
        Forest<Integer> child = map(function, t.child(), linksLeft - 1);
        return Forest.ofInt(element, map(function, t.sibling(), linksLeft - 1), child);
    }
}
