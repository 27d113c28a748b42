/** The files as the user sees them, saved or not, and places in them. */
@NullMarked
package dev.lorax.lsp.text;

import org.jspecify.annotations.NullMarked;
