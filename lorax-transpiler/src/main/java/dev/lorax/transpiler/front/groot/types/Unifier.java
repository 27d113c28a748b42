package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.diagnostic.Code;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes types equal, and can take back all that a faulty form has solved. */
final class Unifier {
    private final Deque<Runnable> undoLog = new ArrayDeque<>();

    /** The innermost parts that cannot be made equal. */
    private record Clash(Mono expected, Mono found) {}

    /** Makes what has been solved so far final. */
    void commit() {
        undoLog.clear();
    }

    void rollBack() {
        while (!undoLog.isEmpty()) {
            undoLog.pop().run();
        }
    }

    /** Throws a {@link TypeError} at the place if what was found there cannot be what is expected. */
    void unify(Mono expected, Mono found, Span place) {
        Clash clash = new Attempt(place).match(expected, found);
        if (clash != null) {
            throw explain(clash, expected, found, place);
        }
    }

    private final class Attempt {
        private final Span place;
        private int steps;

        Attempt(Span place) {
            this.place = place;
        }

        @Nullable
        Clash match(Mono expected, Mono found) {
            if (++steps > Mono.MAX_PARTS) {
                throw TypeError.tooLarge(place);
            }
            Mono left = expected.resolved();
            Mono right = found.resolved();
            boolean fits;
            if (left instanceof Mono.Variable variable) {
                fits = variable.equals(right) || solve(variable, right);
            } else if (right instanceof Mono.Variable variable) {
                fits = solve(variable, left);
            } else {
                return matchParts((Mono.Known) left, (Mono.Known) right);
            }
            return fits ? null : new Clash(left, right);
        }

        private @Nullable Clash matchParts(Mono.Known expected, Mono.Known found) {
            if (expected.shape() != found.shape()
                    || expected.parts().size() != found.parts().size()) {
                return new Clash(expected, found);
            }
            Clash clash = null;
            for (int i = 0; i < expected.parts().size() && clash == null; i++) {
                clash = match(expected.parts().get(i), found.parts().get(i));
            }
            return clash;
        }

        private boolean solve(Mono.Variable variable, Mono type) {
            Set<Mono.Variable> inside = type.variables(place);
            if (inside.contains(variable) || !admits(variable.kind, type)) {
                return false;
            }
            for (Mono.Variable other : inside) {
                remember(other);
                other.level = Math.min(other.level, variable.level);
            }
            if (type instanceof Mono.Variable other && other.kind.compareTo(variable.kind) < 0) {
                other.kind = variable.kind;
                other.origin = variable.origin;
            }
            remember(variable);
            variable.solution = type;
            return true;
        }
    }

    private void remember(Mono.Variable open) {
        Mono.Kind kind = open.kind;
        Span origin = open.origin;
        int level = open.level;
        undoLog.push(() -> {
            open.kind = kind;
            open.origin = origin;
            open.level = level;
            open.solution = null;
        });
    }

    private static boolean admits(Mono.Kind kind, Mono type) {
        return !(type instanceof Mono.Known known)
                || switch (kind) {
                    case ANY -> true;
                    case ELEMENT -> known.shape() != Mono.Shape.TREE;
                    case COMPARABLE -> known.parts().isEmpty();
                };
    }

    private static TypeError explain(Clash clash, Mono expected, Mono found, Span place) {
        TypePrinter printer = new TypePrinter(place);
        String message = "expected " + printer.quote(expected) + ", found " + printer.quote(found);
        Code code = CheckCode.MISMATCH;
        String hint = null;
        boolean isExpectedOpen = clash.expected instanceof Mono.Variable;
        if ((isExpectedOpen ? clash.expected : clash.found) instanceof Mono.Variable variable) {
            String name = printer.quote(variable);
            code = CheckCode.IMPOSSIBLE_TYPE;
            if (admits(variable.kind, isExpectedOpen ? clash.found : clash.expected)) {
                message += ", so " + name + " would have to contain itself";
            } else if (variable.kind == Mono.Kind.ELEMENT) {
                message += ", but " + name + " is an element, which cannot be a tree";
                hint = "to keep a tree in a tree, wrap it in a function: `(lambda () t)`";
            } else {
                code = CheckCode.NOT_ORDERED;
                message += ", but " + name + " must be `int`, `bool` or `char`";
                hint = "trees and functions cannot be compared; `leaf?` tells whether a tree is empty";
            }
        }
        return new TypeError(code, place, message, hint)
                .withRelated(origin(clash.expected), printer.quote(clash.expected) + " is expected because of this")
                .withRelated(origin(clash.found), printer.quote(clash.found) + " comes from here");
    }

    private static Span origin(Mono type) {
        return type instanceof Mono.Known known ? known.origin() : ((Mono.Variable) type).origin;
    }
}
