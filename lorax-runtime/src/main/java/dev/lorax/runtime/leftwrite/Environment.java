package dev.lorax.runtime.leftwrite;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A leftwrite object, as a map of its own bindings in the order of their names. No binding can be removed. It is not
 * safe for one thread to change an object while another uses it.
 */
@SuppressWarnings({"exports", "ReferenceEquality"}) // names are interned
public final class Environment extends AbstractMap<String, @Nullable Object> {
    static final int ABSENT = -1;
    private static final int SLOTS_IN_FIELDS = 4;
    private static final int MOST_SCANNED = 32;
    private static final String[] NO_NAMES = {};
    private static final @Nullable Object[] NO_VALUES = {};

    final @Nullable Environment parent;

    /** The name in each slot. Objects that were built alike share the array, which may go on past {@link #size}. */
    private String[] names = NO_NAMES;

    /** Only in an object with too many names to scan, which then has its array to itself. */
    private @Nullable Map<String, Integer> index;

    /** The first name that was bound. */
    private @Nullable Name firstName;

    private int size;

    // Most objects are small, and a field is one load nearer than an array.
    private @Nullable Object first;
    private @Nullable Object second;
    private @Nullable Object third;
    private @Nullable Object fourth;
    private @Nullable Object[] rest = NO_VALUES;

    /** Makes what {@code OBJECT} does: an environment with no bindings and no parent. */
    public Environment() {
        this(null);
    }

    Environment(@Nullable Environment parent) {
        this.parent = parent;
    }

    int slotOf(Name name) {
        int guess = name.slot;
        return guess < size && names[guess] == name.text ? guess : search(name);
    }

    private int search(Name name) {
        int slot = slotOf(name.text);
        if (slot != ABSENT) {
            name.slot = slot;
        }
        return slot;
    }

    private int slotOf(String interned) {
        if (index != null) {
            return index.getOrDefault(interned, ABSENT);
        }
        for (int slot = 0; slot < size; slot++) {
            if (names[slot] == interned) {
                return slot;
            }
        }
        return ABSENT;
    }

    @Nullable
    Object at(int slot) {
        return slot == 0
                ? first
                : slot == 1 ? second : slot == 2 ? third : slot == 3 ? fourth : rest[slot - SLOTS_IN_FIELDS];
    }

    void store(int slot, @Nullable Object value) {
        switch (slot) {
            case 0 -> first = value;
            case 1 -> second = value;
            case 2 -> third = value;
            case 3 -> fourth = value;
            default -> rest[slot - SLOTS_IN_FIELDS] = value;
        }
    }

    /** Binds a name, unless this environment has it already. */
    boolean add(Name name, @Nullable Object value) {
        if (size == 0) {
            firstName = name;
            names = name.layout;
        } else if (size == names.length || names[size] != name.text) {
            if (slotOf(name.text) != ABSENT) {
                return false;
            }
            extendNames(name.text);
        }
        if (size - SLOTS_IN_FIELDS == rest.length) {
            rest = Arrays.copyOf(rest, Math.max(names.length - SLOTS_IN_FIELDS, 2 * rest.length));
        }
        store(size++, value);
        return true;
    }

    private void extendNames(String name) {
        if (index == null || size == names.length) {
            names = Arrays.copyOf(names, size < MOST_SCANNED ? size + 1 : 2 * size);
        }
        names[size] = name;
        if (size < MOST_SCANNED) {
            Objects.requireNonNull(firstName).layout = names;
            return;
        }
        if (index == null) {
            index = new HashMap<>();
        }
        for (int slot = index.size(); slot <= size; slot++) {
            index.put(names[slot], slot);
        }
    }

    /** A new object with the same parent and names, and with what a function makes of each value. */
    Environment copy(Function<@Nullable Object, @Nullable Object> copier) {
        Environment copy = new Environment(parent);
        copy.firstName = firstName;
        copy.names = index == null ? names : names.clone();
        copy.index = index == null ? null : new HashMap<>(index);
        copy.rest = rest.length == 0 ? rest : new Object[rest.length];
        for (; copy.size < size; copy.size++) {
            copy.store(copy.size, copier.apply(at(copy.size)));
        }
        return copy;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return name instanceof String text && slotOf(text.intern()) != ABSENT;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        int slot = name instanceof String text ? slotOf(text.intern()) : ABSENT;
        return slot == ABSENT ? null : at(slot);
    }

    /**
     * Rebinds a name, or adds it to an object that has no parent.
     *
     * @throws UnsupportedOperationException if the name is new and the object has a parent, whose name it could hide
     */
    @Override
    public @Nullable Object put(String name, @Nullable Object value) {
        int slot = slotOf(name.intern());
        if (slot != ABSENT) {
            Object old = at(slot);
            store(slot, value);
            return old;
        } else if (parent != null) {
            throw new UnsupportedOperationException("`" + name + "` cannot be added to an object that has a parent");
        }
        add(new Name(name), value);
        return null;
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public Iterator<Entry<String, @Nullable Object>> iterator() {
                return Arrays.stream(names, 0, size)
                        .sorted()
                        .map(Environment.this::entry)
                        .iterator();
            }
        };
    }

    /** Shows the values as {@code penv} does, and so enters no other object, which may lead back to this one. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        forEach((name, value) -> text.add(name + "=" + Display.asItem(value)));
        return text.toString();
    }

    private Entry<String, @Nullable Object> entry(String name) {
        return new SimpleEntry<String, @Nullable Object>(name, get(name)) {
            private static final long serialVersionUID = 1;

            @Override
            public @Nullable Object setValue(@Nullable Object value) {
                super.setValue(value);
                return put(name, value);
            }
        };
    }
}
