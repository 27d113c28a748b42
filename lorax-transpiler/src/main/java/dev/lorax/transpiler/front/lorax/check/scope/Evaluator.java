package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Type;
import org.jspecify.annotations.Nullable;

/** What declarations need of the code that checks expressions: a degree is one, and a {@code var} has the type of one. */
public interface Evaluator {
    /** An expression as the type that it is stored as. */
    Expr check(Expression syntax, Type wanted);

    /** The initialiser of a file-level variable, as its declared type if it has one. */
    Expr initializer(Declarator variable, @Nullable Type declared);
}
