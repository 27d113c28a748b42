/** Errors and warnings as data, and the one place that words them for a reader. */
@NullMarked
package dev.lorax.transpiler.diagnostic;

import org.jspecify.annotations.NullMarked;
