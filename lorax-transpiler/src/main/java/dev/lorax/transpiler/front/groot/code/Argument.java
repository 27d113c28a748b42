package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.ir.Expr;
import java.util.function.Function;

/**
 * An argument that is built once its {@link Place} has been chosen.
 *
 * @param builder is called once
 */
record Argument(Need need, Function<Place, Expr> builder) {
    /** Why an expression would rather be told its type than tell it. */
    enum Need {
        NONE,
        LEAF,
        LAMBDA
    }

    static Argument of(Expr built) {
        return new Argument(Need.NONE, place -> built);
    }

    Expr at(Place place) {
        return builder.apply(place);
    }
}
