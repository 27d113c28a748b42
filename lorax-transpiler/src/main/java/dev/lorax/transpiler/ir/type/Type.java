package dev.lorax.transpiler.ir.type;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A type. Degrees belong to declarations, not to types. {@code toString} gives the type as Lorax writes it. */
public sealed interface Type
        permits Primitive,
                RecordType,
                EnumType,
                TypeVariable,
                Type.Simple,
                Type.Tree,
                Type.Tuple,
                Type.ListOf,
                Type.Dict,
                Type.Function,
                Type.JavaClass,
                Type.JavaArray,
                Type.Wildcard {

    /** The types that this one is built from. */
    default List<Type> parts() {
        return List.of();
    }

    /** The same kind of type, built from other parts. */
    default Type withParts(List<Type> parts) {
        return this;
    }

    default Type mapParts(UnaryOperator<Type> change) {
        return parts().isEmpty() ? this : withParts(parts().stream().map(change).toList());
    }

    default Type substitute(Map<TypeVariable, Type> bindings) {
        if (bindings.isEmpty()) {
            return this;
        }
        return this instanceof TypeVariable variable
                ? bindings.getOrDefault(variable, this)
                : mapParts(part -> part.substitute(bindings));
    }

    /** Whether this type, or a part of it at any depth, passes the test. */
    default boolean contains(Predicate<Type> test) {
        if (test.test(this)) {
            return true;
        }
        for (Type part : parts()) {
            if (part.contains(test)) {
                return true;
            }
        }
        return false;
    }

    /** Whether Java, left to infer this type from a value, would put a captured variable in it. */
    default boolean hasWildcard() {
        return contains(Wildcard.class::isInstance);
    }

    default boolean hasDictByNode() {
        return contains(part -> part instanceof Dict dict && dict.isByNode());
    }

    static String join(List<? extends Type> types) {
        return types.stream().map(Type::toString).collect(Collectors.joining(", "));
    }

    enum Simple implements Type {
        STRING("string"),
        VOID("void"),
        /** The type of {@code null} until its context gives it another. */
        NULL("null"),
        /** Only in Java's signatures; as a value it is an {@code int}. */
        BYTE("byte"),
        /** Only in Java's signatures; as a value it is an {@code int}. */
        SHORT("short"),
        /** The type of what has been reported as wrong. It fits everywhere, which stops cascades. */
        ERROR("?");

        private final String text;

        Simple(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    record Tree(Type element) implements Type {
        public static final Tree OF_CHAR = new Tree(Primitive.CHAR);

        @Override
        public List<Type> parts() {
            return List.of(element);
        }

        @Override
        public Type withParts(List<Type> parts) {
            return new Tree(parts.get(0));
        }

        @Override
        public String toString() {
            return "tree<" + element + ">";
        }
    }

    record Tuple(List<Type> parts) implements Type {
        @Override
        public Type withParts(List<Type> others) {
            return new Tuple(others);
        }

        @Override
        public String toString() {
            return "tuple<" + join(parts) + ">";
        }
    }

    record ListOf(Type item) implements Type {
        @Override
        public List<Type> parts() {
            return List.of(item);
        }

        @Override
        public Type withParts(List<Type> parts) {
            return new ListOf(parts.get(0));
        }

        @Override
        public String toString() {
            return "list<" + item + ">";
        }
    }

    record Dict(Type key, Type value) implements Type {
        /** Whether its keys are nodes, told apart by identity and kept in the order of insertion. */
        public boolean isByNode() {
            return key instanceof Tree;
        }

        @Override
        public List<Type> parts() {
            return List.of(key, value);
        }

        @Override
        public Type withParts(List<Type> parts) {
            return new Dict(parts.get(0), parts.get(1));
        }

        @Override
        public String toString() {
            return "dict<" + key + ", " + value + ">";
        }
    }

    record Function(List<Type> parameters, Type result) implements Type {
        @Override
        public List<Type> parts() {
            List<Type> parts = new ArrayList<>(parameters);
            parts.add(result);
            return parts;
        }

        @Override
        public Type withParts(List<Type> parts) {
            return new Function(List.copyOf(parts.subList(0, parts.size() - 1)), parts.get(parts.size() - 1));
        }

        @Override
        public String toString() {
            return "func<" + result + "(" + join(parameters) + ")>";
        }
    }

    record JavaClass(ClassName name, List<Type> parts) implements Type {
        public static final JavaClass OBJECT = of(ClassName.lang("Object"));
        public static final JavaClass STRING = of(ClassName.lang("String"));

        public static JavaClass of(ClassName name, Type... arguments) {
            return new JavaClass(name, List.of(arguments));
        }

        @Override
        public Type withParts(List<Type> arguments) {
            return new JavaClass(name, arguments);
        }

        @Override
        public String toString() {
            return name.nestedName() + (parts.isEmpty() ? "" : "<" + join(parts) + ">");
        }
    }

    /** Only in Java's signatures and type arguments; as a value it is copied into a list. */
    record JavaArray(Type component) implements Type {
        @Override
        public List<Type> parts() {
            return List.of(component);
        }

        @Override
        public Type withParts(List<Type> parts) {
            return new JavaArray(parts.get(0));
        }

        @Override
        public String toString() {
            return component + "[]";
        }
    }

    /** A wildcard among the arguments of a Java class. */
    record Wildcard(@Nullable Type bound, boolean isSuper) implements Type {
        public static final Wildcard ANY = new Wildcard(null, false);

        @Override
        public List<Type> parts() {
            return bound == null ? List.of() : List.of(bound);
        }

        @Override
        public Type withParts(List<Type> parts) {
            return parts.get(0) instanceof Wildcard ? ANY : new Wildcard(parts.get(0), isSuper);
        }

        @Override
        public String toString() {
            return bound == null ? "?" : (isSuper ? "? super " : "? extends ") + bound;
        }
    }
}
