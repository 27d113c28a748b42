package dev.lorax.transpiler.front.lorax.check.operator;

import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code +} on strings, trees and lists. */
final class Additions {
    private final Typing typing;

    Additions(Typing typing) {
        this.typing = typing;
    }

    /** The sum, or null if these operands have none. */
    @Nullable
    Expr add(Operands operands) {
        Expr left = operands.left();
        Expr right = operands.right();
        Span mark = operands.mark();
        Expr front = typing.javaValues.asCollection(left);
        Expr back = typing.javaValues.asCollection(right);
        if (front.type() instanceof Type.ListOf && front.type().equals(back.type())) {
            return Exprs.builtin(Intrinsic.CONCAT, front.type(), mark, front, back);
        }
        boolean hasTree = left.type() instanceof Type.Tree || right.type() instanceof Type.Tree;
        if (!hasTree
                && (left.type().equals(Type.JavaClass.STRING) || right.type().equals(Type.JavaClass.STRING))) {
            return left.type() == Type.Simple.NULL || right.type() == Type.Simple.NULL
                    ? null
                    : new Expr.Binary(
                            BinaryOperator.CONCATENATE, javaPiece(left), javaPiece(right), Type.JavaClass.STRING, mark);
        }
        Expr leftText = Types.isText(left.type()) || Types.isText(right.type()) ? piece(left) : null;
        Expr rightText = leftText == null ? null : piece(right);
        if (leftText != null && rightText != null) {
            return Exprs.builtin(Intrinsic.TEXT_PLUS, Type.Simple.STRING, mark, leftText, rightText);
        }
        Type tree = left.type() instanceof Type.Tree ? left.type() : right.type();
        Expr first = hasTree ? typing.conversions.tryStore(left, tree) : null;
        Expr second = hasTree ? typing.conversions.tryStore(right, tree) : null;
        return first == null || second == null ? null : typing.dialect.treeSum(first, second, mark);
    }

    /** An operand as a string: a tree if it is sure to be one, and any other value in its printed form. */
    private @Nullable Expr piece(Expr operand) {
        boolean mayBeWide = operand.type() instanceof Type.Tree && !Objects.equals(typing.degrees.known(operand), 1);
        Expr chain =
                Exprs.is(operand, Intrinsic.CLASSIC_BARE) ? operand.operands().get(0) : operand;
        Expr text = mayBeWide ? null : typing.conversions.tryStore(chain, Type.Simple.STRING);
        if (text != null || operand.type() instanceof Type.Tree || !typing.promotions.areAllowed()) {
            return text;
        }
        // A box is printed as it is, since it may be null.
        boolean isUnboxed = operand instanceof Expr.Convert convert && convert.kind() == Expr.Convert.Kind.UNBOX;
        return Exprs.builtin(
                Library.STRING,
                Type.Simple.STRING,
                operand.span(),
                isUnboxed ? operand.operands().get(0) : operand);
    }

    /** As in Java, anything can be added to a {@code String}; it is written as {@code print} would. */
    private Expr javaPiece(Expr value) {
        Expr operand = typing.dialect.printable(value);
        if (operand.type() instanceof Primitive || operand.type().equals(Type.JavaClass.STRING)) {
            return operand;
        }
        Expr text = operand.type() == Type.Simple.STRING
                ? operand
                : Exprs.builtin(Library.STRING, Type.Simple.STRING, operand.span(), operand);
        return typing.conversions.coerce(text, Type.JavaClass.STRING, operand.span());
    }
}
