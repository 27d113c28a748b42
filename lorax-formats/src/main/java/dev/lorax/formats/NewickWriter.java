package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes Newick, with each kind of comment where the programs that read that kind look for it. */
final class NewickWriter {
    /** Rooted, unrooted, and a tree's weight. */
    private static final Pattern OF_THE_TREE = Pattern.compile("&([RU]|W .*)", Pattern.CASE_INSENSITIVE);

    private static final Pattern LINE_BREAKS = Pattern.compile("\n+");

    private final StringBuilder out = new StringBuilder();

    private NewickWriter() {}

    static String format(List<? extends @Nullable Tree<Clade>> trees) {
        NewickWriter writer = new NewickWriter();
        for (Tree<Clade> tree : trees) {
            if (tree != null) {
                writer.tree(tree);
            }
        }
        return writer.out.toString();
    }

    private void tree(Tree<Clade> root) {
        List<String> comments = root.get().comments();
        int leading = 0;
        while (leading < comments.size()
                && OF_THE_TREE.matcher(comments.get(leading)).matches()) {
            comment(comments.get(leading++));
        }
        if (root.isLeaf() && root.get().name().isEmpty()) {
            // A semicolon alone is no tree.
            out.append("''");
        }
        for (Walk<Clade> walk = new Walk<>(root); walk.step(); ) {
            boolean isLeaf = walk.node().isLeaf();
            if (walk.isEntering()) {
                out.append(walk.isFirst() ? "" : ",").append(isLeaf ? "" : "(");
            } else {
                out.append(isLeaf ? "" : ")");
                clade(walk.node().get(), walk.depth() == 0 ? leading : 0);
            }
        }
        out.append(";\n");
    }

    private void clade(Clade clade, int commentsWritten) {
        if (clade.quoted()) {
            String name = clade.name().replace("'", "''");
            // The reader takes the first line break of a run for wrapping.
            out.append('\'')
                    .append(LINE_BREAKS.matcher(name).replaceAll("$0\n"))
                    .append('\'');
        } else {
            out.append(clade.name());
        }
        List<String> comments = clade.comments();
        int next = commentsWritten;
        while (next < comments.size() && isBeast(comments.get(next))) {
            comment(comments.get(next++));
        }
        Double length = clade.length();
        if (length != null) {
            if (!Double.isFinite(length)) {
                throw new FormatException("Newick cannot hold the length of " + Excerpt.of(clade.toString()));
            }
            out.append(':').append(Decimals.format(length));
        }
        while (next < comments.size()) {
            comment(comments.get(next++));
        }
    }

    private static boolean isBeast(String comment) {
        return comment.startsWith("&") && !comment.startsWith("&&");
    }

    private void comment(String comment) {
        String bracketed = "[" + comment + "]";
        if (NewickScanner.commentEnd(bracketed, 0) != bracketed.length()) {
            throw new FormatException(
                    "Newick cannot hold the comment " + Excerpt.of(comment) + ", whose square brackets do not pair up");
        }
        out.append(bracketed);
    }
}
