package dev.lorax.tests.random.ast;

import java.util.List;

/** A statement of a generated program. Parts that may be left out are null. */
public sealed interface Stmt {
    record Declare(Variable variable, Expr degree, boolean isInferred, Expr value) implements Stmt {}

    record Evaluate(Expr expression) implements Stmt {}

    record Block(List<Stmt> statements) implements Stmt {}

    record If(Expr test, Stmt then, Stmt otherwise) implements Stmt {}

    /** With neither a start nor a step, it is written as a {@code while}. */
    record Loop(Stmt start, Expr test, Expr step, Stmt body) implements Stmt {}

    record ForIn(Variable variable, Expr source, Stmt body) implements Stmt {}

    record Return(Expr value) implements Stmt {}

    enum Jump implements Stmt {
        BREAK,
        CONTINUE
    }
}
