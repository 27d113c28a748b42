package dev.lorax.tests.random.groot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

sealed interface Type {
    /** Each kind admits less than the one before. */
    enum Kind {
        ANY,
        ELEMENT,
        ORDERED;

        boolean admits(Type type) {
            if (type instanceof Built built) {
                return this == ANY
                        || (this == ELEMENT ? !built.isTree() : built.parts().isEmpty());
            }
            return ((Variable) type).kind.compareTo(this) >= 0;
        }
    }

    final class Variable implements Type {
        final Kind kind;

        Variable(Kind kind) {
            this.kind = kind;
        }
    }

    /** A function's parts are its parameters, then its result. */
    record Built(String name, List<Type> parts) implements Type {
        static final Type INT = new Built("int", List.of());
        static final Type BOOL = new Built("bool", List.of());
        static final Type CHAR = new Built("char", List.of());

        boolean isTree() {
            return name.equals("tree");
        }

        boolean isFunction() {
            return name.equals("->");
        }

        List<Type> parameters() {
            return parts.subList(0, parts.size() - 1);
        }

        Type result() {
            return parts.get(parts.size() - 1);
        }
    }

    /** A type, and those of its variables that each use chooses anew. */
    record Scheme(List<Variable> variables, Type type) {
        static Scheme of(Type type) {
            return new Scheme(List.of(), type);
        }
    }

    static Built tree(Type element) {
        return new Built("tree", List.of(element));
    }

    static Built function(List<? extends Type> parameters, Type result) {
        List<Type> parts = new ArrayList<>(parameters);
        parts.add(result);
        return new Built("->", parts);
    }

    default Stream<Variable> variables() {
        return this instanceof Built built
                ? built.parts().stream().flatMap(Type::variables)
                : Stream.of((Variable) this);
    }

    default Type replace(Map<Variable, Type> meanings) {
        if (this instanceof Built built) {
            return new Built(
                    built.name(),
                    built.parts().stream().map(part -> part.replace(meanings)).toList());
        }
        return meanings.getOrDefault((Variable) this, this);
    }
}
