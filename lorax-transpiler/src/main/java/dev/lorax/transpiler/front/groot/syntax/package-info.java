/** From text to forms. Each top-level form is parsed alone, so a mistake in one never hides the next. */
@NullMarked
package dev.lorax.transpiler.front.groot.syntax;

import org.jspecify.annotations.NullMarked;
