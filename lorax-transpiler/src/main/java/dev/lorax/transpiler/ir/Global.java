package dev.lorax.transpiler.ir;

/**
 * A file-level variable.
 *
 * @param isConstant whether the transpiler made it up, to hold one value for good
 */
public record Global(ClassName owner, String javaName, Type type, boolean isConstant) {
    public Global(ClassName owner, String javaName, Type type) {
        this(owner, javaName, type, false);
    }
}
