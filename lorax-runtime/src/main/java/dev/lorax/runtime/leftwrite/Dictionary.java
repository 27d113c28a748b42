package dev.lorax.runtime.leftwrite;

import org.jspecify.annotations.Nullable;

/** The AVL tree behind {@code newDictionary}. All comparisons of a change come before it, so a fault changes nothing. */
final class Dictionary {
    private static final Name SIZE = new Name("size");
    private static final Name STORE = new Name("store");
    private static final Name GET = new Name("get");
    private static final Name REMOVE = new Name("remove");
    private static final Name PRINT_PREORDER = new Name("printPreorder");

    private static final class Node {
        @Nullable
        Object key;

        @Nullable
        Object value;

        @Nullable
        Node left;

        @Nullable
        Node right;

        int height = 1;

        Node(@Nullable Object key, @Nullable Object value) {
            this.key = key;
            this.value = value;
        }
    }

    final Environment object = Bindings.environment();
    private final @Nullable Object comparison;
    private @Nullable Node root;
    private int size;
    private @Nullable Object removed;

    Dictionary(@Nullable Object comparison) {
        this.comparison = comparison;
        object.add(SIZE, 0);
        object.add(STORE, Closures.function((key, value) -> store(checked("store", key), value)));
        object.add(GET, Closures.function(key -> get(checked("get", key))));
        object.add(REMOVE, Closures.function(key -> remove(checked("remove", key))));
        object.add(PRINT_PREORDER, Closures.function(() -> print(root, "", "")));
    }

    private @Nullable Object checked(String operation, @Nullable Object key) {
        if (comparison == null && !Operators.isNumber(key)) {
            throw Kind.mismatch(operation, "a number as the key of a dictionary that has no comparison", key);
        }
        return key;
    }

    private int compare(@Nullable Object key, Node node) {
        if (comparison == null) {
            return order(key, node.key);
        }
        Object answer = Closures.call(comparison, key, node.key);
        if (!Operators.isNumber(answer)) {
            throw Kind.mismatch("the dictionary's comparison", "it to give a number", answer);
        }
        return order(answer, 0);
    }

    private static int order(@Nullable Object a, @Nullable Object b) {
        return Operators.less(a, b) ? -1 : Operators.greater(a, b) ? 1 : 0;
    }

    private @Nullable Object get(@Nullable Object key) {
        for (Node node = root; node != null; ) {
            int order = compare(key, node);
            if (order == 0) {
                return node.value;
            }
            node = order < 0 ? node.left : node.right;
        }
        return null;
    }

    private @Nullable Object store(@Nullable Object key, @Nullable Object value) {
        root = insert(root, key, value);
        Bindings.set(object, SIZE, size);
        return null;
    }

    private Node insert(@Nullable Node node, @Nullable Object key, @Nullable Object value) {
        if (node == null) {
            size++;
            return new Node(key, value);
        }
        int order = compare(key, node);
        if (order < 0) {
            node.left = insert(node.left, key, value);
        } else if (order > 0) {
            node.right = insert(node.right, key, value);
        } else {
            node.value = value;
        }
        return balanced(node);
    }

    private @Nullable Object remove(@Nullable Object key) {
        root = delete(root, key);
        Bindings.set(object, SIZE, size);
        Object value = removed;
        removed = null;
        return value;
    }

    private @Nullable Node delete(@Nullable Node node, @Nullable Object key) {
        if (node == null) {
            return null;
        }
        int order = compare(key, node);
        if (order < 0) {
            node.left = delete(node.left, key);
        } else if (order > 0) {
            node.right = delete(node.right, key);
        } else {
            size--;
            removed = node.value;
            if (node.left == null || node.right == null) {
                return node.left == null ? node.right : node.left;
            }
            node.left = deleteLast(node.left, node);
        }
        return balanced(node);
    }

    /** Moves the last key and value of a subtree into another node. */
    private static @Nullable Node deleteLast(Node node, Node target) {
        if (node.right == null) {
            target.key = node.key;
            target.value = node.value;
            return node.left;
        }
        node.right = deleteLast(node.right, target);
        return balanced(node);
    }

    private static Node balanced(Node node) {
        if (node.left != null && balanceFactor(node) < -1) {
            Node child = node.left;
            return rotateRight(
                    node, child.right != null && balanceFactor(child) > 0 ? rotateLeft(child, child.right) : child);
        } else if (node.right != null && balanceFactor(node) > 1) {
            Node child = node.right;
            return rotateLeft(
                    node, child.left != null && balanceFactor(child) < 0 ? rotateRight(child, child.left) : child);
        }
        return withHeight(node);
    }

    private static Node rotateRight(Node node, Node left) {
        node.left = left.right;
        left.right = withHeight(node);
        return withHeight(left);
    }

    private static Node rotateLeft(Node node, Node right) {
        node.right = right.left;
        right.left = withHeight(node);
        return withHeight(right);
    }

    private static Node withHeight(Node node) {
        node.height = 1 + Math.max(height(node.left), height(node.right));
        return node;
    }

    private static int balanceFactor(Node node) {
        return height(node.right) - height(node.left);
    }

    private static int height(@Nullable Node node) {
        return node == null ? 0 : node.height;
    }

    private static @Nullable Object print(@Nullable Node node, String ancestors, String side) {
        if (node != null) {
            Builtins.ptln(ancestors, side, node.value);
            print(node.right, ancestors + "| ", "[R] ");
            print(node.left, ancestors + "| ", "[L] ");
        }
        return null;
    }
}
