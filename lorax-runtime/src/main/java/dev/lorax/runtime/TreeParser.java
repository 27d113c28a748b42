package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one tree literal, of any depth. Nodes are linked only at the end, once their degree is known. */
final class TreeParser<T extends @Nullable Object> {
    private static final Pattern TYPE_PREFIX = Pattern.compile("<\\s*(int|float|bool|char|string)\\s*>");

    /** Curly quotes count here, so that a pasted literal gets a fault that names them and is not taken for text. */
    private static final Pattern START_OF_CHAR_TREE = Pattern.compile(
            "[\\s\\p{Z}\\x{FEFF}]*(<char>)?['‘’](\\\\u....|\\\\?.)['‘’][\\s\\p{Z}]*(\\[|$)", Pattern.DOTALL);

    private final class Node {
        final Tree<T> tree;
        final @Nullable Node parent;
        final int slot;
        int slotsRead;

        Node(T value, @Nullable Node parent) {
            this.tree = Trees.tree(value);
            this.parent = parent;
            this.slot = parent == null ? 0 : parent.slotsRead - 1;
        }
    }

    private final LiteralScanner in;
    private final Parser<T> values;
    private final int declaredDegree;
    private final List<Node> preorder = new ArrayList<>();

    /** The least degree that fits so far; past the greatest, it stands for {@code *}. */
    private int width = 1;

    /** The innermost node whose bracket is open. */
    private @Nullable Node open;

    TreeParser(LiteralScanner in, Parser<T> values, int declaredDegree) {
        this.in = in;
        this.values = values;
        this.declaredDegree = declaredDegree;
    }

    /** Tells a literal of a {@code char} tree from the bare text that one of degree 1 prints as. */
    static boolean looksLikeCharTree(String text) {
        if (START_OF_CHAR_TREE.matcher(text).lookingAt()) {
            return true;
        }
        LiteralScanner in = new LiteralScanner("parse", text);
        if (!in.sees('"')) {
            return in.takeWord("null") && in.atEnd();
        }
        try {
            in.readString();
            return in.atEnd();
        } catch (LoraxException noString) {
            return false;
        }
    }

    @Nullable
    Tree<T> read() {
        do {
            boolean opened = readSlot();
            while (!opened && open != null && !in.continues(']')) {
                open = open.parent;
                readWrittenDegree();
            }
        } while (open != null);
        return link();
    }

    /** Reads the root or a child, and tells whether its own children come next. */
    private boolean readSlot() {
        int start = in.skipSpace();
        if (open != null) {
            needWidth(++open.slotsRead, start);
        }
        skipTypePrefix();
        if (takeEmptyTree()) {
            return false;
        }
        if (values == Parser.CHAR && in.sees('"')) {
            addChain(in.readString());
            return false;
        }
        Node node = new Node(values.read(in), open);
        preorder.add(node);
        if (!in.take('[')) {
            return false;
        }
        if (in.take(']')) {
            readWrittenDegree();
            return false;
        }
        open = node;
        return true;
    }

    private void skipTypePrefix() {
        if (in.sees('<')) {
            Matcher prefix = TYPE_PREFIX.matcher(in.text).region(in.at, in.text.length());
            if (prefix.lookingAt()) {
                in.at = prefix.end();
            }
        }
    }

    /** Takes {@code []} or {@code null}, but not {@code null[...]}, which is a node that holds null. */
    private boolean takeEmptyTree() {
        if (in.take('[')) {
            in.expect(']');
            readWrittenDegree();
            return true;
        }
        int start = in.at;
        if (in.takeWord("null") && !in.sees('[')) {
            return true;
        }
        in.at = start;
        return false;
    }

    private void addChain(String text) {
        Node parent = open;
        for (int i = 0; i < text.length(); i++) {
            parent = new Node(Values.retype(text.charAt(i)), parent);
            parent.slotsRead = 1;
            preorder.add(parent);
        }
    }

    private void readWrittenDegree() {
        if (in.take('(')) {
            int start = in.skipSpace();
            boolean unlimited = in.take('*');
            int written = unlimited ? Degrees.MAX + 1 : in.readInt();
            if (!unlimited && (written < 1 || written > Degrees.MAX)) {
                throw in.fault(start, "a degree is 1 to " + Degrees.MAX + ", or `*`");
            }
            if (open == null && written < Math.min(width, Degrees.MAX + 1)) {
                throw in.fault(start, "the tree is too wide for degree " + written);
            }
            needWidth(written, start);
            in.expect(')');
        }
    }

    private void needWidth(int slots, int offset) {
        if (declaredDegree != Parser.ANY && declaredDegree != Tree.OPEN && slots > declaredDegree) {
            throw in.fault(offset, "the tree is too wide for degree " + declaredDegree);
        }
        width = Math.max(width, slots);
    }

    /** Links from the bottom up, so that each parent is still a root and the cycle check costs nothing. */
    private @Nullable Tree<T> link() {
        int degree = declaredDegree != Parser.ANY ? declaredDegree : Degrees.fitting(width);
        for (Node node : preorder) {
            node.tree.widen(degree);
        }
        for (int i = preorder.size() - 1; i >= 0; i--) {
            Node node = preorder.get(i);
            if (node.parent != null) {
                node.parent.tree.setChild(node.slot, node.tree);
            }
        }
        return preorder.isEmpty() ? null : preorder.get(0).tree;
    }
}
