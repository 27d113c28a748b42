package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.call.Frame;
import dev.lorax.transpiler.front.lorax.check.scope.Scopes;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Primitive;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks statements. */
final class Statements {
    private final Body body;
    private final Site site;
    private final Typing typing;
    private Frame frame = Frame.inferring(null);

    Statements(Body body) {
        this.body = body;
        this.site = body.site;
        this.typing = body.site.typing;
    }

    /** The body of a function or a lambda, in the scope of its parameters. */
    Stmt.Block body(Statement.Block syntax, List<Stmt> prologue, Frame own) {
        Frame outer = frame;
        frame = own;
        List<Stmt> statements = new ArrayList<>(prologue);
        syntax.statements().forEach(statement -> check(statement, statements));
        frame = outer;
        Stmt.Block body = new Stmt.Block(statements, syntax.span());
        return own.result == null || own.hasSyntaxErrors
                ? body
                : typing.defaults.withFinalReturn(body, own.result.type());
    }

    private void check(Statement statement, List<Stmt> out) {
        Span span = statement.span();
        if (statement instanceof Statement.Evaluate evaluate) {
            out.add(new Stmt.Evaluate(body.expressions.discarded(evaluate.expression()), span));
        } else if (statement instanceof Statement.Variables group && typing.dialect.isProposal()) {
            site.report.error(
                    CheckCode.NOT_IN_PROPOSAL,
                    span,
                    "the proposal dialect has no declarations",
                    "leave out the type; the first assignment declares a variable");
            group.declarators().forEach(declarator -> excuse(declarator.name()));
        } else if (statement instanceof Statement.Variables group) {
            group.declarators().forEach(declarator -> body.variables.declare(declarator, span, out));
        } else if (statement instanceof Statement.If choice) {
            out.add(choice(choice));
        } else if (statement instanceof Statement.Return give) {
            out.add(new Stmt.Return(returned(give), span));
        } else if (statement instanceof Statement.Block) {
            out.add(block(statement));
        } else if (statement instanceof Statement.While loop) {
            out.add(new Stmt.Loop(List.of(), condition(loop.condition()), List.of(), loopBody(loop.body()), span));
        } else if (statement instanceof Statement.For loop) {
            out.add(countingLoop(loop));
        } else if (statement instanceof Statement.ForIn loop) {
            out.add(visitingLoop(loop));
        } else if (statement instanceof Statement.Break) {
            jump("break", new Stmt.Break(null, span), out);
        } else if (statement instanceof Statement.Continue) {
            jump("continue", new Stmt.Continue(span), out);
        } else if (statement instanceof Statement.Invalid invalid) {
            frame.hasSyntaxErrors = true;
            body.variables.excuseUntypedTrees();
            invalid.declared().forEach(this::excuse);
        } else if (!(statement instanceof Statement.Empty)) {
            throw new AssertionError(statement.getClass());
        }
    }

    /** Declares a name from faulty text, so that its uses draw no more errors. */
    private void excuse(Name name) {
        Scopes.Binding binding = new Scopes.Binding(name, null);
        if (!typing.dialect.isProposal()) {
            site.scopes.declare(binding);
        } else if (site.scopes.find(name.text()) == null) {
            site.scopes.declareOutermost(binding);
        }
    }

    private Stmt.Block block(Statement syntax) {
        site.scopes.open();
        List<Stmt> statements = new ArrayList<>();
        (syntax instanceof Statement.Block block ? block.statements() : List.of(syntax))
                .forEach(statement -> check(statement, statements));
        site.scopes.close();
        return new Stmt.Block(statements, syntax.span());
    }

    private Stmt choice(Statement.If syntax) {
        List<Stmt.Branch> branches = new ArrayList<>();
        for (Statement.Branch branch : syntax.branches()) {
            branches.add(new Stmt.Branch(
                    condition(branch.condition()),
                    block(branch.body()),
                    branch.condition().span()));
        }
        return new Stmt.If(branches, syntax.otherwise() == null ? null : block(syntax.otherwise()), syntax.span());
    }

    Expr condition(Expression syntax) {
        Expr test = typing.dialect.toTruth(JavaValues.asNumber(body.expressions.value(syntax, Primitive.BOOL)));
        if (test.type() == Primitive.BOOL || Types.isError(test)) {
            return test;
        }
        if (test.type() == Primitive.INT && !typing.dialect.isClassic()) {
            boolean isAssignment = syntax instanceof Expression.Assign assign && assign.operator() == null;
            site.report.warn(
                    CheckCode.INT_CONDITION,
                    syntax.span(),
                    "this condition is an `int`, and holds if it is not 0",
                    isAssignment ? "`==` compares; `=` assigns" : "add `!= 0` to say so");
            return Exprs.test(BinaryOperator.NOT_EQUAL, test, Exprs.integer(0, test.span()), test.span());
        }
        String hint = typing.conversions.hint(test, Primitive.BOOL, syntax.span());
        return site.report.fail(
                CheckCode.WRONG_CONDITION,
                syntax.span(),
                "a condition must be " + (typing.dialect.isProposal() ? "an `int`" : "a `bool`") + ", not "
                        + quote(test.type()),
                hint == null && Types.isTree(test.type()) && !(typing.dialect.isProposal() && Types.isText(test.type()))
                        ? "add `!= null` to test for the empty tree"
                        : hint);
    }

    private Stmt.Block loopBody(Statement syntax) {
        frame.loopDepth++;
        Stmt.Block body = block(syntax);
        frame.loopDepth--;
        return body;
    }

    private Stmt countingLoop(Statement.For syntax) {
        site.scopes.open();
        List<Stmt> start = new ArrayList<>();
        if (syntax.init() != null) {
            check(syntax.init(), start);
        }
        Expr condition = syntax.condition() == null ? Exprs.bool(true, syntax.span()) : condition(syntax.condition());
        List<Stmt> step = syntax.step() == null
                ? List.of()
                : List.of(new Stmt.Evaluate(
                        body.expressions.discarded(syntax.step()), syntax.step().span()));
        Stmt.Block body = loopBody(syntax.body());
        site.scopes.close();
        return new Stmt.Loop(start, condition, step, body, syntax.span());
    }

    private Stmt visitingLoop(Statement.ForIn syntax) {
        Expr source =
                visited(Conversions.asTree(body.calling.reading.asNode(body.expressions.value(syntax.source(), null))));
        Type item = source.type() instanceof Type.ListOf list ? list.item() : typing.javaValues.itemType(source.type());
        if (item == null
                && !Types.isError(source)
                && !typing.javaCauses.blamesSupertype(
                        source.type(), syntax.source().span())) {
            site.report.error(
                    CheckCode.WRONG_OPERAND,
                    syntax.source().span(),
                    "`for` visits a list, a dict, a tree or a Java `Iterable`, not " + quote(source.type()),
                    source.type() == Primitive.INT ? "`range(0, n)` gives the numbers below `n`" : null);
        }
        Name name = syntax.variable().name();
        TypeSyntax declared = syntax.variable().type();
        Type itemType = item == null ? Type.Simple.ERROR : item;
        Type written = declared == null ? null : site.types.inDeclaration(declared);
        Expr degree = declared == null ? null : site.types.degreeOf(declared);
        Local variable = Local.declared(name.text(), written == null ? itemType : written);
        Local visitor = variable;
        List<Stmt> statements = new ArrayList<>();
        if (!variable.type().equals(itemType) || degree != null) {
            visitor = Local.temporary("item", itemType);
            Expr value =
                    typing.conversions.coerce(new Expr.LocalRef(visitor, name.span()), variable.type(), name.span());
            statements.add(new Stmt.Declare(variable, typing.degrees.store(value, degree), name.span()));
        }
        site.scopes.open();
        site.bind(name, variable);
        Stmt.Block body = loopBody(syntax.body());
        site.scopes.close();
        statements.addAll(body.statements());
        return new Stmt.ForEach(visitor, source, body.with(statements), syntax.span());
    }

    private Expr visited(Expr source) {
        if (source.type() instanceof Type.Tree) {
            return Exprs.builtin(Library.LEVEL_ORDER, new Type.ListOf(source.type()), source.span(), source);
        }
        Expr collection = typing.javaValues.asCollection(source);
        return collection.type() instanceof Type.Dict dict
                ? Exprs.builtin(Library.KEYS, new Type.ListOf(dict.key()), source.span(), collection)
                : source;
    }

    private void jump(String keyword, Stmt jump, List<Stmt> out) {
        if (frame.loopDepth == 0) {
            site.report.error(CheckCode.OUTSIDE_LOOP, jump.span(), "`" + keyword + "` is not inside a loop");
        } else {
            out.add(jump);
        }
    }

    private @Nullable Expr returned(Statement.Return syntax) {
        DeclaredType result = frame.result;
        Expression value = syntax.value();
        if (value == null) {
            return result == null || result.type() == Type.Simple.VOID
                    ? null
                    : typing.defaults.of(result.type(), syntax.span());
        } else if (result == null) {
            Expr inferred = typing.dialect.isProposal()
                    ? body.expressions.infer(value, frame.resultHint)
                    : body.expressions.value(value, frame.resultHint);
            frame.returned.add(inferred);
            return inferred;
        } else if (result.type() == Type.Simple.VOID) {
            return Types.isError(body.expressions.discarded(value))
                    ? null
                    : site.report.fail(CheckCode.MISMATCH, value.span(), "a `void` function gives no value");
        }
        return typing.degrees.store(body.expressions.check(value, result.type()), result.degree());
    }
}
