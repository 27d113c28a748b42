package dev.lorax.runtime;

import static dev.lorax.runtime.Values.copyKey;

import org.jspecify.annotations.Nullable;

/** A tuple of five fields. Each {@code with} method gives a copy with one field replaced. */
@SuppressWarnings("exports")
public record Tuple5<
                A extends @Nullable Object,
                B extends @Nullable Object,
                C extends @Nullable Object,
                D extends @Nullable Object,
                E extends @Nullable Object>(
        A first, B second, C third, D fourth, E fifth) implements Tuple {
    public Tuple5<A, B, C, D, E> withFirst(A value) {
        return new Tuple5<>(value, second, third, fourth, fifth);
    }

    public Tuple5<A, B, C, D, E> withSecond(B value) {
        return new Tuple5<>(first, value, third, fourth, fifth);
    }

    public Tuple5<A, B, C, D, E> withThird(C value) {
        return new Tuple5<>(first, second, value, fourth, fifth);
    }

    public Tuple5<A, B, C, D, E> withFourth(D value) {
        return new Tuple5<>(first, second, third, value, fifth);
    }

    public Tuple5<A, B, C, D, E> withFifth(E value) {
        return new Tuple5<>(first, second, third, fourth, value);
    }

    @Override
    public @Nullable Object[] loraxFields() {
        return new @Nullable Object[] {first, second, third, fourth, fifth};
    }

    @Override
    public Tuple5<A, B, C, D, E> loraxCopy() {
        return new Tuple5<>(copyKey(first), copyKey(second), copyKey(third), copyKey(fourth), copyKey(fifth));
    }

    @Override
    public String toString() {
        return Printer.print(this);
    }
}
