package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Lists and arrays that are written out. A large one is built by several statements, which can go to several methods.
 *
 * <pre>{@code
 * {1 2 ... 999}       List<Object> items = list(1, 2, ...);
 *                     items.addAll(list(..., 999));
 * }</pre>
 */
final class ListLiterals {
    private static final int LARGEST_RUN = 300;
    private static final Type LIST = new Type.ListOf(Environments.ANY);

    private ListLiterals() {}

    static Expr literal(Syntax.Items literal, Function<List<Syntax>, List<Expr>> values) {
        Span span = literal.span();
        List<List<Syntax>> runs = runs(literal.parts());
        if (runs.size() == 1) {
            return (literal.isArray() ? Op.ARRAY : Op.LIST).of(span, values.apply(literal.parts()));
        }
        List<Stmt> steps = new ArrayList<>();
        Expr first = new Expr.Builtin(Op.LIST, values.apply(runs.get(0)), LIST, span);
        Expr items = Exprs.store(Local.temporary("items", LIST), first, steps);
        for (List<Syntax> run : runs.subList(1, runs.size())) {
            Span start = run.get(0).span();
            steps.add(Exprs.evaluate(Op.ADD_ALL.of(start, items, Op.LIST.of(start, values.apply(run)))));
        }
        return Exprs.after(steps, literal.isArray() ? Op.TO_ARRAY.of(span, items) : items);
    }

    private static List<List<Syntax>> runs(List<Syntax> items) {
        List<List<Syntax>> runs = new ArrayList<>();
        int start = 0;
        int taken = 0;
        for (int i = 0; i < items.size(); i++) {
            int size = size(items.get(i));
            if (taken + size > LARGEST_RUN && i > start) {
                runs.add(items.subList(start, i));
                start = i;
                taken = 0;
            }
            taken += size;
        }
        runs.add(items.subList(start, items.size()));
        return runs;
    }

    /** A lambda's body is a method of its own. */
    private static int size(Syntax item) {
        if (item instanceof Syntax.Path path) {
            return path.names().size();
        }
        return item instanceof Syntax.Lambda
                ? 1
                : 1 + item.parts().stream().mapToInt(ListLiterals::size).sum();
    }
}
