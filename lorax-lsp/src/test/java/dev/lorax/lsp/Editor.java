package dev.lorax.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.lsp.maven.Maven;
import dev.lorax.lsp.project.LooseFiles;
import dev.lorax.runtime.Text;
import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client that talks to a server through the real protocol, over pipes. In a text, {@code ‸} marks the cursor. */
final class Editor implements LanguageClient, AutoCloseable {
    static final Path RUNTIME = Path.of(URI.create(
            Text.class.getProtectionDomain().getCodeSource().getLocation().toString()));

    static final String MODERN = """
            {workspace: {inlayHint: {refreshSupport: true}},
            textDocument: {
                completion: {completionItemKind: {valueSet: [22]}},
                documentSymbol: {hierarchicalDocumentSymbolSupport: true, symbolKind: {valueSet: [23]}},
                hover: {contentFormat: [markdown, plaintext]},
                publishDiagnostics: {relatedInformation: true},
                rename: {prepareSupport: true},
                signatureHelp: {signatureInformation: {parameterInformation: {labelOffsetSupport: true}}}}}""";

    private static final int PATIENCE_SECONDS = 120;

    final List<String> warnings = new CopyOnWriteArrayList<>();
    final Semaphore hintRefreshes = new Semaphore(0);
    final List<String> diagnosed = new CopyOnWriteArrayList<>();
    final LanguageServer server;
    final TextDocumentService documents;
    final ServerCapabilities offered;

    private final Path folder;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Pipe toServer = Pipe.open();
    private final Pipe toClient = Pipe.open();
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private final Future<Integer> status;

    Editor(Path folder, String capabilities, Maven maven) throws IOException {
        this.folder = folder;
        status = threads.submit(() ->
                serve(Channels.newInputStream(toServer.source()), Channels.newOutputStream(toClient.sink()), maven));
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this,
                Channels.newInputStream(toClient.source()),
                Channels.newOutputStream(toServer.sink()),
                threads,
                null);
        Future<?> unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        documents = server.getTextDocumentService();
        InitializeParams hello = new InitializeParams();
        hello.setCapabilities(
                new MessageJsonHandler(Map.of()).getGson().fromJson(capabilities, ClientCapabilities.class));
        hello.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "folder")));
        offered = await(server.initialize(hello)).getCapabilities();
        server.initialized(new InitializedParams());
    }

    static int serve(InputStream in, OutputStream out, Maven maven) {
        LooseFiles loose = new LooseFiles(
                Dialect.STANDARD,
                StandardCharsets.UTF_8,
                List.of(),
                file -> Path.of(file.path()).getParent());
        return Server.serve(in, out, loose, RUNTIME, maven);
    }

    static <T> T await(Future<T> answer) {
        try {
            return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException refused) {
            throw new IllegalStateException(refused.getCause().getMessage(), refused);
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    String uri(String name) {
        return name.contains(":") ? name : folder.resolve(name).toUri().toString();
    }

    void save(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    void link(String name, String target) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.createSymbolicLink(folder.resolve(name), folder.resolve(target));
    }

    /** Opens a document or replaces its text, and gives the cursor's place. */
    Cursor type(String name, String marked) {
        String uri = uri(name);
        String text = marked.replace("‸", "");
        int version = versions.merge(uri, 1, Integer::sum);
        if (texts.put(uri, text) == null) {
            documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "lorax", version, text)));
        } else {
            documents.didChange(new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(uri, version),
                    List.of(new TextDocumentContentChangeEvent(text))));
        }
        String[] lines = marked.substring(0, Math.max(0, marked.indexOf('‸'))).split("\r\n|\r|\n", -1);
        return new Cursor(
                this,
                new TextDocumentIdentifier(uri),
                new Position(lines.length - 1, lines[lines.length - 1].length()));
    }

    /** A document's text after some edits. */
    String edited(String uri, List<TextEdit> edits) {
        String text = texts.get(uri);
        List<Integer> lineStarts = Pattern.compile("\\A|\r?\n")
                .matcher(text)
                .results()
                .map(MatchResult::end)
                .toList();
        Function<Position, Integer> offset = at -> lineStarts.get(at.getLine()) + at.getCharacter();
        return Edit.apply(
                edits.stream()
                        .map(edit -> new Edit(
                                new Span(
                                        offset.apply(edit.getRange().getStart()),
                                        offset.apply(edit.getRange().getEnd())),
                                edit.getNewText()))
                        .toList(),
                text);
    }

    /** Tells of files that have changed behind the editor's back. */
    void noticeChanges(String... names) {
        server.getWorkspaceService()
                .didChangeWatchedFiles(new DidChangeWatchedFilesParams(Stream.of(names)
                        .map(name -> new FileEvent(uri(name), FileChangeType.Changed))
                        .toList()));
    }

    /** As in {@code Heaps.push heaps.lrx 0:4-8}. */
    List<String> symbols(String query) {
        return await(server.getWorkspaceService().symbol(new WorkspaceSymbolParams(query)))
                .map(none -> List.<WorkspaceSymbol>of(), all -> all)
                .stream()
                .map(symbol -> symbol.getContainerName() + "." + symbol.getName() + " "
                        + describe(
                                symbol.getLocation().getLeft().getUri(),
                                symbol.getLocation().getLeft().getRange()))
                .toList();
    }

    void close(String name) {
        texts.remove(uri(name));
        documents.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri(name))));
    }

    /** Waits for the next diagnostics of a document's present text. */
    List<org.eclipse.lsp4j.Diagnostic> diagnostics(String name) throws InterruptedException {
        Integer version = texts.containsKey(uri(name)) ? versions.get(uri(name)) : null;
        while (true) {
            PublishDiagnosticsParams next = published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertThat(next).as("diagnostics of " + name).isNotNull();
            if (next.getUri().equals(uri(name)) && Objects.equals(next.getVersion(), version)) {
                return next.getDiagnostics();
            }
        }
    }

    List<String> problems(String name) throws InterruptedException {
        return diagnostics(name).stream().map(problem -> problem.getMessage()).toList();
    }

    List<String> problems(String name, String text) throws InterruptedException {
        type(name, text);
        return problems(name);
    }

    /** As in {@code heaps.lrx 0:4-8}. */
    String describe(String uri, Range range) {
        return Path.of(URI.create(uri)).getFileName() + " " + range.getStart().getLine() + ":"
                + range.getStart().getCharacter() + "-" + range.getEnd().getCharacter();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        diagnosed.add(diagnostics.getUri());
        published.add(diagnostics);
    }

    @Override
    public CompletableFuture<Void> refreshInlayHints() {
        hintRefreshes.release();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void showMessage(MessageParams message) {
        warnings.add(message.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void close() throws IOException {
        await(server.shutdown());
        server.exit();
        assertThat(await(status)).isZero();
        toServer.sink().close();
        toClient.sink().close();
        threads.shutdown();
    }
}
