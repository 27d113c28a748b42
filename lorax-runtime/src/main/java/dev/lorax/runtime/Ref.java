package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** A variable that a lambda captures and someone assigns, which Java allows of no local variable. */
@SuppressWarnings("exports")
public final class Ref<T extends @Nullable Object> {
    /** The variable's value. */
    public T value;

    /** Makes a variable with its first value. */
    public Ref(T value) {
        this.value = value;
    }
}
