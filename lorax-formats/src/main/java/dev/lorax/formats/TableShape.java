package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.util.ArrayList;
import java.util.List;

/** The nodes that a table describes, in the order in which siblings stand, each with the index of its parent. */
record TableShape(List<Node> nodes) {
    static final int NO_PARENT = -1;

    /** The name is an id, or the end of a path. */
    record Node(TableRow row, String name, int parent) {}

    interface Maker<T> {
        T make(TableRow row, String name);
    }

    <T> List<Tree<T>> build(Maker<T> maker) {
        List<Tree<T>> trees = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            trees.add(Tree.open(maker.make(node.row, node.name)));
        }
        List<Tree<T>> tops = new ArrayList<>();
        for (int i = 0; i < trees.size(); i++) {
            int parent = nodes.get(i).parent;
            if (parent == NO_PARENT) {
                tops.add(trees.get(i));
            } else {
                trees.get(parent).append(trees.get(i));
            }
        }
        return tops;
    }
}
