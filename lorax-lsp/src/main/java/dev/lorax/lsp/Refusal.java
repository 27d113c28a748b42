package dev.lorax.lsp;

/** Fails a request, with a reason that the editor shows. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        super(reason, null, false, false);
    }
}
