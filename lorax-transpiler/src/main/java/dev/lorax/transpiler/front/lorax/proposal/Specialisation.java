package dev.lorax.transpiler.front.lorax.proposal;

import dev.lorax.transpiler.front.lorax.check.scope.FileScope;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One function for one list of argument types, and what has been found of its other types. */
final class Specialisation {
    /** How far the types have come. */
    enum Stage {
        GUESSED,
        /** What nothing has told gets a default. */
        SETTLED,
        FIXED
    }

    /** The call that first asked for a specialisation. */
    record Origin(SourceFile file, Span call, @Nullable Specialisation caller) {}

    final FileScope file;
    final Declaration.Template syntax;
    final List<Type> arguments;

    /** Null for {@code main} as the start of the program. */
    final @Nullable Origin origin;

    final Set<Specialisation> callers = new LinkedHashSet<>();
    final Set<Specialisation> callees = new LinkedHashSet<>();
    Stage stage = Stage.GUESSED;
    boolean isUnderWay;

    /** Whether the last round met an error, here or in a callee. */
    boolean isFaulty;

    Map<String, Type> variables = Map.of();
    Type result = Guesses.NOTHING;

    /** The variables that {@code [](n)} gives a degree, and whether that is settled once and for all by a literal. */
    Map<String, Boolean> degrees = Map.of();

    Specialisation(FileScope file, Declaration.Template syntax, List<Type> arguments, @Nullable Origin origin) {
        this.file = file;
        this.syntax = syntax;
        this.arguments = arguments;
        this.origin = origin;
    }

    boolean isEntry() {
        return origin == null;
    }

    /** Such a one is never written out. It only tells what kind of tree its {@code null} should be. */
    boolean takesNull() {
        return arguments.contains(Type.Simple.NULL);
    }

    /** How many levels the deepest type among its arguments has. */
    int depth() {
        return arguments.stream().mapToInt(Guesses::depth).max().orElse(0);
    }

    /** This one and those that led to it, nearest first. */
    Stream<Specialisation> chain() {
        return Stream.iterate(this, Objects::nonNull, Specialisation::caller);
    }

    private @Nullable Specialisation caller() {
        return origin == null ? null : origin.caller;
    }

    @Override
    public String toString() {
        return syntax.name().text() + "(" + Type.join(arguments) + ")";
    }
}
