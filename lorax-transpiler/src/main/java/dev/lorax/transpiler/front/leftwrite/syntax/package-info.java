/** Reads a leftwrite file, and those that it includes, into plain records. */
@NullMarked
package dev.lorax.transpiler.front.leftwrite.syntax;

import org.jspecify.annotations.NullMarked;
