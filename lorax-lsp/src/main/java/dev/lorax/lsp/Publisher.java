package dev.lorax.lsp;

import dev.lorax.lsp.feature.Abilities;
import dev.lorax.lsp.feature.LspDiagnostics;
import dev.lorax.lsp.text.Buffers;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Tells the editor what it has not asked for. */
record Publisher(Supplier<LanguageClient> client, Buffers buffers, Abilities abilities) {
    /** A file that is not open has no version. */
    void show(String uri, @Nullable Integer version, List<Diagnostic> diagnostics) {
        client.get()
                .publishDiagnostics(new PublishDiagnosticsParams(
                        uri,
                        diagnostics.stream()
                                .map(found -> LspDiagnostics.of(found, buffers, abilities))
                                .toList(),
                        version));
    }

    void showBug(String uri, @Nullable Integer version, Throwable bug) {
        client.get()
                .publishDiagnostics(new PublishDiagnosticsParams(
                        uri, List.of(LspDiagnostics.atStart(Worker.describe(bug))), version));
    }

    void warn(String warning) {
        client.get().showMessage(new MessageParams(MessageType.Warning, warning));
    }

    void inlayHintsHaveChanged() {
        if (abilities.refreshesInlayHints()) {
            Future<?> unused = client.get().refreshInlayHints();
        }
    }
}
