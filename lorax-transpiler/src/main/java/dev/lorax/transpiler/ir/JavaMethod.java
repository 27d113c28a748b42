package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call needs to know of the Java method or constructor that the checker chose.
 *
 * @param isOverloaded whether a box in place of a primitive, or a bare null, could make Java choose another method
 * @param needsTypedLambdas whether a bare lambda would leave Java a choice of methods
 * @param thrown a class that covers the checked exceptions that it declares, if there are any
 * @param typeArguments in Java's terms; empty if Java finds the same ones from the arguments alone
 * @param isInferredFromTarget whether Java also finds them where the call's result has a declared type
 */
public record JavaMethod(
        ClassName owner,
        String name,
        Kind kind,
        boolean isOverloaded,
        boolean needsTypedLambdas,
        @Nullable ClassName thrown,
        List<Type> typeArguments,
        boolean isInferredFromTarget) {

    public enum Kind {
        STATIC,
        /** The first operand is the receiver. */
        INSTANCE,
        CONSTRUCTOR
    }
}
