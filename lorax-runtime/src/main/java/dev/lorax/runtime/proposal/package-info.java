/** What only the {@code proposal} dialect needs. */
@NullMarked
package dev.lorax.runtime.proposal;

import org.jspecify.annotations.NullMarked;
