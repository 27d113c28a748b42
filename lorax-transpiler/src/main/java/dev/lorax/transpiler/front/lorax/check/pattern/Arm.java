package dev.lorax.transpiler.front.lorax.check.pattern;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked arm of a switch.
 *
 * @param patterns if there are several, they bind nothing
 * @param body control never runs off its end
 * @param region the arm with the comments that belong to it
 */
public record Arm(List<Pattern> patterns, @Nullable Expr guard, Stmt.Block body, Span span, Span region) {
    public Arm withBody(Stmt.Block other) {
        return new Arm(patterns, guard, other, span, region);
    }
}
