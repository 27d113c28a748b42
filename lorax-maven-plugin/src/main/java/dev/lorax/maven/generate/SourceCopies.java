package dev.lorax.maven.generate;

import dev.lorax.maven.files.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Copies of an execution's Lorax files, for the sources jar. Their own folder cannot be made a source root, since it may
 * hold anything: files that are excluded, Java that is not to be compiled, or the whole project.
 */
public final class SourceCopies {
    private SourceCopies() {}

    /** Makes a folder hold these files and no others, and gives it. */
    public static Path update(SourceFolder sources, Ledger ledger) throws IOException {
        Path root = ledger.copiesFolder();
        Set<Path> wanted = sources.names().stream().map(root::resolve).collect(Collectors.toSet());
        for (Path file : Disk.filesIn(root, "")) {
            if (!wanted.contains(file)) {
                Disk.delete(file, root);
            }
        }
        for (Source source : Source.readAll(sources)) {
            Disk.replaceIfChanged(root.resolve(source.name()), source.bytes(), ledger.scratch());
        }
        return root;
    }
}
