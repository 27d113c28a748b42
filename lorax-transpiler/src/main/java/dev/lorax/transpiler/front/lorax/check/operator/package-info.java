/** The binary operators, on operands that have been checked. {@code BinaryOperations} is the way in. */
@NullMarked
package dev.lorax.transpiler.front.lorax.check.operator;

import org.jspecify.annotations.NullMarked;
