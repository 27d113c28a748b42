package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variable in which the branches of an {@code if} leave the value of what was a {@code ?:}. */
final class Choice {
    private final Type type;
    private final Span span;
    private final @Nullable Local chosen;

    Choice(Type type, Span span) {
        this.type = type;
        this.span = span;
        this.chosen = type == Type.Simple.VOID || type == Type.Simple.NULL ? null : Local.temporary("chosen", type);
    }

    void declare(List<Stmt> out) {
        if (chosen != null) {
            out.add(new Stmt.Declare(chosen, null, span));
        }
    }

    Stmt give(Expr value) {
        return chosen == null ? Exprs.evaluate(value) : Exprs.assign(chosen, value, value.span());
    }

    Expr result() {
        return chosen == null ? Exprs.nullOf(type, span) : new Expr.LocalRef(chosen, span);
    }
}
