package dev.lorax.formats;

import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.Pictures;
import dev.lorax.runtime.Tree;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Outlines: text that is indented with spaces or tabs, Markdown lists, and what {@code draw} and the {@code tree}
 * command print.
 *
 * <p>Every method takes time linear in the text, which grows with the number of nodes times their depth, and fails with
 * a {@link FormatException}.
 */
@SuppressWarnings("exports")
public final class Outline {
    private Outline() {}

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

    /** Reads all the trees of a source, which may have none. */
    public static List<Tree<String>> readAll(Source source) {
        return OutlineDrawingReader.matches(source)
                ? new OutlineDrawingReader(source).trees()
                : new OutlineIndentReader(source).trees();
    }

    /** Gives what {@code draw} gives. */
    public static String format(@Nullable Tree<?> tree) {
        try {
            return Pictures.draw(tree).toString();
        } catch (LoraxException tooLong) {
            throw new FormatException(String.valueOf(tooLong.getMessage()));
        }
    }

    /** Draws each tree, with an empty line between two. */
    public static String format(List<? extends @Nullable Tree<?>> trees) {
        return trees.stream().filter(Objects::nonNull).map(Outline::format).collect(Collectors.joining("\n"));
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
}
