package dev.lorax.formats;

/** A value does not fit. Whoever catches this knows where the value stands, and makes a {@link FormatException}. */
final class BadValue extends Exception {
    private static final long serialVersionUID = 1L;

    private final String reason;

    BadValue(String reason) {
        super(reason);
        this.reason = reason;
    }

    String reason() {
        return reason;
    }
}
