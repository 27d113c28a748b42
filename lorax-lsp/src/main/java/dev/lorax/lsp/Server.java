package dev.lorax.lsp;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.feature.Abilities;
import dev.lorax.lsp.feature.WorkspaceSymbols;
import dev.lorax.lsp.maven.Maven;
import dev.lorax.lsp.project.LooseFiles;
import dev.lorax.lsp.project.Projects;
import dev.lorax.lsp.text.Buffers;
import dev.lorax.lsp.text.Texts;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The life of one connection to an editor. */
public final class Server implements LanguageServer {
    private final Worker worker = new Worker();
    private final ExecutorService mavens = Executors.newCachedThreadPool(task -> Worker.daemon(task, "lorax-maven"));
    private final Abilities abilities = new Abilities();
    private final DiagnosticScheduler scheduler;
    private final DocumentService documents;
    private final FolderService folders;
    private final Connection connection;

    private Server(OutputStream out, LooseFiles loose, Path runtime, Maven maven) {
        Buffers buffers = new Buffers();
        Publisher publisher = new Publisher(this::client, buffers, abilities);
        Projects projects = new Projects(maven, mavens, this::mavenHasAnswered, publisher::warn);
        Analyzer analyzer = new Analyzer(new Texts(buffers, Map.of()), projects, loose, runtime);
        scheduler = new DiagnosticScheduler(worker, analyzer, publisher);
        documents = new DocumentService(worker, analyzer, scheduler, abilities);
        folders =
                new FolderService(worker, scheduler, new WorkspaceSymbols(analyzer, abilities), new LinkedHashSet<>());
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
        worker.run(scheduler::refreshProjects);
    }

    private LanguageClient client() {
        return connection.client;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        abilities.learn(params.getCapabilities());
        ServerInfo info = new ServerInfo("lorax", Server.class.getPackage().getImplementationVersion());
        ServerCapabilities offered = documents.capabilities();
        folders.start(params, offered);
        return CompletableFuture.completedFuture(new InitializeResult(offered, info));
    }

    @Override
    public void initialized(InitializedParams params) {
        if (abilities.watchesFiles()) {
            Future<?> unused =
                    connection.client.registerCapability(new RegistrationParams(List.of(FolderService.watchers())));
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
        return folders;
    }
}
