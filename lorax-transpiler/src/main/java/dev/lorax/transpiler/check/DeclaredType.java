package dev.lorax.transpiler.check;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Type;
import org.jspecify.annotations.Nullable;

/**
 * A type as a declaration gives it.
 *
 * @param degree an {@code int} expression, if the type is a tree with a declared degree
 */
record DeclaredType(Type type, @Nullable Expr degree) {}
