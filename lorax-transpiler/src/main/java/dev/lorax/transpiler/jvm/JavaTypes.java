package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.Type.JavaArray;
import dev.lorax.transpiler.ir.type.Type.JavaClass;
import dev.lorax.transpiler.ir.type.Type.Wildcard;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Java's type system: supertypes, and the capture of wildcards and the way back from it. */
public final class JavaTypes {
    private static final JavaClass EXCEPTION = JavaClass.of(ClassName.lang("Exception"));
    private static final JavaClass THROWABLE = JavaClass.of(ClassName.lang("Throwable"));

    private final JavaClasses classes;
    private final Map<TypeVariable, Type> lowerBounds = new HashMap<>();

    public JavaTypes(JavaClasses classes) {
        this.classes = classes;
    }

    public JavaClasses classes() {
        return classes;
    }

    public boolean isSubtype(Type sub, Type sup) {
        return new Constraints(this, List.of()).isSubtype(sub, sup);
    }

    /** Whether the arguments of a class meet the bounds of its type parameters. */
    public boolean isWithinBounds(JavaClass type) {
        Map<TypeVariable, Type> bindings = bindings(type);
        return bindings.keySet().stream().allMatch(variable -> isWithinBounds(variable, bindings));
    }

    boolean isWithinBounds(TypeVariable variable, Map<TypeVariable, Type> bindings) {
        return upperBounds(variable).stream()
                .allMatch(bound -> isSubtype(variable.substitute(bindings), bound.substitute(bindings)));
    }

    List<Type> upperBounds(TypeVariable variable) {
        List<Type> bounds = classes.upperBounds.getOrDefault(variable, List.of());
        return bounds.isEmpty() ? List.of(JavaClass.OBJECT) : bounds;
    }

    /** Whether a type mentions a variable of Java's, such as a captured wildcard. */
    public boolean hasJavaVariable(Type type) {
        return type.contains(this::isJavaVariable);
    }

    /** Whether a type is itself such a variable. */
    public boolean isJavaVariable(Type type) {
        return type instanceof TypeVariable variable && classes.upperBounds.containsKey(variable);
    }

    /** Whether a type is a captured wildcard that has just the members of a bound which can be written down. */
    public boolean hasPlainBound(Type type, String packageName) {
        return type instanceof TypeVariable variable
                && upperBounds(variable).stream()
                        .allMatch(bound ->
                                bound.equals(JavaClass.OBJECT) || bound.equals(denotable(variable, packageName)));
    }

    /** The lower bound of a captured {@code ? super}, or null. */
    @Nullable
    Type lowerBound(Type type) {
        return type instanceof TypeVariable variable ? lowerBounds.get(variable) : null;
    }

    /** What can be passed for a type: the lower bound of a captured {@code ? super}, or else the type itself. */
    public Type lowest(Type type) {
        return Objects.requireNonNullElse(lowerBound(type), type);
    }

    /** What the type parameters of a class stand for in one use of it. */
    Map<TypeVariable, Type> bindings(JavaClass type) {
        ClassInfo info = classes.find(type.name());
        Map<TypeVariable, Type> bindings = new HashMap<>();
        List<TypeVariable> variables = info == null ? List.of() : info.typeParameters();
        for (int i = 0; i < Math.min(variables.size(), type.parts().size()); i++) {
            bindings.put(variables.get(i), type.parts().get(i));
        }
        return bindings;
    }

    /** A class and all that it extends: classes before interfaces, nearest first, and {@code Object} last. */
    public List<JavaClass> supertypes(JavaClass type) {
        Map<ClassName, JavaClass> found = new LinkedHashMap<>();
        collectSupertypes(type, found);
        found.remove(JavaClass.OBJECT.name());
        List<JavaClass> all = new ArrayList<>(found.values());
        all.add(JavaClass.OBJECT);
        return all;
    }

    private void collectSupertypes(JavaClass type, Map<ClassName, JavaClass> found) {
        ClassInfo info = found.putIfAbsent(type.name(), type) == null ? classes.find(type.name()) : null;
        if (info != null) {
            Map<TypeVariable, Type> bindings = bindings(type);
            info.supertypes().forEach(direct -> collectSupertypes((JavaClass) direct.substitute(bindings), found));
        }
    }

    /** A type seen as one of the classes that it extends, or null if it does not. */
    public @Nullable JavaClass asSuper(Type type, ClassName name) {
        if (type instanceof JavaClass javaClass) {
            return javaClass.name().equals(name)
                    ? javaClass
                    : supertypes(javaClass).stream()
                            .filter(supertype -> supertype.name().equals(name))
                            .findFirst()
                            .orElse(null);
        }
        return null;
    }

    /** The nearest type that two others both extend. */
    public Type commonSupertype(Type first, Type second) {
        if (isSubtype(first, second)) {
            return second;
        }
        if (first instanceof JavaClass javaClass && !isSubtype(second, first)) {
            for (JavaClass supertype : supertypes(javaClass)) {
                ClassInfo info = classes.find(supertype.name());
                if (info != null && info.is(Trait.PUBLIC) && isSubtype(second, supertype)) {
                    return supertype;
                }
            }
        }
        return isSubtype(second, first) ? first : JavaClass.OBJECT;
    }

    /** The class to catch for the checked ones among some exceptions: an {@code Exception}, {@code Throwable} or null. */
    public @Nullable ClassName checkedException(List<Type> thrown, String packageName) {
        return thrown.stream()
                .filter(type -> Stream.of("RuntimeException", "Error")
                        .noneMatch(name -> isSubtype(type, JavaClass.of(ClassName.lang(name)))))
                .map(type -> isSubtype(type, EXCEPTION) ? denotable(type, packageName) : THROWABLE)
                .distinct()
                .reduce((first, second) -> first.equals(THROWABLE) || second.equals(THROWABLE) ? THROWABLE : EXCEPTION)
                .map(type -> ((JavaClass) type).name())
                .orElse(null);
    }

    /** New type variables in place of the given ones, with the same bounds after a substitution. */
    List<TypeVariable> freshen(List<TypeVariable> variables, Map<TypeVariable, Type> bindings) {
        List<TypeVariable> fresh = variables.stream()
                .map(variable -> new TypeVariable(variable.toString()))
                .toList();
        for (int i = 0; i < fresh.size(); i++) {
            bindings.put(variables.get(i), fresh.get(i));
        }
        for (int i = 0; i < fresh.size(); i++) {
            classes.upperBounds.put(
                    fresh.get(i),
                    upperBounds(variables.get(i)).stream()
                            .map(bound -> bound.substitute(bindings))
                            .toList());
        }
        return fresh;
    }

    /** The type with a new, bounded variable for each of its wildcard arguments. */
    public Type capture(Type type) {
        if (!(type instanceof JavaClass javaClass) || type.parts().stream().noneMatch(Wildcard.class::isInstance)) {
            return type;
        }
        JavaClass captured =
                (JavaClass) javaClass.mapParts(part -> part instanceof Wildcard ? new TypeVariable("?") : part);
        Map<TypeVariable, Type> bindings = bindings(captured);
        ClassInfo info = classes.find(javaClass.name());
        for (int i = 0; i < type.parts().size(); i++) {
            if (type.parts().get(i) instanceof Wildcard wildcard
                    && captured.parts().get(i) instanceof TypeVariable variable) {
                List<Type> bounds = new ArrayList<>();
                if (wildcard.bound() != null && wildcard.isSuper()) {
                    lowerBounds.put(variable, wildcard.bound());
                } else if (wildcard.bound() != null) {
                    bounds.add(wildcard.bound());
                }
                if (info != null) {
                    upperBounds(info.typeParameters().get(i)).forEach(bound -> bounds.add(bound.substitute(bindings)));
                }
                classes.upperBounds.put(variable, bounds);
            }
        }
        return captured;
    }

    /** The nearest supertype that can be written down in a package: no captured variables, no hidden classes. */
    public Type denotable(Type type, String packageName) {
        return denotable(type, packageName, new HashSet<>());
    }

    private Type denotable(Type type, String packageName, Set<Type> open) {
        if (type instanceof TypeVariable variable && classes.upperBounds.containsKey(variable)) {
            if (!open.add(variable)) {
                return JavaClass.OBJECT;
            }
            Type bound = denotable(upperBounds(variable).get(0), packageName, open);
            open.remove(variable);
            return bound;
        } else if (type instanceof JavaArray) {
            return type.mapParts(component -> denotable(component, packageName, open));
        } else if (type instanceof JavaClass javaClass && isHidden(javaClass, packageName)) {
            // A class may stand in its own supertype, as every enum does.
            if (!open.add(JavaClass.of(javaClass.name()))) {
                return JavaClass.OBJECT;
            }
            Type visible = supertypes(javaClass).stream()
                    .filter(supertype -> !isHidden(supertype, packageName))
                    .findFirst()
                    .map(supertype -> denotable(supertype, packageName, open))
                    .orElse(JavaClass.OBJECT);
            open.remove(JavaClass.of(javaClass.name()));
            return visible;
        }
        return type instanceof JavaClass
                ? type.mapParts(argument -> denotableArgument(argument, packageName, open))
                : type;
    }

    private Type denotableArgument(Type argument, String packageName, Set<Type> open) {
        Type inner = argument instanceof Wildcard wildcard ? wildcard.bound() : argument;
        Type upper = inner == null ? null : denotable(inner, packageName, open);
        if (upper == null || upper.equals(inner)) {
            return argument;
        }
        boolean saysNothing = upper.equals(JavaClass.OBJECT) || (argument instanceof Wildcard w && w.isSuper());
        return saysNothing ? Wildcard.ANY : new Wildcard(upper, false);
    }

    /** Whether a type is a class that a package cannot name, as it or one that holds it is not public. */
    public boolean isHidden(Type type, String packageName) {
        ClassName name = type instanceof JavaClass javaClass ? javaClass.name() : null;
        for (; name != null; name = name.enclosing()) {
            ClassInfo info = classes.find(name);
            if (info != null && !info.isAccessibleFrom(packageName)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The type that a lambda has when this one is wanted (JLS 9.9), or null if Java finds none. A wildcard gives way to
     * its bound, or to that of its type parameter if that is narrower.
     */
    public @Nullable Type lambdaType(Type wanted) {
        ClassInfo info = wanted instanceof JavaClass javaClass ? classes.find(javaClass.name()) : null;
        List<Type> arguments = new ArrayList<>(wanted.parts());
        for (int i = 0; info != null && i < arguments.size(); i++) {
            if (arguments.get(i) instanceof Wildcard wildcard) {
                List<Type> declared = upperBounds(info.typeParameters().get(i));

                if (declared.stream().anyMatch(bound -> bound.contains(info.typeParameters()::contains))) {
                    return null;
                }
                Type bound = wildcard.bound();
                boolean isDeclaredNarrower =
                        bound == null || (!wildcard.isSuper() && isSubtype(declared.get(0), bound));
                arguments.set(i, isDeclaredNarrower ? declared.get(0) : bound);
            }
        }
        return arguments.isEmpty() ? wanted : wanted.withParts(arguments);
    }

    /** A type with wildcards for all its arguments, and bounds for its variables. */
    public Type erase(Type type) {
        if (type instanceof TypeVariable variable) {
            return erase(upperBounds(variable).get(0));
        }
        return type instanceof JavaClass
                ? type.withParts(Collections.nCopies(type.parts().size(), Wildcard.ANY))
                : type.mapParts(this::erase);
    }
}
