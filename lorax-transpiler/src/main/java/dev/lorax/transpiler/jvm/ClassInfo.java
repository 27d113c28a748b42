package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The head of a Java class.
 *
 * @param missingSupertype a class that it directly extends but that could not be found
 */
public record ClassInfo(
        ClassName name,
        List<TypeVariable> typeParameters,
        List<Type.JavaClass> supertypes,
        Set<Trait> traits,
        @Nullable String missingSupertype) {

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isAccessibleFrom(String packageName) {
        return Trait.isAccessible(traits, name, packageName);
    }
}
