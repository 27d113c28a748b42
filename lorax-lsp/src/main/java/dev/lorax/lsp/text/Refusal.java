package dev.lorax.lsp.text;

/** Fails a request, with a reason that the editor shows. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String reason) {
        super(reason, null, false, false);
    }
}
