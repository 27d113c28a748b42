package dev.lorax.transpiler.front.lorax.check.call;

import dev.lorax.transpiler.front.lorax.check.java.JavaArgument;
import dev.lorax.transpiler.front.lorax.check.type.ContextNeed;
import dev.lorax.transpiler.front.lorax.check.type.Numerals;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An argument of a call. It is checked once, when the call knows as much as it can about what it wants. */
final class Argument implements JavaArgument, JavaArgument.Callback {
    private final CallCheckers calling;
    private final @Nullable Expression syntax;
    private final Span span;
    private @Nullable Expr checked;

    private Argument(CallCheckers calling, @Nullable Expression syntax, @Nullable Expr checked, Span span) {
        this.calling = calling;
        this.syntax = syntax;
        this.checked = checked;
        this.span = span;
    }

    static List<Argument> written(CallCheckers calling, List<Expression> arguments) {
        return arguments.stream()
                .map(Syntax::bare)
                .map(bare -> new Argument(calling, bare, null, bare.span()))
                .toList();
    }

    static Argument of(CallCheckers calling, Expr value) {
        return new Argument(calling, null, value, value.span());
    }

    @Override
    public Span span() {
        return span;
    }

    Expression syntax() {
        return Objects.requireNonNull(syntax);
    }

    boolean isWritten() {
        return syntax != null;
    }

    boolean isChecked() {
        return checked != null;
    }

    @Override
    public ContextNeed need() {
        return checked != null ? ContextNeed.NOTHING : ContextNeed.of(syntax());
    }

    @Override
    public boolean isNumeral() {
        return syntax != null && Numerals.isNumeral(syntax);
    }

    boolean isCollectionLiteral() {
        return checked == null
                && (syntax instanceof Expression.ListLiteral || syntax instanceof Expression.DictLiteral);
    }

    @Override
    public Expr value(@Nullable Type hint) {
        if (checked == null) {
            checked = again(hint);
        }
        return checked;
    }

    /** The value for a function that was written without types, to which a number with a point is a {@code double}. */
    Expr untyped() {
        return value(isNumeral() ? Primitive.DOUBLE : null);
    }

    @Override
    public Expr again(@Nullable Type hint) {
        return calling.code.value(syntax(), hint);
    }

    @Override
    public void set(Expr value) {
        checked = value;
    }

    /** Whether this is a lambda or the name of a function, which wait for their parameters' types. */
    boolean isFunction(boolean wantsFunction) {
        return checked == null
                && (syntax instanceof Expression.Lambda || calling.lambdas.namesFunction(syntax(), wantsFunction));
    }

    @Override
    public @Nullable Callback callback() {
        return isFunction(false) ? this : null;
    }

    @Override
    public boolean mayTake(int parameters) {
        return calling.lambdas.mayTake(syntax(), parameters);
    }

    @Override
    public @Nullable List<Type> ownParameters() {
        return calling.lambdas.ownParameters(syntax());
    }

    @Override
    public boolean givesNothing() {
        return syntax instanceof Expression.Lambda lambda
                && lambda.body() instanceof Statement.Block block
                && !Syntax.returnsValue(block);
    }

    @Override
    public Expr implement(List<Type> parameters, @Nullable Type result) {
        return calling.lambdas.forJava(syntax(), parameters, result, null);
    }
}
