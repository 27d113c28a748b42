package dev.lorax.runtime;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A map that tells nodes apart by identity, and keeps the order of insertion. The JDK has each, but not both. */
final class NodeMap<K extends @Nullable Object, V extends @Nullable Object> extends AbstractMap<K, V> {
    private record Identity(@Nullable Object node) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Identity identity && identity.node == node;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(node);
        }
    }

    private final Map<Identity, V> byNode = new LinkedHashMap<>();

    @Override
    public int size() {
        return byNode.size();
    }

    @Override
    public boolean containsKey(@Nullable Object node) {
        return byNode.containsKey(new Identity(node));
    }

    @Override
    public @Nullable V get(@Nullable Object node) {
        return byNode.get(new Identity(node));
    }

    @Override
    public @Nullable V put(K node, V value) {
        return byNode.put(new Identity(node), value);
    }

    @Override
    public @Nullable V remove(@Nullable Object node) {
        return byNode.remove(new Identity(node));
    }

    @Override
    public Collection<V> values() {
        return byNode.values();
    }

    @Override
    public Set<K> keySet() {
        return new View<>(byNode.keySet(), key -> Values.retype(key.node), Identity::new);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new View<>(byNode.entrySet(), NodeEntry::new, NodeMap::inside);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Map<?, ?> map
                && map.size() == size()
                && entrySet().containsAll(map.entrySet());
    }

    @Override
    public int hashCode() {
        return byNode.hashCode();
    }

    /** An entry as the inner map would hold it. */
    private static @Nullable Object inside(@Nullable Object entry) {
        return entry instanceof Entry<?, ?> given ? Dicts.entry(new Identity(given.getKey()), given.getValue()) : null;
    }

    private record NodeEntry<K extends @Nullable Object, V extends @Nullable Object>(Entry<Identity, V> inner)
            implements Entry<K, V> {
        @Override
        public K getKey() {
            return Values.retype(inner.getKey().node);
        }

        @Override
        public V getValue() {
            return inner.getValue();
        }

        @Override
        public V setValue(V value) {
            return inner.setValue(value);
        }

        @Override
        public String toString() {
            return getKey() + "=" + getValue();
        }
    }

    /** A set of the inner map, seen from outside. */
    private static final class View<I, O extends @Nullable Object> extends AbstractSet<O> {
        private final Set<I> inner;
        private final Function<I, O> outward;
        private final Function<@Nullable Object, @Nullable Object> inward;

        View(Set<I> inner, Function<I, O> outward, Function<@Nullable Object, @Nullable Object> inward) {
            this.inner = inner;
            this.outward = outward;
            this.inward = inward;
        }

        @Override
        public int size() {
            return inner.size();
        }

        @Override
        public boolean contains(@Nullable Object item) {
            return inner.contains(inward.apply(item));
        }

        @Override
        public boolean remove(@Nullable Object item) {
            return inner.remove(inward.apply(item));
        }

        @Override
        public Iterator<O> iterator() {
            Iterator<I> items = inner.iterator();
            return new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return items.hasNext();
                }

                @Override
                public O next() {
                    return outward.apply(items.next());
                }

                @Override
                public void remove() {
                    items.remove();
                }
            };
        }
    }
}
