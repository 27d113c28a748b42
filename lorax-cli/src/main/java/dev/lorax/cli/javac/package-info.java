/** Compiles generated Java and loads it without touching the disk, for the command and for the project's tests. */
@NullMarked
package dev.lorax.cli.javac;

import org.jspecify.annotations.NullMarked;
