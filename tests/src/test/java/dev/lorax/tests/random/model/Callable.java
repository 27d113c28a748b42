package dev.lorax.tests.random.model;

/** A function value. */
interface Callable {
    Object call(Object... arguments);
}
