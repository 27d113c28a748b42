package dev.lorax.maven.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** File operations that the JDK has no one call for. */
public final class Disk {
    private Disk() {}

    /** The files under a folder, which need not exist, whose names end so. Links are followed, as javac does. */
    public static SortedSet<Path> filesIn(Path root, String ending) throws IOException {
        SortedSet<Path> files = new TreeSet<>();
        if (!Files.isDirectory(root)) {
            return files;
        }
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && file.toString().endsWith(ending)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
                if (cause instanceof FileSystemLoopException) {
                    return FileVisitResult.CONTINUE;
                }
                throw cause;
            }
        });
        return files;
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
