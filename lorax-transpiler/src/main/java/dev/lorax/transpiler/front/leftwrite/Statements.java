package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds the statements of one scope. */
final class Statements {
    private final Context context;
    private final Scope scope;
    private final Expressions expressions;
    private final Assignments assignments;

    Statements(Context context, Scope scope) {
        this.context = context;
        this.scope = scope;
        this.expressions = new Expressions(context, scope);
        this.assignments = new Assignments(context, scope, expressions);
    }

    /** The body of a function, which returns the value of its last statement. */
    static Stmt.Block function(Context context, Syntax.Lambda lambda, List<Local> parameters) {
        Scope scope = context.scopeTree().scopeOf(lambda);
        Map<Variable, Local> given = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            given.put(scope.variable(lambda.parameters().get(i)), parameters.get(i));
        }
        Span span = lambda.body().span();
        List<Stmt> out = context.environments().enter(scope, given, Span.at(span.start()));
        out.addAll(new Statements(context, scope).block(lambda.body(), true).statements());
        return new Stmt.Block(out, span);
    }

    Stmt.Block block(Syntax.Block block, boolean isResult) {
        List<Stmt> out = new ArrayList<>();
        for (int i = 0; i < block.parts().size(); i++) {
            statement(block.parts().get(i), isResult && i == block.parts().size() - 1, out);
        }
        if (isResult && block.parts().isEmpty()) {
            out.add(returnNull(block.span()));
        }
        return new Stmt.Block(out, block.span());
    }

    private void statement(Syntax statement, boolean isResult, List<Stmt> out) {
        Span span = statement.span();
        if (statement instanceof Syntax.Return give) {
            Expr value = expressions.value(give.value());
            boolean endsProgram = scope.function.parent == null;
            if (endsProgram) {
                out.add(new Stmt.Evaluate(value, span));
            }
            out.add(new Stmt.Return(endsProgram ? null : value, span));
        } else if (statement instanceof Syntax.If choice) {
            choice(choice, isResult, out);
        } else if (statement instanceof Syntax.Define define) {
            finish(assignments.define(define, out), isResult, span, out);
        } else if (statement instanceof Syntax.Assign assign) {
            finish(assignments.assign(assign, out), isResult, span, out);
        } else if (!addWithoutValue(statement, out)) {
            finish(expressions.value(statement), isResult, span, out);
        } else if (isResult) {
            out.add(returnNull(span));
        }
    }

    private boolean addWithoutValue(Syntax statement, List<Stmt> out) {
        if (statement instanceof Syntax.Copy copy) {
            assignments.copy(copy, out);
        } else if (statement instanceof Syntax.Swap swap) {
            assignments.swap(swap, out);
        } else if (statement instanceof Syntax.While loop) {
            out.add(new Stmt.Loop(
                    List.of(),
                    expressions.condition(loop.condition()),
                    List.of(),
                    block(loop.body(), false),
                    loop.span()));
        } else if (statement instanceof Syntax.For loop) {
            out.add(new Statements(context, context.scopeTree().scopeOf(loop))
                    .forLoop(loop, expressions.value(loop.start())));
        } else {
            return false;
        }
        return true;
    }

    private static void finish(Expr value, boolean isResult, Span span, List<Stmt> out) {
        out.add(isResult ? new Stmt.Return(value, span) : new Stmt.Evaluate(value, span));
    }

    private static Stmt returnNull(Span after) {
        Span span = new Span(after.end() - 1, after.end());
        return new Stmt.Return(Exprs.nullOf(Environments.ANY, span), span);
    }

    private void choice(Syntax.If choice, boolean isResult, List<Stmt> out) {
        List<Stmt.Branch> branches = choice.branches().stream()
                .map(branch -> new Stmt.Branch(
                        expressions.condition(branch.condition()), block(branch.body(), isResult), branch.span()))
                .toList();
        boolean hasElse = !choice.otherwise().parts().isEmpty();
        out.add(new Stmt.If(branches, hasElse ? block(choice.otherwise(), isResult) : null, choice.span()));
        if (isResult && !hasElse) {
            out.add(returnNull(choice.span()));
        }
    }

    /** The {@code for} whose scope this is. */
    private Stmt forLoop(Syntax.For loop, Expr first) {
        Span span = loop.counter().span();
        Variable counter = scope.variable(loop.counter());
        Local local = Local.declared(counter.name.text(), Environments.typeOf(counter));
        List<Stmt> start = new ArrayList<>(List.of(new Stmt.Declare(local, first, span)));
        start.addAll(context.environments().enter(scope, Map.of(counter, local), span));
        Expr condition = expressions.condition(loop.condition());
        Stmt.Block body = block(loop.body(), false);
        Expr step = assignments.step(
                counter, expressions.value(loop.step()), loop.step().span());
        return new Stmt.Loop(start, condition, List.of(Exprs.evaluate(step)), body, loop.span());
    }
}
