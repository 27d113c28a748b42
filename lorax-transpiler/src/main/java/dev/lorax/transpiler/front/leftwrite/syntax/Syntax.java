package dev.lorax.transpiler.front.leftwrite.syntax;

import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A piece of a program, compared by identity. Its spans are those of the IR, in which included files follow the first. */
public sealed interface Syntax {
    Span span();

    /** What stands directly inside. */
    default List<? extends Syntax> parts() {
        return List.of();
    }

    /** Visits this piece and all that is inside it. */
    default void walk(Consumer<Syntax> visitor) {
        visitor.accept(this);
        for (Syntax part : parts()) {
            part.walk(visitor);
        }
    }

    default boolean contains(Predicate<Syntax> test) {
        if (test.test(this)) {
            return true;
        }
        for (Syntax part : parts()) {
            if (part.contains(test)) {
                return true;
            }
        }
        return false;
    }

    /** Statements, with the included ones in place. */
    record Block(List<Syntax> parts, Span span) implements Syntax {}

    /** A {@code def}, or a {@code decl}, whose value is null. */
    record Define(Path target, Syntax value, boolean hasParameters, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(value, target);
        }
    }

    record Assign(Path target, Syntax value, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(value, target);
        }
    }

    record Copy(Path source, Path target, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(source, target);
        }
    }

    record Swap(List<Path> parts, Span span) implements Syntax {}

    /** An {@code if} with all its {@code else if}s. */
    record If(List<Branch> branches, Block otherwise, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return Stream.<Syntax>concat(branches.stream(), Stream.of(otherwise))
                    .toList();
        }
    }

    record Branch(Syntax condition, Block body, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(condition, body);
        }
    }

    record While(Syntax condition, Block body, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(condition, body);
        }
    }

    record For(Name counter, Syntax start, Syntax condition, Syntax step, Block body, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(start, condition, body, step);
        }
    }

    /** A {@code return}, or a {@code done}, whose value is null. */
    record Return(Syntax value, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(value);
        }
    }

    record Halt(Span span) implements Syntax {}

    /** An {@code Integer}, a {@code Double}, a {@code String} or null. */
    record Literal(@Nullable Object value, Span span) implements Syntax {}

    record NewObject(Span span) implements Syntax {}

    record This(Span span) implements Syntax {}

    record Path(List<Name> names, Span span) implements Syntax {
        public Name first() {
            return names.get(0);
        }

        public Name last() {
            return names.get(names.size() - 1);
        }

        public boolean isPlain() {
            return names.size() == 1;
        }
    }

    /** {@code path?} */
    record Presence(Path path, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(path);
        }
    }

    record Call(Syntax callee, List<Syntax> arguments, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return Stream.concat(Stream.of(callee), arguments.stream()).toList();
        }
    }

    record Items(boolean isArray, List<Syntax> parts, Span span) implements Syntax {}

    record Lambda(List<Name> parameters, Block body, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(body);
        }
    }

    /** Parentheses, which matter to {@code exists}. */
    record Group(Syntax inner, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(inner);
        }
    }

    /** {@code !} or {@code -}. */
    record Prefix(boolean isNot, Syntax operand, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(operand);
        }
    }

    record Binary(Name operator, Syntax left, Syntax right, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(left, right);
        }
    }

    /** The body of the function that the runtime's {@code dictionary.lr} defines. */
    record NewDictionary(Path comparison, Span span) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(comparison);
        }
    }
}
