package dev.lorax.cli.show;

import dev.lorax.runtime.Tree;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The trees of one file. */
public record Grove<T>(List<Tree<T>> trees) {
    public long size() {
        return trees.stream().mapToLong(Tree::size).sum();
    }

    /** The number of nodes that are more than so many levels below their top. */
    public long countBelow(int depth) {
        return size() - cut(depth).size();
    }

    String statistics() {
        return "trees " + trees.size() + " nodes " + size() + " leaves "
                + trees.stream().mapToLong(tree -> tree.leaves().size()).sum() + " height "
                + trees.stream().mapToInt(Tree::height).max().orElse(0) + "\n";
    }

    <R> Grove<R> map(Function<? super T, R> function) {
        return new Grove<>(trees.stream().map(tree -> tree.<R>map(function)).toList());
    }

    Grove<T> cut(int depth) {
        return new Grove<>(trees.stream()
                .map(tree -> tree.height() - 1 <= depth ? tree : Objects.requireNonNull(tree.truncate(depth + 1)))
                .toList());
    }

    /** The labels down to a depth, and below each node that has lost any, a leaf that says how many. */
    List<Tree<String>> abridged(int depth, Function<Object, String> label) {
        return trees.stream().map(tree -> abridged(tree, depth, label)).toList();
    }

    private static <T> Tree<String> abridged(Tree<T> tree, int depth, Function<Object, String> label) {
        if (tree.height() - 1 <= depth) {
            return tree.map(label);
        }
        Tree<String> shown = Objects.requireNonNull(tree.truncate(depth + 1)).map(label);
        List<Tree<T>> last = tree.levels().get(depth);
        List<Tree<String>> lastShown = shown.levels().get(depth);
        for (int i = 0; i < last.size(); i++) {
            if (!last.get(i).isLeaf()) {
                lastShown.get(i).append(Tree.open("… " + (last.get(i).size() - 1) + " more"));
            }
        }
        return shown;
    }
}
