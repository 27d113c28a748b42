package dev.lorax.transpiler.front.lorax.check.operator;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports two operands that an operator does not take, and what to do about them. */
final class OperandErrors {
    private final Typing typing;
    private final Operands operands;
    private final Operator operator;
    private final Type left;
    private final Type right;

    OperandErrors(Typing typing, Operands operands) {
        this.typing = typing;
        this.operands = operands;
        this.operator = operands.operator();
        this.left = operands.left().type();
        this.right = operands.right().type();
    }

    Expr report() {
        String types = left.equals(right) ? quote(left) : quote(left) + " and " + quote(right);
        return typing.report.advise(
                CheckCode.WRONG_OPERAND, operands.mark(), "`" + operator + "` does not apply to " + types, hint());
    }

    private @Nullable Hint hint() {
        if (left instanceof Type.Tree own && right instanceof Type.Tree others) {
            return own.equals(others) && applies(own.element()) ? bothValues() : null;
        } else if (left.equals(right)) {
            return isOrder() && typing.orderings.isComparable(left) ? comparing(operands, "write") : null;
        } else if (operator == Operator.PLUS
                && left instanceof Type.ListOf list
                && typing.conversions.fits(right, list.item())) {
            return typing.written(operands.rightSpan())
                    .wrapHint("adding %s gives a longer list; `append` lengthens this one", "{", "}");
        } else if (left == Type.Simple.NULL || right == Type.Simple.NULL) {
            Hint advice = left == Type.Simple.NULL ? toRight() : toLeft();
            return advice == null || advice.fix().isEmpty() ? advice : null;
        }
        boolean isLeftAtFault = right.equals(Types.element(left))
                || (left instanceof Type.Tree && !Types.isText(right))
                || (Types.isText(right) && operator == Operator.PLUS)
                || (left == Primitive.CHAR && right == Primitive.INT && !operator.isArithmetic())
                || (Types.isFloating(right) && left instanceof Primitive && !Types.isFloating(left));
        Hint first = isLeftAtFault ? toRight() : toLeft();
        // Only the operand at fault may lose something, as 0.5 would in an integer.
        return first != null || isLeftAtFault ? first : toRight();
    }

    private @Nullable Hint toLeft() {
        return applies(left) ? typing.hints.toward(operands.right(), left, operands.rightSpan()) : null;
    }

    private @Nullable Hint toRight() {
        // What `+=` assigns must stay a place, as `t@` is and `int(c)` is not.
        boolean isAssigned = operator.isArithmetic()
                && typing.report.file().text(operands.mark()).endsWith("=");
        Type wanted = Types.element(left) instanceof Primitive held
                        && left instanceof Type.Tree
                        && typing.conversions.fits(right, held)
                ? held
                : right;
        return applies(wanted) && (!isAssigned || wanted.equals(Types.element(left)))
                ? typing.hints.toward(operands.left(), wanted, operands.leftSpan())
                : null;
    }

    /** Whether the operator takes two values of a type. */
    private boolean applies(Type type) {
        if (type instanceof Primitive primitive) {
            return BinaryOperations.applies(operator, primitive);
        }
        return operator.isEquality() || (operator == Operator.PLUS && Types.isText(type));
    }

    private boolean isOrder() {
        return !operator.isArithmetic() && !operator.isEquality();
    }

    private Hint bothValues() {
        List<Edit> fix = Stream.of(operands.leftSpan(), operands.rightSpan())
                .flatMap(span -> typing.written(span).postfixHint("", "@").fix().stream())
                .toList();
        return new Hint("add `@` to each for its value", fix);
    }

    static Hint comparing(Operands operands, String wording) {
        String test = " " + operands.operator() + " 0";
        return Hint.of(
                wording + " `compare(a, b)" + test + "`",
                Edit.before(operands.leftSpan(), "compare("),
                new Edit(operands.leftSpan().gapTo(operands.rightSpan()), ", "),
                Edit.after(operands.rightSpan(), ")" + test));
    }
}
