package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Translates {@code javac}'s elements and type mirrors into our own terms. */
final class Mirrors {
    private final Elements elements;
    private final Map<TypeVariable, List<Type>> upperBounds;
    private final IdentityHashMap<Element, TypeVariable> variables = new IdentityHashMap<>();
    private @Nullable String missingClass;
    private boolean hasMetRawType;

    /** The bounds of each type variable that is met are added to {@code upperBounds}. */
    Mirrors(Elements elements, Map<TypeVariable, List<Type>> upperBounds) {
        this.elements = elements;
        this.upperBounds = upperBounds;
    }

    ClassInfo classInfo(TypeElement element) {
        List<TypeMirror> direct = new ArrayList<>(element.getInterfaces());
        direct.add(0, element.getSuperclass());
        List<Type.JavaClass> supertypes = direct.stream()
                .filter(mirror -> mirror.getKind() == TypeKind.DECLARED)
                .map(mirror -> declared((DeclaredType) mirror))
                .toList();
        Set<Trait> traits = traits(element);
        if (element.getEnclosingElement() instanceof TypeElement && !traits.contains(Trait.STATIC)) {
            traits.add(Trait.INNER);
        }
        if (isInGenericClass(element)) {
            traits.add(Trait.RAW);
        }
        if (element.getKind().isInterface()) {
            traits.add(Trait.INTERFACE);
        }
        String missing = direct.stream()
                .filter(mirror -> mirror.getKind() == TypeKind.ERROR)
                .map(TypeMirror::toString)
                .findFirst()
                .orElse(null);
        return new ClassInfo(
                name(element),
                isInGenericClass(element) ? List.of() : variables(element.getTypeParameters()),
                supertypes,
                traits,
                missing);
    }

    /** A method, constructor or field. */
    MemberInfo member(ClassName owner, Element element) {
        missingClass = null;
        hasMetRawType = isInGenericClass(element.getEnclosingElement());
        Set<Trait> traits = traits(element);
        Signature signature;
        List<Type> thrown = List.of();
        if (element instanceof ExecutableElement method) {
            signature = new Signature(
                    variables(method.getTypeParameters()),
                    method.getParameters().stream()
                            .map(parameter -> type(parameter.asType()))
                            .toList(),
                    result(method.getReturnType()));
            if (method.isVarArgs()) {
                traits.add(Trait.VARARGS);
            }
            thrown = types(method.getThrownTypes());
        } else {
            traits.add(Trait.FIELD);
            if (element.getKind() == ElementKind.ENUM_CONSTANT) {
                traits.add(Trait.ENUM_CONSTANT);
            }
            signature = new Signature(List.of(), List.of(), result(element.asType()));
        }
        if (hasMetRawType) {
            traits.add(Trait.RAW);
        }
        return new MemberInfo(owner, element.getSimpleName().toString(), signature, traits, thrown, missingClass);
    }

    /** A raw {@code List} that Java hands over takes anything, as a {@code List<Object>} does. */
    private Type result(TypeMirror mirror) {
        Type type = type(mirror);
        boolean holdsObjects = mirror instanceof DeclaredType declared
                && declared.getTypeArguments().isEmpty()
                && declared.asElement() instanceof TypeElement element
                && variables(element.getTypeParameters()).stream()
                        .allMatch(variable -> List.of(Type.JavaClass.OBJECT).equals(upperBounds.get(variable)));
        return holdsObjects ? type.mapParts(wildcard -> Type.JavaClass.OBJECT) : type;
    }

    /** Lorax cannot write {@code Outer<T>.Inner}, so it knows such a class only as a raw one. */
    private static boolean isInGenericClass(@Nullable Element type) {
        return type != null
                && !type.getModifiers().contains(Modifier.STATIC)
                && type.getEnclosingElement() instanceof TypeElement outer
                && (!outer.getTypeParameters().isEmpty() || isInGenericClass(outer));
    }

    private Set<Trait> traits(Element element) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (Modifier modifier : element.getModifiers()) {
            switch (modifier) {
                case PUBLIC, PRIVATE, STATIC, FINAL, ABSTRACT, SEALED -> traits.add(Trait.valueOf(modifier.name()));
                default -> {}
            }
        }
        if (elements.isDeprecated(element)) {
            traits.add(Trait.DEPRECATED);
        }
        for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
            String text = annotation.toString();
            if (text.startsWith("@java.lang.SafeVarargs")) {
                traits.add(Trait.SAFE_VARARGS);
            } else if (text.startsWith("@java.lang.Deprecated") && text.contains("forRemoval=true")) {
                traits.add(Trait.FOR_REMOVAL);
            } else if (text.startsWith("@jdk.internal.javac.Restricted")) {
                traits.add(Trait.RESTRICTED);
            } else if (text.startsWith("@jdk.internal.javac.PreviewFeature")) {
                traits.add(Trait.PREVIEW);
            }
        }
        if (parameters(element).stream()
                .flatMap(parameter -> parameter.getAnnotationMirrors().stream())
                .anyMatch(annotation -> annotation.toString().startsWith("@jdk.internal.RequiresIdentity"))) {
            traits.add(Trait.NEEDS_IDENTITY);
        }
        return traits;
    }

    private static List<? extends Element> parameters(Element element) {
        if (element instanceof ExecutableElement method) {
            return method.getParameters();
        }
        return element instanceof TypeElement type ? type.getTypeParameters() : List.of();
    }

    static ClassName name(TypeElement element) {
        Element enclosing = element.getEnclosingElement();
        String simpleName = element.getSimpleName().toString();
        if (enclosing instanceof TypeElement outer) {
            return name(outer).nested(simpleName);
        }
        return new ClassName(
                enclosing instanceof PackageElement home
                        ? home.getQualifiedName().toString()
                        : "",
                simpleName);
    }

    private List<TypeVariable> variables(List<? extends TypeParameterElement> parameters) {
        return parameters.stream().map(this::variable).toList();
    }

    private TypeVariable variable(Element parameter) {
        TypeVariable variable = variables.get(parameter);
        if (variable == null) {
            variable = new TypeVariable(parameter.getSimpleName().toString());
            variables.put(parameter, variable);
            upperBounds.put(variable, parameter instanceof TypeParameterElement p ? types(p.getBounds()) : List.of());
        }
        return variable;
    }

    private List<Type> types(List<? extends TypeMirror> mirrors) {
        return mirrors.stream().map(this::type).toList();
    }

    private Type type(TypeMirror mirror) {
        return switch (mirror.getKind()) {
            case INT, LONG, FLOAT, DOUBLE, CHAR ->
                Primitive.valueOf(mirror.getKind().name());
            case BOOLEAN -> Primitive.BOOL;
            case BYTE -> Type.Simple.BYTE;
            case SHORT -> Type.Simple.SHORT;
            case VOID -> Type.Simple.VOID;
            case ARRAY -> new Type.JavaArray(type(((ArrayType) mirror).getComponentType()));
            case DECLARED -> declared((DeclaredType) mirror);
            case TYPEVAR -> variable(((javax.lang.model.type.TypeVariable) mirror).asElement());
            case WILDCARD -> wildcard((WildcardType) mirror);
            default -> {
                missingClass = mirror.toString();
                yield Type.Simple.ERROR;
            }
        };
    }

    /** A raw type gets wildcards. */
    private Type.JavaClass declared(DeclaredType mirror) {
        TypeElement element = (TypeElement) mirror.asElement();
        hasMetRawType |=
                mirror.getTypeArguments().size() < element.getTypeParameters().size() || isInGenericClass(element);
        if (isInGenericClass(element)) {
            return Type.JavaClass.of(name(element));
        }
        return new Type.JavaClass(
                name(element),
                mirror.getTypeArguments().isEmpty()
                        ? Collections.nCopies(element.getTypeParameters().size(), Type.Wildcard.ANY)
                        : types(mirror.getTypeArguments()));
    }

    private Type wildcard(WildcardType mirror) {
        TypeMirror bound = mirror.getSuperBound() != null ? mirror.getSuperBound() : mirror.getExtendsBound();
        return bound == null ? Type.Wildcard.ANY : new Type.Wildcard(type(bound), mirror.getSuperBound() != null);
    }
}
