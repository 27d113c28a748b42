package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an editor gets that has claimed no ability. The other tests' editor claims all. */
class AbilitiesTest extends EditorFixture {
    @Test
    @SuppressWarnings("deprecation")
    void symbolsAreAFlatListOfOldKinds() throws IOException {
        reconnect("{}", true);
        DocumentSymbolParams params =
                new DocumentSymbolParams(at("record Item(int key);¶int n;").document());

        assertThat(Editor.await(editor.documents.documentSymbol(params)))
                .map(symbol -> symbol.getLeft())
                .extracting(
                        symbol -> symbol.getName(),
                        symbol -> symbol.getKind(),
                        symbol -> symbol.getContainerName(),
                        symbol -> editor.describe(
                                symbol.getLocation().getUri(),
                                symbol.getLocation().getRange()))
                .containsExactly(
                        tuple("Item", SymbolKind.Class, null, "main.lrx 0:0-21"),
                        tuple("key", SymbolKind.Field, "Item", "main.lrx 0:16-19"),
                        tuple("n", SymbolKind.Variable, null, "main.lrx 1:4-5"));
    }

    @Test
    void parametersAreSpelledOut() throws IOException {
        reconnect("{}", true);

        assertThat(at("int f(int a, string b) { return f(‸")
                        .signatures()
                        .getSignatures()
                        .get(0)
                        .getParameters())
                .map(parameter -> parameter.getLabel().getLeft())
                .containsExactly("int a", "string b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{textDocument: {hover: {contentFormat: [plaintext, markdown]}}}"})
    void hoversArePlain(String capabilities) throws IOException {
        reconnect(capabilities, true);
        Cursor cursor = at("// a * b¶int ‸n;");

        assertThat(Editor.await(editor.documents.hover(new HoverParams(cursor.document(), cursor.position())))
                        .getContents()
                        .getRight())
                .isEqualTo(new MarkupContent(MarkupKind.PLAINTEXT, "int n\n\na * b"));
    }

    @Test
    void nothingElseIsTakenForGranted() throws Exception {
        assertThat(editor.offered.getRenameProvider().getRight().getPrepareProvider())
                .isTrue();
        reconnect("{}", true);
        Cursor cursor = at("record Item(int key); int n; int n = ‸1;");

        assertThat(editor.offered.getRenameProvider().getLeft()).isTrue();
        assertThat(editor.diagnostics("main.lrx"))
                .singleElement()
                .extracting(Diagnostic::getRelatedInformation)
                .isNull();
        assertThat(Editor.await(editor.documents.completion(new CompletionParams(cursor.document(), cursor.position())))
                        .getLeft())
                .filteredOn(item -> item.getLabel().equals("Item"))
                .map(CompletionItem::getKind)
                .containsExactly(CompletionItemKind.Class);
    }
}
