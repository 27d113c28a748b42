package dev.lorax.tests.bench;

import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.Trees;
import java.util.List;

/** A tree, and what the operations need besides, made before the clock starts. */
final class Sample {
    final Shape shape;
    final int size;
    final IntTree tree;
    final IntTree twin;
    final List<IntTree> nodes;
    final List<Integer> values;
    final IntTree deepest;
    final String printed;

    Sample(Shape shape, int size) {
        this.shape = shape;
        this.size = size;
        tree = shape.build(size);
        twin = shape.build(size);
        nodes = Trees.preorder(tree);
        values = tree.values();
        deepest = tree.nth(size - 1);
        printed = tree.toString();
    }
}
