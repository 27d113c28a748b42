package dev.lorax.formats;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Reads a real folder. It follows no link below the top, and so meets no cycle. */
final class FolderReader {
    private final Deque<Found> unread = new ArrayDeque<>();

    private record Found(Path path, Tree<FileEntry> node) {}

    private FolderReader() {}

    static Tree<FileEntry> read(Path top) {
        String name = top.toString().isEmpty() ? "." : top.toString();
        Found folder = new Found(top, Tree.open(new FileEntry(name, true, 0, "")));
        FolderReader reader = new FolderReader();
        try {
            reader.list(folder);
        } catch (IOException failure) {
            throw Disk.cannotRead(name, failure);
        }
        reader.listTheRest();
        return folder.node;
    }

    private void listTheRest() {
        while (!unread.isEmpty()) {
            Found folder = unread.pop();
            try {
                list(folder);
            } catch (IOException failure) {
                folder.node.set(new FileEntry(folder.node.get().name(), true, 0, Disk.cause(failure)));
            }
        }
    }

    private void list(Found folder) throws IOException {
        List<Found> entries = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder.path)) {
            for (Path path : paths) {
                entries.add(new Found(path, Tree.open(entry(path))));
            }
        } catch (DirectoryIteratorException failure) {
            throw failure.getCause();
        }
        entries.sort(Comparator.comparing(entry -> entry.node.get().name()));
        for (Found entry : entries) {
            if (folder.node.append(entry.node).get().isFolder()) {
                unread.push(entry);
            }
        }
    }

    private static FileEntry entry(Path path) {
        String name = String.valueOf(path.getFileName());
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
            // A junction of Windows is both a folder and "other".
            return new FileEntry(
                    name, file.isDirectory() && !file.isOther(), file.isRegularFile() ? file.size() : 0, "");
        } catch (IOException failure) {
            return new FileEntry(name, false, 0, Disk.cause(failure));
        }
    }
}
