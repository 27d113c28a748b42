package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.ContextNeed;
import dev.lorax.transpiler.front.lorax.check.type.Numerals;
import dev.lorax.transpiler.front.lorax.check.type.Promotions;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.lower.size.LimitCode;
import dev.lorax.transpiler.lower.size.TypeSize;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends each expression to the checker for its kind. Types flow both ways: a hint comes down, for the literals and
 * lambdas that need one, and the type that the expression really has goes up.
 */
final class Expressions {
    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;

    Expressions(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
    }

    /** An expression as the type that it is stored or passed as. */
    Expr check(Expression syntax, Type wanted) {
        return typing.conversions.coerce(value(syntax, wanted), wanted, syntax.span());
    }

    /** An expression that must give a value. */
    Expr value(Expression syntax, @Nullable Type hint) {
        return typing.conversions.requireValue(infer(syntax, hint), syntax.span());
    }

    /** What a pattern is matched with. A tuple that is written there need not be built, so its size does not count. */
    Expr subject(Expression syntax) {
        if (syntax instanceof Expression.Parenthesized group) {
            return subject(group.inner());
        }
        return syntax instanceof Expression.TupleLiteral tuple
                ? code.aggregates.tuple(tuple, null, (field, hint) -> subject(field))
                : value(syntax, null);
    }

    /** An expression whose value, if it has one, nobody looks at. */
    Expr discarded(Expression syntax) {
        Expr own = syntax instanceof Expression.Assign ? code.calling.hooks.expression(syntax, null) : null;
        if (own != null) {
            return own;
        } else if (syntax instanceof Expression.Assign assign) {
            return code.assignments.assign(assign, false);
        } else if (syntax instanceof Expression.Step step) {
            return code.assignments.step(step, false);
        } else if (syntax instanceof Expression.Switch choice) {
            return Exprs.after(code.switches.statement(choice, true), Exprs.nullOf(Type.Simple.VOID, syntax.span()));
        } else if (syntax instanceof Expression.Binary comma && comma.operator() == Operator.COMMA) {
            return Exprs.after(dropped(comma.left()), discarded(comma.right()));
        }
        return infer(syntax, null);
    }

    /** What stands left of a comma, as statements. */
    private List<Stmt> dropped(Expression syntax) {
        Deque<Expression> parts = new ArrayDeque<>();
        Expression rest = syntax;
        while (rest instanceof Expression.Binary comma && comma.operator() == Operator.COMMA) {
            parts.push(comma.right());
            rest = comma.left();
        }
        parts.push(rest);
        return parts.stream().map(part -> Exprs.evaluate(discarded(part))).toList();
    }

    Expr infer(Expression syntax, @Nullable Type hint) {
        Expr own = code.calling.hooks.expression(syntax, hint);
        Expr checked = withinTypeLimit(own != null ? own : byKind(syntax, hint));
        return typing.dialect.fromTruth(typing.javaValues.received(checked));
    }

    /** A type can double with each line, so one that is too large is refused before anything walks over it. */
    private Expr withinTypeLimit(Expr value) {
        if (!TypeSize.isTooLarge(value.type())) {
            return value;
        }
        boolean isReported = Types.isError(value)
                || site.report
                        .all()
                        .has(error -> error.code() == LimitCode.TYPE_TOO_LARGE && error.file() == site.report.file());
        String hint = typing.dialect.isProposal()
                ? "keep what grows in a tree, whose type stays the same however large it gets"
                : TypeSize.HINT;
        return isReported
                ? Reporter.invalid(value.span())
                : site.report.fail(LimitCode.TYPE_TOO_LARGE, value.span(), TypeSize.MESSAGE, hint);
    }

    private Expr byKind(Expression syntax, @Nullable Type hint) {
        Span span = syntax.span();
        code.remainders.noteOperandOf(syntax);
        if (syntax instanceof Expression.Identifier identifier) {
            return code.calling.names.identifier(identifier, hint);
        } else if (syntax instanceof Expression.IntegerLiteral literal) {
            return code.calling.numbers.integer(literal, hint);
        } else if (syntax instanceof Expression.Binary binary) {
            return binary.operator() == Operator.COMMA
                    ? Exprs.after(dropped(binary.left()), infer(binary.right(), hint))
                    : code.operators.binary(binary, hint);
        } else if (syntax instanceof Expression.Call call) {
            Expression.Cast cast = code.operators.asCast(call);
            return cast != null ? code.operators.cast(cast) : code.calling.calls.call(call, hint);
        } else if (syntax instanceof Expression.Child child) {
            return code.selections.child(child);
        } else if (syntax instanceof Expression.Value value) {
            return code.selections.value(value);
        } else if (syntax instanceof Expression.Field field) {
            return code.selections.field(field);
        } else if (syntax instanceof Expression.Item item) {
            return code.selections.item(item);
        } else if (syntax instanceof Expression.Member member) {
            return code.calling.names.member(member, hint);
        } else if (syntax instanceof Expression.Assign assign) {
            return code.assignments.assign(assign, true);
        } else if (syntax instanceof Expression.Step step) {
            return code.assignments.step(step, true);
        } else if (syntax instanceof Expression.Parenthesized group) {
            return infer(group.inner(), hint);
        } else if (syntax instanceof Expression.FloatLiteral literal) {
            return code.calling.numbers.floating(literal, hint);
        } else if (syntax instanceof Expression.BoolLiteral literal) {
            return Exprs.bool(literal.value(), span);
        } else if (syntax instanceof Expression.CharLiteral literal) {
            return new Expr.Constant(literal.value(), Primitive.CHAR, span);
        } else if (syntax instanceof Expression.StringLiteral literal) {
            return Exprs.string(literal.value(), span);
        } else if (syntax instanceof Expression.NullLiteral) {
            typing.dialect.checkNullLiteral(span);
            return Exprs.nullOf(Type.Simple.NULL, span);
        } else if (syntax instanceof Expression.TreeLiteral literal) {
            return code.treeLiterals.literal(literal, hint);
        } else if (syntax instanceof Expression.TupleLiteral literal) {
            return code.aggregates.tuple(literal, hint, this::value);
        } else if (syntax instanceof Expression.ListLiteral literal) {
            return code.aggregates.list(literal, hint);
        } else if (syntax instanceof Expression.DictLiteral literal) {
            return code.aggregates.dict(literal, hint);
        } else if (syntax instanceof Expression.Lambda) {
            return code.calling.lambdas.function(syntax, hint);
        } else if (syntax instanceof Expression.New creation) {
            return code.calling.calls.create(creation, hint);
        } else if (syntax instanceof Expression.Negate negation) {
            return code.operators.negate(negation, hint);
        } else if (syntax instanceof Expression.Complement complement) {
            return code.operators.complement(complement);
        } else if (syntax instanceof Expression.Cast cast) {
            return code.operators.cast(cast);
        } else if (syntax instanceof Expression.Not not) {
            return code.operators.not(not);
        } else if (syntax instanceof Expression.Conditional choice) {
            return conditional(choice, hint);
        } else if (syntax instanceof Expression.Switch choice) {
            return code.switches.value(choice, hint);
        } else if (syntax instanceof Expression.InstanceOf test) {
            return code.matches.instanceOf(test);
        } else if (syntax instanceof Expression.Invalid) {
            return Reporter.invalid(span);
        }
        throw new AssertionError(syntax.getClass());
    }

    private Expr conditional(Expression.Conditional syntax, @Nullable Type hint) {
        Expr condition = code.statements.condition(syntax.condition());
        List<Expr> branches = pair(
                syntax.then(),
                syntax.otherwise(),
                hint,
                (branch, guide) -> code.matches.given(
                        condition, branch.span().equals(syntax.then().span()), () -> infer(branch, guide)));
        Expr then = branches.get(0);
        Expr otherwise = branches.get(1);
        if (Types.isError(then, otherwise)) {
            return Reporter.invalid(syntax.span());
        }
        Type type = typeOfBranches(branches, hint);
        if (type == null) {
            return site.report.advise(
                    CheckCode.MISMATCH,
                    syntax.otherwise().span(),
                    "the branches of `?:` differ: " + quote(then.type()) + " and " + quote(otherwise.type()),
                    typing.hints.toward(
                            otherwise, then.type(), syntax.otherwise().span()));
        }
        return new Expr.Conditional(
                condition,
                typing.conversions.toCommon(then, type, syntax.then().span()),
                typing.conversions.toCommon(otherwise, type, syntax.otherwise().span()),
                type,
                condition.span());
    }

    private @Nullable Type typeOfBranches(List<Expr> branches, @Nullable Type hint) {
        Type first = branches.get(0).type();
        Type second = branches.get(1).type();
        Supplier<Boolean> isHintBetter = () -> hint != null
                && !first.equals(second)
                && branches.stream().allMatch(branch -> typing.conversions.tryStore(branch, hint) != null);
        if (typing.promotions.without(isHintBetter)) {
            return hint;
        }
        boolean mixesNumbers = Types.isFloating(first) != Types.isFloating(second);
        Type own = mixesNumbers ? typing.promotions.common(branches) : typing.conversions.common(branches);
        return own == null && isHintBetter.get() ? hint : own;
    }

    /** Two expressions that should have one type. The one that knows its own is checked first, and guides the other. */
    List<Expr> pair(
            Expression left,
            Expression right,
            @Nullable Type hint,
            BiFunction<Expression, @Nullable Type, Expr> check) {
        if (ContextNeed.isRightFirst(left, right)) {
            Expr second = check.apply(right, hint);
            return List.of(check.apply(left, guide(second.type(), hint, left)), second);
        }
        Expr first = check.apply(left, hint);
        Expr second = check.apply(right, guide(first.type(), hint, right));
        // In `<0.1, 1> == <d, 1>` both are literals, but the right one knows more.
        boolean learnsFromRight = ContextNeed.isAggregate(left)
                && first.type().getClass() == second.type().getClass()
                && !first.type().equals(second.type())
                && !Types.isError(first, second);
        // So it does in `n * 0.1 + d`.
        boolean losesDigits = first.type() == Primitive.FLOAT
                && Types.unboxed(second.type()) == Primitive.DOUBLE
                && Types.scalar(hint) != Primitive.DOUBLE
                && Promotions.isPromoted(first);
        return List.of(learnsFromRight || losesDigits ? check.apply(left, second.type()) : first, second);
    }

    /** An integer has nothing to tell a floating-point literal. */
    private static @Nullable Type guide(Type sibling, @Nullable Type hint, Expression guided) {
        return Types.isInteger(Types.unboxed(sibling))
                        && Types.scalar(hint) == Primitive.DOUBLE
                        && Numerals.hasFloatLiteral(guided)
                ? hint
                : guide(sibling, hint);
    }

    /** The hint that one of a pair gives the other, unless the context has a better one. */
    static @Nullable Type guide(Type sibling, @Nullable Type hint) {
        boolean isHintBetter = sibling == Type.Simple.NULL
                || sibling == Type.Simple.VOID
                || (hint != null
                        && sibling instanceof Primitive number
                        && number.widensTo(Objects.requireNonNull(Types.scalar(hint))))
                || (hint instanceof Type.Tree && !Types.isTree(sibling));
        return isHintBetter ? hint : sibling;
    }
}
