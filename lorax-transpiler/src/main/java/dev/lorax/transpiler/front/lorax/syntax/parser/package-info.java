/** Tokens to records: steers ANTLR's parser, and builds each record as its rule ends. */
@NullMarked
package dev.lorax.transpiler.front.lorax.syntax.parser;

import org.jspecify.annotations.NullMarked;
