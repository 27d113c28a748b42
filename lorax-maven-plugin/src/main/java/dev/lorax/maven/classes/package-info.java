/** Reads and annotates the class files that Lorax sources became, without loading them. */
@NullMarked
package dev.lorax.maven.classes;

import org.jspecify.annotations.NullMarked;
