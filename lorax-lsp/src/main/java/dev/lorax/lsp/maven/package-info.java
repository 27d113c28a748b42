/** Asks a project's own Maven what its modules are made of. */
@NullMarked
package dev.lorax.lsp.maven;

import org.jspecify.annotations.NullMarked;
