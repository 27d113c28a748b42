/** The smallest pieces of Java: names that mean what they should, types, literals, and short ways to make nodes. */
@NullMarked
package dev.lorax.transpiler.java.syntax;

import org.jspecify.annotations.NullMarked;
