package dev.lorax.formats;

import static dev.lorax.formats.NewickScanner.END;

import dev.lorax.runtime.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds trees from Newick's brackets, on a stack of its own. */
final class NewickReader {
    private static final Clade UNREAD = new Clade("");

    private final NewickScanner in;
    private final Deque<Bracket> open = new ArrayDeque<>();

    /** A node whose `(` has been read, with the comments before it. Its label comes after its children. */
    private record Bracket(Tree<Clade> node, int offset, List<String> comments) {}

    NewickReader(NewickScanner in) {
        this.in = in;
    }

    List<Tree<Clade>> trees() {
        List<Tree<Clade>> trees = new ArrayList<>();
        while (in.peek() != END) {
            if (!in.accept(';')) {
                trees.add(tree(Map.of()));
            }
        }
        return trees;
    }

    /** Reads one tree and its semicolon. The table, which NEXUS files have, renames leaves. */
    Tree<Clade> tree(Map<String, Clade> translations) {
        Tree<Clade> node = descend(translations);
        if (open.isEmpty() && in.peek() == '(') {
            // That was no leaf, but a title or a count before the tree.
            open(concat(List.of(node.get().toString()), node.get().comments()));
            node = descend(translations);
        }
        while (!open.isEmpty()) {
            open.element().node.append(node);
            if (in.accept(',')) {
                node = descend(translations);
            } else if (in.accept(')')) {
                Bracket closed = open.pop();
                node = closed.node;
                node.set(clade(closed.comments));
            } else if (in.peek() == END || in.peek() == ';') {
                throw in.error(open.element().offset, "this `(` is never closed");
            } else {
                throw in.expected("`,` or `)`");
            }
        }
        finish(node);
        return node;
    }

    /** Opens brackets down to a leaf, and gives the leaf. */
    private Tree<Clade> descend(Map<String, Clade> translations) {
        while (in.peek() == '(') {
            open(in.takeComments());
        }
        Clade leaf = clade(List.of());
        Clade taxon = translations.isEmpty() ? null : translations.get(leaf.name());
        return Tree.open(
                taxon == null ? leaf : new Clade(taxon.name(), leaf.length(), leaf.comments(), taxon.quoted()));
    }

    private void open(List<String> comments) {
        open.push(new Bracket(Tree.open(UNREAD), in.offset(), comments));
        in.accept('(');
    }

    private Clade clade(List<String> earlierComments) {
        boolean quoted = in.peek() == '\'';
        String name = in.label();
        Double length = in.accept(':') ? in.length() : null;
        in.peek();
        return new Clade(name, length, concat(earlierComments, in.takeComments()), quoted);
    }

    /** The last semicolon may be missing, unless nothing else shows that the text is Newick. */
    private void finish(Tree<Clade> root) {
        if (in.peek() == ')') {
            throw in.error(in.offset(), "this `)` closes nothing");
        } else if (in.peek() == ',') {
            throw in.error(in.offset(), "this `,` is outside all brackets");
        } else if (!in.accept(';') && (in.peek() != END || root.isLeaf())) {
            throw in.expected("`;`");
        }
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return first.isEmpty()
                ? second
                : Stream.concat(first.stream(), second.stream()).toList();
    }
}
