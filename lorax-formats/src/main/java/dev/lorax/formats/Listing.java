package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Paths: a listing with one on each line, such as {@code find} prints, or a real folder.
 *
 * <p>Paths that start alike share nodes, in order of first appearance, and absolute ones have the top {@code /}. Every
 * method takes time linear in the text, and fails with a {@link FormatException}.
 */
@SuppressWarnings("exports")
public final class Listing {
    private Listing() {}

    /** Reads the one tree of a source. */
    public static Tree<String> read(Source source) {
        return source.only(readAll(source));
    }

    /** Reads the one tree of the file of this name. */
    public static Tree<String> read(String file) {
        return read(Source.ofFile(file));
    }

    /** Reads all the trees of the file of this name. */
    public static List<Tree<String>> readAll(String file) {
        return readAll(Source.ofFile(file));
    }

    /** Reads all the trees of a source. The separator is the slash, and in a listing from Windows the backslash. */
    public static List<Tree<String>> readAll(Source source) {
        return ListingReader.read(source);
    }

    /** Reads all the trees of a source whose paths have this separator, such as {@code "."} or {@code " > "}. */
    public static List<Tree<String>> readAll(Source source, String separator) {
        return ListingReader.read(source, checked(separator));
    }

    /**
     * Reads a real folder, with each folder's entries sorted by name. A link below it is a leaf, and is never followed.
     * What cannot be read below it is a leaf with a {@linkplain FileEntry#problem problem}. O(n log n).
     */
    public static Tree<FileEntry> scan(Path folder) {
        return FolderReader.read(folder);
    }

    /** Reads the folder of this name. */
    public static Tree<FileEntry> scan(String folder) {
        return scan(Disk.path(folder));
    }

    /** Gives the path of each node, in preorder. Values that would not read back as those nodes are refused. */
    public static String format(@Nullable Tree<?> tree) {
        return format(Collections.singletonList(tree));
    }

    /** Gives the paths of several trees. */
    public static String format(List<? extends @Nullable Tree<?>> trees) {
        return format(trees, "/");
    }

    /** Gives the paths of several trees, with this separator. */
    public static String format(List<? extends @Nullable Tree<?>> trees, String separator) {
        return new ListingWriter(checked(separator)).format(trees);
    }

    /** Writes a tree to a file in UTF-8, whole or not at all. */
    public static void write(@Nullable Tree<?> tree, Path file) {
        Disk.write(file, format(tree));
    }

    /** Writes a tree to the file of this name. */
    public static void write(@Nullable Tree<?> tree, String file) {
        write(tree, Disk.path(file));
    }

    /** Writes trees to a file in UTF-8, whole or not at all. */
    public static void write(List<? extends @Nullable Tree<?>> trees, Path file) {
        Disk.write(file, format(trees));
    }

    /** Writes trees to the file of this name. */
    public static void write(List<? extends @Nullable Tree<?>> trees, String file) {
        write(trees, Disk.path(file));
    }

    private static String checked(String separator) {
        if (separator.isEmpty() || separator.contains("\n") || separator.contains("\r")) {
            throw new FormatException("the separator of paths cannot be empty or hold a line break");
        }
        return separator;
    }
}
