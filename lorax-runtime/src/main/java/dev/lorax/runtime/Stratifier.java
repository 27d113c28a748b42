package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code stratify}: rows that name their parents, as trees. */
final class Stratifier {
    private static final int NO_PARENT = -1;
    private static final int MOST_IDS_SHOWN = 10;

    private final List<@Nullable Object> ids = new ArrayList<>();
    private final Map<@Nullable Object, Integer> rowsById = new HashMap<>();

    private Stratifier() {}

    static <T extends @Nullable Object> List<Tree<T>> of(
            List<T> rows, Function<? super T, ?> idOf, Function<? super T, ?> parentOf) {
        Stratifier stratifier = new Stratifier();
        rows.forEach(row -> stratifier.add(idOf.apply(row)));
        int[] parents = new int[rows.size()];
        for (int row = 0; row < parents.length; row++) {
            parents[row] = stratifier.parentRow(row, parentOf.apply(rows.get(row)));
        }
        stratifier.checkNoCycle(parents);
        List<Tree<T>> nodes = rows.stream().map(Nodes::open).toList();
        List<Tree<T>> tops = new ArrayList<>();
        for (int row = 0; row < parents.length; row++) {
            if (parents[row] == NO_PARENT) {
                tops.add(nodes.get(row));
            } else {
                Links.linkLast(nodes.get(parents[row]), nodes.get(row));
            }
        }
        return tops;
    }

    private void add(@Nullable Object id) {
        Integer earlier = rowsById.putIfAbsent(id, ids.size());
        if (earlier != null) {
            throw fault("the id " + Printer.brief(id) + " is repeated, at indices " + earlier + " and " + ids.size());
        }
        ids.add(id);
    }

    private int parentRow(int row, @Nullable Object parent) {
        Integer found = rowsById.get(parent);
        if (found == null && !meansNone(parent)) {
            throw fault("the parent of " + id(row) + " is " + Printer.brief(parent) + ", which is no row's id");
        }
        return found == null || found == row ? NO_PARENT : found;
    }

    private static boolean meansNone(@Nullable Object parent) {
        return parent == null
                || (parent instanceof Number number && number.doubleValue() <= 0)
                || (parent instanceof Text text && text.isEmpty())
                || parent.equals("");
    }

    /** Climbs from each row until it meets one that has been passed, which on the same climb is a cycle. */
    private void checkNoCycle(int[] parents) {
        int[] passedBy = new int[parents.length];
        for (int climb = 1; climb <= parents.length; climb++) {
            int row = climb - 1;
            for (; row != NO_PARENT && passedBy[row] == 0; row = parents[row]) {
                passedBy[row] = climb;
            }
            if (row != NO_PARENT && passedBy[row] == climb) {
                throw cycle(row, parents);
            }
        }
    }

    private LoraxException cycle(int start, int[] parents) {
        StringJoiner shown = new StringJoiner(" -> ");
        int length = 0;
        for (int row = start; row != start || length == 0; row = parents[row]) {
            if (length++ < MOST_IDS_SHOWN) {
                shown.add(id(row));
            }
        }
        if (length > MOST_IDS_SHOWN) {
            shown.add("(" + (length - MOST_IDS_SHOWN) + " more)");
        }
        return fault("the parents form a cycle: " + shown.add(id(start)));
    }

    private String id(int row) {
        return Printer.brief(ids.get(row));
    }

    private static LoraxException fault(String cause) {
        return Faults.fault("stratify", cause);
    }
}
