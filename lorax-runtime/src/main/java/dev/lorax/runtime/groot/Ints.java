package dev.lorax.runtime.groot;

import dev.lorax.runtime.Functions.Function3;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Functions of integers that are ordinary function values, but that {@link Library} can compose, curry and fold with
 * and make no box on the way.
 */
public final class Ints {
    private Ints() {}

    /** An {@code (int) -> int}. */
    @FunctionalInterface
    public interface Unary extends Function<Integer, Integer> {
        /** Calls the function. */
        int of(int x);

        @Override
        default Integer apply(Integer x) {
            return of(x);
        }
    }

    /** An {@code (int, int) -> int}. */
    @FunctionalInterface
    public interface Binary extends BiFunction<Integer, Integer, Integer> {
        /** Calls the function. */
        int of(int x, int y);

        @Override
        default Integer apply(Integer x, Integer y) {
            return of(x, y);
        }
    }

    /** An {@code (int, int, int) -> int}. */
    @FunctionalInterface
    public interface Ternary extends Function3<Integer, Integer, Integer, Integer> {
        /** Calls the function. */
        int of(int x, int y, int z);

        @Override
        default Integer apply(Integer x, Integer y, Integer z) {
            return of(x, y, z);
        }
    }

    /** Gives a lambda of one parameter its type. */
    public static Function<Integer, Integer> ints(Unary function) {
        return function;
    }

    /** Gives a lambda of two parameters its type. */
    public static BiFunction<Integer, Integer, Integer> ints(Binary function) {
        return function;
    }

    /** Gives a lambda of three parameters its type. */
    public static Function3<Integer, Integer, Integer, Integer> ints(Ternary function) {
        return function;
    }
}
