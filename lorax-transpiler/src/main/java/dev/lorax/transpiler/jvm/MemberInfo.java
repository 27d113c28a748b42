package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Java method, constructor or field. A field's type is the result of its signature.
 *
 * @param thrown the exceptions that it declares
 * @param missingClass a class in the signature that could not be found
 */
public record MemberInfo(
        ClassName owner,
        String name,
        Signature signature,
        Set<Trait> traits,
        List<Type> thrown,
        @Nullable String missingClass) {

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isConstructor() {
        return name.equals("<init>");
    }

    public boolean isAccessibleFrom(String packageName) {
        return Trait.isAccessible(traits, owner, packageName);
    }

    /** Whether the result is of a type parameter that no argument decides. */
    public boolean givesAnyType() {
        Type result = signature.result();
        return result instanceof TypeVariable variable
                && signature.typeParameters().contains(variable)
                && signature.parameters().stream().noneMatch(parameter -> parameter.contains(result::equals));
    }

    public MemberInfo with(Signature other) {
        return new MemberInfo(owner, name, other, traits, thrown, missingClass);
    }

    /** The same member where its types are erased, as they are in a raw class. */
    MemberInfo asRaw() {
        Set<Trait> more = EnumSet.of(Trait.RAW);
        more.addAll(traits);
        return new MemberInfo(owner, name, signature, more, thrown, missingClass);
    }

    /** The head, for messages. */
    @Override
    public String toString() {
        String parameters = Type.join(signature.parameters());
        if (is(Trait.VARARGS)) {
            parameters = parameters.substring(0, parameters.length() - "[]".length()) + "...";
        }
        String start = isConstructor() ? "new " + owner.nestedName() : signature.result() + " " + name;
        return start + "(" + parameters + ")";
    }
}
