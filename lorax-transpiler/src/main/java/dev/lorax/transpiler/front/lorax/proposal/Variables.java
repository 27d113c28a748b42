package dev.lorax.transpiler.front.lorax.proposal;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.code.CodeCheckers;
import dev.lorax.transpiler.front.lorax.check.scope.Scopes;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.syntax.DegreeSyntax;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of a function in one round. Each belongs to the whole function, from its first assignment on. */
final class Variables {
    private static final class Variable {
        final Scopes.Binding binding;
        final List<Type> given = new ArrayList<>();

        /** For each {@code [](n)} that it is given, whether that is its first value and {@code n} a literal. */
        final List<Boolean> emptyTrees = new ArrayList<>();

        @Nullable
        Expr degree;

        Variable(Scopes.Binding binding) {
            this.binding = binding;
        }
    }

    private final Specialisation function;
    private final CodeCheckers body;
    private final Site site;
    private final Map<String, Variable> byName = new HashMap<>();
    private final List<Local> undeclared = new ArrayList<>();

    Variables(Specialisation function, CodeCheckers body) {
        this.function = function;
        this.body = body;
        this.site = body.site;
    }

    /** The locals that the statements assign, but that none declares. */
    List<Local> undeclared() {
        return undeclared;
    }

    void updateGuesses() {
        Map<String, Type> types = new HashMap<>();
        Map<String, Boolean> degrees = new HashMap<>();
        byName.forEach((name, variable) -> {
            Type type = Guesses.of(variable.given, guess(name));
            boolean isSettled = function.stage != Specialisation.Stage.GUESSED;
            types.put(name, type == Type.Simple.NULL && isSettled ? Guesses.ANY_TREE : type);
            if (!variable.emptyTrees.isEmpty()) {
                degrees.put(name, variable.emptyTrees.equals(List.of(true)));
            }
        });
        function.variables = types;
        function.degrees = degrees;
    }

    private Type guess(String name) {
        return function.variables.getOrDefault(name, Guesses.NOTHING);
    }

    /** A parameter that is also given trees becomes a second variable, which starts as a lone node. */
    void addParameter(Name name, Expr passed, List<Stmt> prologue) {
        Type type = guess(name.text()) == Guesses.NOTHING ? passed.type() : guess(name.text());
        Local local = passed instanceof Expr.LocalRef same && type.equals(same.type())
                ? same.local()
                : Local.declared(name.text(), type);
        if (local != Exprs.mentionedLocal(passed)) {
            prologue.add(
                    new Stmt.Declare(local, site.typing.conversions.coerce(passed, type, name.span()), name.span()));
        }
        add(site.bind(name, local)).given.add(passed.type());
    }

    private Variable declare(Name name, Type first) {
        site.typing.dialect.checkName(name);
        Type type = guess(name.text()) == Guesses.NOTHING ? first : guess(name.text());
        Local local = Types.isError(type) ? null : Local.declared(name.text(), type);
        Scopes.Binding binding = new Scopes.Binding(name, local);
        site.scopes.declareOutermost(binding);
        if (local != null) {
            undeclared.add(local);
        }
        return add(binding);
    }

    private Variable add(Scopes.Binding binding) {
        Variable variable = new Variable(binding);
        String name = binding.name.text();
        byName.put(name, variable);
        if (!function.degrees.getOrDefault(name, true)) {
            Local degree = Local.temporary(name + "Degree", Primitive.INT);
            undeclared.add(degree);
            variable.degree = new Expr.LocalRef(degree, binding.name.span());
        }
        return variable;
    }

    /** The variable that an expression names, unless that is a loop's or a lambda's, whose type is not ours to find. */
    private @Nullable Variable named(Expression syntax) {
        Variable variable = Syntax.bare(syntax) instanceof Expression.Identifier identifier
                ? byName.get(identifier.name().text())
                : null;
        return variable != null && site.scopes.find(variable.binding.name.text()) == variable.binding ? variable : null;
    }

    /** Reports a variable that is read before its first assignment; null for any other name. */
    @Nullable
    Expr tooEarly(Name name) {
        String text = name.text();
        boolean isFunction =
                site.file.template(text) != null || !Library.named(text).isEmpty();
        if (site.isVariable(text) || isFunction || !function.variables.containsKey(text)) {
            return null;
        }
        return site.report.fail(
                CheckCode.UNKNOWN_NAME,
                name.span(),
                quote(text) + " is read before its first assignment",
                "give it a value first");
    }

    /** The degree that {@code [](n)} has given the variable which an expression reads, or null. */
    @Nullable
    Expr degreeOf(Expr read) {
        Variable variable = read instanceof Expr.LocalRef reference
                ? byName.get(reference.local().name())
                : null;
        return variable != null && variable.binding.local == Exprs.mentionedLocal(read) ? variable.degree : null;
    }

    /** Learns from an assignment. Null if it is then to be checked as usual. */
    @Nullable
    Expr assign(Expression.Assign syntax) {
        Expression target = Syntax.bare(syntax.target());
        if (target instanceof Expression.Identifier identifier
                && (named(target) != null || !site.isVariable(identifier.name().text()))) {
            return assign(identifier.name(), syntax);
        }
        Variable parent = target instanceof Expression.Child child ? named(child.tree()) : null;
        Local local = parent == null ? null : parent.binding.local;
        if (parent != null && local != null && local.type() == Type.Simple.NULL) {
            parent.given.add(Guesses.asTree(body.value(syntax.value(), null).type()));
            return Reporter.invalid(syntax.span());
        } else if (parent != null) {
            parent.given.add(Type.Simple.NULL);
        }
        return null;
    }

    private Expr assign(Name name, Expression.Assign syntax) {
        Operator operator = syntax.operator();
        Expression written = operator == null
                ? Syntax.bare(syntax.value())
                : new Expression.Binary(operator, syntax.target(), syntax.value(), syntax.mark(), syntax.span());
        DegreeSyntax degree = degreeOfEmpty(written);
        Expr count = degree == null ? null : site.types.degreeOf(degree);
        Expr value = degree != null
                ? Exprs.nullOf(Type.Simple.NULL, written.span())
                : TreeExpressions.kept(
                        body.value(written, guess(name.text()) instanceof Type.Tree tree ? tree : null), site);
        List<Stmt> setup = new ArrayList<>();
        Variable emptied = emptiedBy(written);
        if (emptied != null && emptied.degree != null) {
            setup.add(Exprs.evaluate(value));
            count = emptied.degree;
            value = Exprs.nullOf(Type.Simple.NULL, written.span());
        }

        Variable earlier = byName.get(name.text());
        Variable variable = earlier != null ? earlier : declare(name, value.type());
        site.symbols.local(name, variable.binding);
        variable.given.add(value.type());
        if (count != null) {
            giveDegree(variable, count, earlier == null, setup);
        }
        Local local = variable.binding.local;
        Expr stored = local == null ? null : site.typing.conversions.tryStore(value, local.type());
        if (local == null || stored == null) {
            return local == null
                    ? Reporter.invalid(syntax.span())
                    : mismatch(variable.binding, local, value, written.span());
        }
        return Exprs.after(
                setup,
                new Expr.Assign(
                        new Expr.LocalRef(local, name.span()), widened(stored, variable.degree), syntax.mark()));
    }

    private static @Nullable DegreeSyntax degreeOfEmpty(Expression syntax) {
        return syntax instanceof Expression.TreeLiteral empty && empty.value() == null ? empty.degree() : null;
    }

    /** The variable that an assignment gives {@code [](n)}, so that {@code a = b = [](2)} gives both the degree. */
    private @Nullable Variable emptiedBy(Expression syntax) {
        if (!(syntax instanceof Expression.Assign assign) || assign.operator() != null) {
            return null;
        }
        Expression value = Syntax.bare(assign.value());
        return degreeOfEmpty(value) != null || emptiedBy(value) != null ? named(assign.target()) : null;
    }

    private void giveDegree(Variable variable, Expr count, boolean isFirstValue, List<Stmt> setup) {
        boolean isLiteral = Degree.valueOf(count) != null;
        variable.emptyTrees.add(isFirstValue && isLiteral);
        if (variable.degree instanceof Expr.LocalRef kept) {
            setup.add(
                    Exprs.assign(kept.local(), isLiteral ? count : site.typing.degrees.validated(count), count.span()));
        } else if (isLiteral) {
            variable.degree = count;
        }
    }

    private Expr widened(Expr tree, @Nullable Expr degree) {
        if (degree == null || Exprs.isNullConstant(tree) || !(tree.type() instanceof Type.Tree)) {
            return tree;
        }
        return Exprs.is(tree, Intrinsic.NODE) && Degree.valueOf(degree) != null
                ? site.typing.degrees.store(tree, degree)
                : Exprs.builtin(Intrinsic.PROPOSAL_WIDEN, tree.type(), tree.span(), tree, degree);
    }

    private Expr mismatch(Scopes.Binding binding, Local local, Expr value, Span span) {
        SourceFile file = site.file.source();
        String message = quote(local.name()) + " holds " + quote(local.type()) + ", so it cannot be given "
                + quote(value.type());
        site.report.add(Diagnostic.of(CheckCode.MISMATCH, file, span, message)
                .withRelated(file, binding.name.span(), "it is first given a value here")
                .withHint("a variable has one type in all its function; use another name"));
        return Reporter.invalid(span);
    }
}
