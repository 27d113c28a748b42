package dev.lorax.formats;

import static dev.lorax.formats.TableShape.NO_PARENT;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes trees as a table. The values' own ids are used if they tell the nodes apart, and else the nodes are numbered.
 * Either way the parents come from the shape, since a tree may have been edited after it was read.
 */
final class TableWriter {
    /** Reading drops padding that is not inside quotes. */
    private static final QuoteStrategy QUOTE_PADDING = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String cell) {
            return TableScanner.isPadding(cell.charAt(0)) || TableScanner.isPadding(cell.charAt(cell.length() - 1));
        }
    };

    private record Column(String name, IntFunction<String> cell) {}

    private final Map<String, Integer> fieldIndex = new LinkedHashMap<>();
    private final List<TableRow> rows = new ArrayList<>();
    private final List<Integer> parents = new ArrayList<>();
    private final List<String> rowLabels = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();

    private TableWriter() {}

    static String format(List<? extends @Nullable Tree<?>> trees, char delimiter) {
        TableWriter writer = new TableWriter();
        trees.forEach(writer::collect);
        writer.fieldIndex.forEach((name, field) ->
                writer.columns.add(new Column(name, row -> writer.rows.get(row).cell(field))));
        if (!writer.linkByOwnIds()) {
            writer.linkByNumbers();
        }
        writer.keepLabels();
        return writer.text(delimiter);
    }

    private void collect(@Nullable Tree<?> tree) {
        int open = NO_PARENT;
        for (Walk<?> walk = new Walk<>(tree); walk.step(); ) {
            if (walk.isEntering()) {
                parents.add(open);
                open = rows.size();
                rows.add(rowOf(Fields.of(walk.node().get(), TableHeader.VALUE)));
                if (walk.node().get() instanceof Csv.Row csvRow) {
                    rowLabels.add(csvRow.label());
                }
            } else {
                open = parents.get(open);
            }
        }
    }

    private TableRow rowOf(Map<String, ? extends @Nullable Object> fields) {
        fields.forEach((name, value) -> fieldIndex.putIfAbsent(name, fieldIndex.size()));
        String[] cells = new String[fieldIndex.size()];
        Arrays.fill(cells, "");
        fields.forEach((name, value) -> cells[fieldIndex.getOrDefault(name, 0)] = Fields.text(value));
        return new TableRow(rows.size(), cells);
    }

    private TableHeader header() {
        return new TableHeader(columns.stream().map(Column::name).toList());
    }

    private boolean linkByOwnIds() {
        TableHeader header = header();
        List<Integer> parentColumns = header.parents("");
        boolean hasParents = !parentColumns.isEmpty();
        List<Integer> idColumns = hasParents ? header.ids("", parentColumns.get(0)) : header.named("id");
        if (parentColumns.size() > 1 || idColumns.size() != 1) {
            return false;
        }
        int id = hasParents ? header.idOrLabel(idColumns.get(0), parentColumns.get(0), rows) : idColumns.get(0);
        IntFunction<String> ids = columns.get(id).cell;
        Set<String> distinct = new HashSet<>();
        for (int row = 0; row < rows.size(); row++) {
            if (ids.apply(row).isBlank() || !distinct.add(ids.apply(row).strip())) {
                return false;
            }
        }
        if (!hasParents) {
            columns.add(id + 1, new Column("parent", parentCells(ids, row -> "")));
            return true;
        }
        // A top keeps its 0, NULL or own id, unless that would now be read as a link.
        Column own = columns.get(parentColumns.get(0));
        boolean hasZero =
                distinct.stream().anyMatch(each -> IdLinks.numbers(each).contains("0"));
        IntFunction<String> tops = row -> {
            String cell = own.cell.apply(row);
            boolean isFree = IdLinks.marksTop(cell)
                    && !distinct.contains(cell)
                    && (!hasZero || IdLinks.numbers(cell).isEmpty());
            return isFree || cell.equals(ids.apply(row)) ? cell : "";
        };
        columns.set(parentColumns.get(0), new Column(own.name, parentCells(ids, tops)));
        return true;
    }

    /** If the values have columns that could be taken for the links, ours get the names that reading tries first. */
    private void linkByNumbers() {
        TableHeader header = header();
        boolean isContested =
                !header.named("id").isEmpty() || !header.parents("").isEmpty();
        String id = isContested ? "node_id" : "id";
        String parent = isContested ? "parent_node_id" : "parent";
        Set<String> ours = Set.of(Names.key(id), Names.key(parent));
        columns.removeIf(column -> ours.contains(Names.key(column.name)));
        IntFunction<String> numbers = row -> Integer.toString(row + 1);
        columns.addAll(0, List.of(new Column(id, numbers), new Column(parent, parentCells(numbers, row -> ""))));
    }

    /** A label that reading would not find, such as the end of a path, gets a column. */
    private void keepLabels() {
        TableHeader header = header();
        if (rowLabels.size() != rows.size() || !header.named("label").isEmpty()) {
            return;
        }
        int label = header.usualLabel(this::cells);
        int shown =
                label >= 0 ? label : header.ids("", header.parents("").get(0)).get(0);
        if (!cells(shown).toList().equals(rowLabels)) {
            columns.add(new Column("label", rowLabels::get));
        }
    }

    private Stream<String> cells(int column) {
        return IntStream.range(0, rows.size()).mapToObj(columns.get(column).cell);
    }

    private IntFunction<String> parentCells(IntFunction<String> ids, IntFunction<String> tops) {
        return row -> parents.get(row) == NO_PARENT ? tops.apply(row) : ids.apply(parents.get(row));
    }

    private String text(char delimiter) {
        StringWriter text = new StringWriter();
        try (CsvWriter out = CsvWriter.builder()
                .fieldSeparator(delimiter)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(QUOTE_PADDING)
                .build(text)) {
            out.writeRecord(
                    columns.stream().map(column -> Formulas.guard(column.name)).toList());
            String[] cells = new String[columns.size()];
            for (int row = 0; row < rows.size(); row++) {
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = Formulas.guard(columns.get(i).cell.apply(row));
                }
                out.writeRecord(cells);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
