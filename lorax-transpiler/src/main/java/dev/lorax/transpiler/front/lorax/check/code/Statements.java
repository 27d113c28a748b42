package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.call.Frame;
import dev.lorax.transpiler.front.lorax.check.scope.Finals;
import dev.lorax.transpiler.front.lorax.check.scope.Scopes;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Checks statements. */
final class Statements {
    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;

    Statements(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
    }

    /** The body of a function or a lambda, in the scope of its parameters. */
    Stmt.Block body(Statement.Block syntax, List<Stmt> prologue, Frame own) {
        Frame outer = code.frame;
        code.frame = own;
        List<Stmt> statements = new ArrayList<>(prologue);
        syntax.statements().forEach(statement -> check(statement, statements));
        code.frame = outer;
        Stmt.Block checked = new Stmt.Block(statements, syntax.span());
        return own.result == null || own.hasSyntaxErrors
                ? checked
                : typing.defaults.withFinalReturn(checked, own.result.type());
    }

    void check(Statement statement, List<Stmt> out) {
        Span span = statement.span();
        if (statement instanceof Statement.Evaluate evaluate) {
            out.add(new Stmt.Evaluate(code.expressions.discarded(evaluate.expression()), span));
        } else if (statement instanceof Statement.Variables group && typing.dialect.isProposal()) {
            site.report.error(
                    CheckCode.NOT_IN_PROPOSAL,
                    span,
                    "the proposal dialect has no declarations",
                    "leave out the type; the first assignment declares a variable");
            group.declarators().forEach(declarator -> declareBroken(declarator.name()));
        } else if (statement instanceof Statement.Variables group) {
            group.declarators().forEach(declarator -> declare(declarator, span, out));
        } else if (statement instanceof Statement.If choice) {
            out.add(ifStatement(choice));
        } else if (statement instanceof Statement.Return give) {
            out.add(code.jumps.returnStatement(give));
        } else if (statement instanceof Statement.Block) {
            out.add(block(statement));
        } else if (statement instanceof Statement.While loop) {
            out.add(code.loops.whileOrFor(null, loop.condition(), null, loop.body(), span));
        } else if (statement instanceof Statement.For loop) {
            out.add(code.loops.whileOrFor(loop.init(), loop.condition(), loop.step(), loop.body(), span));
        } else if (statement instanceof Statement.DoWhile loop) {
            out.add(code.loops.doWhile(loop));
        } else if (statement instanceof Statement.ForIn loop) {
            out.add(code.loops.forEach(loop));
        } else if (statement instanceof Statement.ForParts loop) {
            out.add(code.loops.forEachUnpacked(loop));
        } else if (statement instanceof Statement.Unpack unpack) {
            code.matches.unpack(unpack.names(), code.expressions.value(unpack.value(), null), span, out);
        } else if (statement instanceof Statement.Switch choice) {
            out.addAll(code.switches.statement(choice.choice(), false));
        } else if (statement instanceof Statement.Try attempt) {
            out.add(code.exceptions.tryStatement(attempt));
        } else if (statement instanceof Statement.Throw raise) {
            out.add(code.exceptions.throwStatement(raise));
        } else if (statement instanceof Statement.Yield give) {
            out.add(code.jumps.yieldValue(give.value(), span));
        } else if (statement instanceof Statement.Break) {
            out.add(code.jumps.breakStatement(span));
        } else if (statement instanceof Statement.Continue) {
            out.add(code.jumps.continueStatement(span));
        } else if (statement instanceof Statement.Invalid invalid) {
            code.frame.hasSyntaxErrors = true;
            code.variables.forgetUntypedTrees();
            invalid.declared().forEach(this::declareBroken);
        } else if (!(statement instanceof Statement.Empty)) {
            throw new AssertionError(statement.getClass());
        }
    }

    private void declare(Declarator syntax, Span span, List<Stmt> out) {
        code.variables.declare(syntax, span, out);
        Local local = Objects.requireNonNull(site.scopes.find(syntax.name().text())).local;
        if (syntax.isFinal() && local != null) {
            site.finals.add(local, syntax.initializer() == null);
        }
    }

    /** Declares a name from faulty text, so that its uses draw no more errors. */
    private void declareBroken(Name name) {
        Scopes.Binding binding = new Scopes.Binding(name, null);
        if (!typing.dialect.isProposal()) {
            site.scopes.declare(binding);
        } else if (site.scopes.find(name.text()) == null) {
            site.scopes.declareOutermost(binding);
        }
    }

    Stmt.Block block(Statement syntax) {
        site.scopes.open();
        List<Stmt> statements = new ArrayList<>();
        (syntax instanceof Statement.Block block ? block.statements() : List.of(syntax))
                .forEach(statement -> check(statement, statements));
        site.scopes.close();
        return new Stmt.Block(statements, syntax.span());
    }

    /** As in Java, a pattern's names outlast an {@code if} that can only be passed with them bound. */
    private Stmt ifStatement(Statement.If syntax) {
        Finals.Alternatives alternatives = site.finals.alternatives();
        List<Stmt.Branch> branches = new ArrayList<>();
        site.scopes.open();
        for (Statement.Branch branch : syntax.branches()) {
            Expr condition = condition(branch.condition());
            Stmt.Block then = code.matches.given(condition, true, () -> alternatives.check(() -> block(branch.body())));
            branches.add(new Stmt.Branch(condition, then, branch.condition().span()));
            code.matches.assume(condition, false);
        }
        Statement rest = syntax.otherwise();
        Stmt.Block otherwise = rest == null ? null : alternatives.check(() -> block(rest));
        site.scopes.close();
        Stmt.If choice = new Stmt.If(branches, otherwise, syntax.span());
        Stmt.Branch first = branches.get(0);
        boolean binds = code.matches.binds(first.condition(), true) || code.matches.binds(first.condition(), false);
        if (binds && Flow.completes(first.body()) != Flow.completes(choice.withoutFirst())) {
            code.matches.assume(first.condition(), Flow.completes(first.body()));
        }
        return choice;
    }

    Expr condition(Expression syntax) {
        Expr test = typing.dialect.toTruth(JavaValues.asNumber(code.expressions.value(syntax, Primitive.BOOL)));
        if (test.type() == Primitive.BOOL || Types.isError(test)) {
            return test;
        }
        if (test.type() == Primitive.INT && !typing.dialect.isClassic()) {
            site.report.advise(
                    CheckCode.INT_CONDITION,
                    syntax.span(),
                    "this condition is an `int`, and holds if it is not 0",
                    syntax instanceof Expression.Assign assign && assign.operator() == null
                            ? Hint.of("`==` compares; `=` assigns", new Edit(assign.mark(), "=="))
                            : typing.written(syntax.span()).comparisonHint("write %s to say so", " != 0"));
            return Exprs.test(BinaryOperator.NOT_EQUAL, test, Exprs.integer(0, test.span()), test.span());
        }
        Hint hint = typing.hints.toward(test, Primitive.BOOL, syntax.span());
        return site.report.advise(
                CheckCode.WRONG_CONDITION,
                syntax.span(),
                "a condition must be " + (typing.dialect.isProposal() ? "an `int`" : "a `bool`") + ", not "
                        + quote(test.type()),
                hint == null && Types.isTree(test.type()) && !(typing.dialect.isProposal() && Types.isText(test.type()))
                        ? typing.written(syntax.span())
                                .comparisonHint("write %s to test for the empty tree", " != null")
                        : hint);
    }
}
