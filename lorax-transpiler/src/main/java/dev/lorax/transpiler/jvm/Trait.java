package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.type.ClassName;
import java.util.Set;

/** A fact about a Java class or member. */
public enum Trait {
    PUBLIC,
    PRIVATE,
    STATIC,
    FINAL,
    ABSTRACT,
    INTERFACE,
    SEALED,
    /** A member class whose objects need an enclosing one. */
    INNER,
    FIELD,
    ENUM_CONSTANT,
    /** Java sees a raw type here, where Lorax sees type arguments. */
    RAW,
    VARARGS,
    SAFE_VARARGS,
    DEPRECATED,
    FOR_REMOVAL,
    /** One of the JDK's methods that reach native code. */
    RESTRICTED,
    /** The JDK warns of boxes among its arguments or type arguments. */
    NEEDS_IDENTITY,
    PREVIEW;

    static boolean isAccessible(Set<Trait> traits, ClassName owner, String fromPackage) {
        return traits.contains(PUBLIC)
                || (!traits.contains(PRIVATE) && owner.packageName().equals(fromPackage));
    }
}
