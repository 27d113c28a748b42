package dev.lorax.runtime.groot;

import dev.lorax.runtime.Console;
import dev.lorax.runtime.Forest;
import dev.lorax.runtime.Functions.Function3;
import dev.lorax.runtime.LoraxException;
import java.util.function.BiFunction;
import java.util.function.Function;

/** (g)ROOT's library, with its own names and its own order of arguments, which is the order of their evaluation. */
public final class Library {
    private Library() {}

    /** Puts an element on top of a list. */
    public static <E> Forest<E> cons(E x, Forest<E> xs) {
        return Forest.of(x, Forest.leaf(), xs);
    }

    /** Gives a list's first element. */
    public static <E> E car(Forest<E> xs) {
        return requireNode("car", xs).element();
    }

    /** Gives a list without its first element. */
    public static <E> Forest<E> cdr(Forest<E> xs) {
        return requireNode("cdr", xs).child();
    }

    /** See {@link Forest#append}. */
    public static <E> Forest<E> append(Forest<E> first, Forest<E> second) {
        return first.append(second);
    }

    /** See {@link Forest#revapp}. */
    public static <E> Forest<E> revapp(Forest<E> first, Forest<E> second) {
        return first.revapp(second);
    }

    /** See {@link Forest#graft}. */
    public static <E> Forest<E> graft(Forest<E> first, Forest<E> second) {
        return first.graft(second);
    }

    /** See {@link Forest#preFlatten}. */
    public static <E> Forest<E> preFlatten(Forest<E> t) {
        return t.preFlatten();
    }

    /** See {@link Forest#postFlatten}. */
    public static <E> Forest<E> postFlatten(Forest<E> t) {
        return t.postFlatten();
    }

    /** See {@link Forest#levelFlatten}. */
    public static <E> Forest<E> levelFlatten(Forest<E> t) {
        return t.levelFlatten();
    }

    /** See {@link Forest#map}. */
    @SuppressWarnings("unchecked") // The kind of the function shows that the type variables are Integer.
    public static <E, F> Forest<F> map(Function<E, F> g, Forest<E> t) {
        return g instanceof Ints.Unary function
                ? (Forest<F>) IntFolds.map(function, (Forest<Integer>) t, IntFolds.RECURSION_LIMIT)
                : t.map(g);
    }

    /** See {@link Forest#filter}. */
    public static <E> Forest<E> filter(Function<E, Boolean> p, Forest<E> t) {
        return t.filter(p::apply);
    }

    /** See {@link Forest#preFold}. */
    @SuppressWarnings("unchecked") // The kind of the function shows that the type variables are Integer.
    public static <E, A> A preFold(BiFunction<E, A, A> g, A z, Forest<E> t) {
        return g instanceof Ints.Binary step
                ? (A) Integer.valueOf(
                        IntFolds.preFold(step, (Integer) z, (Forest<Integer>) t, IntFolds.RECURSION_LIMIT))
                : t.preFold(z, g);
    }

    /** See {@link Forest#postFold}. */
    public static <E, A> A postFold(BiFunction<E, A, A> g, A z, Forest<E> t) {
        return t.postFold(z, g);
    }

    /** See {@link Forest#levelFold}. */
    public static <E, A> A levelFold(BiFunction<E, A, A> g, A z, Forest<E> t) {
        return t.levelFold(z, g);
    }

    /** See {@link Forest#fold}. */
    @SuppressWarnings("unchecked") // The kind of the function shows that the type variables are Integer.
    public static <E, A> A fold(Function3<E, A, A, A> g, A z, Forest<E> t) {
        return g instanceof Ints.Ternary step
                ? (A) Integer.valueOf(IntFolds.fold(step, (Integer) z, (Forest<Integer>) t, IntFolds.RECURSION_LIMIT))
                : t.fold(z, g);
    }

    /** See {@link Forest#nodeCount}. */
    public static <E> int nodeCount(Forest<E> t) {
        return t.nodeCount();
    }

    /** See {@link Forest#height}. */
    public static <E> int height(Forest<E> t) {
        return t.height();
    }

    /** Gives {@code x -> y -> g(x, y)}. */
    @SuppressWarnings("unchecked") // The kind of the function shows that the type variables are Integer.
    public static <A, B, C> Function<A, Function<B, C>> curry(BiFunction<A, B, C> g) {
        if (g instanceof Ints.Binary both) {
            return x -> (Function<B, C>) Ints.ints(y -> both.of((Integer) x, y));
        }
        return x -> y -> g.apply(x, y);
    }

    /** Gives {@code y -> x -> g(x, y)}. */
    @SuppressWarnings("unchecked") // The kind of the function shows that the type variables are Integer.
    public static <A, B, C> Function<B, Function<A, C>> flurry(BiFunction<A, B, C> g) {
        if (g instanceof Ints.Binary both) {
            return y -> (Function<A, C>) Ints.ints(x -> both.of(x, (Integer) y));
        }
        return y -> x -> g.apply(x, y);
    }

    /** Gives {@code (x, y) -> g(x)(y)}. */
    public static <A, B, C> BiFunction<A, B, C> uncurry(Function<A, Function<B, C>> g) {
        return (x, y) -> g.apply(x).apply(y);
    }

    /** Gives {@code (y, x) -> g(x, y)}. */
    public static <A, B, C> BiFunction<B, A, C> flip(BiFunction<A, B, C> g) {
        return (y, x) -> g.apply(x, y);
    }

    /** Gives {@code x -> g(h(x))}. */
    @SuppressWarnings("unchecked") // The kind of the function shows that the type variables are Integer.
    public static <A, B, C> Function<A, C> o(Function<B, C> g, Function<A, B> h) {
        if (g instanceof Ints.Unary outer && h instanceof Ints.Unary inner) {
            return (Function<A, C>) Ints.ints(x -> outer.of(inner.of(x)));
        }
        return x -> g.apply(h.apply(x));
    }

    /** Gives the greater. */
    public static <K extends Comparable<K>> K max(K a, K b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    /** Gives the lesser. */
    public static <K extends Comparable<K>> K min(K a, K b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    /** Writes a value and a line feed to the current {@code System.out}, and gives 0. */
    public static <A> int print(A value) {
        return Console.println(shown(value));
    }

    /** Writes a value to the current {@code System.out}, and gives 0. */
    public static <A> int write(A value) {
        return Console.print(shown(value));
    }

    /** Truth values alone print differently in Lorax. */
    private static Object shown(Object value) {
        if (value instanceof Boolean truth) {
            return truth ? "#t" : "#f";
        }
        return value;
    }

    private static <E> Forest<E> requireNode(String operation, Forest<E> tree) {
        if (tree.isLeaf()) {
            throw new LoraxException(operation + ": the tree is leaf");
        }
        return tree;
    }
}
