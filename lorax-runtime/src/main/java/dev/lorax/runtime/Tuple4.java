package dev.lorax.runtime;

import static dev.lorax.runtime.Values.copyKey;

import org.jspecify.annotations.Nullable;

/** A tuple of four fields. Each {@code with} method gives a copy with one field replaced. */
@SuppressWarnings("exports")
public record Tuple4<
                A extends @Nullable Object,
                B extends @Nullable Object,
                C extends @Nullable Object,
                D extends @Nullable Object>(
        A first, B second, C third, D fourth) implements Tuple {
    public Tuple4<A, B, C, D> withFirst(A value) {
        return new Tuple4<>(value, second, third, fourth);
    }

    public Tuple4<A, B, C, D> withSecond(B value) {
        return new Tuple4<>(first, value, third, fourth);
    }

    public Tuple4<A, B, C, D> withThird(C value) {
        return new Tuple4<>(first, second, value, fourth);
    }

    public Tuple4<A, B, C, D> withFourth(D value) {
        return new Tuple4<>(first, second, third, value);
    }

    @Override
    public @Nullable Object[] loraxFields() {
        return new @Nullable Object[] {first, second, third, fourth};
    }

    @Override
    public Tuple4<A, B, C, D> loraxCopy() {
        return new Tuple4<>(copyKey(first), copyKey(second), copyKey(third), copyKey(fourth));
    }

    @Override
    public String toString() {
        return Printer.print(this);
    }
}
