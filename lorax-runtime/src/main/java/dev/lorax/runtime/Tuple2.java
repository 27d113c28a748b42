package dev.lorax.runtime;

import static dev.lorax.runtime.Values.copyKey;

import org.jspecify.annotations.Nullable;

/** A tuple of two fields. Each {@code with} method gives a copy with one field replaced. */
@SuppressWarnings("exports")
public record Tuple2<A extends @Nullable Object, B extends @Nullable Object>(A first, B second) implements Tuple {
    public Tuple2<A, B> withFirst(A value) {
        return new Tuple2<>(value, second);
    }

    public Tuple2<A, B> withSecond(B value) {
        return new Tuple2<>(first, value);
    }

    @Override
    public @Nullable Object[] loraxFields() {
        return new @Nullable Object[] {first, second};
    }

    @Override
    public Tuple2<A, B> loraxCopy() {
        return new Tuple2<>(copyKey(first), copyKey(second));
    }

    @Override
    public String toString() {
        return Printer.print(this);
    }
}
