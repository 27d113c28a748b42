package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The postfix operators that reach into a value: {@code @}, {@code %} and {@code #}. */
final class Selections {
    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;

    Selections(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
    }

    /** The operand of {@code @} or {@code %}. */
    private Expr node(Expression syntax) {
        Expr tree = code.expressions.value(syntax, null);
        return tree.type().equals(Type.JavaClass.STRING)
                ? typing.conversions.coerce(tree, Type.Simple.STRING, syntax.span())
                : tree;
    }

    Expr value(Expression.Value syntax) {
        Expr tree = node(syntax.tree());
        return Types.isTree(tree.type())
                ? valueOf(tree, syntax.mark())
                : refuse(
                        "@",
                        "a tree",
                        tree,
                        syntax.mark(),
                        tree.type() instanceof Type.Tuple
                                ? Hint.of("write `@0` for its first field", Edit.after(syntax.mark(), "0"))
                                : null);
    }

    private static Expr valueOf(Expr tree, Span mark) {
        return tree.type() instanceof Type.Tree type
                ? Exprs.builtin(Intrinsic.VALUE, type.element(), mark, tree)
                : Exprs.builtin(Intrinsic.TEXT_VALUE, Primitive.CHAR, mark, tree);
    }

    Expr child(Expression.Child syntax) {
        Expr tree = node(syntax.tree());
        if (Types.isInteger(JavaValues.asNumber(tree).type())
                || (tree.type() instanceof Primitive && code.remainders.followsCast(syntax))) {
            return code.remainders.remainder(syntax, tree);
        } else if (!Types.isTree(tree.type())) {
            Type slot = code.expressions.value(syntax.slot(), null).type();
            boolean hasItems = tree.type() instanceof Type.Dict dict
                    ? typing.conversions.fits(slot, dict.key())
                    : tree.type() instanceof Type.ListOf && slot == Primitive.INT;
            return refuse(
                    "%",
                    "a tree or an integer",
                    tree,
                    syntax.mark(),
                    hasItems ? Hint.of("write `#` for an item", new Edit(syntax.mark(), "#")) : null);
        }
        Expr slot = code.expressions.check(syntax.slot(), Primitive.INT);
        Intrinsic child = tree.type() == Type.Simple.STRING ? Intrinsic.TEXT_CHILD : Intrinsic.CHILD;
        return Exprs.builtin(child, tree.type(), syntax.mark(), tree, slot);
    }

    Expr field(Expression.Field syntax) {
        Expr owner = node(syntax.owner());
        boolean isNode = Types.isTree(owner.type());
        Expr value = isNode ? valueOf(owner, syntax.mark()) : owner;
        boolean hasFields = value.type() instanceof Type.Tuple || value.type() instanceof RecordType;
        if (Types.isError(value) || !(isNode || hasFields)) {
            return refuse("@" + syntax.index(), "a tuple, a record or a tree", owner, syntax.mark(), null);
        }
        List<Type> fields = hasFields ? RecordType.fieldTypes(value.type()) : List.of(value.type());
        if (syntax.index() >= fields.size()) {
            return site.report.advise(
                    CheckCode.UNKNOWN_MEMBER,
                    syntax.mark(),
                    quote(value.type()) + " has " + Reporter.count(fields.size(), "field") + ", numbered from 0",
                    isNode && !hasFields
                            ? Hint.of(
                                    "write `%" + syntax.index() + "` for a child",
                                    new Edit(
                                            new Span(
                                                    syntax.owner().span().end(),
                                                    syntax.span().end()),
                                            "%" + syntax.index()))
                            : null);
        }
        return hasFields ? new Expr.Field(value, syntax.index(), fields.get(syntax.index()), syntax.mark()) : value;
    }

    /** After a faulty index the type is in doubt: in {@code d#c@} the {@code @} may be meant for the key. */
    Expr item(Expression.Item syntax) {
        Expr item = lookUp(syntax);
        boolean isInDoubt = item.operands().stream().anyMatch(Types::isError)
                && site.report.file().text().startsWith("@", syntax.span().end());
        return isInDoubt ? Reporter.invalid(syntax.span()) : item;
    }

    private Expr lookUp(Expression.Item syntax) {
        Expr owner = typing.javaValues.asCollection(code.expressions.value(syntax.owner(), null));
        if (owner.type() instanceof Type.ListOf list) {
            Expr index = code.expressions.check(syntax.key(), Primitive.INT);
            return Exprs.builtin(Intrinsic.ITEM, list.item(), syntax.mark(), owner, index);
        } else if (owner.type() instanceof Type.Dict dict) {
            Expr key = typing.conversions.toKey(
                    code.expressions.value(syntax.key(), dict.key()),
                    dict.key(),
                    syntax.key().span());
            return Exprs.builtin(Intrinsic.LOOK_UP, dict.value(), syntax.mark(), owner, key);
        } else if (Types.isText(owner.type()) && !typing.dialect.isProposal()) {
            Expr text = typing.conversions.coerce(
                    owner, Type.Simple.STRING, syntax.owner().span());
            return Exprs.builtin(
                    Intrinsic.TEXT_ITEM,
                    Primitive.CHAR,
                    syntax.mark(),
                    text,
                    code.expressions.check(syntax.key(), Primitive.INT));
        }
        Type key = code.expressions.value(syntax.key(), Type.Simple.ERROR).type();
        return refuse(
                "#",
                typing.dialect.isProposal() ? "a list or a dict" : "a list, a dict or a string",
                owner,
                syntax.mark(),
                owner.type() instanceof Type.Tree && key == Primitive.INT
                        ? Hint.of("write `%` for a child", new Edit(syntax.mark(), "%"))
                        : null);
    }

    private Expr refuse(String operator, String needs, Expr operand, Span mark, @Nullable Hint hint) {
        return Types.isError(operand)
                ? Reporter.invalid(mark)
                : site.report.advise(
                        CheckCode.WRONG_OPERAND,
                        mark,
                        "`" + operator + "` needs " + needs + ", not " + quote(operand.type()),
                        hint);
    }
}
