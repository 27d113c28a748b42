/** From typed forms to the IR, written so that Java finds the same types without a cast. */
@NullMarked
package dev.lorax.transpiler.front.groot.code;

import org.jspecify.annotations.NullMarked;
