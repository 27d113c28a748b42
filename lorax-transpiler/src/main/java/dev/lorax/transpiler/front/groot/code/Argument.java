package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.ir.Expr;
import java.util.function.Function;

/**
 * An argument that is built once its {@link Target} has been chosen.
 *
 * @param builder is called once
 */
record Argument(Kind kind, Function<Target, Expr> builder) {
    /** An empty tree or a lambda would rather be told its type than tell it. */
    enum Kind {
        TYPED,
        LEAF,
        LAMBDA
    }

    static Argument of(Expr built) {
        return new Argument(Kind.TYPED, target -> built);
    }

    Expr at(Target target) {
        return builder.apply(target);
    }
}
