package dev.lorax.runtime;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * {@link Trees#reduce} with no box and no list for each node. The function gets the node itself, and must not reshape the
 * tree. Its list of results cannot be changed, and holds only until it returns.
 */
@SuppressWarnings("exports")
public final class Reductions {
    private Reductions() {}

    /** Reduces the nodes to an {@code int}. */
    public static <N extends Tree<?>> int reduceToInt(
            @Nullable N tree, int ifEmpty, ToIntBiFunction<N, List<Integer>> combine) {
        Faults.function("reduce", combine);
        return (int)
                new Reduction<N, Integer>() {
                    @Override
                    long combine(N node, List<Integer> results) {
                        return combine.applyAsInt(node, results);
                    }

                    @Override
                    Integer box(long bits) {
                        return (int) bits;
                    }
                }.of(tree, ifEmpty);
    }

    /** Reduces the nodes to a {@code long}. */
    public static <N extends Tree<?>> long reduceToLong(
            @Nullable N tree, long ifEmpty, ToLongBiFunction<N, List<Long>> combine) {
        Faults.function("reduce", combine);
        return new Reduction<N, Long>() {
            @Override
            long combine(N node, List<Long> results) {
                return combine.applyAsLong(node, results);
            }

            @Override
            Long box(long bits) {
                return bits;
            }
        }.of(tree, ifEmpty);
    }

    /** Reduces the nodes to a {@code float}. */
    public static <N extends Tree<?>> float reduceToFloat(
            @Nullable N tree, float ifEmpty, NodeFunctions.FloatReduce<N> combine) {
        Faults.function("reduce", combine);
        return Float.intBitsToFloat((int)
                new Reduction<N, Float>() {
                    @Override
                    long combine(N node, List<Float> results) {
                        return Float.floatToRawIntBits(combine.apply(node, results));
                    }

                    @Override
                    Float box(long bits) {
                        return Float.intBitsToFloat((int) bits);
                    }
                }.of(tree, Float.floatToRawIntBits(ifEmpty)));
    }

    /** Reduces the nodes to a {@code double}. */
    public static <N extends Tree<?>> double reduceToDouble(
            @Nullable N tree, double ifEmpty, ToDoubleBiFunction<N, List<Double>> combine) {
        Faults.function("reduce", combine);
        return Double.longBitsToDouble(
                new Reduction<N, Double>() {
                    @Override
                    long combine(N node, List<Double> results) {
                        return Double.doubleToRawLongBits(combine.applyAsDouble(node, results));
                    }

                    @Override
                    Double box(long bits) {
                        return Double.longBitsToDouble(bits);
                    }
                }.of(tree, Double.doubleToRawLongBits(ifEmpty)));
    }
}
