/** Asks the checker about a file, in the surroundings that its build gives it. */
@NullMarked
package dev.lorax.lsp.analysis;

import org.jspecify.annotations.NullMarked;
