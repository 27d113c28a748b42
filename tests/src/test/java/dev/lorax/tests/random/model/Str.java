package dev.lorax.tests.random.model;

import java.util.stream.Collectors;

/** A string: its first node, or null. */
record Str(Node head) {
    static Str of(String text) {
        return new Str(Node.chain(text.chars().mapToObj(unit -> (char) unit).toList()));
    }

    /** The tree that a tree or a string is. */
    static Node tree(Object value) {
        return value instanceof Str string ? string.head : (Node) value;
    }

    String text() {
        return Node.preorder(head).stream().map(node -> node.value.toString()).collect(Collectors.joining());
    }
}
