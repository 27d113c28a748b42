/** What the formats share with the {@code lorax} command. It is not exported, and is no API. */
@NullMarked
package dev.lorax.formats.internal;

import org.jspecify.annotations.NullMarked;
