package dev.lorax.transpiler.ir;

/** Something that one method of the runtime, or of the JDK, does. */
public sealed interface Operation permits Library, Intrinsic {
    TableEntry entry();
}
