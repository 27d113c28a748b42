package dev.lorax.runtime.leftwrite;

import dev.lorax.runtime.LoraxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operators, literals and {@code copy}. Each operator deals with two integers itself and leaves the rest to another
 * method, so that the JIT inlines it and drops the boxes. An operand of the wrong kind is a fault.
 */
@SuppressWarnings("exports")
public final class Operators {
    private Operators() {}

    /** {@return a new list} */
    public static List<@Nullable Object> list(@Nullable Object... items) {
        return new ArrayList<>(Arrays.asList(items));
    }

    /** {@return a new array} */
    public static List<@Nullable Object> array(@Nullable Object... items) {
        return new Array(items.clone());
    }

    /** {@return {@code array#index}} */
    public static @Nullable Object item(@Nullable Object array, @Nullable Object index) {
        if (array instanceof Array items) {
            return items.get(Builtins.index("#", index, items, 0));
        }
        throw Kind.mismatch("#", "an array", array);
    }

    /** {@return whether a value is other than 0, 0.0 and null} */
    public static boolean isTrue(@Nullable Object value) {
        return value instanceof Integer x ? x != 0 : value instanceof Double x ? x != 0 : value != null;
    }

    /** {@return {@code -a}} */
    public static Object negate(@Nullable Object a) {
        if (a instanceof Integer x) {
            return -x;
        }
        return -real("-", a);
    }

    /** {@return {@code a + b}, which may join strings} */
    public static Object plus(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Integer x && b instanceof Integer y) ? Integer.valueOf(x + y) : mixedSum(a, b);
    }

    private static Object mixedSum(@Nullable Object a, @Nullable Object b) {
        if (isNumber(a) && isNumber(b)) {
            return real("+", a) + real("+", b);
        }
        boolean isFirstFit = isNumber(a) || a instanceof String;
        if (!isFirstFit || !(isNumber(b) || b instanceof String)) {
            throw Kind.mismatch("+", "a number or a string", isFirstFit ? b : a);
        }
        Integer written = a instanceof Integer ? digits(b) : b instanceof Integer ? digits(a) : null;
        return written != null ? plus(written, a instanceof Integer ? a : b) : String.valueOf(a) + b;
    }

    /** The integer that a string of digits alone stands for, if it fits. */
    private static @Nullable Integer digits(@Nullable Object string) {
        String text = String.valueOf(string);
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            value = 10 * value + digit;
            if (digit < 0 || digit > 9 || value > Integer.MAX_VALUE) {
                return null;
            }
        }
        return text.isEmpty() ? null : Integer.valueOf((int) value);
    }

    /** {@return {@code a - b}} */
    public static Object minus(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Integer x && b instanceof Integer y) {
            return x - y;
        }
        return real("-", a) - real("-", b);
    }

    /** {@return {@code a * b}} */
    public static Object times(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Integer x && b instanceof Integer y) {
            return x * y;
        }
        return real("*", a) * real("*", b);
    }

    /** {@return {@code a / b}} */
    public static Object divide(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Integer x && b instanceof Integer y) {
            return divide(x.intValue(), y.intValue());
        }
        return real("/", a) / real("/", b);
    }

    /** {@return {@code a / b}; a fault if {@code b} is 0} */
    public static int divide(int a, int b) {
        return a / divisor("/", b);
    }

    /** {@return {@code a % b}} */
    public static Object remainder(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Integer x && b instanceof Integer y) {
            return remainder(x.intValue(), y.intValue());
        }
        return real("%", a) % real("%", b);
    }

    /** {@return {@code a % b}; a fault if {@code b} is 0} */
    public static int remainder(int a, int b) {
        return a % divisor("%", b);
    }

    private static int divisor(String operator, int value) {
        if (value == 0) {
            throw new LoraxException(operator + ": division by zero");
        }
        return value;
    }

    /** {@return {@code a ^ b}} */
    public static Object power(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Integer x && b instanceof Integer y) {
            return power(x.intValue(), y.intValue());
        }
        return Math.pow(real("^", a), real("^", b));
    }

    /** {@return {@code a ^ b}, which wraps; a fault if {@code b} is negative} */
    public static int power(int a, int b) {
        if (b < 0) {
            throw new LoraxException("^: an integer has no negative power, such as " + b + "; make one side a real");
        }
        int result = 1;
        for (int square = a, bits = b; bits != 0; square *= square, bits >>= 1) {
            result *= (bits & 1) == 0 ? 1 : square;
        }
        return result;
    }

    /** {@return {@code a = b}: numbers by value, strings by text, and the rest by identity} */
    public static boolean equal(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Integer x && b instanceof Integer y) ? x.intValue() == y.intValue() : mixedEqual(a, b);
    }

    private static boolean mixedEqual(@Nullable Object a, @Nullable Object b) {
        if (isNumber(a) && isNumber(b)) {
            return real("=", a) == real("=", b);
        }
        return a instanceof String text ? text.equals(b) : a == b;
    }

    /** {@return {@code a < b}} */
    public static boolean less(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Integer x && b instanceof Integer y) ? x < y : real("<", a) < real("<", b);
    }

    /** {@return {@code a <= b}} */
    public static boolean atMost(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Integer x && b instanceof Integer y) ? x <= y : real("<=", a) <= real("<=", b);
    }

    /** {@return {@code a > b}} */
    public static boolean greater(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Integer x && b instanceof Integer y) ? x > y : real(">", a) > real(">", b);
    }

    /** {@return {@code a >= b}} */
    public static boolean atLeast(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Integer x && b instanceof Integer y) ? x >= y : real(">=", a) >= real(">=", b);
    }

    static boolean isNumber(@Nullable Object value) {
        return value instanceof Integer || value instanceof Double;
    }

    private static double real(String operator, @Nullable Object value) {
        if (value instanceof Double x) {
            return x;
        } else if (value instanceof Integer x) {
            return x;
        }
        throw Kind.mismatch(operator, "a number", value);
    }

    /** {@return what {@code copy} binds; a fault if a list or an array holds itself} */
    public static @Nullable Object copyOf(@Nullable Object value) {
        return value instanceof Environment object ? object.copy(DeepCopy::of) : DeepCopy.of(value);
    }
}
