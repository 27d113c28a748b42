/** What a Lorax file may refer to, as Maven or its folder tells. */
@NullMarked
package dev.lorax.lsp.project;

import org.jspecify.annotations.NullMarked;
