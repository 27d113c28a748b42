package dev.lorax.runtime;

import static dev.lorax.runtime.Faults.requireFunction;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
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
        requireFunction("reduce", combine);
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
        requireFunction("reduce", combine);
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
        requireFunction("reduce", combine);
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
        requireFunction("reduce", combine);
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

    /**
     * A {@code reduce} to numbers, which wait for their parent's turn on one stack, as the bits of a long. The list that the
     * function gets is this very object, showing the top of that stack. So the function must not keep or change it.
     *
     * @param <B> the numbers' box
     */
    abstract static class Reduction<N extends Tree<?>, B> extends AbstractList<B> implements RandomAccess {
        private long[] stack = new long[32];
        private int from;
        private int to;

        /** Gives the bits of a node's result. */
        abstract long combine(N node, List<B> results);

        abstract B box(long bits);

        @Override
        public final B get(int index) {
            return box(stack[from + Objects.checkIndex(index, to - from)]);
        }

        @Override
        public final int size() {
            return to - from;
        }

        /** Adds up results that are ints or longs. */
        final long sumIntegers() {
            long sum = 0;
            for (int i = from; i < to; i++) {
                sum += stack[i];
            }
            return sum;
        }

        final long of(@Nullable Tree<?> tree, long ifEmpty) {
            return tree == null ? ifEmpty : reduce(tree, 0, Walk.RECURSION_LIMIT);
        }

        /** Works in the stack from {@code base} up. */
        private long reduce(Tree<?> node, int base, int levelsLeft) {
            if (levelsLeft == 0) {
                return reduceByWalk(node, base);
            }
            int top = base;
            for (int slot = 0, bound = node.slotBound(); slot < bound; slot++) {
                Tree<?> child = node.at(slot);
                if (child != null) {
                    store(top, reduce(child, top, levelsLeft - 1));
                    top++;
                }
            }
            return resultFor(node, base, top);
        }

        private long reduceByWalk(Tree<?> tree, int base) {
            int top = base;
            for (Walk<?> walk = new Walk<>(tree); walk.step(); ) {
                if (!walk.isEntering()) {
                    int start = top;
                    for (Tree<?> unused : new Children<>(walk.node())) {
                        start--;
                    }
                    store(start, resultFor(walk.node(), start, top));
                    top = start + 1;
                }
            }
            return stack[base];
        }

        private long resultFor(Tree<?> node, int start, int end) {
            from = start;
            to = end;
            return combine(Nodes.<N>cast(node), this);
        }

        private void store(int index, long bits) {
            if (index >= stack.length) {
                stack = Arrays.copyOf(stack, 2 * index);
            }
            stack[index] = bits;
        }
    }
}
