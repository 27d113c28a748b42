package dev.lorax.runtime;

import static dev.lorax.runtime.Faults.requireFunction;
import static dev.lorax.runtime.Faults.requireList;
import static dev.lorax.runtime.Faults.requirePredicate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lorax's {@code list}, over any {@link List}. Resulting lists are new and mutable. A function that is passed in sees the
 * items that were there at the start, even if it changes the list.
 */
@SuppressWarnings("exports")
public final class Lists {
    private Lists() {}

    /** Gives a list of the items. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T extends @Nullable Object> List<T> listOf(T... items) {
        List<T> list = new ArrayList<>(items.length);
        Collections.addAll(list, items);
        return list;
    }

    /** Lorax's {@code xs#i}. */
    public static <T extends @Nullable Object> T get(List<T> list, int index) {
        requireIndex("#", list, index, list.size() - 1);
        return list.get(index);
    }

    /** Makes a new list of new strings. */
    public static List<Text> texts(String... items) {
        List<Text> texts = new ArrayList<>(items.length);
        for (String item : items) {
            texts.add(Text.of(item));
        }
        return texts;
    }

    /** Lorax's {@code xs#i = item}; gives the item. */
    public static <T extends @Nullable Object> T set(List<T> list, int index, T item) {
        requireIndex("#", list, index, list.size() - 1);
        list.set(index, item);
        return item;
    }

    /** Puts the item at the index, and moves the rest up. */
    public static <T extends @Nullable Object> void insert(List<T> list, int index, T item) {
        requireIndex("insert", list, index, list.size());
        list.add(index, item);
    }

    /** Takes out the item at the index, and gives it. */
    public static <T extends @Nullable Object> T remove(List<T> list, int index) {
        requireIndex("remove", list, index, list.size() - 1);
        return list.remove(index);
    }

    private static void requireIndex(String operation, List<?> list, int index, int greatest) {
        if (index < 0 || index > greatest) {
            throw outOfRange(operation, index, list.size());
        }
    }

    private static LoraxException outOfRange(String operation, int index, int size) {
        return Faults.fault(operation, "index " + index + " is outside a list of size " + size);
    }

    /** Gives a shallow copy. */
    public static <T extends @Nullable Object> List<T> copy(List<T> list) {
        return new ArrayList<>(list);
    }

    /** Gives the items, last first. */
    public static <T extends @Nullable Object> List<T> reverse(List<T> list) {
        List<T> reversed = copy(list);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Lorax's {@code a + b}. */
    public static <T extends @Nullable Object> List<T> concat(List<T> a, List<T> b) {
        List<T> both = new ArrayList<>(a.size() + b.size());
        both.addAll(a);
        both.addAll(b);
        return both;
    }

    /** Gives the items in the order of {@link Values#compare(Object, Object)}; equal ones keep theirs. */
    public static <T extends @Nullable Object> List<T> sort(List<T> list) {
        List<T> sorted = copy(list);
        sorted.sort(Values::compare);
        return sorted;
    }

    /** Gives the items in the order of the comparison; equal ones keep theirs. */
    public static <T extends @Nullable Object> List<T> sort(List<T> list, BiFunction<T, T, Integer> comparison) {
        requireFunction("sort", comparison);
        List<T> sorted = copy(list);
        sortInPlace("sort", sorted, comparison::apply);
        return sorted;
    }

    static <T extends @Nullable Object> void sortInPlace(String operation, List<T> list, Comparator<T> order) {
        try {
            list.sort(order);
        } catch (IllegalArgumentException failure) {
            if (String.valueOf(failure.getMessage()).startsWith("Comparison method violates")) {
                throw new LoraxException(operation + ": the comparison contradicts itself", failure);
            }
            throw failure;
        }
    }

    /** Gives the function's result for each item. */
    public static <T extends @Nullable Object, R extends @Nullable Object> List<R> map(
            List<T> list, Function<T, R> function) {
        requireFunction("map", function);
        List<R> results = new ArrayList<>(list.size());
        for (T item : copy(list)) {
            results.add(function.apply(item));
        }
        return results;
    }

    /** Gives the items that pass the test. */
    public static <T extends @Nullable Object> List<T> filter(List<T> list, Function<T, Boolean> test) {
        requireFunction("filter", test);
        List<T> kept = new ArrayList<>();
        for (T item : copy(list)) {
            if (test.apply(item)) {
                kept.add(item);
            }
        }
        return kept;
    }

    /** Folds the items from the left. */
    public static <T extends @Nullable Object, A extends @Nullable Object> A fold(
            List<T> list, A start, BiFunction<A, T, A> step) {
        requireFunction("fold", step);
        A result = start;
        for (T item : copy(list)) {
            result = step.apply(result, item);
        }
        return result;
    }

    /** Adds the items from the left, as {@code +} does; none give 0. */
    public static int sumInts(List<Integer> list) {
        if (list instanceof Reductions.Reduction<?, ?> results) {
            return (int) results.sumIntegers();
        }
        int sum = 0;
        for (int item : list) {
            sum += item;
        }
        return sum;
    }

    /** Adds the items from the left, as {@code +} does; none give 0. */
    public static long sumLongs(List<Long> list) {
        if (list instanceof Reductions.Reduction<?, ?> results) {
            return results.sumIntegers();
        }
        long sum = 0;
        for (long item : list) {
            sum += item;
        }
        return sum;
    }

    /** Adds the items from the left, as {@code +} does; none give 0. */
    public static float sumFloats(List<Float> list) {
        float sum = 0;
        for (float item : list) {
            sum += item;
        }
        return sum;
    }

    /** Adds the items from the left, as {@code +} does; none give 0. */
    public static double sumDoubles(List<Double> list) {
        double sum = 0;
        for (double item : list) {
            sum += item;
        }
        return sum;
    }

    /** Gives the first of the least items by {@link Values#compare(Object, Object)}; a fault if there is none. */
    public static <T extends @Nullable Object> T min(List<T> list) {
        return Collections.min(nonEmpty("min", list), Values::compare);
    }

    /** Gives the first of the greatest items by {@link Values#compare(Object, Object)}; a fault if there is none. */
    public static <T extends @Nullable Object> T max(List<T> list) {
        return Collections.max(nonEmpty("max", list), Values::compare);
    }

    private static <L extends List<?>> L nonEmpty(String operation, L list) {
        if (requireList(operation, list).isEmpty()) {
            throw Faults.fault(operation, "the list is empty");
        }
        return list;
    }

    /** Tells whether some item passes the test, and tests none after it. */
    public static <T extends @Nullable Object> boolean any(List<T> list, Function<T, Boolean> test) {
        return copy(list).stream().anyMatch(requirePredicate("any", test));
    }

    /** Tells whether every item passes the test, and tests none after one that fails. */
    public static <T extends @Nullable Object> boolean all(List<T> list, Function<T, Boolean> test) {
        return copy(list).stream().allMatch(requirePredicate("all", test));
    }

    /** Gives the items from index {@code from} up to but without {@code to}; a fault unless the list has that stretch. */
    public static <T extends @Nullable Object> List<T> slice(List<T> list, int from, int to) {
        requireIndex("slice", list, from, list.size());
        requireIndex("slice", list, to, list.size());
        if (from > to) {
            throw Faults.fault("slice", "the start " + from + " is after the end " + to);
        }
        return copy(list.subList(from, to));
    }

    /** Sorts the items into an empty dict by their keys, and gives it. */
    static <T extends @Nullable Object, K extends @Nullable Object, D extends Map<K, List<T>>> D group(
            List<T> list, Function<T, K> keyOf, D groups) {
        requireFunction("groupby", keyOf);
        for (T item : copy(list)) {
            groups.computeIfAbsent(Values.copyKey(keyOf.apply(item)), key -> new ArrayList<>())
                    .add(item);
        }
        return groups;
    }

    /** Gives the number of items equal to this one. */
    public static <T extends @Nullable Object> int count(List<T> list, T item) {
        return Collections.frequency(list, item);
    }

    /** Gives the ints from {@code from} up to but without {@code to}. */
    public static List<Integer> range(int from, int to) {
        long size = Math.max(0, (long) to - from);
        if (size > Integer.MAX_VALUE) {
            throw new LoraxException("range: " + size + " numbers are too many for a list");
        }
        List<Integer> numbers = new ArrayList<>((int) size);
        for (int number = from; number < to; number++) {
            numbers.add(number);
        }
        return numbers;
    }

    /** Gives a walk by index, for a loop that may change the list. */
    public static <T extends @Nullable Object> Iterable<T> items(List<T> list) {
        return () -> new Iterator<>() {
            private int index;

            @Override
            public boolean hasNext() {
                return index < list.size();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return list.get(index++);
            }
        };
    }

    /** Gives the pieces between separators, empty ones too. The empty separator gives each character. */
    public static List<Text> split(String text, String separator) {
        List<Text> pieces = new ArrayList<>();
        if (separator.isEmpty()) {
            text.codePoints().forEach(c -> pieces.add(Text.of(Character.toString(c))));
            return pieces;
        }
        int start = 0;
        for (int end; (end = text.indexOf(separator, start)) >= 0; start = end + separator.length()) {
            pieces.add(Text.of(text.substring(start, end)));
        }
        pieces.add(Text.of(text.substring(start)));
        return pieces;
    }

    /** Gives the items as {@code print} writes them, with the separator between. */
    public static Text join(List<?> list, String separator) {
        StringJoiner text = new StringJoiner(separator);
        for (Object item : list) {
            text.add(Printer.print(item));
        }
        return Text.of(text.toString());
    }

    /** Copies a Java array, nested ones too. Bytes and shorts become ints, and null an empty list. */
    public static <T extends @Nullable Object> List<T> fromArray(@Nullable Object array) {
        return Values.retype(JavaArrays.toList(array));
    }

    /** Copies a list into a Java array of the given type; nested lists become nested arrays. */
    public static <A> A toArray(List<?> list, Class<A> arrayType) {
        return arrayType.cast(JavaArrays.toArray(list, arrayType.getComponentType()));
    }
}
