package dev.lorax.transpiler.front.lorax.syntax;

import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement as written. A span includes the closing semicolon or brace. */
public sealed interface Statement {
    Span span();

    record Block(List<Statement> statements, Span span) implements Statement {}

    record Variables(List<Declarator> declarators, Span span) implements Statement {}

    record Evaluate(Expression expression, Span span) implements Statement {}

    record Empty(Span span) implements Statement {}

    /** An {@code if} with all its {@code else if}s, which are a list since they do not count as nesting. */
    record If(List<Branch> branches, @Nullable Statement otherwise, Span span) implements Statement {}

    record Branch(Expression condition, Statement body) {}

    record While(Expression condition, Statement body, Span span) implements Statement {}

    /** A three-part loop, whose {@code init} is {@link Variables} or {@link Evaluate}. */
    record For(
            @Nullable Statement init,
            @Nullable Expression condition,
            @Nullable Expression step,
            Statement body,
            Span span)
            implements Statement {}

    /** {@code for (x in e)}, or with a type, {@code for (int x in e)}. */
    record ForIn(Expression.LambdaParameter variable, Expression source, Statement body, Span span)
            implements Statement {}

    /** {@code for ((k, v) in e)}. */
    record ForParts(List<Name> names, Expression source, Statement body, Span span) implements Statement {}

    record DoWhile(Statement body, Expression condition, Span span) implements Statement {}

    /** {@code var (a, b) = pair;}. */
    record Unpack(List<Name> names, Expression value, Span span) implements Statement {}

    record Switch(Expression.Switch choice) implements Statement {
        @Override
        public Span span() {
            return choice.span();
        }
    }

    record Yield(Expression value, Span span) implements Statement {}

    record Try(
            List<Declarator> resources,
            Block body,
            List<Catch> catches,
            @Nullable Block always,
            Span span) implements Statement {}

    record Catch(List<TypeSyntax> types, Name name, Block body, Span span) {}

    record Throw(Expression exception, Span span) implements Statement {}

    record Break(Span span) implements Statement {}

    record Continue(Span span) implements Statement {}

    record Return(@Nullable Expression value, Span span) implements Statement {}

    /** Text that did not parse, and the names that it seems to declare, whose uses draw no further errors. */
    record Invalid(List<Name> declared, Span span) implements Statement {}
}
