package dev.lorax.transpiler.front.lorax.check.code;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.call.Frame;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks {@code return}, {@code yield}, {@code break} and {@code continue}. */
final class Jumps {
    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;

    Jumps(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
    }

    /** Checks code that jumps may leave for a target. */
    <T> T within(Frame.Target target, Supplier<T> check) {
        code.frame.targets.push(target);
        T checked = check.get();
        code.frame.targets.pop();
        return checked;
    }

    Stmt breakStatement(Span span) {
        Frame.Target target = code.frame.targets.peek();
        if (target == null || target instanceof Frame.SwitchExpression) {
            refuse("break", "a loop or a `switch`", span);
        }
        return new Stmt.Break(target instanceof Frame.SwitchStatement choice ? choice.label() : null, span);
    }

    Stmt continueStatement(Span span) {
        Frame.Target target = code.frame.targets.stream()
                .filter(each -> each instanceof Frame.Loop || isInExpression(each))
                .findFirst()
                .orElse(null);
        if (!(target instanceof Frame.Loop)) {
            refuse("continue", "a loop", span);
        }
        return target instanceof Frame.Loop loop && loop.continueLabel() != null
                ? new Stmt.Break(loop.continueLabel(), span)
                : new Stmt.Continue(span);
    }

    Stmt yieldValue(Expression syntax, Span span) {
        Frame.Target nearest = code.frame.targets.stream()
                .filter(Jumps::isInExpression)
                .findFirst()
                .orElse(null);
        if (nearest instanceof Frame.SwitchStatement dropped) {
            return new Stmt.Block(
                    List.of(
                            new Stmt.Evaluate(code.expressions.discarded(syntax), span),
                            new Stmt.Break(dropped.label(), span)),
                    span);
        }
        if (!(nearest instanceof Frame.SwitchExpression target)) {
            site.report.error(CheckCode.OUTSIDE_LOOP, span, "`yield` is not inside a `switch` that is an expression");
            return new Stmt.Yield(code.expressions.value(syntax, Type.Simple.ERROR), span);
        }
        Type guide = target.yielded().stream()
                .map(Expr::type)
                .filter(type -> type != Type.Simple.NULL)
                .findFirst()
                .orElse(null);
        Expr value = code.expressions.value(syntax, target.hint() != null ? target.hint() : guide);
        target.yielded().add(value);
        return new Stmt.Yield(value, syntax.span());
    }

    Stmt returnStatement(Statement.Return syntax) {
        if (code.frame.targets.stream().anyMatch(Jumps::isInExpression)) {
            refuse("return", "a function", syntax.span());
        }
        return new Stmt.Return(returned(syntax), syntax.span());
    }

    private static boolean isInExpression(Frame.Target target) {
        return target instanceof Frame.SwitchExpression
                || (target instanceof Frame.SwitchStatement choice && choice.isInExpression());
    }

    private void refuse(String keyword, String needed, Span span) {
        if (code.frame.targets.stream().anyMatch(Jumps::isInExpression)) {
            site.report.error(
                    CheckCode.OUTSIDE_LOOP,
                    span,
                    "`" + keyword + "` cannot leave a `switch` that is an expression",
                    "give the arm's value with `yield`, or make the `switch` a statement");
        } else {
            site.report.error(CheckCode.OUTSIDE_LOOP, span, "`" + keyword + "` is not inside " + needed);
        }
    }

    private @Nullable Expr returned(Statement.Return syntax) {
        Frame frame = code.frame;
        DeclaredType result = frame.result;
        Expression value = syntax.value();
        if (value == null) {
            return result == null || result.type() == Type.Simple.VOID
                    ? null
                    : typing.defaults.of(result.type(), syntax.span());
        } else if (result == null) {
            Expr inferred = typing.dialect.isProposal()
                    ? code.expressions.infer(value, frame.resultHint)
                    : code.expressions.value(value, frame.resultHint);
            frame.returned.add(inferred);
            return inferred;
        } else if (result.type() == Type.Simple.VOID) {
            return Types.isError(code.expressions.discarded(value))
                    ? null
                    : site.report.fail(CheckCode.MISMATCH, value.span(), "a `void` function gives no value");
        }
        return typing.degrees.store(code.expressions.check(value, result.type()), result.degree());
    }
}
