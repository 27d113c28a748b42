package dev.lorax.transpiler.ir.type;

import dev.lorax.transpiler.source.JavaNames;
import org.jspecify.annotations.Nullable;

/**
 * The name of a Java class.
 *
 * @param nestedName the name within the package, such as {@code Map.Entry}
 */
public record ClassName(String packageName, String nestedName) {
    public static final String RUNTIME_PACKAGE = "dev.lorax.runtime";

    public static ClassName lang(String name) {
        return new ClassName("java.lang", name);
    }

    public static ClassName util(String name) {
        return new ClassName("java.util", name);
    }

    public static ClassName runtime(String name) {
        return new ClassName(RUNTIME_PACKAGE, name);
    }

    public ClassName nested(String name) {
        return new ClassName(packageName, nestedName + "." + name);
    }

    public ClassName outermost() {
        int dot = nestedName.indexOf('.');
        return dot < 0 ? this : new ClassName(packageName, nestedName.substring(0, dot));
    }

    /** The class that this one is nested in, or null. */
    public @Nullable ClassName enclosing() {
        int dot = nestedName.lastIndexOf('.');
        return dot < 0 ? null : new ClassName(packageName, nestedName.substring(0, dot));
    }

    public String simpleName() {
        return nestedName.substring(nestedName.lastIndexOf('.') + 1);
    }

    @Override
    public String toString() {
        return JavaNames.qualified(packageName, nestedName);
    }
}
