package dev.lorax.formats;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A row as an unmodifiable map, which shares its keys with the other rows of its table. */
final class CellMap extends AbstractMap<String, String> {
    private final Map<String, Integer> columns;
    private final TableRow row;

    CellMap(Map<String, Integer> columns, TableRow row) {
        this.columns = columns;
        this.row = row;
    }

    /** Gives every column a name of its own: an empty one is "column 3", and a repeated one "note (column 4)". */
    static Map<String, Integer> columns(List<String> header) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int i = 0; i < header.size(); i++) {
            String place = "column " + (i + 1);
            String name = header.get(i).isEmpty() ? place : header.get(i);
            while (columns.putIfAbsent(name, i) != null) {
                name += " (" + place + ")";
            }
        }
        return columns;
    }

    @Override
    public @Nullable String get(Object column) {
        Integer index = columns.get(column);
        return index == null ? null : row.cell(index);
    }

    @Override
    public int size() {
        return columns.size();
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super String> action) {
        columns.forEach((name, index) -> action.accept(name, row.cell(index)));
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        Map<String, String> copy = new LinkedHashMap<>();
        forEach(copy::put);
        return Collections.unmodifiableMap(copy).entrySet();
    }
}
