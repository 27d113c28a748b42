package dev.lorax.formats;

import static dev.lorax.formats.TableShape.NO_PARENT;

import dev.lorax.formats.TableShape.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Links rows by their id and parent columns. */
final class IdLinks {
    // A whole number as a spreadsheet may leave it: 007, 7.0 or 7,00; 1,234 or 1.234. Both fit 1.000.
    private static final Pattern PADDED = Pattern.compile("\\+?0*(0|[1-9]\\d*+)([.,]0++)?");
    private static final Pattern GROUPED = Pattern.compile("([1-9]\\d{0,2}([,.\\h'\u2019]\\d{3}){1,6})([.,]00?)?");
    private static final Pattern NOT_POSITIVE = Pattern.compile("(?i)0++([.,]0++)?|[-\u2212]\\d++([.,]0++)?|nan");
    private static final int SEVERAL = -2;
    private static final int MOST_SHOWN = 8;

    private final Table table;
    private final List<RawRow> lines;
    private final int idColumn;
    private final Map<String, Integer> byId;
    private final Map<String, Integer> byNumber = new HashMap<>();
    private boolean isNumberIndexed;

    private IdLinks(Table table, int idColumn) {
        this.table = table;
        this.lines = new ArrayList<>(table.lines());
        this.idColumn = idColumn;
        this.byId = new HashMap<>(lines.size() * 2);
    }

    static TableShape link(Table table, int id, int parent) {
        return new IdLinks(table, id).link(parent);
    }

    /** Whether a parent that is nobody's id means that there is none. */
    static boolean marksTop(String parent) {
        return Scalars.meansNothing(parent) || NOT_POSITIVE.matcher(parent).matches();
    }

    private TableShape link(int parentColumn) {
        for (int row = 0; row < lines.size(); row++) {
            if (id(row).isEmpty()) {
                String column = Excerpt.of(table.header().names().get(idColumn));
                throw table.error(lines.get(row), "there is no id in the column " + column);
            }
            Integer earlier = byId.putIfAbsent(id(row), row);
            if (earlier != null) {
                throw error(row, "is already in row " + lines.get(earlier).number());
            }
        }
        if (table.header().isChild(idColumn)) {
            addTopOfEdges(parentColumn);
        }
        List<Node> nodes = new ArrayList<>(lines.size());
        for (int row = 0; row < lines.size(); row++) {
            int parent = find(row, lines.get(row).cell(parentColumn).strip());
            nodes.add(new Node(lines.get(row), id(row), parent == row ? NO_PARENT : parent));
        }
        checkNoCycle(nodes);
        return new TableShape(nodes);
    }

    /** If every edge but those from one parent starts at a child, that parent is the top. More would be mistakes. */
    private void addTopOfEdges(int parentColumn) {
        List<String> outside = lines.stream()
                .map(line -> line.cell(parentColumn).strip())
                .filter(parent -> !byId.containsKey(parent))
                .distinct()
                .toList();
        boolean hasOwnTop =
                lines.stream().anyMatch(line -> line.cell(parentColumn).equals(line.cell(idColumn)));
        if (outside.size() == 1 && !marksTop(outside.get(0)) && !hasOwnTop) {
            String[] cells = new String[table.header().names().size()];
            Arrays.fill(cells, "");
            table.header().labels(table.given().label()).forEach(label -> cells[label] = outside.get(0));
            cells[parentColumn] = "";
            cells[idColumn] = outside.get(0);
            byId.put(outside.get(0), lines.size());
            lines.add(new RawRow(table.headerLine(), cells));
        }
    }

    private String id(int row) {
        return lines.get(row).cell(idColumn).strip();
    }

    private int find(int row, String parent) {
        if (parent.isEmpty()) {
            return NO_PARENT;
        }
        Integer found = byId.get(parent);
        if (found == null) {
            found = numbers(parent).stream()
                    .map(byNumber()::get)
                    .filter(Objects::nonNull)
                    .reduce((first, second) -> first.equals(second) ? first : SEVERAL)
                    .orElse(null);
        }
        if (found == null && marksTop(parent)) {
            return NO_PARENT;
        } else if (found == null || found == SEVERAL) {
            String trouble = found == null ? "is the id of no row" : "could stand for several ids";
            throw error(row, "has the parent " + Excerpt.of(parent) + ", which " + trouble);
        }
        return found;
    }

    private Map<String, Integer> byNumber() {
        for (int row = 0; !isNumberIndexed && row < lines.size(); row++) {
            for (String number : numbers(id(row))) {
                byNumber.merge(number, row, (first, second) -> SEVERAL);
            }
        }
        isNumberIndexed = true;
        return byNumber;
    }

    /** Gives the whole numbers that an id could stand for, in their plainest spelling. */
    static List<String> numbers(String id) {
        List<String> numbers = new ArrayList<>(2);
        Matcher padded = PADDED.matcher(id);
        if (padded.matches()) {
            numbers.add(padded.group(1));
        }
        Matcher grouped = GROUPED.matcher(id);
        if (grouped.matches()) {
            numbers.add(grouped.group(1).replaceAll("\\D", ""));
        }
        return numbers;
    }

    /** Climbs from each row until it meets an earlier climb. To meet its own is to have gone round. */
    private void checkNoCycle(List<Node> nodes) {
        int[] climb = new int[nodes.size()];
        for (int start = 0; start < climb.length; start++) {
            int row = start;
            for (; row != NO_PARENT && climb[row] == 0; row = nodes.get(row).parent()) {
                climb[row] = start + 1;
            }
            if (row != NO_PARENT && climb[row] == start + 1) {
                throw error(row, "is its own ancestor, by the cycle " + cycle(nodes, row));
            }
        }
    }

    private String cycle(List<Node> nodes, int start) {
        List<String> ids = new ArrayList<>();
        int row = start;
        do {
            ids.add(Excerpt.of(id(row)));
            row = nodes.get(row).parent();
        } while (row != start && ids.size() < MOST_SHOWN);
        return String.join(" -> ", ids) + (row == start ? " -> " : " -> ... -> ") + ids.get(0);
    }

    private FormatException error(int row, String cause) {
        return table.error(lines.get(row), "the id " + Excerpt.of(id(row)) + " " + cause);
    }
}
