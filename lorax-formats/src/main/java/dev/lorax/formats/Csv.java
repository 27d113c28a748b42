package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tables of comma-, semicolon- or tab-separated values, in which each row names its parent or gives its path.
 *
 * <pre>
 * id,parent,name          path
 * 1,,Ann                  Ann/Bob          both give Ann[Bob, Cy]
 * 2,1,Bob                 Ann/Cy
 * 3,1,Cy
 * </pre>
 *
 * <p>Reading and writing take linear time and memory, at any depth. Every failure is a {@link FormatException}.
 */
@SuppressWarnings("exports")
public final class Csv {
    private Csv() {}

    /**
     * A row.
     *
     * @param label what to call it: its cell in the column of labels, or else its id or the end of its path
     * @param cells its cells by the names of their columns, in order
     */
    public record Row(String label, Map<String, String> cells) {
        /** Copies the map. */
        public Row {
            Objects.requireNonNull(label, "label");
            cells = cells instanceof CellMap ? cells : Collections.unmodifiableMap(new LinkedHashMap<>(cells));
        }

        /**
         * Gives a cell. A name that is not spelt exactly as in the header costs a search of the columns.
         *
         * @throws FormatException if there is no such column, in any case
         */
        public String get(String column) {
            String cell = cells.get(column);
            if (cell != null) {
                return cell;
            }
            String key = Names.key(column);
            return cells.entrySet().stream()
                    .filter(entry -> Names.key(entry.getKey()).equals(key))
                    .findFirst()
                    .orElseThrow(() -> new FormatException("there is no column " + Excerpt.of(column)
                            + "; the columns are " + Excerpt.ofAll(List.copyOf(cells.keySet()))))
                    .getValue();
        }

        /** Gives the label. */
        @Override
        public String toString() {
            return label;
        }
    }

    /**
     * The columns that make the tree, by name and in any case. What is left empty is found by its usual names.
     *
     * @param id the column of ids
     * @param parent the column of the parents' ids
     * @param label the column of labels
     * @param path the column of paths, in place of ids and parents
     * @param separator what stands between the pieces of a path
     */
    public record Columns(String id, String parent, String label, String path, String separator) {
        /** Finds every column by its usual names. */
        public static final Columns USUAL = new Columns("", "", "", "", "");

        /** Refuses a path or a separator together with an id or a parent. */
        public Columns {
            Objects.requireNonNull(label, "label");
            if (id.length() + parent.length() > 0 && path.length() + separator.length() > 0) {
                throw new FormatException("give id and parent columns, or a path column and its separator, not both");
            }
        }

        /** Links the rows by these two columns. */
        public static Columns linked(String id, String parent) {
            return new Columns(id, parent, "", "", "");
        }

        /** Places the rows by a column of paths. */
        public static Columns paths(String path, String separator) {
            return new Columns("", "", "", path, separator);
        }

        /** Gives the same columns, with labels from this one. */
        public Columns withLabel(String column) {
            return new Columns(id, parent, column, path, separator);
        }
    }

    /** Reads the one tree in a file. */
    public static Tree<Row> read(String file) {
        return read(Source.ofFile(file));
    }

    /** Reads the one tree, finding the columns by their usual names. */
    public static Tree<Row> read(Source source) {
        return read(source, Columns.USUAL);
    }

    /** Reads the one tree in a file, by the given columns. */
    public static Tree<Row> read(String file, Columns columns) {
        return read(Source.ofFile(file), columns);
    }

    /** Reads the one tree, by the given columns. */
    public static Tree<Row> read(Source source, Columns columns) {
        return source.only(readAll(source, columns));
    }

    /** Reads the one tree in a file as records. */
    public static <R> Tree<R> read(String file, Class<R> record) {
        return read(Source.ofFile(file), record);
    }

    /** Reads the one tree as records, whose components take the columns of the same name, in any case. */
    public static <R> Tree<R> read(Source source, Class<R> record) {
        return read(source, record, Columns.USUAL);
    }

    /** Reads the one tree in a file as records, by the given columns. */
    public static <R> Tree<R> read(String file, Class<R> record, Columns columns) {
        return read(Source.ofFile(file), record, columns);
    }

    /** Reads the one tree as records, by the given columns. */
    public static <R> Tree<R> read(Source source, Class<R> record, Columns columns) {
        return source.only(readAll(source, record, columns));
    }

    /** Reads the trees in a file. */
    public static List<Tree<Row>> readAll(String file) {
        return readAll(Source.ofFile(file));
    }

    /** Reads a tree for each top. Tops and children keep the order of the rows. */
    public static List<Tree<Row>> readAll(Source source) {
        return readAll(source, Columns.USUAL);
    }

    /** Reads the trees in a file, by the given columns. */
    public static List<Tree<Row>> readAll(String file, Columns columns) {
        return readAll(Source.ofFile(file), columns);
    }

    /** Reads the trees, by the given columns. */
    public static List<Tree<Row>> readAll(Source source, Columns columns) {
        Table table = TableReader.read(source, columns);
        return table.shape().build(table.rowMaker());
    }

    /** Reads the trees in a file as records. */
    public static <R> List<Tree<R>> readAll(String file, Class<R> record) {
        return readAll(Source.ofFile(file), record);
    }

    /** Reads the trees as records. */
    public static <R> List<Tree<R>> readAll(Source source, Class<R> record) {
        return readAll(source, record, Columns.USUAL);
    }

    /** Reads the trees in a file as records, by the given columns. */
    public static <R> List<Tree<R>> readAll(String file, Class<R> record, Columns columns) {
        return readAll(Source.ofFile(file), record, columns);
    }

    /** Reads the trees as records, by the given columns. */
    public static <R> List<Tree<R>> readAll(Source source, Class<R> record, Columns columns) {
        RecordType<R> type = RecordType.readable(record, source);
        Table table = TableReader.read(source, columns);
        return table.shape().build(new TableRecords<>(table, type)::make);
    }

    /**
     * Gives a row for each node, in preorder, with id and parent columns. A record's components, a row's cells and a
     * JSON item's fields have a column each, and any other value is in the column {@code value}. A cell that a
     * spreadsheet would run as a formula gets an apostrophe in front, which reading takes off.
     */
    public static String format(@Nullable Tree<?> tree) {
        return format(Collections.singletonList(tree));
    }

    /** Gives one table for all the trees. */
    public static String format(List<? extends @Nullable Tree<?>> trees) {
        return TableWriter.format(trees, ',');
    }

    /** Writes a table as UTF-8, with tabs if the name ends in {@code .tsv}. A failure leaves the file as it was. */
    public static void write(@Nullable Tree<?> tree, Path file) {
        write(Collections.singletonList(tree), file);
    }

    /** Writes a table to the file of this name. */
    public static void write(@Nullable Tree<?> tree, String file) {
        write(tree, Disk.path(file));
    }

    /** Writes one table for all the trees. */
    public static void write(List<? extends @Nullable Tree<?>> trees, Path file) {
        Disk.write(file, TableWriter.format(trees, file.toString().matches("(?is).*\\.(tsv|tab)") ? '\t' : ','));
    }

    /** Writes one table for all the trees to the file of this name. */
    public static void write(List<? extends @Nullable Tree<?>> trees, String file) {
        write(trees, Disk.path(file));
    }
}
