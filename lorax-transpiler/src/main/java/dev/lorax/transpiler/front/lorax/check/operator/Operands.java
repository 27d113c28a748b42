package dev.lorax.transpiler.front.lorax.check.operator;

import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.source.Span;

/** Two checked operands, with the places that messages about them need. */
public record Operands(Operator operator, Expr left, Expr right, Span leftSpan, Span rightSpan, Span mark) {
    public Operands(Expression.Binary syntax, Expr left, Expr right) {
        this(
                syntax.operator(),
                left,
                right,
                syntax.left().span(),
                syntax.right().span(),
                syntax.mark());
    }

    /** The operands out of their boxes, and the narrower of two numbers widened. */
    Operands balanced(Typing typing) {
        Expr first = JavaValues.asNumber(left);
        Expr second = JavaValues.asNumber(right);
        if (!(first.type() instanceof Primitive firstType && second.type() instanceof Primitive secondType)) {
            return with(Conversions.asEnum(Conversions.unbox(left)), Conversions.asEnum(Conversions.unbox(right)));
        } else if (Types.isFloating(firstType) != Types.isFloating(secondType)) {
            return with(typing.promotions.promote(first, secondType), typing.promotions.promote(second, firstType));
        } else if (firstType.widensTo(secondType)) {
            return with(typing.conversions.coerce(first, secondType, leftSpan), second);
        } else if (secondType.widensTo(firstType)) {
            return with(first, typing.conversions.coerce(second, firstType, rightSpan));
        }
        return with(first, second);
    }

    private Operands with(Expr otherLeft, Expr otherRight) {
        return new Operands(operator, otherLeft, otherRight, leftSpan, rightSpan, mark);
    }
}
