package dev.lorax.runtime.leftwrite;

import dev.lorax.runtime.Console;
import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.Program;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in functions, under their own names. An argument of the wrong kind, or a bad index, is a fault. */
@SuppressWarnings("exports")
public final class Builtins {
    private static final int HALTED = 2;

    private Builtins() {}

    /** {@return null, after printing values with nothing between} */
    public static @Nullable Object pt(@Nullable Object... values) {
        Console.print(Display.joined(values));
        return null;
    }

    /** {@return null, after printing values and ending the line} */
    public static @Nullable Object ptln(@Nullable Object... values) {
        Console.println(Display.joined(values));
        return null;
    }

    /** {@return the size of a list or an array} */
    public static int length(@Nullable Object sequence) {
        if (sequence instanceof List<?> items) {
            return items.size();
        }
        throw Kind.mismatch("length", "a list or an array", sequence);
    }

    /** {@return a new array with the items of a list} */
    public static List<@Nullable Object> toArray(@Nullable Object list) {
        return new Array(list("toArray", list).toArray());
    }

    /** {@return a new list with the items of an array} */
    public static List<@Nullable Object> toList(@Nullable Object array) {
        if (array instanceof Array items) {
            return new ArrayList<>(items);
        }
        throw Kind.mismatch("toList", "an array", array);
    }

    /** {@return an item of a list} */
    public static @Nullable Object lGet(@Nullable Object list, @Nullable Object index) {
        List<@Nullable Object> items = list("lGet", list);
        return items.get(index("lGet", index, items, 0));
    }

    /** {@return an item of a list, after removing it} */
    public static @Nullable Object lDel(@Nullable Object list, @Nullable Object index) {
        List<@Nullable Object> items = list("lDel", list);
        try {
            return items.remove(index("lDel", index, items, 0));
        } catch (UnsupportedOperationException refused) {
            throw unchangeable("lDel");
        }
    }

    /** {@return null, after adding an item at the front of a list} */
    public static @Nullable Object lPrep(@Nullable Object list, @Nullable Object item) {
        return insert("lPrep", list("lPrep", list), 0, item);
    }

    /** {@return null, after adding an item at the end of a list} */
    public static @Nullable Object lApp(@Nullable Object list, @Nullable Object item) {
        List<@Nullable Object> items = list("lApp", list);
        return insert("lApp", items, items.size(), item);
    }

    /** {@return null, after adding an item at an index, which may be the length} */
    public static @Nullable Object lIns(@Nullable Object list, @Nullable Object index, @Nullable Object item) {
        List<@Nullable Object> items = list("lIns", list);
        return insert("lIns", items, index("lIns", index, items, 1), item);
    }

    private static @Nullable Object insert(
            String operation, List<@Nullable Object> items, int index, @Nullable Object item) {
        try {
            items.add(index, item);
            return null;
        } catch (UnsupportedOperationException refused) {
            throw unchangeable(operation);
        }
    }

    private static LoraxException unchangeable(String operation) {
        return new LoraxException(operation + ": the caller gave a list that cannot be changed");
    }

    @SuppressWarnings("unchecked") // any list from Java counts as a list of anything
    private static List<@Nullable Object> list(String operation, @Nullable Object value) {
        if (value instanceof List<?> && !(value instanceof Array)) {
            return (List<@Nullable Object>) value;
        }
        throw Kind.mismatch(operation, "a list", value);
    }

    static int index(String operation, @Nullable Object index, List<?> items, int placesPastEnd) {
        if (!(index instanceof Integer place)) {
            throw Kind.mismatch(operation, "an integer as the index", index);
        } else if (place < 0 || place >= items.size() + placesPastEnd) {
            throw new LoraxException(operation + ": index " + place + " is outside " + Kind.describe(items)
                    + " of length " + items.size());
        }
        return place;
    }

    /** {@return 1, since whatever can be passed exists} */
    public static int exists(@Nullable Object value) {
        return 1;
    }

    /** {@return null, after printing a line for each of an object's own bindings} */
    public static @Nullable Object penv(@Nullable Object object) {
        if (!(object instanceof Environment bindings)) {
            throw Kind.mismatch("penv", "an object", object);
        }
        bindings.forEach((name, value) -> Console.println(name + " = " + Display.asItem(value)));
        return null;
    }

    /** {@return null, and does nothing} */
    public static @Nullable Object ptenv(@Nullable Object... values) {
        return null;
    }

    /** {@return null, after printing a value's kind and a number that stands for its address} */
    public static @Nullable Object pptr(@Nullable Object value) {
        return ptln(Kind.of(value) + " - 0x" + Integer.toHexString(System.identityHashCode(value)));
    }

    /** {@return null, after walking a value as standard input directs} */
    public static @Nullable Object explore(@Nullable Object value) {
        Explorer.walk(value);
        return null;
    }

    /** {@return a new dictionary, whose keys are in the order of a function, or are numbers if that is null} */
    public static Environment newDictionary(@Nullable Object comparison) {
        return new Dictionary(comparison).object;
    }

    /** {@return never: it prints {@code [HALTED]} and ends the program, though not a Java caller's process} */
    public static @Nullable Object halt() {
        ptln("[HALTED]");
        Program.exit(HALTED);
        return null;
    }
}
