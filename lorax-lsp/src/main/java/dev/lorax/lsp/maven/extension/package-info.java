/** Runs inside the project's Maven, never in the server, so it may use only Maven's API and {@code Report}. */
@NullMarked
package dev.lorax.lsp.maven.extension;

import org.jspecify.annotations.NullMarked;
