package dev.lorax.transpiler.front;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    private static final int LONGEST_NAME = 64;

    private Suggestions() {}

    /** A hint for an unknown name: what Lorax calls a thing from another language, or else a near name. */
    public static @Nullable String forName(String name, Collection<String> candidates) {
        String usual = switch (name) {
            case "len", "length", "strlen" -> "size";
            case "printf", "puts" -> "print";
            case "push" -> "append";
            case "str", "toString" -> "string";
            case "nil", "None", "NULL", "nullptr" -> "null";
            case "True", "False" -> name.toLowerCase(Locale.ROOT);
            default -> null;
        };
        String near = didYouMean(name, candidates);
        return near != null || usual == null ? near : "did you mean `" + usual + "`?";
    }

    /** A hint for a field that a node class would have. */
    public static @Nullable String forNode(String field) {
        return switch (field) {
            case "value", "val", "data" -> "write `t@` for the node's value";
            case "left", "right", "next", "child" -> "write `t%0`, `t%1` and so on for its children";
            case "length" -> "write `size(t)`";
            default -> null;
        };
    }

    /** A hint that names the nearest candidate, or null if none is near. */
    public static @Nullable String didYouMean(String name, Collection<String> candidates) {
        String best = null;
        int bestDistance = name.length() > LONGEST_NAME ? 0 : Math.min(2, name.length() / 3) + 1;
        String folded = name.toLowerCase(Locale.ROOT);
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - name.length()) <= bestDistance && !candidate.equals(name)) {
                int distance = distance(folded, candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance
                        || (distance == bestDistance && best != null && candidate.compareTo(best) < 0)) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return best == null ? null : "did you mean `" + best + "`?";
    }

    /** How many insertions, deletions, changes and swaps of neighbours turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
