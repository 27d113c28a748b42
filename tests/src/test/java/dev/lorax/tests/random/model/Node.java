package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A node, with the rules for attaching and for degrees in their plainest form. */
final class Node {
    Object value;
    int degree;
    Node parent;

    /** Up to the last child. */
    final List<Node> slots = new ArrayList<>();

    Node(Object value, int degree) {
        this.value = value;
        this.degree = degree;
    }

    static Node literal(Object value, List<Node> children, int declaredDegree) {
        List<Node> attached = children.stream().filter(Objects::nonNull).toList();
        int least = attached.stream().map(child -> child.degree).reduce(Math.max(1, children.size()), Math::max);
        Stop.faultIf(Set.copyOf(attached).size() < attached.size());
        Stop.faultIf(declaredDegree != Variable.ANY_DEGREE && least > declaredDegree);
        Node node = new Node(value, Math.max(least, declaredDegree));
        for (int i = 0; i < children.size(); i++) {
            node.attach(i, children.get(i));
        }
        return node;
    }

    static Node chain(List<?> values) {
        Stop.undecidedIf(values.size() > 500);
        Node head = null;
        for (int i = values.size() - 1; i >= 0; i--) {
            Node node = new Node(values.get(i), 1);
            node.put(0, head);
            head = node;
        }
        return head;
    }

    /** Holds a tree to a declared degree. */
    static Object fit(Object value, int degree) {
        if (degree != Variable.ANY_DEGREE && value instanceof Node node && node.degree != degree) {
            Stop.faultIf(node.degree > degree || node.parent != null || !node.slots.isEmpty());
            node.degree = degree;
        }
        return value;
    }

    Node child(int slot) {
        Stop.faultIf(slot < 0);
        return slot < slots.size() ? slots.get(slot) : null;
    }

    List<Node> children() {
        return slots.stream().filter(Objects::nonNull).toList();
    }

    List<Node> ancestors() {
        return Stream.iterate(parent, Objects::nonNull, node -> node.parent).toList();
    }

    void attach(int slot, Node child) {
        Stop.faultIf(slot < 0 || slot >= degree);
        Stop.undecidedIf(slot > 100);
        if (child != null) {
            Stop.faultIf(child.degree > degree || child == this || ancestors().contains(child));
            child.detach();
            preorder(child).forEach(node -> node.degree = degree);
        }
        if (child(slot) != null) {
            child(slot).detach();
        }
        put(slot, child);
    }

    private void put(int slot, Node child) {
        if (child != null) {
            slots.addAll(Collections.nCopies(Math.max(0, slot + 1 - slots.size()), null));
            slots.set(slot, child);
            child.parent = this;
        }
    }

    /** Gives the former parent. */
    Node detach() {
        Node former = parent;
        if (former != null) {
            former.slots.set(former.slots.indexOf(this), null);
            former.trim();
            parent = null;
        }
        return former;
    }

    void trim() {
        while (!slots.isEmpty() && slots.get(slots.size() - 1) == null) {
            slots.remove(slots.size() - 1);
        }
    }

    /** A tree of the same shape; the function is called in preorder. */
    static Node map(Node tree, UnaryOperator<Object> change) {
        if (tree == null) {
            return null;
        }
        List<Node> children = new ArrayList<>(tree.slots);
        Node image = new Node(change.apply(tree.value), tree.degree);
        for (int i = 0; i < children.size(); i++) {
            image.put(i, map(children.get(i), change));
        }
        return image;
    }

    static Node copy(Node tree) {
        return map(tree, value -> value);
    }

    static List<Node> preorder(Node tree) {
        return depthFirst(tree, 0, new ArrayList<>());
    }

    /** Lists each node after the subtrees in so many of its slots. */
    static List<Node> depthFirst(Node tree, int slotsBefore, List<Node> visited) {
        if (tree != null) {
            int split = Math.min(slotsBefore, tree.slots.size());
            tree.slots.subList(0, split).forEach(child -> depthFirst(child, slotsBefore, visited));
            visited.add(tree);
            tree.slots.subList(split, tree.slots.size()).forEach(child -> depthFirst(child, slotsBefore, visited));
            Stop.undecidedIf(visited.size() > 500);
        }
        return visited;
    }

    static List<Node> levelOrder(Node tree) {
        List<Node> nodes = new ArrayList<>(tree == null ? List.of() : List.of(tree));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(nodes.get(i).children());
        }
        return nodes;
    }
}
