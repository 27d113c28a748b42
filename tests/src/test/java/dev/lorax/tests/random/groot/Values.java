package dev.lorax.tests.random.groot;

import java.util.ArrayList;
import java.util.List;

/** What the evaluator computes with, besides Java's boxes, and how it prints. */
final class Values {
    static final Node LEAF = new Node(null, null, null, 0);

    private Values() {}

    interface Function {
        Object call(Object... arguments);
    }

    /** Ends a run: by a fault, or because it has grown too long to follow. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final boolean isFault;

        Stop(boolean isFault) {
            super(null, null, false, false);
            this.isFault = isFault;
        }
    }

    record Node(Object element, Node sibling, Node child, int size) {
        private static final int LARGEST = 300;

        static Node of(Object element, Object sibling, Object child) {
            int size = 1 + ((Node) sibling).size + ((Node) child).size;
            if (size > LARGEST) {
                throw new Stop(false);
            }
            return new Node(element, (Node) sibling, (Node) child, size);
        }

        boolean isLeaf() {
            return size == 0;
        }

        /** The elements in the order that a library function's name starts with. */
        List<Object> inOrderOf(String name) {
            List<Object> elements = new ArrayList<>();
            if (name.startsWith("level")) {
                for (int depth = 0; depth < height(); depth++) {
                    addLevel(depth, elements);
                }
            } else if (!isLeaf()) {
                elements.addAll(child.inOrderOf(name));
                elements.add(name.startsWith("pre") ? 0 : elements.size(), element);
                elements.addAll(sibling.inOrderOf(name));
            }
            return elements;
        }

        private void addLevel(int depth, List<Object> elements) {
            for (Node node = this; !node.isLeaf(); node = node.sibling) {
                if (depth == 0) {
                    elements.add(node.element);
                } else {
                    node.child.addLevel(depth - 1, elements);
                }
            }
        }

        int height() {
            return isLeaf() ? 0 : Math.max(sibling.height(), 1 + child.height());
        }
    }

    static String show(Object value) {
        if (value instanceof Node node) {
            return node.isLeaf() ? "leaf" : "'" + triple(node);
        } else if (value instanceof Boolean truth) {
            return truth ? "#t" : "#f";
        }
        return value instanceof Function ? "<function>" : value.toString();
    }

    private static String triple(Node node) {
        if (node.isLeaf()) {
            return "leaf";
        }
        String element = show(node.element());
        if (node.element() instanceof Character) {
            element = "'" + element.replaceAll("['\\\\]", "\\\\$0").replace("\n", "\\n") + "'";
        }
        return "(" + element + " " + triple(node.sibling()) + " " + triple(node.child()) + ")";
    }
}
