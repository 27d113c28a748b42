package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lorax's {@code dict<tree<T>, V>}. The maps made here tell nodes apart by identity, whatever they hold, and keep the
 * order of insertion; a node may be edited while it is a key. The other methods take any {@link Map}.
 */
@SuppressWarnings("exports")
public final class NodeDicts {
    private NodeDicts() {}

    /** Gives an empty dict. */
    public static <K extends @Nullable Tree<?>, V extends @Nullable Object> Map<K, V> newDict() {
        return new NodeMap<>();
    }

    /** Gives a dict of the entries, which {@link Dicts#entry} makes; of two with one node, the later counts. */
    @SafeVarargs
    public static <K extends @Nullable Tree<?>, V extends @Nullable Object> Map<K, V> dictOf(
            Map.Entry<K, V>... entries) {
        Map<K, V> dict = newDict();
        for (Map.Entry<K, V> entry : entries) {
            dict.put(entry.getKey(), entry.getValue());
        }
        return dict;
    }

    /** Gives a dict from each node that the function gives to the items that have it, in their order. */
    public static <T extends @Nullable Object, K extends @Nullable Tree<?>> Map<K, List<T>> groupBy(
            List<T> list, Function<T, K> key) {
        return Lists.group(list, key, NodeDicts.<K, List<T>>newDict());
    }

    /** Lorax's {@code d#node}: a fault if the node is absent. */
    public static <K extends @Nullable Tree<?>, V extends @Nullable Object> V get(Map<K, V> dict, K node) {
        V value = dict.get(node);
        if (value == null && !dict.containsKey(node)) {
            throw new LoraxException(
                    "#: the dict has no key " + Printer.brief(node) + "; an equal node is another key");
        }
        return Values.retype(value);
    }

    /** Gives the node's value, or {@code otherwise} if it is absent. */
    public static <K extends @Nullable Tree<?>, V extends @Nullable Object> V getOr(
            Map<K, V> dict, K node, V otherwise) {
        return dict.getOrDefault(node, otherwise);
    }

    /** Lorax's {@code d#node = value}; gives the value. */
    public static <K extends @Nullable Tree<?>, V extends @Nullable Object> V put(Map<K, V> dict, K node, V value) {
        dict.put(node, value);
        return value;
    }

    /** Gives a new list of the nodes, in order. */
    public static <K extends @Nullable Tree<?>, V extends @Nullable Object> List<K> keys(Map<K, V> dict) {
        return new ArrayList<>(dict.keySet());
    }

    /** Gives a new list of the values, in the order of their nodes. */
    public static <K extends @Nullable Tree<?>, V extends @Nullable Object> List<V> values(Map<K, V> dict) {
        return new ArrayList<>(dict.values());
    }

    /** Gives a shallow copy, with the same order. */
    public static <K extends @Nullable Tree<?>, V extends @Nullable Object> Map<K, V> copy(Map<K, V> dict) {
        Map<K, V> copy = newDict();
        copy.putAll(dict);
        return copy;
    }
}
