package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.ClassName;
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
    /** Java sees a raw type here, where Lorax sees type arguments. */
    RAW,
    VARARGS,
    SAFE_VARARGS,
    DEPRECATED,
    FOR_REMOVAL;

    static boolean isAccessible(Set<Trait> traits, ClassName owner, String fromPackage) {
        return traits.contains(PUBLIC)
                || (!traits.contains(PRIVATE) && owner.packageName().equals(fromPackage));
    }
}
