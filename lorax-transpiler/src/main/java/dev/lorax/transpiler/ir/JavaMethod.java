package dev.lorax.transpiler.ir;

import org.jspecify.annotations.Nullable;

/**
 * What a call needs to know of the Java method or constructor that the checker chose.
 *
 * @param isOverloaded whether a box in place of a primitive, or a bare null, could make Java choose another method
 * @param needsTypedLambdas whether a bare lambda would leave Java a choice of methods
 * @param thrown a class that covers the checked exceptions that it declares, if there are any
 */
public record JavaMethod(
        ClassName owner,
        String name,
        Kind kind,
        boolean isOverloaded,
        boolean needsTypedLambdas,
        @Nullable ClassName thrown) {

    public enum Kind {
        STATIC,
        /** The first operand is the receiver. */
        INSTANCE,
        CONSTRUCTOR
    }
}
