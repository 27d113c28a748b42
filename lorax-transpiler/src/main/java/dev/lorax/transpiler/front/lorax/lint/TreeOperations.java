package dev.lorax.transpiler.front.lorax.lint;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises the operations that put trees together and take them apart. */
final class TreeOperations {
    private static final Set<Operation> ATTACHING =
            Set.of(Intrinsic.SET_CHILD, Intrinsic.CLASSIC_SET_CHILD, Library.APPEND, Library.PREPEND, Library.INSERT);

    private TreeOperations() {}

    static boolean isAny(Expr expression, Operation... operations) {
        return expression instanceof Expr.Builtin builtin
                && Arrays.asList(operations).contains(builtin.operation());
    }

    /** Whether an operation attaches its last operand to its first. */
    static boolean attaches(Expr operation) {
        return operation instanceof Expr.Builtin builtin && ATTACHING.contains(builtin.operation());
    }

    /** The trees that an operation gives a parent. */
    static List<Expr> attachedBy(Expr operation) {
        List<Expr> operands = operation.operands();
        if (Exprs.is(operation, Intrinsic.NODE)) {
            return operands.subList(1, operands.size());
        }
        return attaches(operation) ? List.of(operands.get(operands.size() - 1)) : List.of();
    }

    static Expr first(Expr operation) {
        return operation.operands().get(0);
    }

    /** A tree without the check of its degree. */
    static Expr unchecked(Expr tree) {
        return Exprs.is(tree, Intrinsic.CHECK_DEGREE) ? first(tree) : tree;
    }

    /** The {@code t} of {@code t%i%j}. */
    static Expr base(Expr tree) {
        return Exprs.is(tree, Intrinsic.CHILD) ? base(first(tree)) : tree;
    }

    /** A node with no child and no degree of its own, which is what a bare value becomes. */
    static boolean isLone(@Nullable Expr tree) {
        return tree != null && Exprs.is(tree, Intrinsic.NODE) && tree.operands().size() == 1;
    }

    /** The local or global that an expression is, or null. */
    static @Nullable Object variable(@Nullable Expr read) {
        if (read instanceof Expr.LocalRef local) {
            return local.local();
        }
        return read instanceof Expr.GlobalRef global ? global.global() : null;
    }
}
