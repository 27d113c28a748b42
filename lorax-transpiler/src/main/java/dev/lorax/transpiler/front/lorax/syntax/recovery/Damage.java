package dev.lorax.transpiler.front.lorax.syntax.recovery;

import java.util.NavigableSet;
import java.util.TreeSet;

/** Where the parser has failed, and where it has cut text out. What ends at a cut is incomplete, and must not be checked as if whole. */
public final class Damage {
    private final NavigableSet<Integer> cuts = new TreeSet<>();
    private final NavigableSet<Integer> errors = new TreeSet<>();
    private final NavigableSet<Integer> strayOperators = new TreeSet<>();

    /** An operator stands where an operand should, as in {@code a ** b}, so the expression's shape means nothing. */
    void strayOperator(int token) {
        strayOperators.add(token);
    }

    /** Whether an expression is other than its author meant, and not just unfinished. */
    public boolean isGarbled(int first, int last) {
        Integer stray = strayOperators.isEmpty() ? null : strayOperators.ceiling(first);
        return (stray != null && stray <= last) || isCutAfter(last);
    }

    void errorBefore(int token) {
        errors.add(token);
    }

    /** Whether the parser has failed among these tokens, or right after them. */
    public boolean hasErrorWithin(int first, int last) {
        Integer error = errors.higher(first);
        return error != null && error <= last + 1;
    }

    void cutAfter(int token) {
        cuts.add(token);
    }

    public boolean isCutAfter(int token) {
        return !cuts.isEmpty() && cuts.contains(token);
    }

    public boolean isCutWithin(int first, int last) {
        Integer cut = cuts.ceiling(first);
        return cut != null && cut < last;
    }
}
