package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.call.Frame;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks loops. */
final class Loops {
    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;

    Loops(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
    }

    private Stmt.Block loopBody(Statement syntax, Stmt.@Nullable Label continueLabel) {
        return site.finals.repeated(
                () -> code.jumps.within(new Frame.Loop(continueLabel), () -> code.statements.block(syntax)));
    }

    Stmt whileOrFor(
            @Nullable Statement init,
            @Nullable Expression test,
            @Nullable Expression step,
            Statement inner,
            Span span) {
        site.scopes.open();
        List<Stmt> start = new ArrayList<>();
        if (init != null) {
            code.statements.check(init, start);
        }
        Expr condition =
                test == null ? Exprs.bool(true, span) : site.finals.repeated(() -> code.statements.condition(test));
        Stmt.Loop loop = code.matches.given(
                condition,
                true,
                () -> new Stmt.Loop(
                        start,
                        condition,
                        step == null
                                ? List.of()
                                : List.of(new Stmt.Evaluate(
                                        site.finals.repeated(() -> code.expressions.discarded(step)), step.span())),
                        loopBody(inner, null),
                        span));
        site.scopes.close();
        assumeEnded(condition, loop.body());
        return loop;
    }

    /** Only its condition can have ended a loop that has no {@code break}. */
    private void assumeEnded(Expr condition, Stmt.Block inner) {
        if (code.matches.binds(condition, false) && !Flow.breaks(inner, null)) {
            code.matches.assume(condition, false);
        }
    }

    Stmt doWhile(Statement.DoWhile syntax) {
        Stmt.Label continueLabel = new Stmt.Label("round");
        Stmt.Block inner = loopBody(syntax.body(), continueLabel);
        Expr condition = site.finals.repeated(() -> code.statements.condition(syntax.condition()));
        List<Stmt> statements = new ArrayList<>(
                Flow.needsLabel(inner, continueLabel)
                        ? List.of(new Stmt.Labeled(continueLabel, inner, inner.span()))
                        : inner.statements());
        if (!Exprs.isTrue(condition)) {
            Span tail = syntax.condition().span().to(syntax.span());
            statements.add(new Stmt.If(Exprs.not(condition), List.of(new Stmt.Break(null, tail)), tail));
        }
        return new Stmt.Loop(
                List.of(), Exprs.bool(true, syntax.span()), List.of(), inner.with(statements), syntax.span());
    }

    Stmt forEach(Statement.ForIn syntax) {
        Name name = syntax.variable().name();
        TypeSyntax declared = syntax.variable().type();
        Expr whole = code.calling.hooks.asNode(code.expressions.value(syntax.source(), null));
        Type written = declared == null ? null : site.types.inDeclaration(declared);
        Expr degree = declared == null ? null : site.types.degreeOf(declared);
        Type element = Types.element(Conversions.asTree(whole).type());
        boolean wantsValues = written != null
                && element != null
                && !typing.conversions.fits(new Type.Tree(element), written)
                && typing.conversions.fits(element, written);
        Expr source =
                wantsValues && Types.isText(whole.type()) ? characters(whole) : iterable(Conversions.asTree(whole));
        Type item = itemOf(source, syntax.source());
        Local variable = Local.declared(name.text(), written == null ? item : written);
        Local current = variable;
        List<Stmt> statements = new ArrayList<>();
        if (!variable.type().equals(item) || degree != null) {
            current = Local.temporary(item instanceof Type.Tree && wantsValues ? "node" : "item", item);
            Expr each = new Expr.LocalRef(current, name.span());
            Expr value = typing.conversions.coerce(wantsValues ? valueOf(each) : each, variable.type(), name.span());
            statements.add(new Stmt.Declare(variable, typing.degrees.store(value, degree), name.span()));
        }
        site.scopes.open();
        site.bind(name, variable, syntax.variable().isFinal(), written);
        return withBody(current, source, statements, syntax.body(), syntax.span());
    }

    Stmt forEachUnpacked(Statement.ForParts syntax) {
        Expr whole = code.expressions.value(syntax.source(), null);
        Expr entries = entries(whole);
        Expr source = entries != null ? entries : iterable(whole);
        Local current = Local.temporary(entries != null ? "entry" : "item", itemOf(source, syntax.source()));
        Span span = syntax.names().get(0).span();
        List<Stmt> statements = new ArrayList<>();
        site.scopes.open();
        Expr each = new Expr.LocalRef(current, span);
        code.matches.unpack(syntax.names(), whole.type() instanceof Type.Tree ? valueOf(each) : each, span, statements);
        return withBody(current, source, statements, syntax.body(), syntax.span());
    }

    private Stmt withBody(Local current, Expr source, List<Stmt> statements, Statement inner, Span span) {
        Stmt.Block checked = loopBody(inner, null);
        site.scopes.close();
        statements.addAll(checked.statements());
        return new Stmt.ForEach(current, source, checked.with(statements), span);
    }

    private static Expr valueOf(Expr item) {
        return item.type() instanceof Type.Tree tree
                ? Exprs.builtin(Intrinsic.VALUE, tree.element(), item.span(), item)
                : item;
    }

    private Expr characters(Expr text) {
        Expr string = typing.conversions.coerce(
                typing.conversions.coerce(text, Type.Simple.STRING, text.span()), Type.JavaClass.STRING, text.span());
        return Exprs.builtin(Intrinsic.CHARACTERS, new Type.JavaArray(Primitive.CHAR), text.span(), string);
    }

    /** The entries of a dict or of any Java map, as tuples; null for anything else. */
    private @Nullable Expr entries(Expr map) {
        List<Type> parts = map.type() instanceof Type.Dict ? map.type().parts() : keyAndValue(map.type());
        return parts.isEmpty()
                ? null
                : Exprs.builtin(Intrinsic.ENTRIES, new Type.ListOf(new Type.Tuple(parts)), map.span(), map);
    }

    /** None, unless the type is a Java map without wildcards. */
    private List<Type> keyAndValue(Type type) {
        Type view = type instanceof Type.JavaClass
                ? typing.javaTypes.asSuper(JavaView.reference(type), ClassName.util("Map"))
                : null;
        return view == null || view.hasWildcard()
                ? List.of()
                : view.parts().stream()
                        .map(part -> Types.unboxed(typing.javaValues.typeOfResult(part)))
                        .toList();
    }

    private Type itemOf(Expr source, Expression syntax) {
        Type type = source.type();
        Type item = type instanceof Type.ListOf || type instanceof Type.JavaArray
                ? type.parts().get(0)
                : typing.javaValues.itemType(type);
        if (item == null && !Types.isError(source) && !typing.sourceErrors.blamesSupertype(type, syntax.span())) {
            site.report.advise(
                    CheckCode.WRONG_OPERAND,
                    syntax.span(),
                    "`for` visits a list, a dict, a tree or a Java `Iterable`, not " + quote(type),
                    type == Primitive.INT
                            ? typing.written(syntax.span()).wrapHint("%s gives the numbers below it", "range(0, ", ")")
                            : null);
        }
        return item == null ? Type.Simple.ERROR : item;
    }

    private Expr iterable(Expr source) {
        if (source.type() instanceof Type.Tree) {
            return Exprs.builtin(Library.LEVEL_ORDER, new Type.ListOf(source.type()), source.span(), source);
        }
        Expr collection = typing.javaValues.asCollection(source);
        return collection.type() instanceof Type.Dict dict
                ? Exprs.builtin(Library.KEYS, new Type.ListOf(dict.key()), source.span(), collection)
                : source;
    }
}
