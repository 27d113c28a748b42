package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** The library's functions on trees and strings. The tree is also the first of the operands. */
final class TreeFunctions {
    private TreeFunctions() {}

    static Object apply(String name, Node tree, List<Object> operands) {
        Object last = operands.get(operands.size() - 1);
        List<Node> nodes = Node.preorder(tree);
        return switch (name) {
            case "size" -> nodes.size();
            case "empty" -> tree == null;
            case "same" -> tree == Str.tree(last);
            case "height" -> height(tree);
            case "degree" -> tree == null ? 0 : tree.degree == Variable.OPEN ? tree.slots.size() : tree.degree;
            case "copy" -> last instanceof Str ? new Str(Node.copy(tree)) : Node.copy(tree);
            case "preorder" -> nodes;
            case "inorder" -> Node.depthFirst(tree, 1, new ArrayList<>());
            case "postorder" -> Node.depthFirst(tree, Integer.MAX_VALUE, new ArrayList<>());
            case "levelorder" -> Node.levelOrder(tree);
            case "leaves" -> CollectionFunctions.listOf(nodes.stream().filter(node -> node.slots.isEmpty()));
            case "values" -> CollectionFunctions.listOf(nodes.stream().map(node -> node.value));
            case "nth" -> Node.levelOrder(tree).get(CollectionFunctions.index(last, nodes.size()));
            case "map", "find", "fold", "reduce" ->
                withCallback(name, tree, operands.get(1), watched(tree, Builtins.function(last)));
            default -> onNode(name, Stop.faultIfNull(tree), operands, last);
        };
    }

    private static Object onNode(String name, Node node, List<Object> operands, Object last) {
        List<Node> siblings = node.parent == null ? List.of(node) : node.parent.children();
        return switch (name) {
            case "--" -> node.detach();
            case "parent", "root" -> node.parent;
            case "top" -> node.ancestors().stream().reduce(node, (lower, higher) -> higher);
            case "depth" -> node.ancestors().size();
            case "isleaf" -> node.slots.isEmpty();
            case "slot" -> node.parent == null ? -1 : node.parent.slots.indexOf(node);
            case "sibling" ->
                siblings.stream().skip(siblings.indexOf(node) + 1L).findFirst().orElse(null);
            case "children" -> new ArrayList<>(node.children());
            case "ancestors" -> new ArrayList<>(node.ancestors());
            case "append" -> insert(node, node.slots.size(), (Node) last);
            case "prepend" -> insert(node, 0, (Node) last);
            case "insert" -> insert(node, (Integer) operands.get(1), (Node) last);
            case "remove" -> remove(node, (Integer) last);
            case "rotate" -> {
                Collections.rotate(node.slots, -Math.floorMod((Integer) last, Math.max(1, node.slots.size())));
                node.trim();
                yield null;
            }
            case "swap" -> {
                Node other = Stop.faultIfNull((Node) last);
                Object value = other.value;
                other.value = node.value;
                node.value = value;
                yield null;
            }
            case "prune" -> {
                node.children().forEach(Node::detach);
                yield node;
            }
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int height(Node tree) {
        return tree == null
                ? 0
                : 1 + tree.slots.stream().mapToInt(TreeFunctions::height).max().orElse(0);
    }

    private static Node insert(Node node, int slot, Node child) {
        Stop.undecidedIf(child == null || child.parent == node || slot > node.slots.size());
        Stop.faultIf(slot < 0);
        node.attach(node.slots.size(), child);
        node.slots.add(slot, node.slots.remove(node.slots.size() - 1));
        return child;
    }

    private static Node remove(Node node, int slot) {
        Stop.undecidedIf(slot >= node.slots.size());
        Node child = node.child(slot);
        node.slots.remove(slot);
        node.trim();
        if (child != null) {
            child.parent = null;
        }
        return child;
    }

    /** The sum of two trees that nothing else refers to. */
    static Node sum(Node a, Node b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        int degree = Math.max(a.degree, b.degree);
        Node.preorder(a).forEach(node -> node.degree = degree);
        Node host = Node.levelOrder(a).stream()
                .filter(node -> node.children().size() < degree)
                .findFirst()
                .orElseThrow();
        host.attach(host.slots.contains(null) ? host.slots.indexOf(null) : host.slots.size(), b);
        return a;
    }

    /** What a traversal does once its callback has reshaped the tree is left open. */
    private static Callable watched(Node tree, Callable callback) {
        Supplier<Object> shape = () -> Node.preorder(tree).stream()
                .map(node -> List.of(node.degree, new ArrayList<>(node.slots)))
                .toList();
        Object before = shape.get();
        return arguments -> {
            Object result = callback.call(arguments);
            Stop.undecidedIf(!before.equals(shape.get()));
            return result;
        };
    }

    private static Object withCallback(String name, Node tree, Object start, Callable callback) {
        if (name.equals("map")) {
            return Node.map(tree, value -> callback.call(value));
        } else if (name.equals("reduce")) {
            return tree == null ? start : reduce(tree, callback);
        }
        Object folded = start;
        for (Node node : Node.preorder(tree)) {
            if (name.equals("fold")) {
                folded = callback.call(folded, node.value);
            } else if ((Boolean) callback.call(node.value)) {
                return node;
            }
        }
        return name.equals("fold") ? folded : null;
    }

    private static Object reduce(Node node, Callable callback) {
        List<Object> results =
                CollectionFunctions.listOf(node.children().stream().map(child -> reduce(child, callback)));
        return callback.call(node.value, results);
    }
}
