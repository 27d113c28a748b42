package dev.lorax.transpiler.front.lorax.check.code;

import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Mixed arithmetic checks an operand again under another hint, which would double the work at each level of nesting. So
 * within one outermost operation, each inner one is checked once for each hint.
 */
final class ArithmeticCache {
    private record Key(Span operator, @Nullable Type hint, int scopeVersion) {}

    private final Site site;
    private @Nullable Map<Key, Expr> checked;

    ArithmeticCache(Site site) {
        this.site = site;
    }

    Expr get(Expression.Binary syntax, @Nullable Type hint, Supplier<Expr> check) {
        Map<Key, Expr> known = checked;
        if (!site.typing.promotions.areAllowed()) {
            return check.get();
        } else if (known == null) {
            checked = new HashMap<>();
            Expr outermost = check.get();
            checked = null;
            return outermost;
        }
        Key key = new Key(syntax.mark(), hint, site.scopes.version());
        int mark = site.report.mark();
        Expr result = Objects.requireNonNullElseGet(known.get(key), check);
        // A trial may take back what was reported, and then it must be said again.
        if (site.report.mark() == mark) {
            known.put(key, result);
        }
        return result;
    }
}
