package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.nio.file.Path;

/**
 * XML, with a node for each element. Comments, processing instructions and the DOCTYPE are not kept.
 *
 * <p>Nothing but the source is ever opened: no DTD and no external entity. Entities that the document declares itself are
 * expanded, up to a limit. Every method takes linear time, works at any depth, and fails with a {@link FormatException}.
 */
public final class Xml {
    private Xml() {}

    /** Reads a document. */
    public static Tree<Element> read(Source source) {
        return new XmlReader(source).read();
    }

    /** Reads the file of this name. */
    public static Tree<Element> read(String file) {
        return read(Source.ofFile(file));
    }

    /**
     * Gives a tree as a document, adding no white space within it. A subtree takes along the namespaces that its
     * ancestors declare.
     */
    public static String format(Tree<Element> tree) {
        return XmlWriter.format(tree);
    }

    /** Writes a tree to a file in UTF-8, whole or not at all. */
    public static void write(Tree<Element> tree, Path file) {
        Disk.write(file, format(tree));
    }

    /** Writes a tree to the file of this name. */
    public static void write(Tree<Element> tree, String file) {
        write(tree, Disk.path(file));
    }
}
