/** The language server. {@code Server} speaks the protocol, {@code Analyzer} asks the checker, and each feature has a file. */
@NullMarked
package dev.lorax.lsp;

import org.jspecify.annotations.NullMarked;
