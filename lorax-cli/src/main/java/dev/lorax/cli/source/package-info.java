/** Finds and reads the sources of a command line, and gives them their packages. */
@NullMarked
package dev.lorax.cli.source;

import org.jspecify.annotations.NullMarked;
