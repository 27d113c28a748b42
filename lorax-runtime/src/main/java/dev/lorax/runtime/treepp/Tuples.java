package dev.lorax.runtime.treepp;

import static dev.lorax.runtime.treepp.Edits.fault;

import dev.lorax.runtime.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tree++'s tuples. They are told apart by identity, so each that is given is a new unmodifiable list, even if it is
 * empty. Any list is taken, and null is a fault.
 */
@SuppressWarnings("exports")
public final class Tuples {
    private Tuples() {}

    /** {@code (a, b)}. */
    @SafeVarargs
    public static <T extends @Nullable Object> List<T> tuple(T... items) {
        List<T> tuple = new ArrayList<>(items.length);
        for (T item : items) {
            tuple.add(item);
        }
        return Collections.unmodifiableList(tuple);
    }

    /** {@code tuple[index]}. */
    public static <T extends @Nullable Object> T item(@Nullable List<T> tuple, int index) {
        return requireItem(index, tuple).get(index);
    }

    /** What {@code tuple[index] = item} stores: a copy with one item changed. */
    public static <T extends @Nullable Object> List<T> with(@Nullable List<T> tuple, int index, T item) {
        List<T> copy = new ArrayList<>(requireItem(index, tuple));
        copy.set(index, item);
        return Collections.unmodifiableList(copy);
    }

    /** {@code first + second}. */
    public static <T extends @Nullable Object> List<T> concat(@Nullable List<T> first, @Nullable List<T> second) {
        return Collections.unmodifiableList(Lists.concat(requireTuple("+", first), requireTuple("+", second)));
    }

    /** The items, for a loop. */
    public static <T extends @Nullable Object> Iterable<T> items(@Nullable List<T> tuple) {
        return Lists.items(requireTuple("for", tuple));
    }

    /** Counts the items. */
    public static int len(@Nullable List<?> tuple) {
        return requireTuple("len", tuple).size();
    }

    /** Counts the UTF-16 units. */
    public static int len(@Nullable String text) {
        if (text == null) {
            throw fault("len", "the string is NULL");
        }
        return text.length();
    }

    /** {@code tuple.count(item)}, which compares as {@code ==} does. */
    public static <T extends @Nullable Object> int count(@Nullable List<T> tuple, T item) {
        int count = 0;
        for (T other : requireTuple(".count", tuple)) {
            count += Order.areEqual(other, item) ? 1 : 0;
        }
        return count;
    }

    /** {@code tuple.index(item)}: the first that is {@code ==} to it, or -1. */
    public static <T extends @Nullable Object> int index(@Nullable List<T> tuple, T item) {
        int index = 0;
        for (T other : requireTuple(".index", tuple)) {
            if (Order.areEqual(other, item)) {
                return index;
            }
            index++;
        }
        return -1;
    }

    /** A copy in the order of {@code <}. Equal items keep their order, and NaN comes last. */
    public static <T extends @Nullable Object> List<T> sort(@Nullable List<T> tuple) {
        List<T> copy = new ArrayList<>(requireTuple("sort", tuple));
        copy.sort((a, b) -> (int) Order.compare(a, b, true));
        return Collections.unmodifiableList(copy);
    }

    private static <T extends @Nullable Object> List<T> requireTuple(String operation, @Nullable List<T> tuple) {
        if (tuple == null) {
            throw fault(operation, "the tuple is NULL");
        }
        return tuple;
    }

    private static <T extends @Nullable Object> List<T> requireItem(int index, @Nullable List<T> tuple) {
        List<T> items = requireTuple("t[i]", tuple);
        if (index < 0 || index >= items.size()) {
            throw fault("t[i]", "there is no item " + index + " in a tuple of length " + items.size());
        }
        return items;
    }
}
