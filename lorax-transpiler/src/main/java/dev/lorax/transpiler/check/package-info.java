/** Syntax to IR: resolves names, checks types, applies the dialect, and reports every error that it finds. */
@NullMarked
package dev.lorax.transpiler.check;

import org.jspecify.annotations.NullMarked;
