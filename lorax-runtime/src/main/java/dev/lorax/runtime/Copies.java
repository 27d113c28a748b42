package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes new trees from old ones. */
final class Copies {
    private Copies() {}

    /** Copies a tree into a degree that is no less than it has. */
    static <T extends @Nullable Object> Tree<T> copy(Tree<T> tree, int degree) {
        return new Replica<Tree<T>, T>(degree) {
            @Override
            Tree<T> nodeFor(Tree<T> original) {
                return Nodes.twinOf(original);
            }
        }.of(tree);
    }

    /** Copies a tree's shape. The function makes a lone node of degree 2 for each of the old ones, in preorder. */
    static <N extends Tree<?>, R extends @Nullable Object> Tree<R> map(N tree, Function<N, Tree<R>> newNode) {
        return new Replica<N, R>(tree.limit()) {
            @Override
            Tree<R> nodeFor(N original) {
                return newNode.apply(original);
            }
        }.of(tree);
    }

    static <T extends @Nullable Object> Tree<T> plus(Tree<T> left, Tree<T> right) {
        int degree = Math.max(1, Math.max(left.limit(), right.limit()));
        Tree<T> sum = copy(left, degree);
        for (Tree<T> node : new LevelOrder<>(sum)) {
            for (int slot = 0; slot < degree; slot++) {
                if (node.at(slot) == null) {
                    Links.link(node, slot, copy(right, degree));
                    return sum;
                }
            }
        }
        throw new AssertionError("a leaf has an empty slot");
    }

    static <T extends @Nullable Object> List<Tree<T>> filter(Tree<T> tree, Predicate<? super T> test) {
        List<Tree<T>> forest = new ArrayList<>();
        // For each level of the walk, the copy that adopts the survivors found there; null stands for the forest.
        List<@Nullable Tree<T>> adopters = new ArrayList<>();
        adopters.add(null);
        for (Walk<T> walk = new Walk<>(tree); walk.step(); ) {
            if (!walk.isEntering()) {
                adopters.remove(walk.depth() + 1);
                continue;
            }
            Tree<T> adopter = adopters.get(walk.depth());
            T value = walk.node().get();
            if (test.test(value)) {
                Tree<T> survivor = Nodes.open(value);
                if (adopter == null) {
                    forest.add(survivor);
                } else {
                    Links.linkLast(adopter, survivor);
                }
                adopter = survivor;
            }
            adopters.add(adopter);
        }
        return forest;
    }

    static <T extends @Nullable Object> @Nullable Tree<T> chain(List<T> values) {
        Tree<T> head = null;
        for (var items = values.listIterator(values.size()); items.hasPrevious(); ) {
            Tree<T> node = Nodes.holding(items.previous());
            Links.link(node, 0, head);
            head = node;
        }
        return head;
    }
}
