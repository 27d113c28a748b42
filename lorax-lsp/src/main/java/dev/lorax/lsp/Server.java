package dev.lorax.lsp;

import dev.lorax.lsp.project.LooseFiles;
import dev.lorax.lsp.project.Projects;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DynamicRegistrationCapabilities;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The life of one connection to an editor. */
public final class Server implements LanguageServer, WorkspaceService {
    private static final String WATCHED = "**/{*.lrx,*.java,pom.xml}";

    private final Worker worker = new Worker();
    private final CompletableFuture<@Nullable Void> ended = new CompletableFuture<>();
    private final Checks checks;
    private final DocumentService documents;
    private volatile @Nullable LanguageClient client;
    private volatile boolean canWatch;
    private volatile boolean isShutDown;

    private Server(LooseFiles loose, Path runtime) {
        Buffers buffers = new Buffers();
        Projects projects =
                new Projects(warning -> client().showMessage(new MessageParams(MessageType.Warning, warning)));
        Analyzer analyzer = new Analyzer(new Texts(buffers, Map.of()), projects, loose, runtime);
        checks = new Checks(worker, buffers, projects, analyzer, found -> client().publishDiagnostics(found));
        documents = new DocumentService(worker, buffers, analyzer, checks);
    }

    /** Answers until the client says {@code exit} or hangs up. Gives the exit status that the protocol asks for. */
    public static int serve(InputStream in, OutputStream out, LooseFiles loose, Path runtime) {
        Server server = new Server(loose, runtime);
        ExecutorService reader = Executors.newSingleThreadExecutor(task -> Worker.daemon(task, "lorax-lsp-reader"));
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, reader, null);
        server.client = launcher.getRemoteProxy();
        Future<?> unused = launcher.startListening();
        // The reader's one thread comes to this when the input has ended.
        reader.execute(server::exit);
        server.ended.join();
        reader.shutdown();
        server.worker.finish();
        return server.isShutDown ? 0 : 1;
    }

    private LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        canWatch = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DynamicRegistrationCapabilities::getDynamicRegistration)
                .orElse(false);
        ServerInfo info = new ServerInfo("lorax", Server.class.getPackage().getImplementationVersion());
        return CompletableFuture.completedFuture(new InitializeResult(DocumentService.capabilities(), info));
    }

    @Override
    public void initialized(InitializedParams params) {
        if (canWatch) {
            Object watchers = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft(WATCHED))));
            Registration files = new Registration("files", "workspace/didChangeWatchedFiles", watchers);
            Future<?> unused = client().registerCapability(new RegistrationParams(List.of(files)));
        }
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        isShutDown = true;
        return worker.answer(() -> null);
    }

    @Override
    public void exit() {
        ended.complete(null);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        worker.run(checks::recheckAll);
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void setTrace(SetTraceParams params) {}
}
