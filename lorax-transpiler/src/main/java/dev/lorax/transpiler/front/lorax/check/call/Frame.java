package dev.lorax.transpiler.front.lorax.check.call;

import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The function or lambda whose statements are being checked. */
public final class Frame {
    /** Null while a lambda's result is being inferred from its returns. */
    public final @Nullable DeclaredType result;

    public final @Nullable Type resultHint;
    public final List<Expr> returned = new ArrayList<>();
    public int loopDepth;
    public boolean hasSyntaxErrors;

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
