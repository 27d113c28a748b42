package dev.lorax.lsp;

import static dev.lorax.lsp.Editor.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The questions that an editor can ask about a place. */
record Cursor(Editor editor, TextDocumentIdentifier document, Position position) {
    String hover() {
        Hover hover = await(editor.documents.hover(new HoverParams(document, position)));
        return hover == null ? null : hover.getContents().getRight().getValue();
    }

    List<String> definition() {
        return describe(await(editor.documents.definition(new DefinitionParams(document, position)))
                .getLeft());
    }

    List<String> references(boolean withDeclaration) {
        return describe(await(editor.documents.references(
                new ReferenceParams(document, position, new ReferenceContext(withDeclaration)))));
    }

    private List<String> describe(List<? extends Location> places) {
        return places.stream()
                .map(place -> editor.describe(place.getUri(), place.getRange()))
                .toList();
    }

    Range prepareRename() {
        return await(editor.documents.prepareRename(new PrepareRenameParams(document, position)))
                .getFirst();
    }

    List<String> rename(String newName) {
        List<String> places = new ArrayList<>();
        edits(newName).forEach((uri, edits) -> {
            assertThat(edits).extracting(TextEdit::getNewText).containsOnly(newName);
            edits.forEach(edit -> places.add(editor.describe(uri, edit.getRange())));
        });
        return places;
    }

    Map<String, List<TextEdit>> edits(String newName) {
        return await(editor.documents.rename(new RenameParams(document, position, newName)))
                .getChanges();
    }

    List<String> completions() {
        return await(editor.documents.completion(new CompletionParams(document, position))).getLeft().stream()
                .sorted(Comparator.comparing(CompletionItem::getSortText))
                .map(CompletionItem::getLabel)
                .toList();
    }

    SignatureHelp signatures() {
        return await(editor.documents.signatureHelp(new SignatureHelpParams(document, position)));
    }

    /** The active signature, with its active parameter in «marks». */
    String signature() {
        SignatureHelp help = signatures();
        if (help == null) {
            return null;
        }
        SignatureInformation active = help.getSignatures().get(help.getActiveSignature());
        var parameter =
                active.getParameters().get(help.getActiveParameter()).getLabel().getRight();
        return new StringBuilder(active.getLabel())
                .insert(parameter.getSecond(), "»")
                .insert(parameter.getFirst(), "«")
                .toString();
    }

    List<DocumentSymbol> outline() {
        return await(editor.documents.documentSymbol(new DocumentSymbolParams(document))).stream()
                .map(Either::getRight)
                .toList();
    }

    /** The text that each fix leaves, by its title. */
    Map<String, String> fixes() {
        return fixesUpTo(position);
    }

    Map<String, String> fixesUpTo(Position end) {
        Map<String, String> fixes = new LinkedHashMap<>();
        await(editor.documents.codeAction(
                        new CodeActionParams(document, new Range(position, end), new CodeActionContext(List.of()))))
                .stream()
                .map(Either::getRight)
                .forEach(action -> fixes.put(
                        action.getTitle(),
                        editor.edited(
                                document.getUri(), action.getEdit().getChanges().get(document.getUri()))));
        return fixes;
    }

    /** The text with its inlay hints from the cursor on, in «marks». */
    String hinted() {
        return editor.edited(
                document.getUri(),
                await(editor.documents.inlayHint(
                                new InlayHintParams(document, new Range(position, new Position(Integer.MAX_VALUE, 0)))))
                        .stream()
                        .map(hint -> new TextEdit(
                                new Range(hint.getPosition(), hint.getPosition()),
                                "«" + hint.getLabel().getLeft() + "»"))
                        .toList());
    }

    List<String> highlights() {
        return await(editor.documents.documentHighlight(new DocumentHighlightParams(document, position))).stream()
                .map(found -> editor.describe(document.getUri(), found.getRange()))
                .toList();
    }

    /** As in {@code 0-2 comment}. */
    List<String> folds() {
        List<FoldingRange> folds = await(editor.documents.foldingRange(new FoldingRangeRequestParams(document)));
        return folds == null
                ? null
                : folds.stream()
                        .map(fold -> fold.getStartLine() + "-" + fold.getEndLine()
                                + (fold.getKind() == null ? "" : " " + fold.getKind()))
                        .toList();
    }
}
