package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.operator.BinaryOperations;
import dev.lorax.transpiler.front.lorax.check.operator.Operands;
import dev.lorax.transpiler.front.lorax.check.scope.Owner;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Numerals;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the operands of the binary and prefix operators, and of casts. */
final class Operators {

    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;
    private final ArithmeticCache cache;

    Operators(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
        this.cache = new ArithmeticCache(site);
    }

    Expr binary(Expression.Binary syntax, @Nullable Type hint) {
        Operator operator = syntax.operator();
        if (operator == Operator.AND || operator == Operator.OR) {
            return logical(syntax);
        } else if (operator.isArithmetic()) {
            return cache.get(syntax, hint, () -> arithmetic(syntax, hint));
        } else if (operator.isBitwise()) {
            return apply(
                    syntax, code.expressions.value(syntax.left(), null), code.expressions.value(syntax.right(), null));
        }
        List<Expr> pair = code.expressions.pair(
                syntax.left(),
                syntax.right(),
                null,
                (operand, sibling) -> compared(operand, sibling, operator.isEquality()));
        return apply(syntax, pair.get(0), pair.get(1));
    }

    private Expr apply(Expression.Binary syntax, Expr left, Expr right) {
        return BinaryOperations.apply(typing, new Operands(syntax, left, right));
    }

    private Expr logical(Expression.Binary syntax) {
        Operator operator = syntax.operator();
        boolean isAnd = operator == Operator.AND;
        Expr left = truth(syntax.left(), operator);
        Expr right = code.matches.given(left, isAnd, () -> truth(syntax.right(), operator));
        // A pattern's names are there only if it has matched, so even the classic dialect must stop short.
        boolean binds = code.matches.binds(left, isAnd) || code.matches.binds(right, isAnd);
        BinaryOperator shortCircuit = isAnd ? BinaryOperator.AND : BinaryOperator.OR;
        return Exprs.test(binds ? shortCircuit : typing.dialect.logical(operator), left, right, syntax.mark());
    }

    /** An operand of a comparison, guided by the type of the other. */
    private Expr compared(Expression syntax, @Nullable Type sibling, boolean isEquality) {
        if (Syntax.bare(syntax) instanceof Expression.NullLiteral) {
            return Exprs.nullOf(Type.Simple.NULL, syntax.span());
        }
        // Being compared with a tree of floats does not make `1[2]` one, and sizes ask nothing of the elements.
        boolean keepsItsElements = Syntax.bare(syntax) instanceof Expression.TreeLiteral
                && (!isEquality || Types.element(sibling) == Primitive.FLOAT);
        if (keepsItsElements) {
            return code.expressions.value(syntax, null);
        } else if (Types.element(sibling) == Primitive.DOUBLE) {
            // Nor are a tree's integers promoted, unless it has both kinds of number.
            Expr unmixed = typing.promotions.firstWithoutErrors(
                    List.of(syntax), tree -> code.expressions.value(tree, sibling));
            if (unmixed != null) {
                return unmixed;
            }
        }
        // A float cannot tell large integers apart.
        boolean meetsInteger = Types.isInteger(Types.scalar(sibling))
                && Numerals.isNumeral(syntax)
                && Numerals.hasFloatLiteral(syntax)
                && typing.promotions.areAllowed();
        return code.expressions.value(syntax, meetsInteger ? Primitive.DOUBLE : sibling);
    }

    private Expr arithmetic(Expression.Binary syntax, @Nullable Type hint) {
        List<Expr> pair = code.expressions.pair(syntax.left(), syntax.right(), hint, code.expressions::value);
        Expr left = pair.get(0);
        Expr right = pair.get(1);
        if (syntax.operator() == Operator.DIVIDE
                && Types.isFloating(Types.scalar(hint))
                && typing.promotions.common(pair) != null) {
            left = withOwnKind(syntax.left(), left);
            right = withOwnKind(syntax.right(), right);
        }
        return apply(syntax, left, right);
    }

    /** {@code sum(counts) / n} divides integers, though a generic call would take the {@code double} that is wanted. */
    private Expr withOwnKind(Expression syntax, Expr hinted) {
        boolean mayFollowHint = syntax instanceof Expression.Call || syntax instanceof Expression.Parenthesized;
        if (!mayFollowHint || !Types.isFloating(hinted.type())) {
            return hinted;
        }
        int mark = site.report.mark();
        Expr own = code.expressions.value(syntax, null);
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
        Type hint = target;
        if (Types.unboxed(target) instanceof Primitive) {
            hint = target != Primitive.FLOAT && Numerals.hasFloatLiteral(syntax.operand()) ? Primitive.DOUBLE : null;
        }
        return typing.casts.cast(code.expressions.value(syntax.operand(), hint), target, syntax.span());
    }

    Expr negate(Expression.Negate syntax, @Nullable Type hint) {
        Expr operand = JavaValues.asNumber(code.expressions.value(syntax.operand(), hint));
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

    Expr complement(Expression.Complement syntax) {
        Expr operand = JavaValues.asNumber(code.expressions.value(syntax.operand(), null));
        if (!(operand.type() instanceof Primitive type && type.isInteger())) {
            return refuse(
                    "~", "an integer", operand, Primitive.INT, syntax.operand().span());
        }
        Expr allBits = new Expr.Constant(type.valueOf(-1), type, syntax.span());
        return new Expr.Binary(BinaryOperator.XOR, operand, allBits, type, syntax.span());
    }

    Expr not(Expression.Not syntax) {
        return new Expr.Unary(truth(syntax.operand(), "!"), Primitive.BOOL, syntax.span());
    }

    private Expr truth(Expression syntax, Object operator) {
        Expr operand = typing.dialect.toTruth(Conversions.unbox(code.expressions.value(syntax, Primitive.BOOL)));
        return operand.type() == Primitive.BOOL
                ? operand
                : refuse(
                        operator,
                        typing.dialect.isProposal() ? "an `int`" : "a `bool`",
                        operand,
                        Primitive.BOOL,
                        syntax.span());
    }

    private Expr refuse(Object operator, String needs, Expr operand, Type example, Span span) {
        return Types.isError(operand)
                ? operand
                : site.report.advise(
                        CheckCode.WRONG_OPERAND,
                        span,
                        "`" + operator + "` needs " + needs + ", not " + quote(operand.type()),
                        operand.type() instanceof Type.Tree || example == Primitive.BOOL
                                ? typing.hints.toward(operand, example, span)
                                : null);
    }
}
