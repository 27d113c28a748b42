package dev.lorax.transpiler.front.lorax.check;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks {@code value[child, ...]}. */
final class TreeLiterals {
    private final Context context;

    TreeLiterals(Context context) {
        this.context = context;
    }

    Expr literal(Expression.TreeLiteral syntax, @Nullable Type hint) {
        Expr tree = bracket(syntax, Types.element(hint));
        if (!Exprs.is(tree, Intrinsic.NODE)) {
            return tree;
        } else if (syntax.children().isEmpty()) {
            return context.dialect.childless(tree);
        }
        return tree.type().equals(Type.Tree.OF_CHAR) && Degree.leastFor(tree) > 1 ? withStringsCopied(tree) : tree;
    }

    private Expr bracket(Expression.TreeLiteral syntax, @Nullable Type hint) {
        Type written = syntax.element() == null ? null : context.types.argument(syntax.element());
        if (syntax.value() == null) {
            return empty(syntax, written);
        }
        Expr value = written != null ? context.expressions.check(syntax.value(), written) : value(syntax.value(), hint);
        Type type = Types.isError(value)
                ? Type.Simple.ERROR
                : context.types.treeOf(value.type(), syntax.value().span());
        List<Expr> operands = new ArrayList<>(List.of(value));
        for (Expression child : syntax.children()) {
            operands.add(child(child, type));
        }
        context.dialect.checkDegree(syntax.children().size(), syntax.mark());
        Expr degree = syntax.degree() == null ? null : context.degrees.of(syntax.degree());
        if (Types.isError(type)) {
            return Reporter.invalid(syntax.span());
        }
        Expr node = new Expr.Builtin(Intrinsic.NODE, operands, type, syntax.mark());
        if (degree == null) {
            return node;
        }
        // The operation stays even if it changes nothing, so that no context can give the literal another degree.
        Expr widened = context.degrees.widen(node, degree);
        return Exprs.is(widened, Intrinsic.NODE)
                ? Exprs.builtin(Intrinsic.WIDEN, type, syntax.mark(), widened, degree)
                : widened;
    }

    private Expr empty(Expression.TreeLiteral syntax, @Nullable Type element) {
        Expr none = Exprs.nullOf(
                element == null ? Type.Simple.NULL : context.types.treeOf(element, syntax.span()), syntax.span());
        Expr degree = syntax.degree() == null ? null : context.degrees.of(syntax.degree());
        return degree == null || Degree.valueOf(degree) != null
                ? none
                : Exprs.after(List.of(Exprs.evaluate(context.degrees.validated(degree))), none);
    }

    /** The value gives the element type, unless it can have the one that the context wants. */
    private Expr value(Expression syntax, @Nullable Type hint) {
        Expr value = Conversions.unbox(context.expressions.value(syntax, hint));
        Expr wanted = hint == null ? null : context.conversions.attempt(value, hint);
        if (wanted != null) {
            return wanted;
        } else if (value.type() instanceof Type.Tree) {
            return context.report.fail(
                    CheckCode.IMPOSSIBLE_TYPE,
                    syntax.span(),
                    "a node cannot hold a tree",
                    "add `@` for this node's value; to read a child, write `t%i`");
        } else if (value.type() == Type.Simple.NULL) {
            return context.report.fail(
                    CheckCode.CANNOT_INFER, syntax.span(), "`null` does not tell what this tree holds");
        }
        return value;
    }

    private Expr child(Expression syntax, Type type) {
        Expression bare = Syntax.bare(syntax);
        Expr child = bare instanceof Expression.TreeLiteral nested
                ? bracket(nested, Types.element(type))
                : context.expressions.value(syntax, type);
        if (bare instanceof Expression.Child
                && !Types.isError(child)
                && !child.type().equals(Types.element(type))) {
            String text = context.file.source().text(bare.span());
            context.report.warn(
                    CheckCode.CHILD_TAKEN,
                    bare.span(),
                    quote(text.lines().findFirst().orElse("")) + " is taken out of its tree and moved into this one",
                    "to leave it there, write " + quote("copy(" + (text.contains("\n") ? "..." : text) + ")"));
        }
        Type element = Types.element(type);
        Expr stored = context.conversions.toStore(child, type);
        return stored != null
                ? stored
                : context.report.fail(
                        CheckCode.MISMATCH,
                        syntax.span(),
                        "a child here is " + quote(String.valueOf(element)) + ", " + quote(type) + " or `null`, not "
                                + quote(child.type()),
                        element instanceof Type.ListOf || element instanceof Type.Dict
                                ? "`v[...]` builds a tree; write `xs#i` for an item"
                                : element == null ? null : context.conversions.hint(child, element, syntax.span()));
    }

    /** A string is never widened, so a literal that is wider than 1 gets copies of those in it. */
    static Expr withStringsCopied(Expr tree) {
        List<Expr> operands = new ArrayList<>(tree.operands());
        if (Exprs.is(tree, Intrinsic.TEXT_TREE)) {
            Expr text = operands.get(0);
            boolean isFresh = Exprs.is(text, Intrinsic.TEXT_OF) || Exprs.is(text, Library.STRING_COPY);
            return isFresh
                    ? tree
                    : tree.withOperands(List.of(Exprs.builtin(Library.STRING_COPY, text.type(), text.span(), text)));
        }
        boolean hasChildren = Exprs.is(tree, Intrinsic.NODE) || tree instanceof Expr.Conditional;
        if (!tree.type().equals(Type.Tree.OF_CHAR) || !(hasChildren || Exprs.is(tree, Intrinsic.WIDEN))) {
            return tree;
        }
        operands.replaceAll(TreeLiterals::withStringsCopied);
        return tree.withOperands(operands);
    }
}
