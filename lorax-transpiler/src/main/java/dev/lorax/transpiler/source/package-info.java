/** What the transpiler reads: files, places in them, and the dialect to read them in. */
@NullMarked
package dev.lorax.transpiler.source;

import org.jspecify.annotations.NullMarked;
