/** The front end of leftwrite: it settles where each name lives, and then builds the IR. */
@NullMarked
package dev.lorax.transpiler.front.leftwrite;

import org.jspecify.annotations.NullMarked;
