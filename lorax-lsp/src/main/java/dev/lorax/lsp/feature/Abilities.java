package dev.lorax.lsp.feature;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DynamicRegistrationCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What the editor has said that it understands. What it has not said, it does not. */
public final class Abilities {
    private volatile @Nullable ClientCapabilities client;

    public void learn(@Nullable ClientCapabilities stated) {
        client = stated;
    }

    public boolean watchesFiles() {
        return ofWorkspace(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DynamicRegistrationCapabilities::getDynamicRegistration)
                .orElse(false);
    }

    public boolean refreshesInlayHints() {
        return ofWorkspace(WorkspaceClientCapabilities::getInlayHint)
                .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                .orElse(false);
    }

    public boolean nestsSymbols() {
        return of(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    public boolean takesLabelOffsets() {
        return of(TextDocumentClientCapabilities::getSignatureHelp)
                .map(SignatureHelpCapabilities::getSignatureInformation)
                .map(SignatureInformationCapabilities::getParameterInformation)
                .map(ParameterInformationCapabilities::getLabelOffsetSupport)
                .orElse(false);
    }

    /** The formats come in the order of preference. */
    public boolean prefersMarkdown() {
        return of(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .flatMap(formats -> formats.stream()
                        .filter(format -> MarkupKind.MARKDOWN.equals(format) || MarkupKind.PLAINTEXT.equals(format))
                        .findFirst())
                .equals(Optional.of(MarkupKind.MARKDOWN));
    }

    public boolean preparesRenames() {
        return of(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    boolean showsRelatedPlaces() {
        return of(TextDocumentClientCapabilities::getPublishDiagnostics)
                .map(PublishDiagnosticsCapabilities::getRelatedInformation)
                .orElse(false);
    }

    /** An editor that lists the kinds that it knows must cope with any. The others know only the first version's. */
    public SymbolKind known(SymbolKind kind) {
        boolean isListed = of(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getSymbolKind)
                .map(SymbolKindCapabilities::getValueSet)
                .isPresent();
        return isListed || kind.getValue() <= SymbolKind.Array.getValue() ? kind : SymbolKind.Class;
    }

    public CompletionItemKind known(CompletionItemKind kind) {
        boolean isListed = of(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItemKind)
                .map(CompletionItemKindCapabilities::getValueSet)
                .isPresent();
        return isListed || kind.getValue() <= CompletionItemKind.Reference.getValue() ? kind : CompletionItemKind.Class;
    }

    private <T> Optional<T> of(Function<TextDocumentClientCapabilities, @Nullable T> feature) {
        return Optional.ofNullable(client)
                .map(ClientCapabilities::getTextDocument)
                .map(feature);
    }

    private <T> Optional<T> ofWorkspace(Function<WorkspaceClientCapabilities, @Nullable T> feature) {
        return Optional.ofNullable(client).map(ClientCapabilities::getWorkspace).map(feature);
    }
}
