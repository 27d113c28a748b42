/** The author's comments, handed out in order, and written as Java's comments and as Javadoc. */
@NullMarked
package dev.lorax.transpiler.java.comment;

import org.jspecify.annotations.NullMarked;
