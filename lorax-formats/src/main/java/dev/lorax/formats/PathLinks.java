package dev.lorax.formats;

import static dev.lorax.formats.TableShape.NO_PARENT;

import dev.lorax.formats.TableShape.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Places rows by a column of paths. An ancestor that has no row of its own gets one that is empty. */
final class PathLinks {
    private static final List<String> SEPARATORS = List.of("/", "\\", ">", "|", "::");
    private static final String[] NO_CELLS = {};

    /** Comparable, so that names chosen to collide cannot slow the map. */
    private record Step(int parent, String name) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return parent == other.parent ? name.compareTo(other.name) : Integer.compare(parent, other.parent);
        }
    }

    private final Table table;
    private final int column;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Step, Integer> known = new HashMap<>();

    private PathLinks(Table table, int column) {
        this.table = table;
        this.column = column;
    }

    static TableShape link(Table table, int column) {
        PathLinks links = new PathLinks(table, column);
        String given = table.given().separator();
        String separator = given.isEmpty() ? links.usualSeparator() : given;
        boolean hasRoot = table.rows().stream().anyMatch(row -> row.cell(column).equals(separator));
        table.rows().forEach(row -> links.place(row, separator, hasRoot));
        return new TableShape(links.nodes);
    }

    /** Whether this stands for an ancestor that has no row of its own. Its line is that of the first row below it. */
    static boolean isImplied(TableRow row) {
        return row.cells().length == 0;
    }

    /** {@code /a/b} has the top {@code a}, unless {@code /} has a row. */
    private void place(TableRow row, String separator, boolean hasRoot) {
        String path = row.cell(column);
        int node = (hasRoot && path.startsWith(separator)) ? child(NO_PARENT, separator, row) : NO_PARENT;
        for (int start = 0, end; start < path.length(); start = end + separator.length()) {
            end = path.indexOf(separator, start);
            end = end < 0 ? path.length() : end;
            String name = path.substring(start, end).strip();
            if (!name.isEmpty()) {
                node = child(node, name, row);
            }
        }
        if (node == NO_PARENT) {
            throw table.error(row, "the path " + Excerpt.of(path) + " names nothing");
        }
        Node placed = nodes.get(node);
        if (!isImplied(placed.row())) {
            throw table.error(
                    row,
                    "the path " + Excerpt.of(path) + " is already in row "
                            + placed.row().line());
        }
        nodes.set(node, new Node(row, placed.name(), placed.parent()));
    }

    private int child(int parent, String name, TableRow row) {
        return known.computeIfAbsent(new Step(parent, name), step -> {
            nodes.add(new Node(new TableRow(row.line(), NO_CELLS), name, parent));
            return nodes.size() - 1;
        });
    }

    /** The one that the most paths hold. */
    private String usualSeparator() {
        Map<String, Long> uses = new HashMap<>();
        for (String separator : SEPARATORS) {
            uses.put(
                    separator,
                    table.rows().stream()
                            .filter(row -> row.cell(column).contains(separator))
                            .count());
        }
        long most = uses.values().stream().max(Comparator.naturalOrder()).orElseThrow();
        List<String> best = SEPARATORS.stream()
                .filter(separator -> uses.getOrDefault(separator, 0L) == most)
                .toList();
        if (most > 0 && best.size() > 1) {
            throw table.source()
                    .error("the paths could be separated by any of " + Excerpt.ofAll(best) + "; give the separator");
        }
        return best.get(0);
    }
}
