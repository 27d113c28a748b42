/** Walks folders and writes files, and words for the user what goes wrong. */
@NullMarked
package dev.lorax.cli.io;

import org.jspecify.annotations.NullMarked;
