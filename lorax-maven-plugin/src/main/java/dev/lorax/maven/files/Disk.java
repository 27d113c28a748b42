package dev.lorax.maven.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** File operations that the JDK has no one call for. */
public final class Disk {
    private Disk() {}

    /** The files under a folder, which need not exist, whose names end so. */
    public static SortedSet<Path> filesIn(Path root, String ending) throws IOException {
        SortedSet<Path> files = filesIn(root, folder -> true);
        files.removeIf(file -> !file.toString().endsWith(ending));
        return files;
    }

    /**
     * The files under a folder, which need not exist. Links are followed, as javac does, but for those that lead back
     * up. Each folder is visited once, by the wanted path with the fewest links.
     */
    public static SortedSet<Path> filesIn(Path root, Predicate<Path> isWantedFolder) throws IOException {
        SortedSet<Path> files = new TreeSet<>();
        Set<Path> visited = new HashSet<>();
        Deque<Path> folders = new ArrayDeque<>(Files.isDirectory(root) ? List.of(root) : List.of());
        while (!folders.isEmpty()) {
            Path folder = folders.removeFirst();
            if (!visited.add(folder.toRealPath())) {
                continue;
            }
            for (Path entry : entriesOf(folder)) {
                if (Files.isRegularFile(entry)) {
                    files.add(entry);
                } else if (Files.isDirectory(entry) && isWantedFolder.test(entry)) {
                    if (!Files.isSymbolicLink(entry)) {
                        folders.addFirst(entry);
                    } else if (!leadsUp(entry)) {
                        folders.addLast(entry);
                    }
                }
            }
        }
        return files;
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** Whether a link's target holds one of the folders on the way to the link. */
    private static boolean leadsUp(Path link) throws IOException {
        Path target = link.toRealPath();
        for (Path above = link.getParent(); above != null; above = above.getParent()) {
            if (above.toRealPath().startsWith(target)) {
                return true;
            }
        }
        return false;
    }

    /** Writes by way of a scratch file, so that a killed build leaves the old content or the new and never a part. */
    public static void replace(Path file, byte[] content, Path scratch) throws IOException {
        createFolderOf(scratch);
        createFolderOf(file);
        Files.write(scratch, content);
        try {
            Files.move(scratch, file, ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException onAnotherDevice) {
            Files.move(scratch, file, REPLACE_EXISTING);
        }
    }

    /** The same, unless the file has that content already. */
    public static void replaceIfChanged(Path file, byte[] content, Path scratch) throws IOException {
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            replace(file, content, scratch);
        }
    }

    private static void createFolderOf(Path file) throws IOException {
        Path folder = file.getParent();
        // Some JDKs refuse to "create" a folder that exists as a link.
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    /** Deletes a file, and the folders below a root that this leaves empty. */
    public static void delete(Path file, Path root) throws IOException {
        Files.deleteIfExists(file);
        Path folder = file.getParent();
        try {
            while (folder != null
                    && folder.startsWith(root)
                    && !folder.equals(root)
                    && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(folder);
                folder = folder.getParent();
            }
        } catch (DirectoryNotEmptyException stillInUse) {
            // So are all the folders above it.
        }
    }
}
