/** IR to IR: one small pass for each difference between Lorax and Java. {@code Lowering} lists them. */
@NullMarked
package dev.lorax.transpiler.lower;

import org.jspecify.annotations.NullMarked;
