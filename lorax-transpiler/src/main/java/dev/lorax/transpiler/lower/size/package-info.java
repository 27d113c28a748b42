/** Passes that split code which is too large or too deep for {@code javac} or the JVM, and refuse what they cannot. */
@NullMarked
package dev.lorax.transpiler.lower.size;

import org.jspecify.annotations.NullMarked;
