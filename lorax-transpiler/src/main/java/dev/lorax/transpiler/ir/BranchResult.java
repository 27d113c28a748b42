package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variable in which the branches of an {@code if} leave the value of what was a {@code ?:}. */
public final class BranchResult {
    private final Type type;
    private final Span span;
    private final @Nullable Local chosen;

    public BranchResult(Type type, Span span) {
        this.type = type;
        this.span = span;
        this.chosen = type == Type.Simple.VOID || type == Type.Simple.NULL ? null : Local.temporary("chosen", type);
    }

    public void declare(List<Stmt> out) {
        if (chosen != null) {
            out.add(new Stmt.Declare(chosen, null, span));
        }
    }

    public Stmt give(Expr value) {
        return chosen == null ? Exprs.evaluate(value) : Exprs.assign(chosen, value, value.span());
    }

    public Expr value() {
        return chosen == null ? Exprs.nullOf(type, span) : new Expr.LocalRef(chosen, span);
    }
}
