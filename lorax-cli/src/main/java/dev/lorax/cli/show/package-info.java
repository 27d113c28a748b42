/** Turns a tree file of any format into another format, or a picture. */
@NullMarked
package dev.lorax.cli.show;

import org.jspecify.annotations.NullMarked;
