package dev.lorax.runtime.treepp;

import dev.lorax.runtime.Console;
import dev.lorax.runtime.LoraxException;
import org.jspecify.annotations.Nullable;

/** What Tree++ does with values other than nodes and tuples, or with any. */
@SuppressWarnings("exports")
public final class Basics {
    private Basics() {}

    /** Writes a value and a line end to the current {@code System.out}. */
    public static void print(@Nullable Object value) {
        boolean isPlain = value instanceof String || value instanceof Character || value instanceof Number;
        Console.println(isPlain ? value : Display.of(value));
    }

    /**
     * Orders two strings, or two tuples item by item. Gives -1, 0 or 1, or NaN where a NaN decides, so that comparing
     * the result with 0 is comparing the values.
     */
    public static double compare(@Nullable Object a, @Nullable Object b) {
        return Order.compare(a, b, false);
    }

    /** {@code dividend % divisor}: a fault if the divisor is 0. */
    public static int remainder(int dividend, int divisor) {
        if (divisor == 0) {
            throw Edits.fault("%", "division by zero");
        }
        return dividend % divisor;
    }

    /** Gives a function that is about to be called: a fault if it is null. */
    public static <F> F callable(@Nullable F function) {
        if (function == null) {
            throw new LoraxException("the function that was called is NULL");
        }
        return function;
    }
}
