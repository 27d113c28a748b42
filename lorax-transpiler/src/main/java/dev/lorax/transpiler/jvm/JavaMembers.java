package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.Type.JavaClass;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The members that a Java type has or inherits, with the type's arguments filled in. */
public final class JavaMembers {
    private static final Set<String> OBJECT_METHODS = Set.of("equals/1", "hashCode/0", "toString/0");

    private final JavaTypes types;
    private final JavaClasses classes;

    public JavaMembers(JavaTypes types) {
        this.types = types;
        this.classes = types.classes();
    }

    public JavaTypes types() {
        return types;
    }

    /** The methods of a name, without those that are overridden or hidden. */
    public List<MemberInfo> methods(JavaClass type, String name) {
        return members(type, member -> !member.is(Trait.FIELD) && member.name().equals(name));
    }

    public @Nullable MemberInfo field(JavaClass type, String name) {
        List<MemberInfo> fields =
                members(type, member -> member.is(Trait.FIELD) && member.name().equals(name));
        return fields.isEmpty() ? null : fields.get(0);
    }

    /** Constructors give the type. Without type arguments, they infer them, as after {@code <>}. */
    public List<MemberInfo> constructors(ClassInfo info, List<Type> arguments) {
        List<MemberInfo> constructors = new ArrayList<>();
        for (MemberInfo member : classes.declaredMembers(info.name())) {
            if (member.isConstructor()) {
                List<TypeVariable> unknowns = new ArrayList<>(member.signature().typeParameters());
                unknowns.addAll(arguments.isEmpty() ? info.typeParameters() : List.of());
                JavaClass made = new JavaClass(info.name(), List.copyOf(info.typeParameters()));
                constructors.add(instantiate(
                        member.with(new Signature(unknowns, member.signature().parameters(), made)),
                        types.bindings(new JavaClass(info.name(), arguments))));
            }
        }
        return constructors;
    }

    /** A class nested in this one or in one that it extends, or null. */
    public @Nullable ClassName nestedClass(ClassName outer, String name) {
        return types.supertypes(JavaClass.of(outer)).stream()
                .map(supertype -> supertype.name().nested(name))
                .filter(nested -> classes.find(nested) != null)
                .findFirst()
                .orElse(null);
    }

    /** The fields and methods that a package can use. */
    public List<MemberInfo> usable(JavaClass type, String packageName) {
        return members(
                type,
                member -> member.isAccessibleFrom(packageName) && !member.name().startsWith("<"));
    }

    /** The one method that a lambda of this type would implement, or null. */
    public @Nullable MemberInfo functionalMethod(Type type) {
        ClassInfo info = type instanceof JavaClass javaClass ? classes.find(javaClass.name()) : null;
        if (info == null
                || !info.is(Trait.INTERFACE)
                || info.is(Trait.SEALED)
                || !(types.lambdaType(type) instanceof JavaClass implemented)) {
            return null;
        }
        List<MemberInfo> open = members(implemented, member -> !member.is(Trait.FIELD)).stream()
                .filter(member -> member.is(Trait.ABSTRACT))
                .filter(member -> !OBJECT_METHODS.contains(
                        member.name() + "/" + member.signature().parameters().size()))
                .toList();
        return open.size() == 1 && open.get(0).signature().typeParameters().isEmpty() ? open.get(0) : null;
    }

    /**
     * Whether a lambda of this type must give a value of two unrelated classes, as for a {@code Box<? extends Comparable<?>>}
     * whose type parameter extends {@code Number}.
     */
    public boolean returnsIntersection(Type type) {
        if (!type.hasWildcard() || !(types.lambdaType(type) instanceof JavaClass implemented)) {
            return false;
        }
        ClassInfo info = classes.find(implemented.name());
        List<TypeVariable> variables = info == null ? List.of() : info.typeParameters();
        MemberInfo generic = functionalMethod(implemented.withParts(List.copyOf(variables)));
        Map<TypeVariable, Type> bindings = types.bindings(implemented);
        return generic != null
                && variables.stream()
                        .filter(variable -> type.parts().get(variables.indexOf(variable)) instanceof Type.Wildcard)
                        .filter(variable -> generic.signature().result().contains(variable::equals))
                        .anyMatch(variable -> !types.isWithinBounds(variable, bindings));
    }

    private List<MemberInfo> members(JavaClass type, Predicate<MemberInfo> isWanted) {
        Map<String, MemberInfo> byErasure = new HashMap<>();
        List<MemberInfo> found = new ArrayList<>();

        for (JavaClass owner : types.supertypes(type)) {
            ClassInfo info = classes.find(owner.name());
            boolean keepsItsStatics =
                    info != null && info.is(Trait.INTERFACE) && !owner.name().equals(type.name());
            for (MemberInfo declared : classes.declaredMembers(owner.name())) {
                if (!isWanted.test(declared)
                        || (keepsItsStatics && declared.is(Trait.STATIC) && !declared.is(Trait.FIELD))) {
                    continue;
                }
                MemberInfo member = inherit(declared, owner);
                String erasure = member.name()
                        + member.signature().parameters().stream()
                                .map(this::erasedName)
                                .toList();
                MemberInfo earlier = byErasure.putIfAbsent(erasure, member);
                if (earlier == null) {
                    found.add(member);
                } else if (types.asSuper(owner, earlier.owner()) != null) {
                    // An interface that was reached later overrides one that was reached by another path.
                    found.set(found.indexOf(earlier), member);
                    byErasure.put(erasure, member);
                } else if (earlier.is(Trait.ABSTRACT) && member.is(Trait.ABSTRACT)) {
                    MemberInfo merged = merged(earlier, member);
                    found.set(found.indexOf(earlier), merged);
                    byErasure.put(erasure, merged);
                }
            }
        }
        return found;
    }

    /** A method that is inherited twice has the narrower result, and throws only what both may throw. */
    private MemberInfo merged(MemberInfo first, MemberInfo second) {
        if (types.asSuper(JavaClass.of(first.owner()), second.owner()) != null) {
            return first;
        }
        Type firstResult = types.erase(first.signature().result());
        MemberInfo kept =
                types.isSubtype(firstResult, types.erase(second.signature().result())) ? first : second;
        List<Type> thrown = Stream.concat(first.thrown().stream(), second.thrown().stream())
                .filter(type -> mayThrow(first, type) && mayThrow(second, type))
                .toList();
        return new MemberInfo(kept.owner(), kept.name(), kept.signature(), kept.traits(), thrown, kept.missingClass());
    }

    private boolean mayThrow(MemberInfo method, Type exception) {
        return method.thrown().stream().anyMatch(declared -> types.isSubtype(exception, declared));
    }

    private String erasedName(Type type) {
        Type erased = types.erase(type);
        return erased instanceof JavaClass javaClass ? javaClass.name().toString() : erased.toString();
    }

    /** A class that extends a raw one has wildcards in that supertype, and inherits erased members from it. */
    private MemberInfo inherit(MemberInfo member, JavaClass owner) {
        Map<TypeVariable, Type> bindings = types.bindings(owner);
        boolean isRaw = owner.parts().stream().anyMatch(Type.Wildcard.class::isInstance);
        bindings.replaceAll((variable, type) -> type instanceof Type.Wildcard ? types.erase(variable) : type);
        return instantiate(isRaw ? member.asRaw() : member, bindings);
    }

    private MemberInfo instantiate(MemberInfo member, Map<TypeVariable, Type> bindings) {
        List<TypeVariable> fresh = types.freshen(member.signature().typeParameters(), bindings);
        return new MemberInfo(
                member.owner(),
                member.name(),
                member.signature().substitute(fresh, bindings),
                member.traits(),
                member.thrown().stream().map(type -> type.substitute(bindings)).toList(),
                member.missingClass());
    }
}
