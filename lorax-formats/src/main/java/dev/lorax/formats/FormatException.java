package dev.lorax.formats;

import dev.lorax.runtime.LoraxException;

/** A file could not be read or written as asked. The message names the file, the place in it and the cause. */
public final class FormatException extends LoraxException {
    private static final long serialVersionUID = 1L;

    FormatException(String message) {
        super(message);
    }
}
