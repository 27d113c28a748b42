package dev.lorax.transpiler.front;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.source.Name;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    private static final int LONGEST_NAME = 64;

    private Suggestions() {}

    /** A hint for an unknown name: what Lorax calls a thing from another language, or else a near name. */
    public static @Nullable Hint forName(Name unknown, Collection<String> candidates) {
        String name = unknown.text();
        String usual = switch (name) {
            case "len", "length", "strlen" -> "size";
            case "printf" -> "System.out.printf";
            case "sprintf" -> "String.format";
            case "puts" -> "print";
            case "push" -> "append";
            case "str", "toString" -> "string";
            case "nil", "None", "NULL", "nullptr" -> "null";
            case "True", "False" -> name.toLowerCase(Locale.ROOT);
            default -> null;
        };
        String near = nearest(name, candidates);
        return meant(usual != null ? usual : near, unknown);
    }

    /** A hint that names the nearest candidate, or null if none is near. */
    public static @Nullable Hint didYouMean(Name unknown, Collection<String> candidates) {
        return meant(nearest(unknown.text(), candidates), unknown);
    }

    private static @Nullable Hint meant(@Nullable String name, Name written) {
        return name == null ? null : Hint.of("did you mean `" + name + "`?", new Edit(written.span(), name));
    }

    private static @Nullable String nearest(String name, Collection<String> candidates) {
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
        return best;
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
