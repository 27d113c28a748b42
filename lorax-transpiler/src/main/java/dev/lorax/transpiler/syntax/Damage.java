package dev.lorax.transpiler.syntax;

import java.util.NavigableSet;
import java.util.TreeSet;

/** Where the parser has failed, and where it has cut text out. What ends at a cut is incomplete, and must not be checked as if whole. */
final class Damage {
    private final NavigableSet<Integer> cuts = new TreeSet<>();
    private final NavigableSet<Integer> errors = new TreeSet<>();

    void errorBefore(int token) {
        errors.add(token);
    }

    /** Whether the parser has failed among these tokens, or right after them. */
    boolean hasErrorWithin(int first, int last) {
        Integer error = errors.higher(first);
        return error != null && error <= last + 1;
    }

    void cutAfter(int token) {
        cuts.add(token);
    }

    boolean isCutAfter(int token) {
        return !cuts.isEmpty() && cuts.contains(token);
    }

    boolean isCutWithin(int first, int last) {
        Integer cut = cuts.ceiling(first);
        return cut != null && cut < last;
    }
}
