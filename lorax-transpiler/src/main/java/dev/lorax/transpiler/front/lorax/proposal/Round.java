package dev.lorax.transpiler.front.lorax.proposal;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.call.DialectHooks;
import dev.lorax.transpiler.front.lorax.check.call.Frame;
import dev.lorax.transpiler.front.lorax.check.code.CodeCheckers;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Defaults;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.StatementRewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One check of one specialisation: on trial, to improve its guesses, or in earnest once its types are fixed. */
final class Round implements DialectHooks {
    final Site site;
    private final Specialisation function;
    private final CodeCheckers body;
    private final Variables variables;
    private final TreeExpressions expressions;
    private final Frame frame = Frame.inferring(null);
    private final List<Local> parameters = new ArrayList<>();

    Round(Specialisation function) {
        this.function = function;
        this.body = new CodeCheckers(function.file, this);
        this.site = body.site;
        this.variables = new Variables(function, body);
        this.expressions = new TreeExpressions(body, function.stage != Specialisation.Stage.GUESSED);
    }

    /** Updates the guesses, and says nothing. */
    void guess() {
        site.report.revise(problem -> null);
        check();
        variables.updateGuesses();
        List<Type> returned = frame.returned.stream().map(Expr::type).toList();
        function.isFaulty = site.report.hasErrorsSince(0)
                || function.callees.stream().anyMatch(callee -> callee.isFaulty && !callee.takesNull());
        function.result = resultOf(returned);
    }

    private Type resultOf(List<Type> returned) {
        if (function.isEntry()) {
            return returned.contains(Primitive.INT) ? Primitive.INT : Type.Simple.VOID;
        }
        Type result = Guesses.of(returned, function.result);
        if (function.stage == Specialisation.Stage.GUESSED
                || (result != Guesses.NOTHING && result != Type.Simple.NULL)) {
            return result;
        }
        // Where an error hides the result, it stays unknown, so that its uses draw no more errors.
        return function.isFaulty && returned.stream().anyMatch(Types::isError) ? Guesses.NOTHING : Type.Simple.VOID;
    }

    Member.Function finish(FunctionSymbol symbol) {
        Stmt.Block checked = new Returns().block(check());
        Defaults defaults = site.typing.defaults;
        Stmt.Block placed = LocalDeclarations.declare(variables.undeclared(), checked, defaults);
        Stmt.Block whole = defaults.withFinalReturn(placed, function.result);
        Declaration.Template syntax = function.syntax;
        Member.Role role = function.isEntry() ? Member.Role.MAIN : Member.Role.ORDINARY;
        return new Member.Function(
                symbol,
                parameters,
                whole,
                role,
                syntax.isPrivate(),
                syntax.name().span(),
                syntax.span());
    }

    private Stmt.Block check() {
        site.scopes.open();
        List<Stmt> prologue = new ArrayList<>();
        for (Name name : function.syntax.parameters()) {
            Type type = function.arguments.get(parameters.size());
            Span span = name.span();
            Local parameter = function.isEntry()
                    ? Local.temporary("args", new Type.ListOf(Type.Simple.STRING))
                    : Local.declared(name.text(), type);
            parameters.add(parameter);
            Expr passed = new Expr.LocalRef(parameter, span);
            if (function.isEntry()) {
                Expr fileName = Exprs.javaString(function.file.source().fileName(), span);
                passed = Exprs.builtin(Intrinsic.PROPOSAL_ARGUMENTS, type, span, fileName, passed);
            }
            variables.addParameter(name, passed, prologue);
        }
        return body.body(function.syntax.body(), prologue, frame);
    }

    @Override
    public @Nullable Expr expression(Expression syntax, @Nullable Type hint) {
        if (syntax instanceof Expression.Assign assign) {
            return variables.assign(assign);
        }
        return syntax instanceof Expression.Identifier identifier
                ? variables.tooEarly(identifier.name())
                : expressions.expression(syntax);
    }

    @Override
    public Expr asNode(Expr value) {
        return TreeExpressions.asNode(value);
    }

    @Override
    public List<Library> library(String name) {
        return name.equals("branchingfactor") ? List.of(Library.DEGREE) : Library.named(name);
    }

    @Override
    public Expr libraryCall(Library called, List<Expr> arguments, Expr standard) {
        Span span = standard.span();
        return switch (called) {
            case ROOT -> TreeExpressions.top(arguments.get(0), span);
            case HEIGHT ->
                new Expr.Binary(BinaryOperator.SUBTRACT, standard, Exprs.integer(1, span), Primitive.INT, span);
            case DEGREE -> {
                Expr given = variables.degreeOf(arguments.get(0));
                yield given == null
                        ? standard
                        : Exprs.builtin(Intrinsic.PROPOSAL_DEGREE, Primitive.INT, span, arguments.get(0), given);
            }
            case PRINT -> new Expr.Builtin(Intrinsic.PROPOSAL_PRINT, arguments, standard.type(), span);
            case PRINTLN -> new Expr.Builtin(Intrinsic.PROPOSAL_PRINTLN, arguments, standard.type(), span);
            case STRING -> new Expr.Builtin(Intrinsic.PROPOSAL_STRING, arguments, standard.type(), span);
            case JOIN -> new Expr.Builtin(Intrinsic.PROPOSAL_JOIN, arguments, standard.type(), span);
            case APPEND, PREPEND, INSERT -> {
                warnIfPlainVariable(arguments.get(0));
                yield standard;
            }
            default -> standard;
        };
    }

    /** Only {@code % i =} makes a variable a tree, so the library would give the child to a node that nothing keeps. */
    private void warnIfPlainVariable(Expr parent) {
        if (Exprs.is(parent, Intrinsic.NODE)
                && TreeExpressions.top(parent, parent.span()) instanceof Expr.LocalRef variable) {
            String name = variable.local().name();
            site.report.warn(
                    CheckCode.CHILD_LOST,
                    variable.span(),
                    Reporter.quote(name) + " holds a plain value, and does not keep this child",
                    "start it with a degree, as in " + Reporter.quote(name + " = v[](*)"));
        }
    }

    private Expr asResult(Expr value, Span span) {
        Expr result = site.typing.conversions.tryStore(value, function.result);
        return result != null
                ? result
                : site.report.fail(
                        CheckCode.MISMATCH,
                        span,
                        quote(function.syntax.name().text()) + " returns " + quote(function.result)
                                + " elsewhere, so it cannot return " + quote(value.type()),
                        "all the `return`s of a function give one type");
    }

    /** Makes each {@code return} give the function's type. What is no result is only evaluated. */
    private final class Returns extends StatementRewriter {
        @Override
        public void statement(Stmt statement, List<Stmt> out) {
            if (!(statement instanceof Stmt.Return give)) {
                super.statement(statement, out);
                return;
            }
            Type result = function.result;
            Expr value = give.value() == null ? null : TreeExpressions.kept(give.value(), site);
            boolean isResult = value != null
                    && result != Type.Simple.VOID
                    && value.type() != Type.Simple.VOID
                    && (!function.isEntry() || value.type() == result);
            if (value != null && isResult) {
                out.add(new Stmt.Return(asResult(value, give.span()), give.span()));
                return;
            } else if (value != null) {
                out.add(new Stmt.Evaluate(value, give.span()));
            }
            out.add(new Stmt.Return(
                    result == Type.Simple.VOID ? null : site.typing.defaults.of(result, give.span()), give.span()));
        }
    }
}
