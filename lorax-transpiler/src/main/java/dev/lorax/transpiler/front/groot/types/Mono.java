package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A type without quantifiers, in which inference may yet solve some variables. */
public sealed interface Mono {
    /** Past this a type cannot be written in a class file. Sharing lets a short program build far larger ones. */
    int MAX_PARTS = 1_000;

    /** What a type variable may stand for. Each kind lies within the one before it. */
    enum Kind {
        ANY("abcd"),
        ELEMENT("efgh"),
        COMPARABLE("k");

        private final String letters;

        Kind(String letters) {
            this.letters = letters;
        }

        static Kind of(char letter) {
            return letter == 'k' ? COMPARABLE : letter < 'e' ? ANY : ELEMENT;
        }

        /** The first name of this kind that is not taken. */
        public String freeName(Predicate<String> isTaken) {
            for (int i = 0; ; i++) {
                int round = i / letters.length();
                String name = letters.charAt(i % letters.length()) + (round == 0 ? "" : Integer.toString(round + 1));
                if (!isTaken.test(name)) {
                    return name;
                }
            }
        }
    }

    enum Shape {
        INT,
        BOOL,
        CHAR,
        TREE,
        /** Its parts are the parameters and then the result. */
        FUNCTION
    }

    /** A type of a known shape, with the place that gave it that shape. */
    record Known(Shape shape, List<Mono> parts, Span origin) implements Mono {
        static Known function(List<Mono> parameters, Mono result, Span origin) {
            List<Mono> parts = new ArrayList<>(parameters);
            parts.add(result);
            return new Known(Shape.FUNCTION, parts, origin);
        }

        public List<Mono> parameters() {
            return parts.subList(0, parts.size() - 1);
        }

        public Mono result() {
            return parts.get(parts.size() - 1);
        }
    }

    /** A type variable, compared by identity. */
    final class Variable implements Mono {
        Kind kind;

        /** The place that gave it its kind. */
        Span origin;

        /** How many generalised bindings enclose the outermost place that knows it. */
        int level;

        @Nullable
        Mono solution;

        Variable(Kind kind, int level, Span origin) {
            this.kind = kind;
            this.level = level;
            this.origin = origin;
        }

        public Kind kind() {
            return kind;
        }
    }

    /** This type, or what it has been solved as. */
    default Mono resolved() {
        Mono type = this;
        while (type instanceof Variable variable && variable.solution != null) {
            type = variable.solution;
        }
        return type;
    }

    /** The variables that are still open, from left to right. A type that is too large is blamed on the place. */
    default Set<Variable> variables(Span place) {
        Set<Variable> variables = new LinkedHashSet<>();
        Deque<Mono> pending = new ArrayDeque<>(List.of(this));
        for (int count = 1; !pending.isEmpty(); count++) {
            Mono type = pending.pop().resolved();
            if (count > MAX_PARTS) {
                throw TypeError.tooLarge(place);
            } else if (type instanceof Known known) {
                for (int i = known.parts.size() - 1; i >= 0; i--) {
                    pending.push(known.parts.get(i));
                }
            } else {
                variables.add((Variable) type);
            }
        }
        return variables;
    }
}
