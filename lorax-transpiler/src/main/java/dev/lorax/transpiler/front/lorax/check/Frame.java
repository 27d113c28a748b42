package dev.lorax.transpiler.front.lorax.check;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The function or lambda whose statements are being checked. */
final class Frame {
    /** Null while a lambda's result is being inferred from its returns. */
    final @Nullable DeclaredType result;

    final @Nullable Type resultHint;
    final List<Expr> returned = new ArrayList<>();
    int loopDepth;
    boolean hasSyntaxErrors;

    private Frame(@Nullable DeclaredType result, @Nullable Type resultHint) {
        this.result = result;
        this.resultHint = resultHint;
    }

    static Frame returning(DeclaredType result) {
        return new Frame(result, result.type());
    }

    static Frame inferring(@Nullable Type hint) {
        return new Frame(null, hint);
    }
}
