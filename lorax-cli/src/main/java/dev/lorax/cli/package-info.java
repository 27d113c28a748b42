/** The {@code lorax} command. {@link dev.lorax.cli.Main} lists its subcommands. */
@NullMarked
package dev.lorax.cli;

import org.jspecify.annotations.NullMarked;
