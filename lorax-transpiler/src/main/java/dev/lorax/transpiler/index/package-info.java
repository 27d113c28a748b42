/** What the checker found each name to mean, for editors. */
@NullMarked
package dev.lorax.transpiler.index;

import org.jspecify.annotations.NullMarked;
