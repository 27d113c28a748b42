package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.scope.Owner;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Need;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arithmetic and logic. */
final class Operators {
    /** Two checked operands, with the places that messages about them need. */
    record Operands(Operator operator, Expr left, Expr right, Span leftSpan, Span rightSpan, Span mark) {
        Operands(Expression.Binary syntax, Expr left, Expr right) {
            this(
                    syntax.operator(),
                    left,
                    right,
                    syntax.left().span(),
                    syntax.right().span(),
                    syntax.mark());
        }

        Operands with(Expr otherLeft, Expr otherRight) {
            return new Operands(operator, otherLeft, otherRight, leftSpan, rightSpan, mark);
        }
    }

    private final Body body;
    private final Site site;
    private final Typing typing;
    private final ArithmeticCache cache;

    Operators(Body body) {
        this.body = body;
        this.site = body.site;
        this.typing = body.site.typing;
        this.cache = new ArithmeticCache(site);
    }

    Expr binary(Expression.Binary syntax, @Nullable Type hint) {
        Operator operator = syntax.operator();
        if (operator == Operator.AND || operator == Operator.OR) {
            Expr left = truth(syntax.left(), operator);
            boolean goesOnIf = operator == Operator.AND;
            Expr right = body.matches.given(left, goesOnIf, () -> truth(syntax.right(), operator));
            // A pattern's names are there only if it has matched, so even the classic dialect must stop short.
            boolean binds = body.matches.binds(left, goesOnIf) || body.matches.binds(right, goesOnIf);
            return Exprs.test(
                    !binds ? typing.dialect.logical(operator) : goesOnIf ? BinaryOperator.AND : BinaryOperator.OR,
                    left,
                    right,
                    syntax.mark());
        } else if (Bits.isBitwise(operator)) {
            return arithmetic(new Operands(
                    syntax, body.expressions.value(syntax.left(), null), body.expressions.value(syntax.right(), null)));
        } else if (!Need.isArithmetic(operator)) {
            return body.comparisons.compare(syntax);
        }
        return cache.get(syntax, hint, () -> arithmetic(syntax, hint));
    }

    private Expr arithmetic(Expression.Binary syntax, @Nullable Type hint) {
        List<Expr> pair = body.expressions.pair(syntax.left(), syntax.right(), hint, body.expressions::value);
        Expr left = pair.get(0);
        Expr right = pair.get(1);
        if (syntax.operator() == Operator.DIVIDE
                && Conversions.isFloating(Types.scalar(hint))
                && typing.promotions.common(pair) != null) {
            left = withOwnKind(syntax.left(), left);
            right = withOwnKind(syntax.right(), right);
        }
        return arithmetic(new Operands(syntax, left, right));
    }

    /** {@code sum(counts) / n} divides integers, though a generic call would take the {@code double} that is wanted. */
    private Expr withOwnKind(Expression syntax, Expr hinted) {
        boolean mayFollowHint = syntax instanceof Expression.Call || syntax instanceof Expression.Parenthesized;
        if (!mayFollowHint || !Conversions.isFloating(hinted.type())) {
            return hinted;
        }
        int mark = site.report.mark();
        Expr own = body.expressions.value(syntax, null);
        boolean isInteger = Types.isInteger(own.type()) && !site.report.hasErrorsSince(mark);
        site.report.forgetSince(mark);
        return isInteger ? own : hinted;
    }

    /** {@code (File) (x)} parses as a call. It is a cast if the name is that of a type which cannot be called so. */
    Expression.@Nullable Cast asCast(Expression.Call call) {
        if (!(call.callee() instanceof Expression.Parenthesized group
                        && group.inner() instanceof Expression.Identifier type)
                || call.arguments().size() != 1
                || Character.isLowerCase(type.name().text().codePointAt(0))
                || !site.file.functions(type.name().text()).isEmpty()) {
            return null;
        }
        Owner owner = site.owners.of(type);
        boolean isType = owner instanceof Owner.Java
                || owner instanceof Owner.OfEnum
                || (owner instanceof Owner.OfRecord found
                        && found.declared().type().fields().size() != 1);
        return isType
                ? new Expression.Cast(
                        new TypeSyntax.Named(new Path(List.of(type.name())), List.of(), type.span()),
                        call.arguments().get(0),
                        call.span())
                : null;
    }

    Expr cast(Expression.Cast syntax) {
        Type target = site.types.withoutDegree(syntax.type());
        // As in Java, the operand is worked out first, and in full precision.
        Type hint = !(Types.unboxed(target) instanceof Primitive)
                ? target
                : target != Primitive.FLOAT && Need.hasFloatLiteral(syntax.operand()) ? Primitive.DOUBLE : null;
        return typing.casts.cast(body.expressions.value(syntax.operand(), hint), target, syntax.span());
    }

    Expr arithmetic(Operands given) {
        if (Types.isError(given.left, given.right)) {
            return Reporter.invalid(given.mark);
        } else if (Bits.isBitwise(given.operator)) {
            return body.bits.apply(given);
        }
        Operands operands = alike(given);
        Operator operator = operands.operator;
        if (!(operands.left.type() instanceof Primitive type) || operands.right.type() != type) {
            Expr sum = operator == Operator.PLUS ? body.additions.add(operands) : null;
            return sum != null ? sum : refuse(operands);
        }
        return applies(operator, type) ? typing.dialect.wrapped(compute(operands, type)) : refuse(operands);
    }

    static boolean applies(Operator operator, Primitive type) {
        return switch (operator) {
            case PLUS, MINUS -> type != Primitive.BOOL;
            case MOD -> type.isInteger();
            case TIMES, DIVIDE -> type.isNumber();
            default -> true;
        };
    }

    private static Expr compute(Operands operands, Primitive type) {
        BinaryOperator operator = switch (operands.operator) {
            case PLUS -> BinaryOperator.ADD;
            case MINUS -> BinaryOperator.SUBTRACT;
            case TIMES -> BinaryOperator.MULTIPLY;
            case DIVIDE -> BinaryOperator.DIVIDE;
            default -> BinaryOperator.REMAINDER;
        };
        boolean divides = operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER;
        boolean isSafe = operands.right instanceof Expr.Constant constant
                && constant.value() instanceof Number divisor
                && divisor.longValue() != 0;
        if (divides && type.isInteger() && !isSafe) {
            Intrinsic checked = operator == BinaryOperator.DIVIDE ? Intrinsic.DIVIDE : Intrinsic.MOD;
            return Exprs.builtin(checked, type, operands.mark, operands.left, operands.right);
        }
        return new Expr.Binary(operator, operands.left, operands.right, type, operands.mark);
    }

    /** The operands out of their boxes, and the narrower of two numbers widened. */
    Operands alike(Operands operands) {
        Expr left = JavaValues.asNumber(operands.left);
        Expr right = JavaValues.asNumber(operands.right);
        if (!(left.type() instanceof Primitive && right.type() instanceof Primitive)) {
            return operands.with(
                    Conversions.asEnum(Conversions.unbox(operands.left)),
                    Conversions.asEnum(Conversions.unbox(operands.right)));
        }
        if (Conversions.isFloating(left.type()) != Conversions.isFloating(right.type())) {
            return operands.with(
                    typing.promotions.promote(left, right.type()), typing.promotions.promote(right, left.type()));
        } else if (left.type() instanceof Primitive narrow && narrow.widensTo(right.type())) {
            left = typing.conversions.coerce(left, right.type(), operands.leftSpan);
        } else if (right.type() instanceof Primitive narrow && narrow.widensTo(left.type())) {
            right = typing.conversions.coerce(right, left.type(), operands.rightSpan);
        }
        return operands.with(left, right);
    }

    Expr refuse(Operands operands) {
        Type left = operands.left.type();
        Type right = operands.right.type();
        String types = left.equals(right) ? quote(left) : quote(left) + " and " + quote(right);
        return site.report.advise(
                CheckCode.WRONG_OPERAND,
                operands.mark,
                "`" + operands.operator + "` does not apply to " + types,
                new OperandHints(typing, operands).hint());
    }

    Expr negate(Expression.Negate syntax, @Nullable Type hint) {
        Expr operand = JavaValues.asNumber(body.expressions.value(syntax.operand(), hint));
        return operand.type() instanceof Primitive type && type.isNumber()
                ? typing.dialect.wrapped(new Expr.Unary(operand, type, syntax.span()))
                : refuse(
                        "-",
                        "a number",
                        operand,
                        Types.element(operand.type()) instanceof Primitive held && held.isNumber()
                                ? held
                                : Primitive.INT,
                        syntax.operand().span());
    }

    Expr not(Expression.Not syntax) {
        return new Expr.Unary(truth(syntax.operand(), "!"), Primitive.BOOL, syntax.span());
    }

    private Expr truth(Expression syntax, Object operator) {
        Expr operand = typing.dialect.toTruth(Conversions.unbox(body.expressions.value(syntax, Primitive.BOOL)));
        return operand.type() == Primitive.BOOL
                ? operand
                : refuse(
                        operator,
                        typing.dialect.isProposal() ? "an `int`" : "a `bool`",
                        operand,
                        Primitive.BOOL,
                        syntax.span());
    }

    Expr refuse(Object operator, String needs, Expr operand, Type example, Span span) {
        return Types.isError(operand)
                ? operand
                : site.report.advise(
                        CheckCode.WRONG_OPERAND,
                        span,
                        "`" + operator + "` needs " + needs + ", not " + quote(operand.type()),
                        operand.type() instanceof Type.Tree || example == Primitive.BOOL
                                ? typing.remedies.toward(operand, example, span)
                                : null);
    }
}
