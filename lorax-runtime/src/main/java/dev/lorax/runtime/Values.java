package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** Lorax's operations on single values: order, division and conversion. */
@SuppressWarnings("exports")
public final class Values {
    private Values() {}

    /** Gives what {@code print} would write. */
    public static Text string(@Nullable Object value) {
        return Text.of(Printer.print(value));
    }

    /** Gives -1, 0 or 1. */
    public static int compare(int a, int b) {
        return Integer.compare(a, b);
    }

    /** Gives -1, 0 or 1. */
    public static int compare(long a, long b) {
        return Long.compare(a, b);
    }

    /** Gives -1, 0 or 1, in the total order of {@link Float#compare}. */
    public static int compare(float a, float b) {
        return Float.compare(a, b);
    }

    /** Gives -1, 0 or 1, in the total order of {@link Double#compare}. */
    public static int compare(double a, double b) {
        return Double.compare(a, b);
    }

    /** Gives -1, 0 or 1; false is below true. */
    public static int compare(boolean a, boolean b) {
        return Boolean.compare(a, b);
    }

    /** Gives -1, 0 or 1. */
    public static int compare(char a, char b) {
        return Integer.compare(a, b);
    }

    /**
     * Gives -1, 0 or 1: for strings in dictionary order, for tuples and records field by field, and for any other
     * {@link Comparable} in its own order. Java's null is below all else. A fault for values that have no order.
     */
    public static int compare(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Integer x && b instanceof Integer y) {
            return Integer.compare(x, y);
        }
        if (a instanceof Text x && b instanceof Text y) {
            return Integer.signum(x.compareTo(y));
        }
        if (a == null || b == null) {
            return Boolean.compare(a != null, b != null);
        }
        if (a instanceof LoraxCase x && b instanceof LoraxCase y && x.loraxOrdinal() != y.loraxOrdinal()) {
            return Integer.compare(x.loraxOrdinal(), y.loraxOrdinal());
        }
        if (a instanceof LoraxRecord x && b instanceof LoraxRecord y && a.getClass() == b.getClass()) {
            return compareFields(x.loraxFields(), y.loraxFields());
        }
        return compareOthers(a, b);
    }

    private static int compareFields(@Nullable Object[] a, @Nullable Object[] b) {
        for (int i = 0; i < Math.min(a.length, b.length); i++) {
            int order = compare(a[i], b[i]);
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(a.length, b.length);
    }

    private static int compareOthers(Object a, Object b) {
        if ((a instanceof String || a instanceof Text) && (b instanceof String || b instanceof Text)) {
            return Integer.signum(a.toString().compareTo(b.toString()));
        }
        try {
            Comparable<Object> comparable = retype(a);
            return Integer.signum(comparable.compareTo(b));
        } catch (ClassCastException unordered) {
            throw new LoraxException(
                    "compare: there is no order for " + Printer.brief(a) + " and " + Printer.brief(b), unordered);
        }
    }

    /** Gives the lesser by {@link #compare(Object, Object)}; the first, if they are equal. */
    public static <T extends @Nullable Object> T min(T a, T b) {
        return compare(a, b) <= 0 ? a : b;
    }

    /** Gives the greater by {@link #compare(Object, Object)}; the first, if they are equal. */
    public static <T extends @Nullable Object> T max(T a, T b) {
        return compare(a, b) >= 0 ? a : b;
    }

    /** Lorax's {@code /}: a fault if the divisor is 0. */
    public static int divide(int dividend, int divisor) {
        requireNonZero(divisor == 0, "/");
        return dividend / divisor;
    }

    /** Lorax's {@code /}: a fault if the divisor is 0. */
    public static long divide(long dividend, long divisor) {
        requireNonZero(divisor == 0, "/");
        return dividend / divisor;
    }

    /** Lorax's {@code mod}: a fault if the divisor is 0. */
    public static int mod(int dividend, int divisor) {
        requireNonZero(divisor == 0, "mod");
        return dividend % divisor;
    }

    /** Lorax's {@code mod}: a fault if the divisor is 0. */
    public static long mod(long dividend, long divisor) {
        requireNonZero(divisor == 0, "mod");
        return dividend % divisor;
    }

    private static void requireNonZero(boolean isZero, String operator) {
        if (isZero) {
            throw Faults.fault(operator, "division by zero");
        }
    }

    /** Wraps a result to 16 bits, as the strict dialect's {@code int} does. */
    public static int wrap16(int value) {
        return (short) value;
    }

    /** Lorax's {@code int(text)}: a number with only white space round it, or a fault that gives the offset. */
    public static int parseInt(String text) {
        LiteralScanner in = new LiteralScanner("int", text);
        return in.requireEnd(in.readInt());
    }

    /** Lorax's {@code long(text)}, as {@link #parseInt}. */
    public static long parseLong(String text) {
        LiteralScanner in = new LiteralScanner("long", text);
        return in.requireEnd(in.readLong());
    }

    /** Lorax's {@code float(text)}, as {@link #parseInt}. */
    public static float parseFloat(String text) {
        LiteralScanner in = new LiteralScanner("float", text);
        return in.requireEnd(in.readFloat());
    }

    /** Lorax's {@code double(text)}, as {@link #parseInt}. */
    public static double parseDouble(String text) {
        LiteralScanner in = new LiteralScanner("double", text);
        return in.requireEnd(in.readDouble());
    }

    /** Gives a function that is about to be called; a fault if it is null. */
    public static <T> T nonNull(@Nullable T function) {
        if (function == null) {
            throw new LoraxException("a null function was called");
        }
        return function;
    }

    /** Lorax's cast to a class: a fault unless the value is null or an instance. A string counts as a {@code String}. */
    public static <T> @Nullable T cast(@Nullable Object value, Class<T> type) {
        Object held = type == String.class && value instanceof Text ? value.toString() : value;
        if (held != null && !type.isInstance(held)) {
            throw Faults.failedCast(held, type);
        }
        return type.cast(held);
    }

    /** As {@link #cast}, to a type that has no null. */
    public static <T> T castNonNull(@Nullable Object value, Class<T> type) {
        T cast = cast(value, type);
        if (cast == null) {
            throw Faults.failedCast(null, type);
        }
        return cast;
    }

    /** An unchecked cast, for where Lorax has proved a type that Java cannot see. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    public static <T extends @Nullable Object> T retype(@Nullable Object value) {
        return (T) value;
    }

    /** Gives an equal key that shares no string with this one, so that editing a string cannot disorder a dict. */
    public static <T extends @Nullable Object> T copyKey(T key) {
        if (key instanceof Text text) {
            return retype(text.copy());
        }
        return key instanceof LoraxRecord record ? retype(record.loraxCopy()) : key;
    }
}
