package dev.lorax.lsp.analysis;

import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.project.Root;
import dev.lorax.lsp.text.Parsing;
import dev.lorax.lsp.text.Texts;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A function of the proposal dialect is checked only as it is called, so its file cannot be checked alone. */
record Callers(Texts texts, Root root, Dialect dialect) {
    /** Adds the files that name the class of an untyped one among the sources, and so on. Notes all that could. */
    void addTo(Map<Path, SourceFile> sources, Consumer<Path> note) {
        Deque<SourceFile> pending = new ArrayDeque<>(sources.values());
        while (!pending.isEmpty()) {
            SourceFile file = pending.remove();
            if (!Parsing.isUntyped(file, dialect)) {
                continue;
            }
            Path callee = Path.of(file.path());
            for (Path path : around(callee)) {
                note.accept(path);
                SourceFile caller = sources.containsKey(path)
                        ? null
                        : texts.read(path, root).orElse(null);
                if (caller != null && caller.text().contains(LoraxFiles.className(callee))) {
                    sources.put(path, caller);
                    pending.add(caller);
                }
            }
        }
    }

    /** Outside a build, a walk at each keystroke could cover a home folder. */
    private List<Path> around(Path file) {
        List<Path> files =
                root.isLoose() ? texts.list(file.resolveSibling("")) : texts.walk(root.folder(), root::holds);
        return files.stream()
                .filter(LoraxFiles::includes)
                .filter(LoraxFiles::isLorax)
                .toList();
    }
}
