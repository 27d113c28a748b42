package dev.lorax.lsp;

import dev.lorax.lsp.maven.Maven;
import dev.lorax.lsp.project.LooseFiles;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.project.Projects;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The life of one connection to an editor. */
public final class Server implements LanguageServer, WorkspaceService {
    private static final List<String> WATCHED = List.of("**/{" + LoraxFiles.GLOB + ",*.java,pom.xml}", "**/.mvn/*");

    private final Worker worker = new Worker();
    private final ExecutorService mavens = Executors.newCachedThreadPool(task -> Worker.daemon(task, "lorax-maven"));
    private final Abilities abilities = new Abilities();
    private final Checks checks;
    private final DocumentService documents;
    private final Connection connection;

    private Server(OutputStream out, LooseFiles loose, Path runtime, Maven maven) {
        Projects projects = new Projects(maven, mavens, this::mavenHasAnswered, this::warn);
        Analyzer analyzer = new Analyzer(new Texts(new Buffers(), Map.of()), projects, loose, runtime);
        checks = new Checks(worker, analyzer, abilities, this::publish);
        documents = new DocumentService(worker, analyzer, checks, abilities);
        connection = new Connection(this, out);
    }

    /**
     * Answers until the client says {@code exit} or hangs up. Gives the exit status that the protocol asks for.
     *
     * @param runtime the jar of Lorax's runtime
     */
    public static int serve(InputStream in, OutputStream out, LooseFiles loose, Path runtime, Maven maven) {
        Server server = new Server(out, loose, runtime, maven);
        try {
            return server.connection.listen(in) ? 0 : 1;
        } finally {
            server.worker.finish();
            server.mavens.shutdownNow();
            Worker.finish(server.mavens);
        }
    }

    private void mavenHasAnswered() {
        worker.run(checks::refreshProjects);
    }

    private void warn(String warning) {
        connection.client.showMessage(new MessageParams(MessageType.Warning, warning));
    }

    private void publish(PublishDiagnosticsParams diagnostics) {
        connection.client.publishDiagnostics(diagnostics);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        abilities.learn(params.getCapabilities());
        ServerInfo info = new ServerInfo("lorax", Server.class.getPackage().getImplementationVersion());
        return CompletableFuture.completedFuture(new InitializeResult(documents.capabilities(), info));
    }

    @Override
    public void initialized(InitializedParams params) {
        if (abilities.watchesFiles()) {
            Object watchers = new DidChangeWatchedFilesRegistrationOptions(WATCHED.stream()
                    .map(pattern -> new FileSystemWatcher(Either.forLeft(pattern)))
                    .toList());
            Registration files = new Registration("files", "workspace/didChangeWatchedFiles", watchers);
            Future<?> unused = connection.client.registerCapability(new RegistrationParams(List.of(files)));
        }
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        return worker.answer(() -> null);
    }

    /** The connection ends before this is called. */
    @Override
    public void exit() {}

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
}
