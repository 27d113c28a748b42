/** Packs a program for {@code java -jar}. */
@NullMarked
package dev.lorax.cli.jar;

import org.jspecify.annotations.NullMarked;
