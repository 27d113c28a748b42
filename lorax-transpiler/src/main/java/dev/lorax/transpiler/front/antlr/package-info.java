/**
 * Reading a language with ANTLR: cutting text into tokens, wording what is wrong with them, and parsing past errors. A
 * language extends {@link dev.lorax.transpiler.front.antlr.TokenScanner} and implements {@link
 * dev.lorax.transpiler.front.antlr.Grammar}, and {@link dev.lorax.transpiler.front.antlr.Reading} runs the two.
 */
@NullMarked
package dev.lorax.transpiler.front.antlr;

import org.jspecify.annotations.NullMarked;
