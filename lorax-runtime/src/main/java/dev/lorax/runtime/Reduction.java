package dev.lorax.runtime;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A {@code reduce} to numbers, which wait for their parent's turn on one stack, as the bits of a long. The list that the
 * function gets is this very object, showing the top of that stack. So the function must not keep or change it.
 *
 * @param <B> the numbers' box
 */
abstract class Reduction<N extends Tree<?>, B> extends AbstractList<B> implements RandomAccess {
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
        for (int slot = 0, reach = node.reach(); slot < reach; slot++) {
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
        return combine(Nodes.<N>kin(node), this);
    }

    private void store(int index, long bits) {
        if (index >= stack.length) {
            stack = Arrays.copyOf(stack, 2 * index);
        }
        stack[index] = bits;
    }
}
