package dev.lorax.transpiler.front.lorax.check.code;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.operator.BinaryOperations;
import dev.lorax.transpiler.front.lorax.check.operator.Operands;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code %} on integers. It binds as tightly as on trees, so it is {@code mod} only where that would group alike. */
final class Remainders {
    private final CodeCheckers code;
    private final Site site;

    /** Each {@code %} whose result goes to an operator that would come before {@code mod}, with what takes it first. */
    private final IdentityHashMap<Expression, Expression> outranked = new IdentityHashMap<>();

    Remainders(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
    }

    /** Is told of each expression before its operands are checked. */
    void noteOperandOf(Expression outer) {
        Expression operand = outer instanceof Expression.Child child && outranked.containsKey(child)
                ? child.tree()
                : tightOperand(outer);
        if (operand instanceof Expression.Child) {
            outranked.put(operand, outer);
        }
    }

    private static @Nullable Expression tightOperand(Expression outer) {
        if (outer instanceof Expression.Binary binary) {
            Operator operator = binary.operator();
            return operator == Operator.TIMES || operator == Operator.DIVIDE || operator == Operator.MOD
                    ? binary.right()
                    : null;
        } else if (outer instanceof Expression.Negate negation) {
            return negation.operand();
        } else if (outer instanceof Expression.Complement complement) {
            return complement.operand();
        } else if (outer instanceof Expression.Cast cast) {
            return cast.operand();
        } else if (outer instanceof Expression.Step step) {
            return step.operand();
        } else if (outer instanceof Expression.Value value) {
            return value.tree();
        } else if (outer instanceof Expression.Field field) {
            return field.owner();
        } else if (outer instanceof Expression.Item item) {
            return item.owner();
        } else if (outer instanceof Expression.Member member) {
            return member.owner();
        } else if (outer instanceof Expression.Call call) {
            return call.callee() instanceof Expression.Member method ? method.owner() : call.callee();
        }
        return outer instanceof Expression.TreeLiteral literal ? literal.value() : null;
    }

    /** In Java, {@code (int) d % 2} divides what the cast gives. */
    boolean followsCast(Expression.Child syntax) {
        return outranked.get(syntax) instanceof Expression.Cast;
    }

    Expr remainder(Expression.Child syntax, Expr dividend) {
        Expr divisor = outranked.containsKey(syntax) ? null : code.expressions.value(syntax.slot(), dividend.type());
        if (divisor == null) {
            return site.report.advise(
                    CheckCode.WRONG_OPERAND,
                    syntax.mark(),
                    "`%` binds more tightly here than the remainder does in Java",
                    outranked.get(syntax) instanceof Expression.TreeLiteral
                            ? site.typing.written(syntax.span()).wrapHint("write %s for a node that holds it", "(", ")")
                            : new Hint("write `mod`, which binds as `*` does", allAsMod(syntax)));
        }
        return BinaryOperations.apply(
                site.typing,
                new Operands(
                        Operator.MOD,
                        dividend,
                        divisor,
                        syntax.tree().span(),
                        syntax.slot().span(),
                        syntax.mark()));
    }

    /** In {@code a * b % c % d} both are remainders, but in {@code a % t%0@} the second takes a child. */
    private List<Edit> allAsMod(Expression.Child first) {
        List<Edit> edits = new ArrayList<>(List.of(asMod(first.mark())));
        int mark = site.report.mark();
        for (Expression.Child last = first;
                outranked.get(last) instanceof Expression.Child next
                        && Types.isInteger(
                                code.expressions.value(last.slot(), null).type());
                last = next) {
            edits.add(asMod(next.mark()));
        }
        site.report.forgetSince(mark);
        return edits;
    }

    private Edit asMod(Span mark) {
        String text = site.report.file().text();
        String before = Character.isWhitespace(text.charAt(mark.start() - 1)) ? "" : " ";
        return new Edit(mark, before + "mod" + (text.startsWith(" ", mark.end()) ? "" : " "));
    }
}
