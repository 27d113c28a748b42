/** Careful reading, writing and deleting. */
@NullMarked
package dev.lorax.maven.files;

import org.jspecify.annotations.NullMarked;
