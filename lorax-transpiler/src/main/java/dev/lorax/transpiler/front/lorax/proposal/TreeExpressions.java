package dev.lorax.transpiler.front.lorax.proposal;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.code.CodeCheckers;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The expressions that differ where everything is a tree: a plain value is a lone node wherever one is wanted. */
final class TreeExpressions {
    private final CodeCheckers body;
    private final Site site;

    /** Until then, {@code null} may yet turn out to be any kind of tree. */
    private final boolean isSettled;

    TreeExpressions(CodeCheckers body, boolean isSettled) {
        this.body = body;
        this.site = body.site;
        this.isSettled = isSettled;
    }

    /** Null if the expression is as in the standard dialect. */
    @Nullable
    Expr expression(Expression syntax) {
        if (syntax instanceof Expression.TreeLiteral tree) {
            boolean isLone = tree.children().isEmpty() && tree.degree() == null;
            return isLone && tree.value() != null ? lone(tree.value()) : null;
        } else if (syntax instanceof Expression.Value value) {
            return top(operand(value.tree()), value.mark());
        } else if (syntax instanceof Expression.Field field) {
            return field(top(operand(field.owner()), field.mark()), field);
        } else if (syntax instanceof Expression.Child child) {
            return child(child);
        } else if (syntax instanceof Expression.Binary binary) {
            return binary(binary);
        } else if (syntax instanceof Expression.Conditional choice) {
            return conditional(choice);
        } else if (syntax instanceof Expression.Call call && call.callee() instanceof Expression.Value) {
            return lacks(syntax, "computed fields", "write a literal number after `@`, or `%` for a child");
        } else if (syntax instanceof Expression.CharLiteral) {
            return lacks(syntax, "characters", "write a string, between double quotes");
        } else if (syntax instanceof Expression.IntegerLiteral number && number.isLong()) {
            return lacks(syntax, "`long`", "write an `int`, or a number with a point");
        }
        boolean isCollection = syntax instanceof Expression.ListLiteral || syntax instanceof Expression.DictLiteral;
        return isCollection ? lacks(syntax, "lists or dicts", "write a tree, as in `0[1, 2, 3]`") : null;
    }

    private Expr lacks(Expression syntax, String what, String hint) {
        return site.report.fail(CheckCode.NOT_IN_PROPOSAL, syntax.span(), "the proposal dialect has no " + what, hint);
    }

    /** {@code v[]} is {@code v}. */
    private Expr lone(Expression syntax) {
        Expr value = body.value(syntax, null);
        return Guesses.isPlain(value.type()) || Types.isError(value)
                ? value
                : site.report.fail(
                        CheckCode.IMPOSSIBLE_TYPE, syntax.span(), "a node cannot hold " + quote(value.type()));
    }

    private Expr operand(Expression syntax) {
        Expr value = body.value(syntax, null);
        return value.type() == Type.Simple.NULL && isSettled
                ? site.typing.conversions.coerce(value, Guesses.ANY_TREE, syntax.span())
                : value;
    }

    static Expr asNode(Expr value) {
        return Guesses.isPlain(value.type())
                ? Exprs.builtin(Intrinsic.NODE, new Type.Tree(value.type()), value.span(), value)
                : value;
    }

    /** The value at the top of a tree, which a plain value is itself. */
    static Expr top(Expr tree, Span mark) {
        if (!(tree.type() instanceof Type.Tree type)) {
            return tree.type() == Type.Simple.NULL ? Reporter.invalid(mark) : tree;
        }
        boolean isLone = Exprs.is(tree, Intrinsic.NODE) && tree.operands().size() == 1;
        return isLone ? tree.operands().get(0) : Exprs.builtin(Intrinsic.VALUE, type.element(), mark, tree);
    }

    private Expr field(Expr value, Expression.Field syntax) {
        List<Type> fields = RecordType.fieldTypes(value.type());
        if (syntax.index() < fields.size()) {
            return new Expr.Field(value, syntax.index(), fields.get(syntax.index()), syntax.mark());
        } else if ((fields.isEmpty() && syntax.index() == 0) || Types.isError(value)) {
            return value;
        }
        return site.report.advise(
                CheckCode.UNKNOWN_MEMBER,
                syntax.mark(),
                quote(value.type()) + " has " + Reporter.count(Math.max(1, fields.size()), "field")
                        + ", numbered from 0",
                fields.isEmpty()
                        ? Hint.of(
                                "write `% " + syntax.index() + "` for a child",
                                new Edit(
                                        new Span(
                                                syntax.owner().span().end(),
                                                syntax.span().end()),
                                        " % " + syntax.index()))
                        : null);
    }

    private Expr child(Expression.Child syntax) {
        Expr tree = asNode(operand(syntax.tree()));
        Expr slot = body.check(syntax.slot(), Primitive.INT);
        if (Exprs.is(tree, Library.CHILDREN)) {
            Expr parent = tree.operands().get(0);
            return Exprs.builtin(Intrinsic.PROPOSAL_CHILD, parent.type(), syntax.mark(), parent, slot);
        } else if (tree.type() instanceof Type.Tree) {
            return Exprs.builtin(Intrinsic.CHILD, tree.type(), syntax.mark(), tree, slot);
        }
        return tree.type() == Type.Simple.NULL || Types.isError(tree)
                ? tree
                : site.report.advise(
                        CheckCode.WRONG_OPERAND,
                        syntax.mark(),
                        "`%` needs a tree, not " + quote(tree.type()),
                        tree.type() instanceof Type.ListOf
                                ? Hint.of("write `#` for an item of a list", new Edit(syntax.mark(), "#"))
                                : null);
    }

    private @Nullable Expr binary(Expression.Binary syntax) {
        return switch (syntax.operator()) {
            case PLUS, EQUAL, NOT_EQUAL -> {
                Expr left = body.value(syntax.left(), null);
                Expr right = body.value(syntax.right(), null);
                if (left.type() == Type.Simple.NULL
                        && right.type() == Type.Simple.NULL
                        && syntax.operator() == Operator.PLUS) {
                    yield Exprs.after(List.of(Exprs.evaluate(left)), right);
                }
                yield isTree(left) || isTree(right)
                        ? body.operate(syntax, asNode(left), asNode(right))
                        : body.operate(syntax, left, right);
            }
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> order(syntax);
            default -> null;
        };
    }

    private static boolean isTree(Expr value) {
        return value.type() instanceof Type.Tree || value.type() == Type.Simple.NULL;
    }

    private Expr order(Expression.Binary syntax) {
        Span mark = syntax.mark();
        Expr left = top(operand(syntax.left()), mark);
        Expr right = top(operand(syntax.right()), mark);
        return left.type() == Type.Simple.STRING && right.type() == Type.Simple.STRING
                ? body.operate(
                        syntax,
                        Exprs.builtin(Library.COMPARE, Primitive.INT, mark, left, right),
                        Exprs.integer(0, mark))
                : body.operate(syntax, left, right);
    }

    private Expr conditional(Expression.Conditional syntax) {
        Expr condition = body.condition(syntax.condition());
        Expr then = kept(body.infer(syntax.then(), null), site);
        Expr otherwise = kept(body.infer(syntax.otherwise(), null), site);
        Type type = Guesses.of(List.of(then.type(), otherwise.type()), Guesses.NOTHING);
        if (then.type() == Type.Simple.VOID && otherwise.type() == Type.Simple.VOID) {
            type = Type.Simple.VOID;
        } else if (type == Guesses.NOTHING) {
            return Reporter.invalid(syntax.span());
        }
        Conversions conversions = site.typing.conversions;
        return new Expr.Conditional(
                condition,
                conversions.coerce(then, type, syntax.then().span()),
                conversions.coerce(otherwise, type, syntax.otherwise().span()),
                type,
                condition.span());
    }

    /** A value on its way into a variable or a result. */
    static Expr kept(Expr value, Site site) {
        return !Exprs.is(value, Library.CHILDREN)
                ? Conversions.unbox(value)
                : site.report.fail(
                        CheckCode.NOT_IN_PROPOSAL,
                        value.span(),
                        "the result of `children` cannot be stored",
                        "use it at once: in `for (c in children(t))`, `size(children(t))` or `children(t) % i`");
    }

    /** A value on its way into a parameter, which may come from a file in another dialect. */
    static Expr passed(Expr argument, Site site) {
        Expr value = site.typing.dialect.isProposal() ? kept(argument, site) : Conversions.unbox(argument);
        Type type = value.type();
        Span span = value.span();
        if (type == Primitive.BOOL) {
            return new Expr.Conditional(value, Exprs.integer(1, span), Exprs.integer(0, span), Primitive.INT, span);
        } else if (type == Primitive.FLOAT || type.equals(Type.JavaClass.STRING)) {
            return site.typing.conversions.coerce(
                    value, type == Primitive.FLOAT ? Primitive.DOUBLE : Type.Simple.STRING, span);
        }
        boolean isForeign = type.contains(
                part -> part instanceof RecordType || part instanceof TypeVariable || part instanceof Type.JavaClass);
        return !isForeign
                ? value
                : site.report.fail(
                        CheckCode.NOT_IN_PROPOSAL,
                        span,
                        "a function of the proposal dialect cannot take " + quote(type),
                        "it takes numbers, strings, tuples and trees of those");
    }
}
