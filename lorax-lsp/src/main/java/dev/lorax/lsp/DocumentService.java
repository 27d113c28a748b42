package dev.lorax.lsp;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.CheckedFile;
import dev.lorax.lsp.feature.Abilities;
import dev.lorax.lsp.feature.Completion;
import dev.lorax.lsp.feature.Folds;
import dev.lorax.lsp.feature.Hovers;
import dev.lorax.lsp.feature.InlayHints;
import dev.lorax.lsp.feature.JavaDeclaration;
import dev.lorax.lsp.feature.Outline;
import dev.lorax.lsp.feature.QuickFixes;
import dev.lorax.lsp.feature.References;
import dev.lorax.lsp.feature.Rename;
import dev.lorax.lsp.feature.Signatures;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.text.Buffers;
import dev.lorax.lsp.text.Parsing;
import dev.lorax.lsp.text.Positions;
import dev.lorax.lsp.text.Refusal;
import dev.lorax.lsp.text.Texts;
import dev.lorax.lsp.text.Uris;
import dev.lorax.transpiler.index.Index.Occurrence;
import dev.lorax.transpiler.index.Symbol;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Hands each message about a document to the feature that answers it. */
final class DocumentService implements TextDocumentService {
    private final Worker worker;
    private final Buffers buffers;
    private final Analyzer analyzer;
    private final DiagnosticScheduler scheduler;
    private final Abilities abilities;

    DocumentService(Worker worker, Analyzer analyzer, DiagnosticScheduler scheduler, Abilities abilities) {
        this.worker = worker;
        this.buffers = analyzer.texts().buffers();
        this.analyzer = analyzer;
        this.scheduler = scheduler;
        this.abilities = abilities;
    }

    ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(sync);
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(
                abilities.preparesRenames() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        offered.setDocumentSymbolProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setInlayHintProvider(true);
        offered.setCodeActionProvider(true);
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        return offered;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        worker.run(() -> {
            TextDocumentItem item = params.getTextDocument();
            scheduler.opened(buffers.put(item.getUri(), item.getVersion(), item.getText()));
        });
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        worker.run(() -> {
            VersionedTextDocumentIdentifier document = params.getTextDocument();
            params.getContentChanges()
                    .forEach(change ->
                            scheduler.changed(buffers.change(document.getUri(), document.getVersion(), change)));
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        worker.run(() -> buffers.named(params.getTextDocument().getUri()).ifPresent(scheduler::closed));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        worker.run(() -> scheduler.changedOnDisk(
                List.of(Uris.pathOf(params.getTextDocument().getUri()))));
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return worker.answer(() -> atName(
                        params, (checked, name) -> Hovers.of(checked, name, abilities.prefersMarkdown()))
                .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return worker.answer(
                () -> Either.forLeft(atName(params, this::definition).orElse(List.of())));
    }

    private List<Location> definition(CheckedFile checked, Occurrence name) {
        Symbol symbol = name.symbol();
        if (symbol.home() instanceof Symbol.InLorax home && Texts.isSource(home.file())) {
            return List.of(buffers.location(home.file(), home.name()));
        }
        return JavaDeclaration.of(symbol, checked.sourceSet())
                .map(found -> new Location(buffers.uri(found.path()), found.range()))
                .stream()
                .toList();
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean wantsDeclaration =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return worker.answer(() ->
                atName(params, (checked, name) -> new References(analyzer, checked, name.symbol())).stream()
                        .flatMap(references -> references.all().stream())
                        .filter(found -> wantsDeclaration || !References.declares(found))
                        .map(found -> buffers.location(found.file(), found.span()))
                        .toList());
    }

    @Override
    public CompletableFuture<@Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return worker.answer(() -> Either3.forFirst(atName(params, (checked, name) -> {
                    Rename.requireRenamable(name.symbol());
                    return Positions.range(name.file(), name.span());
                })
                .orElseThrow(() -> noName(params))));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return worker.answer(() -> atName(
                        params,
                        (checked, name) -> new Rename(analyzer, checked, name.symbol(), params.getNewName()).edit())
                .orElseThrow(() -> noName(params)));
    }

    private static Refusal noName(TextDocumentPositionParams params) {
        boolean isLorax =
                LoraxFiles.isLorax(Uris.pathOf(params.getTextDocument().getUri()));
        return new Refusal(isLorax ? "there is no name to rename here" : "only names in Lorax files can be renamed");
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        String uri = params.getTextDocument().getUri();
        return worker.answer(() -> {
            Path path = locateNow(uri);
            return Outline.forEditor(Outline.of(analyzer.read(path), analyzer.dialectOf(path)), uri, abilities);
        });
    }

    /** With no answer for the other languages, an editor folds them by indentation. */
    @Override
    public CompletableFuture<@Nullable List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return worker.answer(() -> {
            Path path = locateNow(params.getTextDocument().getUri());
            return LoraxFiles.isLorax(path)
                    ? Folds.of(Parsing.of(analyzer.read(path), analyzer.dialectOf(path)))
                    : null;
        });
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return fromLastCheck(
                params.getTextDocument(),
                List.of(),
                checked -> checked.at(params.getPosition()).stream()
                        .flatMap(name -> References.in(checked, name.symbol()).stream())
                        .map(use -> new DocumentHighlight(Positions.range(use.file(), use.span())))
                        .toList());
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return fromLastCheck(params.getTextDocument(), List.of(), checked -> InlayHints.in(checked, params.getRange()));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> kinds =
                params.getContext() == null ? null : params.getContext().getOnly();
        if (kinds != null && !kinds.contains(CodeActionKind.QuickFix) && !kinds.contains(CodeActionKind.Empty)) {
            return CompletableFuture.completedFuture(List.of());
        }
        return fromLastCheck(
                params.getTextDocument(),
                List.of(),
                checked -> new QuickFixes(analyzer, abilities)
                        .in(checked, params.getRange()).stream()
                                .map(Either::<Command, CodeAction>forRight)
                                .toList());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return worker.answer(() -> {
            List<CompletionItem> items =
                    new Completion(analyzer, locate(params.getTextDocument()), params.getPosition()).items();
            items.forEach(item -> item.setKind(abilities.known(item.getKind())));
            return Either.forLeft(items);
        });
    }

    @Override
    public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return worker.answer(() -> {
            SignatureHelp help = Signatures.at(analyzer, locate(params.getTextDocument()), params.getPosition());
            if (help != null && !abilities.takesLabelOffsets()) {
                Signatures.spellOutLabels(help);
            }
            return help;
        });
    }

    private <T> Optional<T> atName(TextDocumentPositionParams params, BiFunction<CheckedFile, Occurrence, T> answer) {
        CheckedFile checked = analyzer.check(locate(params.getTextDocument()));
        return checked.at(params.getPosition()).map(name -> answer.apply(checked, name));
    }

    /**
     * For what editors ask unprompted. It takes the last check, and holds up no other message while Maven runs. If that
     * check failed, the document says so already; an error here would be shown again at each move of the cursor.
     */
    private <T> CompletableFuture<T> fromLastCheck(
            TextDocumentIdentifier document, T none, Function<CheckedFile, T> answer) {
        return worker.answerWhen(
                () -> {
                    scheduler.refreshProjects();
                    return analyzer.projects().whenKnown(select(document.getUri()));
                },
                () -> {
                    Path path = locate(document);
                    return buffers.named(document.getUri())
                            .map(scheduler::shown)
                            .orElseGet(() -> Optional.of(path)
                                    .filter(Files::isRegularFile)
                                    .map(analyzer::check))
                            .map(answer)
                            .orElse(none);
                });
    }

    /** For what editors ask as a file opens, and its text is enough for. */
    private Path locateNow(String uri) {
        return analyzer.projects().place(select(uri)).path();
    }

    /** A document's path in its build, once what is known of that is up to date. */
    private Path locate(TextDocumentIdentifier document) {
        Path path = select(document.getUri());
        do {
            scheduler.refreshProjects();
        } while (analyzer.projects().await(path));
        return analyzer.projects().place(path).path();
    }

    /** The positions in a request are those of the document that it names. */
    private Path select(String uri) {
        buffers.named(uri).filter(buffers::prefer).ifPresent(scheduler::changed);
        return Uris.pathOf(uri);
    }
}
