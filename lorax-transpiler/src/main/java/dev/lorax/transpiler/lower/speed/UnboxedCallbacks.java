package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Substitution;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.lower.analysis.Changes;
import dev.lorax.transpiler.lower.analysis.ListReads;
import dev.lorax.transpiler.lower.analysis.Usage;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A lambda that maps, folds or reduces is handed the node, so that one interface for each result type serves all kinds
 * of tree. Then no primitive is boxed, and no record is made just to read a field of it.
 *
 * <pre>{@code
 * fold(t, 0, (sum, v) -> sum + v)       foldToInt(t, 0, (sum, v) -> sum + v.value())
 * }</pre>
 */
public final class UnboxedCallbacks extends Rewriter {
    private final Changes changes;
    private final ListReads listReads;
    private final Usage usage;

    public UnboxedCallbacks(Changes changes, ListReads listReads, Usage usage) {
        this.changes = changes;
        this.listReads = listReads;
        this.usage = usage;
    }

    @Override
    public Expr expression(Expr original) {
        Expr call = super.expression(original);
        if (!(call instanceof Expr.Builtin builtin)
                || !(builtin.operation() instanceof Library function)
                || builtin.operands().isEmpty()
                || !(builtin.operands().get(0).type() instanceof Type.Tree tree)
                || !(builtin.operands().get(builtin.operands().size() - 1) instanceof Expr.Lambda lambda)
                || call.type().hasWildcard()
                || tree.hasWildcard()) {
            return call;
        }
        Type result = ((Type.Function) lambda.type()).result();
        boolean gains = tree.element() instanceof Primitive
                || tree.element() instanceof RecordType
                || result instanceof Primitive;
        Intrinsic overNodes = switch (function) {
            case MAP -> gains ? Intrinsic.MAP_NODES : null;
            case FOLD -> gains ? Intrinsic.FOLD_NODES : null;
            case REDUCE -> canShareResults(lambda, tree, result) ? Intrinsic.REDUCE_NODES : null;
            default -> null;
        };
        if (overNodes == null) {
            return call;
        }
        List<Expr> operands = new ArrayList<>(call.operands());
        operands.set(operands.size() - 1, overNodes(lambda, function == Library.FOLD ? 1 : 0, tree));
        return new Expr.Builtin(overNodes, operands, call.type(), call.span());
    }

    /** Whether one list can serve all the calls of a function that reduces. */
    private boolean canShareResults(Expr.Lambda lambda, Type.Tree tree, Type result) {
        Local results = lambda.parameters().get(1);
        return result instanceof Primitive
                && result != Primitive.BOOL
                && result != Primitive.CHAR
                && listReads.onlyReads(lambda.body(), results)
                && !changes.mayReshape(tree, lambda.body());
    }

    private Expr overNodes(Expr.Lambda lambda, int valueAt, Type.Tree tree) {
        Span span = lambda.span();
        List<Local> parameters = new ArrayList<>(lambda.parameters());
        Local value = parameters.get(valueAt);
        Map<Local, Expr> replacements = new HashMap<>();
        List<Stmt> statements = new ArrayList<>();
        if (valueAt > 0 && parameters.get(0).isBoxed()) {
            Local boxed = parameters.get(0);
            parameters.set(0, usage.alias(boxed, Local.declared(boxed.name(), boxed.type())));
            replacements.put(boxed, new Expr.LocalRef(parameters.get(0), span));
        }
        boolean readsInPlace = !usage.isAssigned(value)
                && !usage.isCaptured(value)
                && !changes.mayChange(Changes.Kind.NODE_VALUES, lambda.body());
        Local node = readsInPlace ? Local.declared(value.name(), tree) : Local.temporary(tree);
        parameters.set(valueAt, node);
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
