/** Java's fields, methods and constructors, chosen by Java's rules. It sees arguments only as {@code JavaArgument}s. */
@NullMarked
package dev.lorax.transpiler.front.lorax.check.java;

import org.jspecify.annotations.NullMarked;
