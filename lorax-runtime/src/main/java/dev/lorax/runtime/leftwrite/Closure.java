package dev.lorax.runtime.leftwrite;

import org.jspecify.annotations.Nullable;

/** A leftwrite function. One that Java supplies may take any number of arguments. */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Closure {
    /**
     * Calls the function.
     *
     * @param arguments a fault unless there is one for each parameter
     * @return the function's value
     */
    @Nullable
    Object call(@Nullable Object... arguments);
}
