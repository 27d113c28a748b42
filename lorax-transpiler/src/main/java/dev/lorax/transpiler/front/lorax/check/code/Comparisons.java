package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.Need;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Equality and order. */
final class Comparisons {
    private final Body body;
    private final Site site;
    private final Typing typing;

    Comparisons(Body body) {
        this.body = body;
        this.site = body.site;
        this.typing = body.site.typing;
    }

    Expr compare(Expression.Binary syntax) {
        boolean isEquality = syntax.operator() == Operator.EQUAL || syntax.operator() == Operator.NOT_EQUAL;
        List<Expr> pair = body.expressions.pair(
                syntax.left(), syntax.right(), null, (operand, sibling) -> operand(operand, sibling, isEquality));
        return compare(new Operators.Operands(syntax, pair.get(0), pair.get(1)));
    }

    Expr compare(Operators.Operands operands) {
        if (Types.isError(operands.left(), operands.right())) {
            return Exprs.bool(false, operands.leftSpan().to(operands.rightSpan()));
        }
        Expr result = switch (operands.operator()) {
            case EQUAL -> equal(operands);
            case NOT_EQUAL -> {
                Expr equal = equal(operands);
                yield equal == null ? null : Exprs.not(equal);
            }
            case LESS -> order(BinaryOperator.LESS, operands);
            case LESS_OR_EQUAL -> order(BinaryOperator.LESS_OR_EQUAL, operands);
            case GREATER -> order(BinaryOperator.GREATER, operands);
            default -> order(BinaryOperator.GREATER_OR_EQUAL, operands);
        };
        return result != null ? result : body.operators.refuse(operands);
    }

    private Expr operand(Expression syntax, @Nullable Type sibling, boolean isEquality) {
        if (Syntax.bare(syntax) instanceof Expression.NullLiteral) {
            return Exprs.nullOf(Type.Simple.NULL, syntax.span());
        }
        // Being compared with a tree of floats does not make `1[2]` one, and sizes ask nothing of the elements.
        boolean keepsItsElements = Syntax.bare(syntax) instanceof Expression.TreeLiteral
                && (!isEquality || Types.element(sibling) == Primitive.FLOAT);
        if (keepsItsElements) {
            return body.expressions.value(syntax, null);
        } else if (Types.element(sibling) == Primitive.DOUBLE) {
            // Nor are a tree's integers promoted, unless it has both kinds of number.
            Expr unmixed = typing.promotions.firstSound(List.of(syntax), tree -> body.expressions.value(tree, sibling));
            if (unmixed != null) {
                return unmixed;
            }
        }
        // A float cannot tell large integers apart.
        boolean meetsInteger = Types.isInteger(Types.scalar(sibling))
                && Need.isNumeral(syntax)
                && Need.hasFloatLiteral(syntax)
                && typing.promotions.apply();
        return body.expressions.value(syntax, meetsInteger ? Primitive.DOUBLE : sibling);
    }

    private @Nullable Expr equal(Operators.Operands given) {
        Expr left = given.left();
        Expr right = given.right();
        Span mark = given.mark();
        if (left.type() == Type.Simple.NULL || right.type() == Type.Simple.NULL) {
            return withNull(left, right, mark);
        }
        if (left.type() instanceof EnumType choice && choice.isPlain() && right.type() == choice) {
            return Exprs.test(BinaryOperator.EQUAL, left, right, mark);
        }
        boolean areBoxes = left.type().equals(right.type()) && left.type() instanceof Type.JavaClass;
        Operators.Operands operands = areBoxes ? given : body.operators.alike(given);
        Type leftType = operands.left().type();
        Type rightType = operands.right().type();
        boolean hasObject = leftType instanceof Type.JavaClass || rightType instanceof Type.JavaClass;
        if ((leftType instanceof Primitive || rightType instanceof Primitive) && !hasObject) {
            return leftType.equals(rightType)
                    ? Exprs.test(BinaryOperator.EQUAL, operands.left(), operands.right(), mark)
                    : null;
        } else if (leftType == Type.Simple.STRING && rightType == Type.Simple.STRING) {
            return Exprs.builtin(Intrinsic.TEXT_EQUALS, Primitive.BOOL, mark, left, right);
        } else if (Types.isTree(leftType) && Types.isTree(rightType)) {
            return trees(Conversions.asTree(left), Conversions.asTree(right), mark);
        }
        Expr leftAsRight = rightType == Type.Simple.STRING ? null : typing.conversions.attempt(left, rightType);
        Expr rightAsLeft = leftType == Type.Simple.STRING ? null : typing.conversions.attempt(right, leftType);
        if (rightAsLeft != null) {
            return Exprs.builtin(Intrinsic.EQUALS, Primitive.BOOL, mark, left, rightAsLeft);
        }
        return leftAsRight == null ? null : Exprs.builtin(Intrinsic.EQUALS, Primitive.BOOL, mark, leftAsRight, right);
    }

    private @Nullable Expr withNull(Expr left, Expr right, Span mark) {
        Type type = left.type() == Type.Simple.NULL ? right.type() : left.type();
        if (type instanceof Primitive
                || type instanceof Type.Tuple
                || type instanceof RecordType
                || type instanceof EnumType
                || type instanceof TypeVariable) {
            return isFromJava(left) || isFromJava(right) ? Exprs.test(BinaryOperator.EQUAL, left, right, mark) : null;
        } else if (type != Type.Simple.STRING) {
            return Exprs.test(BinaryOperator.EQUAL, left, right, mark);
        } else if (Exprs.isNullConstant(left) || Exprs.isNullConstant(right)) {
            return Exprs.builtin(Library.STRING_EMPTY, Primitive.BOOL, mark, left.type() == type ? left : right);
        }
        return Exprs.test(BinaryOperator.EQUAL, Conversions.asTree(left), Conversions.asTree(right), mark);
    }

    /** Whether Java may have put its null where Lorax has none. */
    private boolean isFromJava(Expr value) {
        if (value instanceof Expr.LocalRef variable) {
            return body.calling.lambdas.mayBeJavaNull(variable.local());
        }
        return !(value.type() instanceof Primitive)
                && (value instanceof Expr.JavaCall || value instanceof Expr.JavaField);
    }

    private Expr trees(Expr left, Expr right, Span mark) {
        if (left.type().equals(right.type())) {
            return Exprs.builtin(Intrinsic.EQUALS, Primitive.BOOL, mark, left, right);
        }
        site.report.warn(
                CheckCode.DIFFERENT_ELEMENTS,
                mark,
                quote(left.type()) + " and " + quote(right.type()) + " are equal only if both are `null`",
                "`map` makes a tree of another element type");
        return Exprs.test(BinaryOperator.BIT_AND, Exprs.isNull(left, mark), Exprs.isNull(right, mark), mark);
    }

    private @Nullable Expr order(BinaryOperator operator, Operators.Operands given) {
        Operators.Operands operands = body.operators.alike(given);
        Expr left = operands.left();
        Expr right = operands.right();
        Span mark = operands.mark();
        if (hasSize(left.type()) && hasSize(right.type())) {
            if (left.type() == Type.Simple.STRING && right.type() == Type.Simple.STRING) {
                site.report.advise(
                        CheckCode.STRINGS_BY_LENGTH,
                        mark,
                        "`" + operands.operator() + "` compares the lengths of strings",
                        OperandHints.comparing(operands, "for dictionary order, write"));
                return Exprs.test(operator, length(left), length(right), mark);
            }
            return sign(
                    operator, Exprs.builtin(Intrinsic.COMPARE_SIZES, Primitive.INT, mark, nodes(left), nodes(right)));
        }
        Type type = left.type();
        if (!type.equals(right.type())) {
            return null;
        } else if (type instanceof Primitive && type != Primitive.BOOL) {
            return Exprs.test(operator, left, right, mark);
        } else if (type == Primitive.BOOL
                || type instanceof Type.Tuple
                || type instanceof RecordType
                || type instanceof EnumType) {
            typing.orders.require(type, mark);
            return sign(operator, Exprs.builtin(Library.COMPARE, Primitive.INT, mark, left, right));
        }
        return null;
    }

    private static Expr length(Expr string) {
        return Exprs.builtin(Library.STRING_SIZE, Primitive.INT, string.span(), string);
    }

    private static boolean hasSize(Type type) {
        return Types.isTree(type) || type == Type.Simple.NULL;
    }

    private Expr nodes(Expr operand) {
        return operand.type() == Type.Simple.NULL
                ? typing.conversions.coerce(operand, Type.Tree.OF_CHAR, operand.span())
                : Conversions.asTree(operand);
    }

    private static Expr sign(BinaryOperator operator, Expr comparison) {
        return Exprs.test(operator, comparison, Exprs.integer(0, comparison.span()), comparison.span());
    }
}
