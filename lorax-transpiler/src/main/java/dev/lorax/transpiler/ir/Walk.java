package dev.lorax.transpiler.ir;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Looks through all the expressions in some code, the bodies of lambdas included. */
public final class Walk extends Rewriter {
    private final Predicate<Expr> test;
    private boolean found;

    private Walk(Predicate<Expr> test) {
        this.test = test;
    }

    public static boolean any(Expr root, Predicate<Expr> test) {
        Walk walk = new Walk(test);
        walk.expression(root);
        return walk.found;
    }

    public static boolean any(List<? extends Stmt> statements, Predicate<Expr> test) {
        Walk walk = new Walk(test);
        walk.statements(List.copyOf(statements));
        return walk.found;
    }

    public static void each(Stmt root, Consumer<Expr> action) {
        any(List.of(root), expression -> {
            action.accept(expression);
            return false;
        });
    }

    /** Visits the statements of some code, those of its lambdas included. */
    public static void eachStatement(Stmt root, Consumer<Stmt> action) {
        new Rewriter() {
            @Override
            public Expr expression(Expr expression) {
                super.expression(expression);
                return expression;
            }

            @Override
            public void statement(Stmt statement, List<Stmt> out) {
                action.accept(statement);
                super.statement(statement, out);
            }
        }.statements(List.of(root));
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

    /** Visits the variables that some code declares, the parameters of its lambdas included. */
    public static void eachDeclared(Stmt root, Consumer<Local> action) {
        new Rewriter() {
            @Override
            public Expr expression(Expr expression) {
                if (expression instanceof Expr.Lambda lambda) {
                    lambda.parameters().forEach(action);
                } else if (expression instanceof Expr.Bind bind) {
                    action.accept(bind.local());
                } else if (expression instanceof Expr.InstanceOf test && test.variable() != null) {
                    action.accept(test.variable());
                }
                super.expression(expression);
                return expression;
            }

            @Override
            public void statement(Stmt statement, List<Stmt> out) {
                if (statement instanceof Stmt.Declare declare) {
                    action.accept(declare.local());
                } else if (statement instanceof Stmt.ForEach loop) {
                    action.accept(loop.variable());
                } else if (statement instanceof Stmt.Using using) {
                    action.accept(using.resource());
                } else if (statement instanceof Stmt.Try attempt) {
                    attempt.catches().forEach(handler -> action.accept(handler.variable()));
                }
                super.statement(statement, out);
            }
        }.statements(List.of(root));
    }

    @Override
    public Expr expression(Expr expression) {
        found = found || test.test(expression);
        if (!found) {
            super.expression(expression);
        }
        return expression;
    }
}
