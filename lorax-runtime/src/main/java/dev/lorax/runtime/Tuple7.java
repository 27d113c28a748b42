package dev.lorax.runtime;

import static dev.lorax.runtime.Values.copyKey;

import org.jspecify.annotations.Nullable;

/** A tuple of seven fields. Each {@code with} method gives a copy with one field replaced. */
@SuppressWarnings("exports")
public record Tuple7<
                A extends @Nullable Object,
                B extends @Nullable Object,
                C extends @Nullable Object,
                D extends @Nullable Object,
                E extends @Nullable Object,
                F extends @Nullable Object,
                G extends @Nullable Object>(
        A first, B second, C third, D fourth, E fifth, F sixth, G seventh) implements Tuple {
    public Tuple7<A, B, C, D, E, F, G> withFirst(A value) {
        return new Tuple7<>(value, second, third, fourth, fifth, sixth, seventh);
    }

    public Tuple7<A, B, C, D, E, F, G> withSecond(B value) {
        return new Tuple7<>(first, value, third, fourth, fifth, sixth, seventh);
    }

    public Tuple7<A, B, C, D, E, F, G> withThird(C value) {
        return new Tuple7<>(first, second, value, fourth, fifth, sixth, seventh);
    }

    public Tuple7<A, B, C, D, E, F, G> withFourth(D value) {
        return new Tuple7<>(first, second, third, value, fifth, sixth, seventh);
    }

    public Tuple7<A, B, C, D, E, F, G> withFifth(E value) {
        return new Tuple7<>(first, second, third, fourth, value, sixth, seventh);
    }

    public Tuple7<A, B, C, D, E, F, G> withSixth(F value) {
        return new Tuple7<>(first, second, third, fourth, fifth, value, seventh);
    }

    public Tuple7<A, B, C, D, E, F, G> withSeventh(G value) {
        return new Tuple7<>(first, second, third, fourth, fifth, sixth, value);
    }

    @Override
    public @Nullable Object[] loraxFields() {
        return new @Nullable Object[] {first, second, third, fourth, fifth, sixth, seventh};
    }

    @Override
    public Tuple7<A, B, C, D, E, F, G> loraxCopy() {
        return new Tuple7<>(
                copyKey(first),
                copyKey(second),
                copyKey(third),
                copyKey(fourth),
                copyKey(fifth),
                copyKey(sixth),
                copyKey(seventh));
    }

    @Override
    public String toString() {
        return Printer.print(this);
    }
}
