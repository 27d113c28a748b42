package dev.lorax.cli.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** What lies under a folder, in a fixed order. Symbolic links are followed, but not those that lead back up. */
public final class FolderWalk {
    private final boolean visitsOnce;
    private final Set<Path> entered = new HashSet<>();
    private final Queue<Path> waiting = new ArrayDeque<>();
    private final List<Path> files = new ArrayList<>();
    private final List<Path> hidden = new ArrayList<>();

    private FolderWalk(Path root, boolean visitsOnce) {
        this.visitsOnce = visitsOnce;
        waiting.add(root);
        while (!waiting.isEmpty()) {
            visit(waiting.remove());
        }
    }

    /** Visits each folder once: by its own name if the walk comes to that, and otherwise by the first link. */
    public static FolderWalk once(Path root) {
        return new FolderWalk(root, true);
    }

    /** Visits a folder by each of its names, since a class loader may be asked for any. */
    public static FolderWalk byEveryName(Path root) {
        return new FolderWalk(root, false);
    }

    /** Editors, archivers and version control leave such files, as {@code ._heaps} or {@code .git}. */
    public static boolean isHidden(String name) {
        return name.startsWith(".");
    }

    /** Whatever is no folder and is not hidden, broken links too. */
    public List<Path> files() {
        return files;
    }

    /** The hidden files, and the hidden folders, which are not entered. */
    public List<Path> hidden() {
        return hidden;
    }

    private void visit(Path folder) {
        try {
            Path real = folder.toRealPath();
            if (entered.add(real)) {
                for (Path entry : list(folder)) {
                    take(entry, real);
                }
                if (!visitsOnce) {
                    entered.remove(real);
                }
            }
        } catch (IOException e) {
            throw Failure.cannot("read", folder, e);
        }
    }

    private void take(Path entry, Path realFolder) throws IOException {
        if (isHidden(String.valueOf(entry.getFileName()))) {
            hidden.add(entry);
        } else if (!Files.isDirectory(entry)) {
            files.add(entry);
        } else if (!realFolder.startsWith(entry.toRealPath())) {
            if (visitsOnce && Files.isSymbolicLink(entry)) {
                waiting.add(entry);
            } else {
                visit(entry);
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
