/**
 * What the languages share in reading with ANTLR: the lexer's input, errors within a token, and a quick predictor. All
 * but Lorax extend {@link dev.lorax.transpiler.front.antlr.TokenScanner}.
 */
@NullMarked
package dev.lorax.transpiler.front.antlr;

import org.jspecify.annotations.NullMarked;
