package dev.lorax.runtime.leftwrite;

import dev.lorax.runtime.Functions;
import dev.lorax.runtime.LoraxException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes and calls function values. */
@SuppressWarnings("exports")
public final class Closures {
    private Closures() {}

    /** {@return a new function of no parameters} */
    public static Closure function(Supplier<@Nullable Object> body) {
        return new CheckedClosure(null, 0, given -> body.get());
    }

    /** {@return a new function of one parameter} */
    public static Closure function(Function<@Nullable Object, @Nullable Object> body) {
        return new CheckedClosure(null, 1, given -> body.apply(given[0]));
    }

    /** {@return a new function of two parameters} */
    public static Closure function(BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> body) {
        return new CheckedClosure(null, 2, given -> body.apply(given[0], given[1]));
    }

    /** {@return a new function of three parameters} */
    public static Closure function(
            Functions.Function3<@Nullable Object, @Nullable Object, @Nullable Object, @Nullable Object> body) {
        return new CheckedClosure(null, 3, given -> body.apply(given[0], given[1], given[2]));
    }

    /** {@return a new function of four parameters} */
    public static Closure function(
            Functions.Function4<
                            @Nullable Object, @Nullable Object, @Nullable Object, @Nullable Object, @Nullable Object>
                    body) {
        return new CheckedClosure(null, 4, given -> body.apply(given[0], given[1], given[2], given[3]));
    }

    /** {@return a new function whose body takes its arguments as a list} */
    public static Closure function(int parameters, Function<List<@Nullable Object>, @Nullable Object> body) {
        return new CheckedClosure(null, parameters, given -> body.apply(Arrays.asList(given)));
    }

    /** {@return the value of a call; a fault if the callee is no function} */
    public static @Nullable Object call(@Nullable Object callee, @Nullable Object... arguments) {
        if (callee instanceof Closure function) {
            return function.call(arguments);
        }
        throw new LoraxException("only a function can be called, not " + Kind.describe(callee));
    }
}
