package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;

/**
 * A file-level variable.
 *
 * @param isConstant whether it keeps its first value for good
 */
public record Global(ClassName owner, String javaName, Type type, boolean isConstant) {
    public Global(ClassName owner, String javaName, Type type) {
        this(owner, javaName, type, false);
    }
}
