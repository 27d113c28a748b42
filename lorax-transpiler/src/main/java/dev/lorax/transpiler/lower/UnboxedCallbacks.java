package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Primitive;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Substitution;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A lambda that maps or folds a tree of primitives is handed the node, so that one interface for each result type
 * serves all kinds of tree and nothing is boxed.
 *
 * <pre>{@code
 * fold(t, 0, (sum, v) -> sum + v)       foldToInt(t, 0, (sum, v) -> sum + v.value())
 * }</pre>
 */
final class UnboxedCallbacks extends Rewriter {
    private final Changes changes;
    private final Usage usage;

    UnboxedCallbacks(Changes changes, Usage usage) {
        this.changes = changes;
        this.usage = usage;
    }

    @Override
    public Expr expression(Expr original) {
        Expr call = super.expression(original);
        boolean isFold = Exprs.is(call, Library.FOLD);
        if ((!isFold && !Exprs.is(call, Library.MAP)) || call.type().hasWildcard()) {
            return call;
        }
        List<Expr> operands = new ArrayList<>(call.operands());
        if (operands.get(0).type() instanceof Type.Tree tree
                && tree.element() instanceof Primitive
                && operands.remove(operands.size() - 1) instanceof Expr.Lambda lambda) {
            operands.add(overNodes(lambda, tree));
            return new Expr.Builtin(
                    isFold ? Intrinsic.FOLD_NODES : Intrinsic.MAP_NODES, operands, call.type(), call.span());
        }
        return call;
    }

    private Expr overNodes(Expr.Lambda lambda, Type.Tree tree) {
        Span span = lambda.span();
        List<Local> parameters = new ArrayList<>(lambda.parameters());
        Local value = parameters.remove(parameters.size() - 1);
        Map<Local, Expr> replacements = new HashMap<>();
        List<Stmt> statements = new ArrayList<>();
        if (!parameters.isEmpty() && parameters.get(0).isBoxed()) {
            Local boxed = parameters.get(0);
            parameters.set(0, usage.alias(boxed, Local.declared(boxed.name(), boxed.type())));
            replacements.put(boxed, new Expr.LocalRef(parameters.get(0), span));
        }
        boolean readsInPlace = !usage.isAssigned(value)
                && !usage.isCaptured(value)
                && !changes.mayChange(Changes.Kind.NODE_VALUES, lambda.body());
        Local node = readsInPlace ? Local.declared(value.name(), tree) : Local.temporary(tree);
        parameters.add(node);
        Expr read = Exprs.builtin(Intrinsic.NODE_VALUE, value.type(), span, new Expr.LocalRef(node, span));
        if (!readsInPlace) {
            read = Exprs.store(usage.alias(value, Local.declared(value.name(), value.type())), read, statements);
        }
        replacements.put(value, read);
        statements.addAll(new Substitution(replacements).block(lambda.body()).statements());
        Type result = ((Type.Function) lambda.type()).result();
        Type type = new Type.Function(parameters.stream().map(Local::type).toList(), result);
        return new Expr.Lambda(parameters, lambda.body().with(statements), type, span);
    }
}
