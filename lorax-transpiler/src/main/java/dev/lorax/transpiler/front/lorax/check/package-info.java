/** Syntax to IR. {@link dev.lorax.transpiler.front.lorax.check.Checker} is the way in. */
@NullMarked
package dev.lorax.transpiler.front.lorax.check;

import org.jspecify.annotations.NullMarked;
