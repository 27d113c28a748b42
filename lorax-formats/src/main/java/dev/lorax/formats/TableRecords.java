package dev.lorax.formats;

import dev.lorax.formats.RecordType.Component;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table as records. */
final class TableRecords<R> {
    private static final int NO_COLUMN = -1;

    /** In place of a column: the end of the row's path. */
    private static final int PATH_END = -2;

    private record Binding(Component component, int column, NumberNotation notation) {}

    private final Table table;
    private final RecordType<R> type;
    private final int parentColumn;
    private final List<Binding> bindings = new ArrayList<>();

    TableRecords(Table table, RecordType<R> type) {
        this.table = table;
        this.type = type;
        TableHeader header = table.header();
        this.parentColumn = header.hasLinks(table.given())
                ? header.parents(table.given().parent()).get(0)
                : NO_COLUMN;
        for (Component component : type.components()) {
            int column = column(component);
            boolean isNumeric = column != PATH_END && Scalars.isNumber(component.type());
            bindings.add(
                    new Binding(component, column, isNumeric ? notation(column, component) : NumberNotation.UNKNOWN));
        }
    }

    /** A component called id, parent, name or label takes the column that plays that part, if none has its name. */
    private int column(Component component) {
        TableHeader header = table.header();
        List<Integer> columns = header.named(component.name());
        if (columns.isEmpty()) {
            Csv.Columns given = table.given();
            switch (Names.key(component.name())) {
                case "id" -> columns = header.ids(given.id(), parentColumn);
                case "parent" -> columns = parentColumn == NO_COLUMN ? List.of() : List.of(parentColumn);
                case "name", "label" -> {
                    columns = header.labels(given.label());
                    if (columns.isEmpty() && parentColumn == NO_COLUMN) {
                        return PATH_END;
                    }
                }
                default -> {}
            }
        }
        return table.only(columns, component.toString());
    }

    /** The first number that can be read in only one way settles the column. */
    private NumberNotation notation(int column, Component component) {

        for (TableRow row : table.rows()) {
            NumberNotation shown = NumberNotation.shownBy(row.cell(column).strip());
            if (shown != NumberNotation.UNKNOWN) {
                return shown;
            }
        }
        // Whole numbers have no decimals, so a mark that groups thousands where the delimiter comes from does so here.
        if (Scalars.isWhole(component.type()) && table.delimiter() == ',') {
            return NumberNotation.POINT;
        }
        return table.delimiter() == ';' ? NumberNotation.DOUBTFUL : NumberNotation.UNKNOWN;
    }

    R make(TableRow row, String name) {
        @Nullable Object[] arguments = new Object[bindings.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argument(bindings.get(i), row, name);
        }
        try {
            return type.make(arguments);
        } catch (BadValue refused) {
            throw table.error(row, refused.reason());
        }
    }

    private @Nullable Object argument(Binding binding, TableRow row, String name) {
        String cell = binding.column == PATH_END ? name : row.cell(binding.column);
        try {
            if (binding.column == parentColumn
                    && Scalars.isNumber(binding.component.type())
                    && IdLinks.marksTop(cell)
                    && !Decimals.isPlain(cell)) {
                return Scalars.absent(binding.component.type());
            }
            return Scalars.parse(cell, binding.component.type(), binding.notation::plain);
        } catch (BadValue bad) {
            if (PathLinks.isImplied(row)) {
                throw table.error(row, Excerpt.of(name) + " has no row of its own to give " + binding.component);
            }
            String column = binding.column == PATH_END
                    ? "the end of the path"
                    : "column " + Excerpt.of(table.header().names().get(binding.column));
            throw table.error(row, column + ": " + Excerpt.of(cell) + " " + bad.reason());
        }
    }
}
