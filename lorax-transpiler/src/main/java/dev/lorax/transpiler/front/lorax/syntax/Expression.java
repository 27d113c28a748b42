package dev.lorax.transpiler.front.lorax.syntax;

import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression as written. {@code span} covers all of it, and {@code mark} the operator or opening bracket. Chains
 * make these trees deep, so nothing may compare, hash or print them.
 */
public sealed interface Expression {
    Span span();

    /** Digits after an optional minus and {@code 0x} or {@code 0b}, without {@code _} or the {@code L}. Whether they fit depends on the context. */
    record IntegerLiteral(String digits, boolean isLong, Span span) implements Expression {}

    /** The text of a floating-point literal, with its minus and its suffix if it has them, and without {@code _}. */
    record FloatLiteral(String text, Span span) implements Expression {}

    record BoolLiteral(boolean value, Span span) implements Expression {}

    record CharLiteral(char value, Span span) implements Expression {}

    record StringLiteral(String value, Span span) implements Expression {}

    record NullLiteral(Span span) implements Expression {}

    /** A name. The conversions {@code int(x)}, {@code float(x)}, {@code char(x)} and {@code string(x)} call one. */
    record Identifier(Name name) implements Expression {
        @Override
        public Span span() {
            return name.span();
        }
    }

    /** {@code (x)}, and also {@code <x>}, the tuple of one. */
    record Parenthesized(Expression inner, Span span) implements Expression {}

    /** {@code <int>value[children](degree)}. Without a value it is the empty tree, and has no children. */
    record TreeLiteral(
            @Nullable TypeSyntax element,
            @Nullable Expression value,
            List<Expression> children,
            @Nullable DegreeSyntax degree,
            Span mark,
            Span span)
            implements Expression {}

    record TupleLiteral(List<Expression> fields, Span span) implements Expression {}

    /** {@code {1, 2}}, and {@code {}}, which may also be a dict. */
    record ListLiteral(List<Expression> items, Span span) implements Expression {}

    record DictLiteral(List<Entry> entries, Span span) implements Expression {}

    record Entry(Expression key, Expression value) {}

    /** A lambda, whose body is a {@link Statement.Block} or, for a bare expression, a {@link Statement.Evaluate}. */
    record Lambda(List<LambdaParameter> parameters, Statement body, Span span) implements Expression {}

    /** The variable of a lambda or of a loop. */
    record LambdaParameter(@Nullable TypeSyntax type, Name name, boolean isFinal) {}

    record Call(Expression callee, List<Expression> arguments, Span mark, Span span) implements Expression {}

    /** {@code new File(name)}. Both {@code new Box<>()} and {@code new Box()} give a type with no arguments. */
    record New(TypeSyntax.Named type, List<Expression> arguments, Span span) implements Expression {}

    /** {@code x.name}, where the name may be a reserved word, as in {@code big.mod(m)}. */
    record Member(Expression owner, Name name, Span span) implements Expression {}

    /** {@code t%i}. */
    record Child(Expression tree, Expression slot, Span mark, Span span) implements Expression {}

    /** {@code t@}. */
    record Value(Expression tree, Span mark, Span span) implements Expression {}

    /** {@code p@0}; a number too large for an int is {@link Integer#MAX_VALUE}. */
    record Field(Expression owner, int index, Span mark, Span span) implements Expression {}

    /** {@code xs#i}. */
    record Item(Expression owner, Expression key, Span mark, Span span) implements Expression {}

    /** {@code ++x}, {@code --x}, {@code x++} and {@code x--}, of which the last detaches if {@code x} is a tree. */
    record Step(Expression operand, boolean isIncrement, boolean isPrefix, Span mark, Span span)
            implements Expression {}

    record Negate(Expression operand, Span span) implements Expression {}

    record Not(Expression operand, Span span) implements Expression {}

    /** {@code ~x}. */
    record Complement(Expression operand, Span span) implements Expression {}

    record Cast(TypeSyntax type, Expression operand, Span span) implements Expression {}

    record InstanceOf(Expression subject, PatternSyntax pattern, Span mark, Span span) implements Expression {}

    record Switch(Expression subject, List<Arm> arms, Span mark, Span span) implements Expression {}

    /** One {@code case} of a switch. A {@code default} has the one pattern {@code _}. */
    record Arm(List<PatternSyntax> patterns, @Nullable Expression guard, Statement body, Span span) {}

    record Binary(Operator operator, Expression left, Expression right, Span mark, Span span) implements Expression {}

    record Conditional(Expression condition, Expression then, Expression otherwise, Span span) implements Expression {}

    /** {@code a = b}, or with an operator, {@code a += b}. */
    record Assign(@Nullable Operator operator, Expression target, Expression value, Span mark, Span span)
            implements Expression {}

    /** Something whose error has been reported. */
    record Invalid(Span span) implements Expression {}
}
