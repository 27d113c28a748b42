package dev.lorax.transpiler.ir;

/**
 * Something that one method of the runtime, or of the JDK, does. A language that has a package of its own in the runtime
 * keeps the table of those methods itself.
 */
public interface Operation {
    TableEntry entry();

    /** Whether there is a method for each primitive that the type parameter may be, which takes and gives no box. */
    default boolean hasPrimitiveOverloads() {
        return false;
    }

    /** Whether it only builds a new value of its operands, and cannot fault. */
    default boolean isLiteral() {
        return false;
    }
}
