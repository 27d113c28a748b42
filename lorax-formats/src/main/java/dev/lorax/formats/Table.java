package dev.lorax.formats;

import dev.lorax.formats.Csv.Columns;
import dev.lorax.formats.Csv.Row;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A header and the rows below it, with the columns that the caller asked for. */
record Table(Source source, TableHeader header, int headerLine, List<TableRow> rows, char delimiter, Columns given) {
    TableShape shape() {
        if (!header.hasLinks(given)) {
            return PathLinks.link(this, only(header.paths(given.path()), "the path"));
        }
        int parent = only(header.parents(given.parent()), "the parent");
        int id = only(header.ids(given.id(), parent), "the id");
        return IdLinks.link(this, given.id().isEmpty() ? header.idOrLabel(id, parent, rows) : id, parent);
    }

    /** Makes a node's {@link Row}. */
    TableShape.Maker<Row> rowMaker() {
        Map<String, Integer> columns = CellMap.columns(header.names());
        int label = labelColumn();
        boolean hasPaths = !header.hasLinks(given);
        return (row, name) -> new Row(
                label < 0 || (hasPaths && row.cell(label).isEmpty()) ? name : row.cell(label),
                new CellMap(columns, row));
    }

    private int labelColumn() {
        return given.label().isEmpty()
                ? header.usualLabel(column -> rows.stream().map(row -> row.cell(column)))
                : only(header.labels(given.label()), Excerpt.of(given.label()));
    }

    /** Gives the one column that was found for something. */
    int only(List<Integer> columns, String wanted) {
        if (columns.size() == 1) {
            return columns.get(0);
        }
        String found = columns.stream()
                .map(column -> Excerpt.of(header.names().get(column)) + " (column " + (column + 1) + ")")
                .collect(Collectors.joining(" or "));
        throw source.rowError(
                headerLine,
                columns.isEmpty()
                        ? "there is no column for " + wanted + "; the columns are " + Excerpt.ofAll(header.names())
                        : "the header is ambiguous: " + wanted + " could be " + found
                                + "; name the one to use, or rename one");
    }

    FormatException error(TableRow row, String cause) {
        return source.rowError(row.line(), cause);
    }
}
