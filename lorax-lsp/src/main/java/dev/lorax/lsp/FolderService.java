package dev.lorax.lsp;

import dev.lorax.lsp.feature.WorkspaceSymbols;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.text.Uris;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Takes the messages that are about the editor's folders as a whole. */
record FolderService(Worker worker, DiagnosticScheduler scheduler, WorkspaceSymbols symbols, Set<Path> folders)
        implements WorkspaceService {
    private static final List<String> WATCHED = List.of("**/{" + LoraxFiles.GLOB + ",*.java,pom.xml}", "**/.mvn/*");

    static Registration watchers() {
        return new Registration(
                "files",
                "workspace/didChangeWatchedFiles",
                new DidChangeWatchedFilesRegistrationOptions(WATCHED.stream()
                        .map(pattern -> new FileSystemWatcher(Either.forLeft(pattern)))
                        .toList()));
    }

    @SuppressWarnings("deprecation") // Some editors name only a root.
    void start(InitializeParams params, ServerCapabilities offered) {
        List<String> uris = params.getWorkspaceFolders() != null
                ? params.getWorkspaceFolders().stream()
                        .map(WorkspaceFolder::getUri)
                        .toList()
                : Stream.ofNullable(params.getRootUri()).toList();
        worker.run(() -> uris.forEach(uri -> folders.add(Uris.pathOf(uri))));
        WorkspaceFoldersOptions options = new WorkspaceFoldersOptions();
        options.setSupported(true);
        options.setChangeNotifications(true);
        offered.setWorkspace(new WorkspaceServerCapabilities(options));
        offered.setWorkspaceSymbolProvider(true);
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        worker.run(() -> {
            params.getEvent().getRemoved().forEach(folder -> folders.remove(Uris.pathOf(folder.getUri())));
            params.getEvent().getAdded().forEach(folder -> folders.add(Uris.pathOf(folder.getUri())));
        });
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        worker.run(() -> scheduler.changedOnDisk(params.getChanges().stream()
                .map(change -> Uris.pathOf(change.getUri()))
                .toList()));
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    @SuppressWarnings("deprecation") // The older form is only in the signature.
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        return worker.answer(() -> Either.forRight(symbols.matching(params.getQuery(), folders)));
    }
}
