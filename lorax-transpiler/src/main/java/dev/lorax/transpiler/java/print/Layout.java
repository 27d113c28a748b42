package dev.lorax.transpiler.java.print;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.stmt.BlockStmt;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/** What the printer needs to know besides the tree: comments, blank lines, and which Lorax line a node comes from. */
public final class Layout {
    IdentityHashMap<Node, List<String>> above = new IdentityHashMap<>();
    IdentityHashMap<Node, String> behind = new IdentityHashMap<>();
    IdentityHashMap<Node, List<String>> lastIn = new IdentityHashMap<>();
    IdentityHashMap<Node, Integer> lines = new IdentityHashMap<>();

    /** Lines to write above a statement or a declaration. An empty one is a blank line. */
    public void above(Node node, List<String> text) {
        if (!text.isEmpty()) {
            above.put(node, text);
        }
    }

    /** A comment for the end of a statement's last line. */
    public void behind(Node node, String comment) {
        behind.put(node, comment);
    }

    /** Lines to write before the closing brace of a block. */
    public void lastIn(Node node, List<String> text) {
        if (!text.isEmpty()) {
            lastIn.put(node, text);
        }
    }

    /** The Lorax line of a statement, a declaration, a call, or the end of a method's body. */
    public <N extends Node> N from(N node, int loraxLine) {
        lines.put(node, loraxLine);
        return node;
    }

    public boolean hasCommentsInside(BlockStmt block) {
        return lastIn.containsKey(block) || block.getStatements().stream().anyMatch(above::containsKey);
    }

    /** Gives the comments round a node to the one that takes its place. */
    public void handOver(Node old, Node replacement) {
        above(
                replacement,
                Stream.of(replacement, old)
                        .flatMap(node -> above.getOrDefault(node, List.of()).stream())
                        .toList());
        if (behind.containsKey(old)) {
            behind.put(replacement, behind.get(old));
        }
    }

    public boolean hasLine(Node node) {
        return lines.containsKey(node);
    }

    /** Makes new maps, since clearing one costs as much as it has ever held. */
    void clear() {
        above = new IdentityHashMap<>();
        behind = new IdentityHashMap<>();
        lastIn = new IdentityHashMap<>();
        lines = new IdentityHashMap<>();
    }
}
