package dev.lorax.runtime;

import static dev.lorax.runtime.Values.copyKey;

import org.jspecify.annotations.Nullable;

/** A tuple of six fields. Each {@code with} method gives a copy with one field replaced. */
@SuppressWarnings("exports")
public record Tuple6<
                A extends @Nullable Object,
                B extends @Nullable Object,
                C extends @Nullable Object,
                D extends @Nullable Object,
                E extends @Nullable Object,
                F extends @Nullable Object>(
        A first, B second, C third, D fourth, E fifth, F sixth) implements Tuple {
    public Tuple6<A, B, C, D, E, F> withFirst(A value) {
        return new Tuple6<>(value, second, third, fourth, fifth, sixth);
    }

    public Tuple6<A, B, C, D, E, F> withSecond(B value) {
        return new Tuple6<>(first, value, third, fourth, fifth, sixth);
    }

    public Tuple6<A, B, C, D, E, F> withThird(C value) {
        return new Tuple6<>(first, second, value, fourth, fifth, sixth);
    }

    public Tuple6<A, B, C, D, E, F> withFourth(D value) {
        return new Tuple6<>(first, second, third, value, fifth, sixth);
    }

    public Tuple6<A, B, C, D, E, F> withFifth(E value) {
        return new Tuple6<>(first, second, third, fourth, value, sixth);
    }

    public Tuple6<A, B, C, D, E, F> withSixth(F value) {
        return new Tuple6<>(first, second, third, fourth, fifth, value);
    }

    @Override
    public @Nullable Object[] loraxFields() {
        return new @Nullable Object[] {first, second, third, fourth, fifth, sixth};
    }

    @Override
    public Tuple6<A, B, C, D, E, F> loraxCopy() {
        return new Tuple6<>(
                copyKey(first), copyKey(second), copyKey(third), copyKey(fourth), copyKey(fifth), copyKey(sixth));
    }

    @Override
    public String toString() {
        return Printer.print(this);
    }
}
