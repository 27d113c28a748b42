/** Text to tokens, and the questions that can be asked of tokens alone. */
@NullMarked
package dev.lorax.transpiler.front.lorax.syntax.tokens;

import org.jspecify.annotations.NullMarked;
