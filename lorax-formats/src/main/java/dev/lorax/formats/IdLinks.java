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
import org.jspecify.annotations.Nullable;

/** Links rows by their id and parent columns. */
final class IdLinks {
    // A whole number as a spreadsheet may leave it: 007, 7.0 or 7,00; 1,234 or 1.234. Both fit 1.000.
    private static final Pattern PADDED = Pattern.compile("\\+?0*(0|[1-9]\\d*+)([.,]0++)?");
    private static final Pattern GROUPED = Pattern.compile("([1-9]\\d{0,2}([,.\\h'\u2019]\\d{3}){1,6})([.,]00?)?");
    private static final Pattern NOT_POSITIVE = Pattern.compile("(?i)0++([.,]0++)?|[-\u2212]\\d++([.,]0++)?|nan");
    private static final int SEVERAL = -2;
    private static final int MOST_SHOWN = 8;

    private final Table table;
    private final List<TableRow> rows;
    private final int idColumn;
    private final Map<String, Integer> byId;

    /** Made when a parent is first found to be no id as it is written. */
    private @Nullable Map<String, Integer> byNumber;

    private IdLinks(Table table, int idColumn) {
        this.table = table;
        this.rows = new ArrayList<>(table.rows());
        this.idColumn = idColumn;
        this.byId = new HashMap<>(rows.size() * 2);
    }

    static TableShape link(Table table, int id, int parent) {
        return new IdLinks(table, id).link(parent);
    }

    /** Whether a parent that is nobody's id means that there is none. */
    static boolean marksTop(String parent) {
        return Scalars.meansNothing(parent) || NOT_POSITIVE.matcher(parent).matches();
    }

    private TableShape link(int parentColumn) {
        for (int index = 0; index < rows.size(); index++) {
            if (id(index).isEmpty()) {
                String column = Excerpt.of(table.header().names().get(idColumn));
                throw table.error(rows.get(index), "there is no id in the column " + column);
            }
            Integer earlier = byId.putIfAbsent(id(index), index);
            if (earlier != null) {
                throw error(index, "is already in row " + rows.get(earlier).line());
            }
        }
        if (table.header().isChild(idColumn)) {
            addTopOfEdges(parentColumn);
        }
        List<Node> nodes = new ArrayList<>(rows.size());
        for (int index = 0; index < rows.size(); index++) {
            int parent = find(index, rows.get(index).cell(parentColumn).strip());
            nodes.add(new Node(rows.get(index), id(index), parent == index ? NO_PARENT : parent));
        }
        checkNoCycle(nodes);
        return new TableShape(nodes);
    }

    /** If every edge but those from one parent starts at a child, that parent is the top. More would be mistakes. */
    private void addTopOfEdges(int parentColumn) {
        List<String> outside = rows.stream()
                .map(row -> row.cell(parentColumn).strip())
                .filter(parent -> !byId.containsKey(parent))
                .distinct()
                .toList();
        boolean hasOwnTop = rows.stream().anyMatch(row -> row.cell(parentColumn).equals(row.cell(idColumn)));
        if (outside.size() == 1 && !marksTop(outside.get(0)) && !hasOwnTop) {
            String[] cells = new String[table.header().names().size()];
            Arrays.fill(cells, "");
            table.header().labels(table.given().label()).forEach(label -> cells[label] = outside.get(0));
            cells[parentColumn] = "";
            cells[idColumn] = outside.get(0);
            byId.put(outside.get(0), rows.size());
            rows.add(new TableRow(table.headerLine(), cells));
        }
    }

    private String id(int index) {
        return rows.get(index).cell(idColumn).strip();
    }

    private int find(int index, String parent) {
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
            throw error(index, "has the parent " + Excerpt.of(parent) + ", which " + trouble);
        }
        return found;
    }

    private Map<String, Integer> byNumber() {
        if (byNumber == null) {
            byNumber = new HashMap<>();
            for (int index = 0; index < rows.size(); index++) {
                for (String number : numbers(id(index))) {
                    byNumber.merge(number, index, (first, second) -> SEVERAL);
                }
            }
        }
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
            int index = start;
            while (index != NO_PARENT && climb[index] == 0) {
                climb[index] = start + 1;
                index = nodes.get(index).parent();
            }
            if (index != NO_PARENT && climb[index] == start + 1) {
                throw error(index, "is its own ancestor, by the cycle " + cycle(nodes, index));
            }
        }
    }

    private String cycle(List<Node> nodes, int start) {
        List<String> ids = new ArrayList<>();
        int index = start;
        do {
            ids.add(Excerpt.of(id(index)));
            index = nodes.get(index).parent();
        } while (index != start && ids.size() < MOST_SHOWN);
        return String.join(" -> ", ids) + (index == start ? " -> " : " -> ... -> ") + ids.get(0);
    }

    private FormatException error(int index, String cause) {
        return table.error(rows.get(index), "the id " + Excerpt.of(id(index)) + " " + cause);
    }
}
