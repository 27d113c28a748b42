/** JavaParser's trees to text: parentheses by precedence, lines of 120 columns, and the table of Lorax lines. */
@NullMarked
package dev.lorax.transpiler.java.print;

import org.jspecify.annotations.NullMarked;
