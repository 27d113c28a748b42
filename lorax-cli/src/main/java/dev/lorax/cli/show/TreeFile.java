package dev.lorax.cli.show;

import dev.lorax.runtime.Tree;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The trees of one file. */
public record TreeFile<T>(List<Tree<T>> trees) {
    public long size() {
        return trees.stream().mapToLong(Tree::size).sum();
    }

    String statistics() {
        return "trees " + trees.size() + " nodes " + size() + " leaves "
                + trees.stream().mapToLong(tree -> tree.leaves().size()).sum() + " height "
                + trees.stream().mapToInt(Tree::height).max().orElse(0) + "\n";
    }

    <R> TreeFile<R> map(Function<? super T, R> function) {
        return new TreeFile<>(trees.stream().map(tree -> tree.<R>map(function)).toList());
    }

    /** The nodes that are at most so many levels below their top. */
    public TreeFile<T> cut(int depth) {
        return new TreeFile<>(trees.stream()
                .map(tree -> tree.height() - 1 <= depth ? tree : Objects.requireNonNull(tree.truncate(depth + 1)))
                .toList());
    }

    /** The labels down to a depth, and below each node that has lost any, a leaf that says how many. */
    public TreeFile<String> abridged(int depth) {
        return new TreeFile<>(trees.stream().map(tree -> abridged(tree, depth)).toList());
    }

    private static <T> Tree<String> abridged(Tree<T> tree, int depth) {
        if (tree.height() - 1 <= depth) {
            return tree.map(String::valueOf);
        }
        Tree<String> shown = Objects.requireNonNull(tree.truncate(depth + 1)).map(String::valueOf);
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
