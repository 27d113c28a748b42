/** What an editor can ask for. Each feature has a file, and some have helpers beside it. */
@NullMarked
package dev.lorax.lsp.feature;

import org.jspecify.annotations.NullMarked;
