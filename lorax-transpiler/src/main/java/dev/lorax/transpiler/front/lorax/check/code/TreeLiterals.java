package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.Degrees;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.check.type.WrittenExpression;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks {@code value[child, ...]}. */
final class TreeLiterals {
    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;

    TreeLiterals(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
    }

    Expr literal(Expression.TreeLiteral syntax, @Nullable Type hint) {
        Expr tree = bracket(syntax, Types.element(hint));
        if (!Exprs.is(tree, Intrinsic.NODE)) {
            return tree;
        } else if (syntax.children().isEmpty()) {
            return typing.dialect.childless(tree);
        }
        return tree.type().equals(Type.Tree.OF_CHAR) && Degree.leastFor(tree) > 1
                ? Degrees.withStringsCopied(tree)
                : tree;
    }

    private Expr bracket(Expression.TreeLiteral syntax, @Nullable Type hint) {
        Type written = syntax.element() == null ? null : site.types.argument(syntax.element());
        if (syntax.value() == null) {
            return empty(syntax, written);
        }
        Expr value =
                written != null ? code.expressions.check(syntax.value(), written) : value(syntax, syntax.value(), hint);
        Type type = Types.isError(value)
                ? Type.Simple.ERROR
                : site.types.treeOf(value.type(), syntax.value().span());
        List<Expr> operands = new ArrayList<>(List.of(value));
        for (Expression child : syntax.children()) {
            operands.add(child(syntax, child, type));
        }
        typing.dialect.checkDegree(syntax.children().size(), syntax.mark());
        Expr degree = syntax.degree() == null ? null : site.types.degreeOf(syntax.degree());
        // `xs[0]` was most likely no tree, so nothing more is said of it as one.
        if (Types.isError(type)
                || (operands.size() == 2 && Types.isError(operands.get(1)) && keyOf(value.type()) != null)) {
            return Reporter.invalid(syntax.span());
        }
        Expr node = new Expr.Builtin(Intrinsic.NODE, operands, type, syntax.mark());
        if (degree == null) {
            return node;
        }
        // The operation stays even if it changes nothing, so that no context can give the literal another degree.
        Expr widened = typing.degrees.widen(node, degree);
        return Exprs.is(widened, Intrinsic.NODE)
                ? Exprs.builtin(Intrinsic.WIDEN, type, syntax.mark(), widened, degree)
                : widened;
    }

    private Expr empty(Expression.TreeLiteral syntax, @Nullable Type element) {
        Expr none = Exprs.nullOf(
                element == null ? Type.Simple.NULL : site.types.treeOf(element, syntax.span()), syntax.span());
        Expr degree = syntax.degree() == null ? null : site.types.degreeOf(syntax.degree());
        return degree == null || Degree.valueOf(degree) != null
                ? none
                : Exprs.after(List.of(Exprs.evaluate(typing.degrees.validated(degree))), none);
    }

    /** The value gives the element type, unless it can have the one that the context wants. */
    private Expr value(Expression.TreeLiteral literal, Expression syntax, @Nullable Type hint) {
        Expr value = Conversions.unbox(code.expressions.value(syntax, hint));
        Expr wanted = hint == null ? null : typing.conversions.tryConvert(value, hint);
        if (wanted != null) {
            return wanted;
        } else if (value.type() instanceof Type.Tree) {
            return site.report.advise(
                    CheckCode.IMPOSSIBLE_TYPE,
                    syntax.span(),
                    "a node cannot hold a tree",
                    literal.children().size() == 1 && literal.degree() == null
                            ? Hint.of("to read a child, write `t%i`; for a node with this one's value, add `@`")
                            : typing.written(syntax.span()).postfixHint("write %s for this node's value", "@"));
        } else if (value.type() == Type.Simple.NULL) {
            return site.report.fail(CheckCode.CANNOT_INFER, syntax.span(), "`null` does not tell what this tree holds");
        }
        return Conversions.asEnum(value);
    }

    private Expr child(Expression.TreeLiteral literal, Expression syntax, Type type) {
        Expression bare = Syntax.bare(syntax);
        Expr child = bare instanceof Expression.TreeLiteral nested
                ? bracket(nested, Types.element(type))
                : code.expressions.value(syntax, type);
        Type element = Types.element(type);
        boolean isSubtree = Types.isTree(child.type()) && !child.type().equals(element);
        if (isSubtree && bare instanceof Expression.Child && !Types.isError(child)) {
            String text = site.report.file().text(bare.span());
            site.report.advise(
                    CheckCode.CHILD_TAKEN,
                    bare.span(),
                    quote(text.lines().findFirst().orElse("")) + " is taken out of its tree and moved into this one",
                    typing.written(bare.span()).wrapHint("to leave it there, write %s", "copy(", ")"));
        }
        if (isSubtree) {
            child = copiedIfMatched(child);
        }
        Expr stored = typing.conversions.tryStore(child, type);
        return stored != null
                ? stored
                : site.report.advise(
                        CheckCode.MISMATCH,
                        syntax.span(),
                        "a child here is " + quote(String.valueOf(element)) + ", " + quote(type) + " or `null`, not "
                                + quote(child.type()),
                        element == null ? null : childHint(literal, child, element, syntax.span()));
    }

    /** Building a result must not gut the subject, whichever branch chooses the name. */
    private Expr copiedIfMatched(Expr child) {
        if (child instanceof Expr.Conditional choice) {
            return choice.withOperands(
                    List.of(choice.condition(), copiedIfMatched(choice.then()), copiedIfMatched(choice.otherwise())));
        } else if (child instanceof Expr.Yielding choice) {
            return choice.withValues(this::copiedIfMatched, choice.type());
        }
        Library copy = child.type() instanceof Type.Tree ? Library.COPY : Library.STRING_COPY;
        return child instanceof Expr.LocalRef read && site.finals.isMatched(read.local())
                ? Exprs.builtin(copy, child.type(), child.span(), child)
                : child;
    }

    private static @Nullable Type keyOf(Type owner) {
        if (owner instanceof Type.Dict dict) {
            return dict.key();
        }
        return owner instanceof Type.ListOf || Types.isText(owner) ? Primitive.INT : null;
    }

    private @Nullable Hint childHint(Expression.TreeLiteral literal, Expr child, Type element, Span span) {
        Type key = keyOf(element);
        Expression owner = literal.value();
        if (key == null
                || owner == null
                || literal.children().size() != 1
                || literal.degree() != null
                || typing.conversions.tryConvert(child, key) == null) {
            return typing.hints.toward(child, element, span);
        }
        WrittenExpression index = typing.written(span);
        boolean isSmall = index.text().matches("[\\p{L}\\w]+|\"[^\"]*\"");
        String open = isSmall ? "#" : "#(";
        String close = isSmall ? "" : ")";
        return Hint.of(
                "`v[...]` builds a tree; for an item, write "
                        + quote(typing.written(owner.span()).shown() + open + index.shown() + close),
                new Edit(owner.span().gapTo(span), open),
                new Edit(new Span(span.end(), literal.span().end()), close));
    }
}
