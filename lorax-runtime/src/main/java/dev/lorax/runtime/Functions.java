package dev.lorax.runtime;

import static dev.lorax.runtime.Faults.requireFunction;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lorax's function combinators, and the function types that {@code java.util.function} lacks. */
@SuppressWarnings("exports")
public final class Functions {
    private Functions() {}

    /** Gives {@code x -> f(g(x))}. */
    public static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
            Function<A, C> compose(Function<B, C> f, Function<A, B> g) {
        requireFunction("compose", f);
        requireFunction("compose", g);
        return x -> f.apply(g.apply(x));
    }

    /** Gives {@code (b, a) -> f(a, b)}. */
    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            BiFunction<B, A, R> flip(BiFunction<A, B, R> f) {
        requireFunction("flip", f);
        return (b, a) -> f.apply(a, b);
    }

    /** Gives {@code a -> b -> f(a, b)}. */
    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            Function<A, Function<B, R>> curry(BiFunction<A, B, R> f) {
        requireFunction("curry", f);
        return a -> b -> f.apply(a, b);
    }

    /** Gives {@code (a, b) -> f(a)(b)}. */
    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            BiFunction<A, B, R> uncurry(Function<A, Function<B, R>> f) {
        requireFunction("uncurry", f);
        return (a, b) -> Values.nonNull(f.apply(a)).apply(b);
    }

    /** A function of three parameters. */
    @FunctionalInterface
    public interface Function3<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            R extends @Nullable Object> {
        R apply(A a, B b, C c);
    }

    /** A function of four parameters. */
    @FunctionalInterface
    public interface Function4<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            R extends @Nullable Object> {
        R apply(A a, B b, C c, D d);
    }

    /** A function of five parameters. */
    @FunctionalInterface
    public interface Function5<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object,
            R extends @Nullable Object> {
        R apply(A a, B b, C c, D d, E e);
    }

    /** A function of six parameters. */
    @FunctionalInterface
    public interface Function6<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object,
            F extends @Nullable Object,
            R extends @Nullable Object> {
        R apply(A a, B b, C c, D d, E e, F f);
    }

    /** A function of seven parameters. */
    @FunctionalInterface
    public interface Function7<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object,
            F extends @Nullable Object,
            G extends @Nullable Object,
            R extends @Nullable Object> {
        R apply(A a, B b, C c, D d, E e, F f, G g);
    }

    /** A function of eight parameters. */
    @FunctionalInterface
    public interface Function8<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object,
            F extends @Nullable Object,
            G extends @Nullable Object,
            H extends @Nullable Object,
            R extends @Nullable Object> {
        R apply(A a, B b, C c, D d, E e, F f, G g, H h);
    }

    /** A function of three parameters with no result. */
    @FunctionalInterface
    public interface Consumer3<A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object> {
        void accept(A a, B b, C c);
    }

    /** A function of four parameters with no result. */
    @FunctionalInterface
    public interface Consumer4<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object> {
        void accept(A a, B b, C c, D d);
    }

    /** A function of five parameters with no result. */
    @FunctionalInterface
    public interface Consumer5<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object> {
        void accept(A a, B b, C c, D d, E e);
    }

    /** A function of six parameters with no result. */
    @FunctionalInterface
    public interface Consumer6<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object,
            F extends @Nullable Object> {
        void accept(A a, B b, C c, D d, E e, F f);
    }

    /** A function of seven parameters with no result. */
    @FunctionalInterface
    public interface Consumer7<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object,
            F extends @Nullable Object,
            G extends @Nullable Object> {
        void accept(A a, B b, C c, D d, E e, F f, G g);
    }

    /** A function of eight parameters with no result. */
    @FunctionalInterface
    public interface Consumer8<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object,
            F extends @Nullable Object,
            G extends @Nullable Object,
            H extends @Nullable Object> {
        void accept(A a, B b, C c, D d, E e, F f, G g, H h);
    }
}
