package dev.lorax.transpiler.ir;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Looks through some code from the top down, the bodies of lambdas included. A search stops at its first find. */
public final class Walk extends Rewriter {
    private final Predicate<Stmt> statementTest;
    private final Predicate<Expr> expressionTest;
    private boolean found;

    private Walk(Predicate<Stmt> statementTest, Predicate<Expr> expressionTest) {
        this.statementTest = statementTest;
        this.expressionTest = expressionTest;
    }

    /** Whether a statement or an expression passes its test. */
    public static boolean any(Stmt root, Predicate<Stmt> statementTest, Predicate<Expr> expressionTest) {
        Walk walk = new Walk(statementTest, expressionTest);
        walk.statements(List.of(root));
        return walk.found;
    }

    public static boolean any(Stmt root, Predicate<Expr> test) {
        return any(root, statement -> false, test);
    }

    public static boolean any(Expr root, Predicate<Expr> test) {
        return any(Exprs.evaluate(root), test);
    }

    public static boolean any(List<? extends Stmt> roots, Predicate<Expr> test) {
        return roots.stream().anyMatch(root -> any(root, test));
    }

    public static void each(Stmt root, Consumer<Stmt> onStatement, Consumer<Expr> onExpression) {
        any(root, neverFinding(onStatement), neverFinding(onExpression));
    }

    public static void each(Stmt root, Consumer<Expr> action) {
        any(root, neverFinding(action));
    }

    private static <T> Predicate<T> neverFinding(Consumer<T> action) {
        return node -> {
            action.accept(node);
            return false;
        };
    }

    /** Visits a local each time that it is read or assigned. */
    public static void eachMentioned(Stmt root, Consumer<Local> action) {
        each(root, expression -> {
            Local local = Exprs.mentionedLocal(expression);
            if (local != null) {
                action.accept(local);
            }
        });
    }

    /** Visits the variables that some code declares, the parameters of its lambdas included. */
    public static void eachDeclared(Stmt root, Consumer<Local> action) {
        each(
                root,
                statement -> declaredBy(statement).forEach(action),
                expression -> declaredBy(expression).forEach(action));
    }

    private static List<Local> declaredBy(Stmt statement) {
        if (statement instanceof Stmt.Declare declare) {
            return List.of(declare.local());
        } else if (statement instanceof Stmt.ForEach loop) {
            return List.of(loop.variable());
        } else if (statement instanceof Stmt.Try attempt) {
            return attempt.catches().stream().map(Stmt.Catch::variable).toList();
        }
        return statement instanceof Stmt.Using using ? List.of(using.resource()) : List.of();
    }

    private static List<Local> declaredBy(Expr expression) {
        if (expression instanceof Expr.Lambda lambda) {
            return lambda.parameters();
        } else if (expression instanceof Expr.InstanceOf test && test.variable() != null) {
            return List.of(test.variable());
        }
        return expression instanceof Expr.Bind bind ? List.of(bind.local()) : List.of();
    }

    /** Visits the statements of one function or lambda, and none that stand inside an expression. */
    public static void eachOwnStatement(Stmt.Block body, Consumer<Stmt> action) {
        new StatementRewriter() {
            @Override
            public void statement(Stmt statement, List<Stmt> out) {
                action.accept(statement);
                super.statement(statement, out);
            }
        }.block(body);
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        found = found || statementTest.test(statement);
        if (!found) {
            super.statement(statement, out);
        }
    }

    @Override
    public Expr expression(Expr expression) {
        found = found || expressionTest.test(expression);
        if (!found) {
            super.expression(expression);
        }
        return expression;
    }
}
