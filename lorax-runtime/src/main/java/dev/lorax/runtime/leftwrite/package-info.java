/**
 * The values of leftwrite, and what the Java for its files calls.
 *
 * <p>A Java programmer needs {@link dev.lorax.runtime.leftwrite.Environment}, {@link
 * dev.lorax.runtime.leftwrite.Closure} and {@link dev.lorax.runtime.leftwrite.Builtins}. Every fault is a {@link
 * dev.lorax.runtime.LoraxException}.
 */
@NullMarked
package dev.lorax.runtime.leftwrite;

import org.jspecify.annotations.NullMarked;
