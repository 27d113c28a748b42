/** The language server: the protocol, its one thread, and the diagnostics that it sends unasked. */
@NullMarked
package dev.lorax.lsp;

import org.jspecify.annotations.NullMarked;
