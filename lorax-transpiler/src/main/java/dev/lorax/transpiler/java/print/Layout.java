package dev.lorax.transpiler.java.print;

import com.github.javaparser.ast.Node;
import java.util.IdentityHashMap;
import java.util.List;

/** What the printer needs to know besides the tree: comments, blank lines, and which Lorax line a node comes from. */
public final class Layout {
    final IdentityHashMap<Node, List<String>> before = new IdentityHashMap<>();
    final IdentityHashMap<Node, String> after = new IdentityHashMap<>();
    final IdentityHashMap<Node, List<String>> atEnd = new IdentityHashMap<>();
    final IdentityHashMap<Node, Integer> lines = new IdentityHashMap<>();

    /** Lines to write above a statement or a declaration. An empty one is a blank line. */
    public void above(Node node, List<String> text) {
        if (!text.isEmpty()) {
            before.put(node, text);
        }
    }

    /** A comment for the end of a statement's last line. */
    public void behind(Node node, String comment) {
        after.put(node, comment);
    }

    /** Lines to write before the closing brace of a block or a class. */
    public void lastIn(Node node, List<String> text) {
        if (!text.isEmpty()) {
            atEnd.put(node, text);
        }
    }

    /** The Lorax line of a statement, a declaration, a call, or the end of a method's body. */
    public <N extends Node> N from(N node, int loraxLine) {
        lines.put(node, loraxLine);
        return node;
    }
}
