package dev.lorax.runtime;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lorax's {@code dict}, over any {@link NavigableMap}. Strings in keys are copied on their way in and out. */
@SuppressWarnings("exports")
public final class Dicts {
    private Dicts() {}

    /** Gives an empty dict, ordered by {@link Values#compare(Object, Object)}. */
    public static <K extends @Nullable Object, V extends @Nullable Object> NavigableMap<K, V> newDict() {
        return new TreeMap<>(Values::compare);
    }

    /** Gives a dict of the entries; of two with one key, the later counts. */
    @SafeVarargs
    public static <K extends @Nullable Object, V extends @Nullable Object> NavigableMap<K, V> dictOf(
            Map.Entry<K, V>... entries) {
        NavigableMap<K, V> dict = newDict();
        for (Map.Entry<K, V> entry : entries) {
            put(dict, entry.getKey(), entry.getValue());
        }
        return dict;
    }

    /** Gives an entry for {@link #dictOf}. Unlike {@link Map#entry}, it takes null. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map.Entry<K, V> entry(K key, V value) {
        return new AbstractMap.SimpleImmutableEntry<>(key, value);
    }

    /** Gives a dict from each key that the function gives to the items that have it, in their order. */
    public static <T extends @Nullable Object, K extends @Nullable Object> NavigableMap<K, List<T>> groupBy(
            List<T> list, Function<T, K> key) {
        return Lists.group(list, key, Dicts.<K, List<T>>newDict());
    }

    /** Lorax's {@code d#key}: a fault if the key is absent. */
    public static <K extends @Nullable Object, V extends @Nullable Object> V get(NavigableMap<K, V> dict, K key) {
        V value = dict.get(key);
        if (value == null && !dict.containsKey(key)) {
            throw new LoraxException("#: the dict has no key " + Printer.brief(key));
        }
        return Values.retype(value);
    }

    /** Gives the key's value, or {@code otherwise} if it is absent. */
    public static <K extends @Nullable Object, V extends @Nullable Object> V getOr(
            NavigableMap<K, V> dict, K key, V otherwise) {
        return dict.getOrDefault(key, otherwise);
    }

    /** Lorax's {@code d#key = value}; gives the value. */
    public static <K extends @Nullable Object, V extends @Nullable Object> V put(
            NavigableMap<K, V> dict, K key, V value) {
        dict.put(Values.copyKey(key), value);
        return value;
    }

    /** Gives a new list of the keys, in order. */
    public static <K extends @Nullable Object, V extends @Nullable Object> List<K> keys(NavigableMap<K, V> dict) {
        List<K> keys = new ArrayList<>(dict.size());
        for (K key : dict.keySet()) {
            keys.add(Values.copyKey(key));
        }
        return keys;
    }

    /** Gives a new list of the keys with their values, in order. */
    public static <K extends @Nullable Object, V extends @Nullable Object> List<Tuple2<K, V>> entries(Map<K, V> dict) {
        List<Tuple2<K, V>> entries = new ArrayList<>(dict.size());
        dict.forEach((key, value) -> entries.add(new Tuple2<>(Values.copyKey(key), value)));
        return entries;
    }

    /** Gives a new list of the values, in the order of their keys. */
    public static <K extends @Nullable Object, V extends @Nullable Object> List<V> values(NavigableMap<K, V> dict) {
        return new ArrayList<>(dict.values());
    }

    /** Gives a shallow copy, with the same order. */
    public static <K extends @Nullable Object, V extends @Nullable Object> NavigableMap<K, V> copy(
            NavigableMap<K, V> dict) {
        return new TreeMap<>(dict);
    }
}
