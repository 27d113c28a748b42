package dev.lorax.transpiler.front.lorax.lint;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds single expressions that seldom mean what they seem to. */
final class SuspectExpressions {
    private static final Pattern FLOAT_LITERAL = Pattern.compile("(-?[\\d_.]{8,1000}+(?:[eE][-+]?\\d{1,4})?)([fF]?)");

    private final Reporter report;
    /** The variables that are given a parent, as in {@code t = parent(t)}. */
    private final Set<Object> climbers = new HashSet<>();

    private SuspectExpressions(Reporter report) {
        this.report = report;
    }

    static void check(Stmt code, Reporter report) {
        SuspectExpressions finder = new SuspectExpressions(report);
        Walk.each(code, finder::noteClimber);
        Walk.each(code, finder::check);
    }

    private void noteClimber(Expr step) {
        if (step instanceof Expr.Assign assign && isParent(TreeOperations.unchecked(assign.value()))) {
            Object variable = TreeOperations.variable(assign.target());
            if (variable != null) {
                climbers.add(variable);
            }
        }
    }

    private static boolean isParent(Expr tree) {
        return TreeOperations.isAny(tree, Library.PARENT, Library.ROOT);
    }

    private void check(Expr expression) {
        List<Expr> operands = expression.operands();
        if (Exprs.is(expression, Library.ROOT)) {
            report.advise(
                    CheckCode.ROOT_IS_PARENT,
                    expression.span(),
                    "`root` gives the parent, not the top of the tree",
                    Hint.of(
                            "write `parent` to say so, or `top` for the topmost node",
                            new Edit(expression.span(), "parent")));
        } else if (Exprs.is(expression, Intrinsic.EQUALS)
                && operands.stream().anyMatch(this::isClimbing)
                && operands.stream().allMatch(SuspectExpressions::mayBeShared)) {
            boolean isNegated = report.file().text(expression.span()).equals("!=");
            report.warn(
                    CheckCode.CLIMBING_BY_CONTENTS,
                    expression.span(),
                    "this compares the contents of two trees, so different nodes may count as equal",
                    "to compare the nodes themselves, write `" + (isNegated ? "!" : "") + "same(a, b)`");
        } else if (expression instanceof Expr.Constant constant && constant.value() instanceof Float value) {
            checkDigits(value, constant.span());
        }
    }

    private boolean isClimbing(Expr tree) {
        return isParent(TreeOperations.base(tree)) || climbers.contains(TreeOperations.variable(tree));
    }

    private static boolean mayBeShared(Expr tree) {
        return tree.type() instanceof Type.Tree
                && !TreeOperations.isAny(
                        tree, Intrinsic.NODE, Intrinsic.WIDEN, Intrinsic.TEXT_TREE, Intrinsic.PARSE, Library.COPY);
    }

    private void checkDigits(float value, Span span) {
        Matcher literal = FLOAT_LITERAL.matcher(report.file().text(span));
        if (!literal.matches() || literal.group().matches("[-\\d_]+")) {
            return;
        }
        BigDecimal written = new BigDecimal(literal.group(1).replace("_", ""))
                .stripTrailingZeros()
                .abs();
        BigDecimal kept = new BigDecimal(Math.abs(value)).round(new MathContext(written.precision()));
        if (kept.compareTo(written) != 0 && new BigDecimal(Float.toString(Math.abs(value))).compareTo(written) != 0) {
            report.warn(
                    CheckCode.DIGITS_LOST,
                    span,
                    "this is a `float`, which keeps only " + value,
                    "for a `double`, add the suffix `d`, and store it in no `float`");
        }
    }
}
