package dev.lorax.transpiler.front.lorax.check.call;

import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The function or lambda whose statements are being checked. */
public final class Frame {
    /** Null while a lambda's result is being inferred from its returns. */
    public final @Nullable DeclaredType result;

    public final @Nullable Type resultHint;
    public final List<Expr> returned = new ArrayList<>();

    /** The loops and switches round the statement at hand, innermost first. */
    public final Deque<Target> targets = new ArrayDeque<>();

    public boolean hasSyntaxErrors;

    /** What a jump may go to. */
    public sealed interface Target {}

    /** A loop. In one that tests last, {@code continue} leaves a labeled block. */
    public record Loop(Stmt.@Nullable Label continueLabel) implements Target {}

    /** A switch whose value nobody wants. Inside an expression, no jump may pass it. */
    public record SwitchStatement(Stmt.Label label, boolean isInExpression) implements Target {}

    /** A switch that gives a value, with those that it has yielded so far. */
    public record SwitchExpression(@Nullable Type hint, List<Expr> yielded) implements Target {}

    private Frame(@Nullable DeclaredType result, @Nullable Type resultHint) {
        this.result = result;
        this.resultHint = resultHint;
    }

    public static Frame returning(DeclaredType result) {
        return new Frame(result, result.type());
    }

    public static Frame inferring(@Nullable Type hint) {
        return new Frame(null, hint);
    }
}
