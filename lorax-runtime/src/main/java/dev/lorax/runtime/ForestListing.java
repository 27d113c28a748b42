package dev.lorax.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Elements in pre-order, each with its depth: the form in which a shape passes from one structure to another. */
final class ForestListing<T extends @Nullable Object> {
    private record Line<T extends @Nullable Object>(T element, int depth) {}

    private final List<Line<T>> lines = new ArrayList<>();

    private ForestListing() {}

    static <T extends @Nullable Object> ForestListing<T> of(Forest<T> forest) {
        return of(forest, element -> true);
    }

    /** Lists the elements that pass the test. Only the ancestors that pass count towards a depth. */
    static <T extends @Nullable Object> ForestListing<T> of(Forest<T> forest, Predicate<? super T> test) {
        ForestListing<T> listing = new ForestListing<>();
        Deque<Integer> keptAncestorDepths = new ArrayDeque<>();
        for (ForestWalk<T> walk = new ForestWalk<>(forest); walk.hasNext(); ) {
            int depth = walk.depth();
            T element = walk.next();
            while (!keptAncestorDepths.isEmpty() && keptAncestorDepths.getFirst() >= depth) {
                keptAncestorDepths.pop();
            }
            if (test.test(element)) {
                listing.lines.add(new Line<T>(element, keptAncestorDepths.size()));
                keptAncestorDepths.push(depth);
            }
        }
        return listing;
    }

    static <T extends @Nullable Object> ForestListing<T> of(@Nullable Tree<T> tree) {
        ForestListing<T> listing = new ForestListing<>();
        if (tree != null) {
            for (Walk<T> walk = new Walk<>(tree); walk.nextNode(); ) {
                listing.lines.add(new Line<T>(walk.node().get(), walk.depth()));
            }
        }
        return listing;
    }

    Forest<T> toForest() {
        // Read backwards, a node finds its siblings in the row at its depth, and its children in the one below.
        List<Forest<T>> rows = new ArrayList<>();
        for (int i = lines.size() - 1; i >= 0; i--) {
            Line<T> line = lines.get(i);
            while (rows.size() < line.depth() + 2) {
                rows.add(Forest.<T>leaf());
            }
            Forest<T> children = rows.remove(line.depth() + 1);
            rows.set(line.depth(), Forest.<T>of(line.element(), rows.get(line.depth()), children));
        }
        return rows.isEmpty() ? Forest.<T>leaf() : rows.get(0);
    }

    List<Tree<T>> toTrees() {
        List<Tree<T>> trees = new ArrayList<>();
        Deque<Tree<T>> ancestors = new ArrayDeque<>();
        for (Line<T> line : lines) {
            while (ancestors.size() > line.depth()) {
                ancestors.pop();
            }
            Tree<T> node = Tree.<T>open(line.element());
            if (ancestors.isEmpty()) {
                trees.add(node);
            } else {
                ancestors.getFirst().append(node);
            }
            ancestors.push(node);
        }
        return trees;
    }
}
