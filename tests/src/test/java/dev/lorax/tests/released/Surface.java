package dev.lorax.tests.released;

import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What users can depend on, as one line of text for each promise. */
final class Surface {
    private final SortedSet<String> stated = new TreeSet<>();
    private final Set<String> implied = new HashSet<>();

    void state(String promise) {
        stated.add(promise);
    }

    /** A weaker promise, which an earlier release may have made, and which this one keeps too. */
    void imply(String promise) {
        implied.add(promise);
    }

    SortedSet<String> stated() {
        return stated;
    }

    boolean keeps(String promise) {
        return stated.contains(promise) || implied.contains(promise);
    }
}
