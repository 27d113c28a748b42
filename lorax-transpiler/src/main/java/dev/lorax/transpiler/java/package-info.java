/** Lowered IR to Java: chooses names and imports, builds the class with JavaParser, and carries the comments over. */
@NullMarked
package dev.lorax.transpiler.java;

import org.jspecify.annotations.NullMarked;
