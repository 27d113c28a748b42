package dev.lorax.transpiler.front.lorax.check.call;

import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Numerals;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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

    NumeralTrials(Site site) {
        this.site = site;
    }

    /** Checks a generic call, which is given as a function from a hint to the result. */
    Expr call(Expression.Call syntax, @Nullable Type hint, Function<@Nullable Type, Expr> check) {
        if (depth == DEEPEST
                || syntax.arguments().stream().noneMatch(Numerals::isNumeral)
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
        List<Optional<Type>> hints = Stream.<@Nullable Type>of(
                        hint, null, Primitive.LONG, Primitive.FLOAT, Primitive.DOUBLE)
                .map(Optional::ofNullable)
                .distinct()
                .toList();
        Expr call = site.typing.promotions.firstWithoutErrors(hints, trial -> check.apply(trial.orElse(null)));
        return call != null ? call : check.apply(hint);
    }
}
