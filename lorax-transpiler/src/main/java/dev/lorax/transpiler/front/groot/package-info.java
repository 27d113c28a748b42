/** The front end of (g)ROOT: {@code syntax} reads a file, {@code types} infers it, and {@code code} builds the IR. */
@NullMarked
package dev.lorax.transpiler.front.groot;

import org.jspecify.annotations.NullMarked;
