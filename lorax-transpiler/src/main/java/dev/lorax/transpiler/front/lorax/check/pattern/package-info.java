/** Patterns: their tests and names, what they leave out, and the code that tries them. */
@NullMarked
package dev.lorax.transpiler.front.lorax.check.pattern;

import org.jspecify.annotations.NullMarked;
