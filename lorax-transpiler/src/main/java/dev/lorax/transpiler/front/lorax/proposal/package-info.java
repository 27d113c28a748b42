/** The dialect without declarations. It finds the types by checking each function until they no longer change. */
@NullMarked
package dev.lorax.transpiler.front.lorax.proposal;

import org.jspecify.annotations.NullMarked;
