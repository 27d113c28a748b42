/** The incremental build, which knows nothing of Maven. {@link dev.lorax.maven.generate.Generation} runs it. */
@NullMarked
package dev.lorax.maven.generate;

import org.jspecify.annotations.NullMarked;
