/** Gets the parser past an error, and words it. */
@NullMarked
package dev.lorax.transpiler.front.lorax.syntax.recovery;

import org.jspecify.annotations.NullMarked;
