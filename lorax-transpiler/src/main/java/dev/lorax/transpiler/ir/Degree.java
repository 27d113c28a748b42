package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Degrees that are known before the program runs. */
public final class Degree {
    public static final int MAX = 65_536;

    /** Stands for {@code *}, which is wider than every number. */
    public static final int OPEN = Integer.MAX_VALUE;

    private Degree() {}

    public static Expr constant(int degree, Span span) {
        return degree == OPEN
                ? new Expr.JavaField(null, JavaView.TREE, "OPEN", true, Primitive.INT, span)
                : Exprs.integer(degree, span);
    }

    /** The value of a degree expression, or null if only the running program knows it. */
    public static @Nullable Integer valueOf(@Nullable Expr degree) {
        if (degree instanceof Expr.JavaField field && field.owner().equals(JavaView.TREE)) {
            return OPEN;
        }
        return degree == null ? null : Exprs.intValue(degree);
    }

    public static String text(int degree) {
        return degree == OPEN ? "*" : Integer.toString(degree);
    }

    /** The longest child list in a tree literal, or the widest degree written inside it; at least 1. */
    public static int leastFor(Expr literal) {
        List<Expr> operands = literal.operands();
        int least = 1;
        if (Exprs.is(literal, Intrinsic.WIDEN)) {
            Integer written = valueOf(operands.get(1));
            least = written == null ? leastFor(operands.get(0)) : written;
        } else if (Exprs.is(literal, Intrinsic.NODE)) {
            least = Math.max(1, operands.size() - 1);
            for (Expr child : operands.subList(1, operands.size())) {
                least = Math.max(least, leastFor(child));
            }
        }
        return least;
    }

    /** Whether a tree literal attaches no tree but those that it builds, so that its least degree is its degree. */
    public static boolean isSelfContained(Expr literal) {
        List<Expr> operands = literal.operands();
        if (Exprs.is(literal, Intrinsic.WIDEN)) {
            return valueOf(operands.get(1)) != null;
        }
        if (!Exprs.is(literal, Intrinsic.NODE)) {
            return Exprs.isNullConstant(literal);
        }
        for (Expr child : operands.subList(1, operands.size())) {
            if (!isSelfContained(child)) {
                return false;
            }
        }
        return true;
    }
}
