/**
 * Mutable trees that always stay trees, and the rest of the Lorax library.
 *
 * <p>Java programmers start at {@link dev.lorax.runtime.Tree}. The classes of static methods, such as {@link
 * dev.lorax.runtime.Trees}, are what generated code calls. Every fault is a {@link dev.lorax.runtime.LoraxException}.
 * Trees and strings are not thread-safe.
 */
@NullMarked
package dev.lorax.runtime;

import org.jspecify.annotations.NullMarked;
