package dev.lorax.tests.bench;

import static dev.lorax.runtime.Trees.tree;

import dev.lorax.runtime.IntTree;
import dev.lorax.runtime.Parser;
import dev.lorax.runtime.Pictures;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Trees;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The library's operations on trees, as generated code calls them. One that concerns a single node is done at every
 * node, and an edit is undone, so each job is linear and leaves its sample as it was.
 */
@SuppressWarnings({"ImmutableEnumChecker", "ReferenceEquality"}) // Jobs keep no state; nodes have identity.
public enum Operation {
    BUILD(s -> s.shape.build(s.size)),
    SIZE(s -> Trees.size(s.tree)),
    HEIGHT(s -> Trees.height(s.tree)),
    DEPTH(s -> Trees.depth(s.deepest)),
    TOP(s -> Trees.top(s.deepest)),
    ANCESTORS(s -> Trees.ancestors(s.deepest)),
    ISLEAF(s -> s.nodes.stream().filter(Trees::isLeaf).count()),
    SLOT(s -> s.nodes.stream().mapToInt(Trees::slot).sum()),
    SIBLING(s -> s.nodes.stream().filter(node -> Trees.sibling(node) != null).count()),
    CHILDREN(s -> s.nodes.stream().mapToInt(node -> Trees.children(node).size()).sum()),
    LEAVES(s -> Trees.leaves(s.tree)),
    PREORDER(s -> Trees.preorder(s.tree)),
    POSTORDER(s -> Trees.postorder(s.tree)),
    INORDER(s -> Trees.inorder(s.tree)),
    LEVELORDER(s -> Trees.levelOrder(s.tree)),
    FOR_IN(Operation::sumInLevelOrder),
    NTH(s -> Trees.nth(s.tree, s.size - 1)),
    VALUES(s -> Trees.values(s.tree)),
    CHAIN(s -> Trees.chain(s.values)),
    FIND(s -> Trees.find(s.tree, value -> value == s.size - 1)),
    COPY(s -> Trees.copy(s.tree)),
    MAP(s -> Trees.mapToInt(s.tree, node -> node.value() + 1)),
    FILTER(s -> Trees.filter(s.tree, value -> value % 3 != 1)),
    FOLD(s -> Trees.foldToInt(s.tree, 0, (sum, node) -> sum + node.value())),
    REDUCE(s -> Trees.reduce(s.tree, 0, (value, results) -> results.size())),
    PLUS(s -> Trees.plus(s.tree, s.twin)),
    EQUALS(s -> s.tree.equals(s.twin)),
    LESS_THAN(s -> Trees.compareSizes(s.tree, s.twin)),
    WIDEN(s -> Trees.copy(s.tree).widen(Tree.OPEN)),
    DETACH_ATTACH(Operation::takeApartAndRebuild),
    PREPEND_REMOVE(atEach(node -> {
        if (node.child(1) == null) {
            Trees.prepend(node, tree(0));
            Trees.remove(node, 0);
        }
    })),
    APPEND_PRUNE(atEach(node -> {
        if (node.isLeaf()) {
            Trees.append(node, tree(0));
            Trees.prune(node);
        }
    })),
    ROTATE(atEachParent(node -> {
        Trees.rotate(node, 1);
        Trees.rotate(node, -1);
    })),
    PROMOTE(atEach(node -> {
        if (node.isLeaf() && node.parent() != null) {
            Trees.promote(Trees.append(node, tree(0)));
            Trees.prune(Trees.promote(node));
        }
    })),
    SWAP(atEachParent(node -> {
        Trees.swap(node, node.child(0));
        Trees.swap(node, node.child(0));
    })),
    PRINT(s -> s.tree.toString()),
    PARSE(s -> Parser.intTree(2).parse(s.printed)),
    DRAW(s -> Pictures.draw(s.tree)),
    DOT(s -> Pictures.dot(s.tree)),
    SVG(s -> Pictures.svg(s.tree));

    final Function<Sample, Object> job;

    Operation(Function<Sample, Object> job) {
        this.job = job;
    }

    /** By how much a tree must shrink for the result to fit a Java string. The outline of a chain is a triangle. */
    int shrinkage(Shape shape) {
        return switch (this) {
            case DRAW -> shape == Shape.CHAIN ? 1000 : 10;
            case SVG -> 10;
            default -> 1;
        };
    }

    private static int sumInLevelOrder(Sample sample) {
        int sum = 0;
        for (IntTree node : Trees.nodes(sample.tree)) {
            sum += node.value();
        }
        return sum;
    }

    /** Each subtree moves whole, so each is checked for a cycle. */
    private static IntTree takeApartAndRebuild(Sample sample) {
        IntTree[] parents = new IntTree[sample.size];
        for (int i = 1; i < sample.size; i++) {
            parents[i] = Trees.detach(sample.nodes.get(i));
        }
        for (int i = sample.size - 1; i > 0; i--) {
            IntTree node = sample.nodes.get(i);
            Trees.setChild(parents[i], parents[i] == sample.nodes.get(i - 1) ? 0 : 1, node);
        }
        return sample.tree;
    }

    private static Function<Sample, Object> atEachParent(Consumer<IntTree> edit) {
        return atEach(node -> {
            if (!node.isLeaf()) {
                edit.accept(node);
            }
        });
    }

    private static Function<Sample, Object> atEach(Consumer<IntTree> edit) {
        return sample -> {
            sample.nodes.forEach(edit);
            return sample.tree;
        };
    }
}
