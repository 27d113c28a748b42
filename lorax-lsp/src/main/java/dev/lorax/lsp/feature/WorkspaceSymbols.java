package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.project.Links;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.project.Root;
import dev.lorax.lsp.text.Buffers.Buffer;
import dev.lorax.lsp.text.Parsing;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Searches the declarations of the editor's folders, and of the builds of its open files. It starts no Maven. */
public record WorkspaceSymbols(Analyzer analyzer, Abilities abilities) {
    private static final int MOST_FOUND = 1_000;

    /** Takes in the names of every language. */
    private static final Pattern WORD = Pattern.compile("[^\\s(){}\\[\\];,]+");

    /** Those whose names have the query's letters in its order, in any case. */
    public List<WorkspaceSymbol> matching(String query, Set<Path> folders) {
        return files(folders).stream()
                .flatMap(file -> in(file.path, file.root, query))
                .limit(MOST_FOUND)
                .toList();
    }

    private record Source(Path path, Root root) {}

    /** The open files come first. */
    private Collection<Source> files(Set<Path> folders) {
        Map<Path, Source> files = new LinkedHashMap<>();
        Set<Root> roots = new LinkedHashSet<>();
        for (Buffer buffer : analyzer.texts().buffers().all()) {
            Path path = analyzer.projects().place(buffer.path()).path();
            files.putIfAbsent(
                    buffer.real(), new Source(path, analyzer.sourceSetOf(path).own()));
            roots.addAll(analyzer.rootsAround(path));
        }
        for (Root root : roots) {
            analyzer.texts()
                    .walkNearby(root, root::holds)
                    .forEach(path -> files.putIfAbsent(Links.real(path), new Source(path, root)));
        }
        for (Path folder : folders) {
            Root root = analyzer.loose().root(folder);
            analyzer.texts()
                    .walkWritten(folder, root::holds)
                    .forEach(path -> files.putIfAbsent(Links.real(path), new Source(path, root)));
        }
        return files.values();
    }

    @SuppressWarnings("deprecation") // The outline has no other flat form.
    private Stream<WorkspaceSymbol> in(Path path, Root root, String query) {
        SourceFile file = analyzer.texts().read(path, root).orElse(null);
        if (file == null || WORD.matcher(file.text()).results().noneMatch(word -> matches(word.group(), query))) {
            return Stream.empty();
        }

        // No build has told the dialect of a file that was found in one of the editor's folders.
        boolean isUntyped = root.isLoose() && Parsing.seemsUntyped(file);
        String uri = analyzer.texts().buffers().uri(path);
        return Outline.withKnownKinds(Outline.of(file, isUntyped ? Dialect.PROPOSAL : root.dialect()), abilities)
                .stream()
                .flatMap(symbol -> Outline.flatten(symbol, uri, LoraxFiles.className(path)))
                .filter(symbol -> matches(symbol.getName(), query))
                .map(symbol -> new WorkspaceSymbol(
                        symbol.getName(),
                        symbol.getKind(),
                        Either.forLeft(symbol.getLocation()),
                        symbol.getContainerName()));
    }

    private static boolean matches(String name, String query) {
        int matched = 0;
        for (int i = 0; i < name.length() && matched < query.length(); i++) {
            matched += name.regionMatches(true, i, query, matched, 1) ? 1 : 0;
        }
        return matched == query.length();
    }
}
