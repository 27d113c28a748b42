package dev.lorax.transpiler.front.lorax.check.call;

import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What names and calls need of the code round them: arguments and the bodies of lambdas are code again. */
public interface InnerCode {
    /** An expression with its own type, which may be {@code void}. */
    Expr infer(Expression syntax, @Nullable Type hint);

    /** An expression that must give a value. */
    Expr value(Expression syntax, @Nullable Type hint);

    /** An expression whose value, if it has one, nobody looks at. */
    Expr discarded(Expression syntax);

    /** A list or a dict for a generic parameter. The hint comes from other arguments, and its own items overrule it. */
    Expr collection(Expression literal, @Nullable Type hint);

    /** The body of a function or a lambda, in the scope of its parameters. */
    Stmt.Block body(Statement.Block syntax, List<Stmt> prologue, Frame frame);

    /** Whether this is the name of a {@code var} whose lambda is being checked, and so is not in scope yet. */
    boolean isBeingInferred(String name);
}
