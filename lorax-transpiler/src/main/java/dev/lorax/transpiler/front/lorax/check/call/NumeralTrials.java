package dev.lorax.transpiler.front.lorax.check.call;

import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Need;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Primitive;
import dev.lorax.transpiler.ir.Type;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * In {@code fold(prices, 0.0, f)} the number gets its type before {@code f} is looked at. If {@code f} then does not
 * fit, the call is tried with the other types that the number could have.
 */
final class NumeralTrials {
    /** Trials inside trials multiply. */
    private static final int DEEPEST = 3;

    private final Site site;
    private int depth;

    NumeralTrials(Calling calling) {
        this.site = calling.site;
    }

    /** Checks a generic call, which is given as a function from a hint to the result. */
    Expr call(Expression.Call syntax, @Nullable Type hint, Function<@Nullable Type, Expr> check) {
        if (depth == DEEPEST
                || syntax.arguments().stream().noneMatch(Need::isNumeral)
                || syntax.arguments().stream().noneMatch(NumeralTrials::mayBeFunction)) {
            return check.apply(hint);
        }
        depth++;
        Expr call = firstThatFits(hint, check);
        depth--;
        return call;
    }

    private static boolean mayBeFunction(Expression argument) {
        Expression bare = Syntax.bare(argument);
        return bare instanceof Expression.Lambda || bare instanceof Expression.Identifier;
    }

    private Expr firstThatFits(@Nullable Type hint, Function<@Nullable Type, Expr> check) {
        int mark = site.report.mark();
        for (Type wish : Arrays.<@Nullable Type>asList(hint, null, Primitive.LONG, Primitive.FLOAT, Primitive.DOUBLE)) {
            Expr call = check.apply(wish);
            if (!site.report.hasErrorsSince(mark)) {
                return call;
            }
            site.report.forgetSince(mark);
        }
        return check.apply(hint);
    }
}
