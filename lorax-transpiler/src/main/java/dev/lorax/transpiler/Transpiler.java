package dev.lorax.transpiler;

/** Turns Lorax into Java. */
public final class Transpiler {
    private Transpiler() {}

    public static Result transpile(Request request) {
        throw new UnsupportedOperationException("the phases are not connected yet");
    }
}
