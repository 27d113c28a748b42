/** Every other expression and statement, and the functions and files that hold them. */
@NullMarked
package dev.lorax.transpiler.front.lorax.check.code;

import org.jspecify.annotations.NullMarked;
