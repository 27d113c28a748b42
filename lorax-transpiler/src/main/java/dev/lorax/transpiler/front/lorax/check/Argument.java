package dev.lorax.transpiler.front.lorax.check;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An argument of a call. It is checked once, when the call knows as much as it can about what it wants. */
final class Argument {
    private final @Nullable Expression syntax;
    private final Span span;
    private @Nullable Expr checked;

    private Argument(@Nullable Expression syntax, @Nullable Expr checked, Span span) {
        this.syntax = syntax;
        this.checked = checked;
        this.span = span;
    }

    static List<Argument> written(List<Expression> arguments) {
        return arguments.stream().map(Argument::written).toList();
    }

    private static Argument written(Expression syntax) {
        Expression bare = Syntax.bare(syntax);
        return new Argument(bare, null, bare.span());
    }

    static Argument of(Expr value) {
        return new Argument(null, value, value.span());
    }

    Span span() {
        return span;
    }

    Expression syntax() {
        return Objects.requireNonNull(syntax);
    }

    boolean isChecked() {
        return checked != null;
    }

    Need need() {
        return checked != null ? Need.NOTHING : Need.of(syntax());
    }

    boolean isNumeral() {
        return syntax != null && Need.isNumeral(syntax);
    }

    /** Whether this is a lambda or the name of a function, which wait for their parameters' types. */
    boolean isFunction(Context context, boolean wantsFunction) {
        return checked == null
                && (syntax instanceof Expression.Lambda || context.lambdas.namesFunction(syntax(), wantsFunction));
    }

    Expr value(Context context, @Nullable Type hint) {
        if (checked == null) {
            checked = context.expressions.value(syntax(), hint);
        }
        return checked;
    }

    boolean isCollectionLiteral() {
        return checked == null
                && (syntax instanceof Expression.ListLiteral || syntax instanceof Expression.DictLiteral);
    }

    void set(Expr value) {
        checked = value;
    }

    /** Finds the errors in an argument of a call that has failed. */
    void checkForErrors(Context context) {
        value(context, Type.Simple.ERROR);
    }

    static Expr abandon(List<Argument> arguments, Context context, Span span) {
        arguments.forEach(argument -> argument.checkForErrors(context));
        return Reporter.invalid(span);
    }
}
