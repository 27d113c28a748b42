package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.ir.Signature;
import dev.lorax.transpiler.ir.Type;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Java method, constructor or field. A field's type is the result of its signature.
 *
 * @param thrown a class that covers the checked exceptions that it declares, if there are any
 * @param missingClass a class in the signature that could not be found
 */
public record MemberInfo(
        ClassName owner,
        String name,
        Signature signature,
        Set<Trait> traits,
        @Nullable ClassName thrown,
        @Nullable String missingClass) {

    public static final String CONSTRUCTOR = "<init>";

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isAccessibleFrom(String packageName) {
        return Trait.isAccessible(traits, owner, packageName);
    }

    public MemberInfo with(Signature other) {
        return new MemberInfo(owner, name, other, traits, thrown, missingClass);
    }

    /** The head, for messages. */
    @Override
    public String toString() {
        String parameters = Type.join(signature.parameters());
        if (is(Trait.VARARGS)) {
            parameters = parameters.substring(0, parameters.length() - "[]".length()) + "...";
        }
        String start = name.equals(CONSTRUCTOR) ? "new " + owner.nestedName() : signature.result() + " " + name;
        return start + "(" + parameters + ")";
    }
}
