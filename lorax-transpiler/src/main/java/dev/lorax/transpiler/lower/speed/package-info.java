/** Passes that keep the meaning, and make the Java quicker or plainer. */
@NullMarked
package dev.lorax.transpiler.lower.speed;

import org.jspecify.annotations.NullMarked;
