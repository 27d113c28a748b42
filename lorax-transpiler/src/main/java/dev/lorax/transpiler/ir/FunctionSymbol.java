package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Signature;

/**
 * A function that some file declares.
 *
 * @param mayBeOverloaded whether Java must see the type of each argument to choose it
 */
public record FunctionSymbol(ClassName owner, String javaName, Signature signature, boolean mayBeOverloaded) {
    public FunctionSymbol(ClassName owner, String javaName, Signature signature) {
        this(owner, javaName, signature, false);
    }
}
