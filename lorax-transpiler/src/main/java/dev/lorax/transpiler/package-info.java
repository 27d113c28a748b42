/** Lorax text in; Java text and diagnostics out. {@link dev.lorax.transpiler.Transpiler} is the way in. */
@NullMarked
package dev.lorax.transpiler;

import org.jspecify.annotations.NullMarked;
