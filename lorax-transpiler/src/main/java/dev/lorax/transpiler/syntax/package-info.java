/** Text to syntax: ANTLR's parse tree, then plain records that keep what the author wrote and where. */
@NullMarked
package dev.lorax.transpiler.syntax;

import org.jspecify.annotations.NullMarked;
