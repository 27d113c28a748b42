/** Files, their declarations, and what a name or a written type means. It sees expressions only through {@code Evaluator}. */
@NullMarked
package dev.lorax.transpiler.front.lorax.check.scope;

import org.jspecify.annotations.NullMarked;
