/** What the Java for (g)ROOT files calls, besides {@link dev.lorax.runtime.Forest}. */
@NullMarked
package dev.lorax.runtime.groot;

import org.jspecify.annotations.NullMarked;
