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

    record DoWhile(Stmt body, Expr test) implements Stmt {}

    /** Several variables take each item apart. */
    record ForIn(List<Variable> variables, boolean showsType, Expr source, Stmt body) implements Stmt {}

    record Unpack(List<Variable> variables, Expr value) implements Stmt {}

    record Switch(Expr subject, List<Arm> arms) implements Stmt {}

    /** The resource is an {@code AutoCloseable}, made of a lambda. */
    record Try(Declare resource, Block body, List<Catch> catches, Block always) implements Stmt {}

    record Catch(List<Type> classes, Variable variable, Block body) {}

    record Throw(Expr exception) implements Stmt {}

    record Yield(Expr value) implements Stmt {}

    record Return(Expr value) implements Stmt {}

    enum Jump implements Stmt {
        BREAK,
        CONTINUE
    }
}
