package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Newick, the format of phylogenies: {@code (A:0.1,(B:0.2,C:0.3)95:0.4[&&NHX:S=ape]);}. The trees of a NEXUS file are
 * read too.
 *
 * <p>Every method takes linear time, works at any depth, and fails with a {@link FormatException}.
 */
@SuppressWarnings("exports")
public final class Newick {
    private Newick() {}

    /** Reads the one tree of a source. */
    public static Tree<Clade> read(Source source) {
        return source.only(readAll(source));
    }

    /** Reads the one tree of the file of this name. */
    public static Tree<Clade> read(String file) {
        return read(Source.ofFile(file));
    }

    /** Reads all the trees of the file of this name. */
    public static List<Tree<Clade>> readAll(String file) {
        return readAll(Source.ofFile(file));
    }

    /** Reads all the trees of a source, which may have none. */
    public static List<Tree<Clade>> readAll(Source source) {
        NewickScanner in = new NewickScanner(source);
        return NexusReader.matches(source) ? new NexusReader(in).trees() : new NewickReader(in).trees();
    }

    /** Gives a tree as a line of Newick. Empty slots are skipped, and the empty tree gives no text. */
    public static String format(@Nullable Tree<Clade> tree) {
        return format(Collections.singletonList(tree));
    }

    /** Gives a line of Newick for each tree. */
    public static String format(List<? extends @Nullable Tree<Clade>> trees) {
        return NewickWriter.format(trees);
    }

    /** Writes a tree to a file in UTF-8, whole or not at all. */
    public static void write(@Nullable Tree<Clade> tree, Path file) {
        Disk.write(file, format(tree));
    }

    /** Writes a tree to the file of this name. */
    public static void write(@Nullable Tree<Clade> tree, String file) {
        write(tree, Disk.path(file));
    }

    /** Writes trees to a file in UTF-8, whole or not at all. */
    public static void write(List<? extends @Nullable Tree<Clade>> trees, Path file) {
        Disk.write(file, format(trees));
    }

    /** Writes trees to the file of this name. */
    public static void write(List<? extends @Nullable Tree<Clade>> trees, String file) {
        write(trees, Disk.path(file));
    }
}
