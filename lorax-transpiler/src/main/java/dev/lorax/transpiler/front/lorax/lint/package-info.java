/** Warnings that are found in checked code. */
@NullMarked
package dev.lorax.transpiler.front.lorax.lint;

import org.jspecify.annotations.NullMarked;
