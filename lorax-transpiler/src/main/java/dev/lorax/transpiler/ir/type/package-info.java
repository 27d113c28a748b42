/** The types of the IR, and the Java class that holds the values of each. */
@NullMarked
package dev.lorax.transpiler.ir.type;

import org.jspecify.annotations.NullMarked;
