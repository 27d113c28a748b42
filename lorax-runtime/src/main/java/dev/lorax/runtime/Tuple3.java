package dev.lorax.runtime;

import static dev.lorax.runtime.Values.copyKey;

import org.jspecify.annotations.Nullable;

/** A tuple of three fields. Each {@code with} method gives a copy with one field replaced. */
@SuppressWarnings("exports")
public record Tuple3<A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>(
        A first, B second, C third) implements Tuple {
    public Tuple3<A, B, C> withFirst(A value) {
        return new Tuple3<>(value, second, third);
    }

    public Tuple3<A, B, C> withSecond(B value) {
        return new Tuple3<>(first, value, third);
    }

    public Tuple3<A, B, C> withThird(C value) {
        return new Tuple3<>(first, second, value);
    }

    @Override
    public @Nullable Object[] loraxFields() {
        return new @Nullable Object[] {first, second, third};
    }

    @Override
    public Tuple3<A, B, C> loraxCopy() {
        return new Tuple3<>(copyKey(first), copyKey(second), copyKey(third));
    }

    @Override
    public String toString() {
        return Printer.print(this);
    }
}
