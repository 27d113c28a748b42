package dev.lorax.runtime;

import static dev.lorax.runtime.Values.copyKey;

import org.jspecify.annotations.Nullable;

/** A tuple of eight fields. Each {@code with} method gives a copy with one field replaced. */
@SuppressWarnings("exports")
public record Tuple8<
                A extends @Nullable Object,
                B extends @Nullable Object,
                C extends @Nullable Object,
                D extends @Nullable Object,
                E extends @Nullable Object,
                F extends @Nullable Object,
                G extends @Nullable Object,
                H extends @Nullable Object>(
        A first, B second, C third, D fourth, E fifth, F sixth, G seventh, H eighth) implements Tuple {
    public Tuple8<A, B, C, D, E, F, G, H> withFirst(A value) {
        return new Tuple8<>(value, second, third, fourth, fifth, sixth, seventh, eighth);
    }

    public Tuple8<A, B, C, D, E, F, G, H> withSecond(B value) {
        return new Tuple8<>(first, value, third, fourth, fifth, sixth, seventh, eighth);
    }

    public Tuple8<A, B, C, D, E, F, G, H> withThird(C value) {
        return new Tuple8<>(first, second, value, fourth, fifth, sixth, seventh, eighth);
    }

    public Tuple8<A, B, C, D, E, F, G, H> withFourth(D value) {
        return new Tuple8<>(first, second, third, value, fifth, sixth, seventh, eighth);
    }

    public Tuple8<A, B, C, D, E, F, G, H> withFifth(E value) {
        return new Tuple8<>(first, second, third, fourth, value, sixth, seventh, eighth);
    }

    public Tuple8<A, B, C, D, E, F, G, H> withSixth(F value) {
        return new Tuple8<>(first, second, third, fourth, fifth, value, seventh, eighth);
    }

    public Tuple8<A, B, C, D, E, F, G, H> withSeventh(G value) {
        return new Tuple8<>(first, second, third, fourth, fifth, sixth, value, eighth);
    }

    public Tuple8<A, B, C, D, E, F, G, H> withEighth(H value) {
        return new Tuple8<>(first, second, third, fourth, fifth, sixth, seventh, value);
    }

    @Override
    public @Nullable Object[] loraxFields() {
        return new @Nullable Object[] {first, second, third, fourth, fifth, sixth, seventh, eighth};
    }

    @Override
    public Tuple8<A, B, C, D, E, F, G, H> loraxCopy() {
        return new Tuple8<>(
                copyKey(first),
                copyKey(second),
                copyKey(third),
                copyKey(fourth),
                copyKey(fifth),
                copyKey(sixth),
                copyKey(seventh),
                copyKey(eighth));
    }

    @Override
    public String toString() {
        return Printer.print(this);
    }
}
