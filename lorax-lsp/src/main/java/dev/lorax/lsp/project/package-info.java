/** What a Lorax file may refer to, as its POM or its folder tells. All of it is read from disk; Maven is never run. */
@NullMarked
package dev.lorax.lsp.project;

import org.jspecify.annotations.NullMarked;
