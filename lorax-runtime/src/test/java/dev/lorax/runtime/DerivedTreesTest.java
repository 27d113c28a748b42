package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.assertPrints;
import static dev.lorax.runtime.Samples.assertWhole;
import static dev.lorax.runtime.Samples.ints;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The functions that build, search and derive trees, held to older ones that must agree; and their faults. */
class DerivedTreesTest {
    /** A tree with empty slots, in one of the layouts, whose values are 1 and up. */
    private static Tree<Integer> randomTree(Random random) {
        int degree = List.of(1, 2, 3, 300, Tree.OPEN).get(random.nextInt(5));
        List<Tree<Integer>> nodes = Lists.listOf(Tree.of(1).widen(degree));
        for (int tries = random.nextInt(60); tries > 0; tries--) {
            Tree<Integer> parent = nodes.get(random.nextInt(nodes.size()));
            int slot = random.nextInt(Math.min(degree, 5));
            if (parent.child(slot) == null) {
                nodes.add(parent.setChild(slot, Tree.of(nodes.size() + 1)));
            }
        }
        return nodes.get(0);
    }

    @Property(tries = 300, seed = "1")
    void derivedTreesAgreeWithRewriteAndReduce(@ForAll long seed) {
        Tree<Integer> tree = randomTree(new Random(seed));
        Tree<Integer> kept = tree.keep(v -> v % 4 == 1);
        assertThat((Object) kept).isEqualTo(tree.rewrite(n -> n.get() % 4 == 1 || !n.isLeaf() ? n : null));
        Tree<Integer> top = tree.truncate(3);
        assertThat(top.levelOrder().stream().map(Tree::get))
                .containsExactlyElementsOf(tree.levels().stream()
                        .limit(3)
                        .flatMap(List::stream)
                        .map(Tree::get)
                        .toList());
        Tree<Integer> sizes = tree.accumulate((v, below) -> 1 + Lists.sumInts(below));
        assertThat((Object) sizes).isEqualTo(Trees.mapNodes(tree, Tree::size));
        Tree<Integer> depths = tree.inherit(-1, (above, v) -> above + 1);
        assertThat((Object) depths).isEqualTo(Trees.mapNodes(tree, Tree::depth));
        for (Tree<Integer> derived : List.of(kept, top, sizes, depths)) {
            assertWhole(derived);
            assertThat(derived.declaredDegree()).isEqualTo(tree.declaredDegree());
        }
    }

    @Property(tries = 300, seed = "1")
    void aPathStepsFromNeighbourToNeighbourAndTurnsAtTheCommonAncestor(@ForAll long seed) {
        Random random = new Random(seed);
        List<Tree<Integer>> nodes = randomTree(random).preorder();
        Tree<Integer> from = nodes.get(random.nextInt(nodes.size()));
        Tree<Integer> to = nodes.get(random.nextInt(nodes.size()));
        List<Tree<Integer>> path = from.path(to);
        assertThat(path).startsWith(from).endsWith(to).doesNotHaveDuplicates().hasSize(from.distance(to) + 1);
        for (int i = 1; i < path.size(); i++) {
            assertThat(path.get(i).equals(path.get(i - 1).parent())
                            || path.get(i - 1).equals(path.get(i).parent()))
                    .isTrue();
        }
        assertThat((Object) from.lca(to)).isSameAs(Collections.min(path, Comparator.comparingInt(Tree::depth)));
        assertThat((Object) from.lca(randomTree(random))).isNull();
    }

    @Property(tries = 300, seed = "1")
    void rowsPathsAndRulesRebuildATree(@ForAll long seed) {
        Random random = new Random(seed);
        Tree<Integer> tree = randomTree(random);
        tree.preorder().forEach(node -> node.sortChildren(Comparator.naturalOrder()));
        assertWhole(tree);
        List<Integer> rows = tree.values();
        Collections.shuffle(rows, random);
        Tree<Integer> linked = Tree.stratify(
                        rows,
                        v -> v,
                        v -> v == 1 ? 0 : tree.find(v::equals).parent().get())
                .get(0);
        linked.preorder().forEach(node -> node.sortChildren(Comparator.naturalOrder()));
        assertThat((Object) linked).isEqualTo(tree);
        assertThat((Object)
                        Tree.unfold(1, v -> Trees.valuesOf(tree.find(v::equals).children())))
                .isEqualTo(tree);
        assertThat(Tree.fromPaths(
                        tree.inherit("", (above, v) -> above + "::" + v).values(), "::"))
                .isEqualTo(List.of(tree.map(String::valueOf)));
    }

    private static List<Tree<String>> stratify(String... rows) {
        return Tree.stratify(List.of(rows), row -> row.substring(0, 1), row -> row.substring(1));
    }

    @Test
    void stratifyKnowsATopByItsParent() {
        assertPrints(stratify("cb", "a", "bb", "db"), "[\"a\"[], \"bb\"[\"cb\", \"db\"]]");
        Map<Integer, Integer> parents = Map.of(0, -1, 1, 0, -5, 1);
        assertPrints(Tree.stratify(List.of(1, -5, 0), id -> id, parents::get), "[0[1[-5]]]");
    }

    @Test
    void stratifyNamesTheIdsAtFault() {
        assertFault(() -> stratify("a", "ba", "ab"), "stratify: the id \"a\" is repeated, at indices 0 and 2");
        assertFault(() -> stratify("a", "bz"), "the parent of \"b\" is \"z\", which is no row's id");
        assertFault(() -> stratify("a", "xb", "bc", "cb"), "cycle: \"b\" -> \"c\" -> \"b\"");
        assertFault(
                () -> Tree.stratify(Lists.range(0, 1000), id -> id, id -> (id + 1) % 1000),
                "8 -> 9 -> (990 more) -> 0");
    }

    @Test
    void aFailedEditChangesNothing() {
        IntTree tree = ints("1[3[4], 2]");
        assertFault(() -> tree.replace(ints("5[]")), "replace: the node has no parent");
        assertFault(() -> tree.child(0).child(0).replace(tree), "replace: a node cannot be attached");
        assertFault(() -> tree.child(0).replace(tree), "replace: the replacement is the node's parent");
        assertFault(() -> tree.child(0).replace(ints("5[6, 7, 8]")), "replace: a tree of degree 3");
        assertFault(() -> tree.sortChildren((a, b) -> Values.divide(a - b, 0)), "division by zero");
        assertPrints(tree, "1[3[4], 2]");
    }

    @Test
    void aCallbackThatEditsLeavesTheTreesWhole() {
        IntTree tree = ints("1[3, 2]");
        assertFault(
                () -> tree.sortChildren((a, b) -> tree.remove(0).value() + a - b),
                "the comparison added or removed a child");
        assertWhole(tree);
        Tree<Integer> derived = tree.inherit(0, (above, v) -> {
            tree.widen(3).setChild(2, Tree.of(9));
            return v;
        });
        assertWhole(derived);
    }

    @Test
    void thoseThatNeedANodeFaultOnTheEmptyTree() {
        IntTree node = ints("1[]");
        assertFault(() -> Trees.lca(node, null), "lca: the tree is empty");
        assertFault(() -> Trees.path(null, node), "path: the tree is empty");
        assertFault(() -> Trees.distance(node, null), "distance: the tree is empty");
        assertFault(() -> Trees.replace(null, node), "replace: the tree is empty");
        assertFault(() -> Trees.sortChildren(null), "sortchildren: the tree is empty");
    }

    @Test
    void listsFaultOutsideTheirItems() {
        assertFault(() -> Lists.max(new ArrayList<Integer>()), "max: the list is empty");
        assertFault(() -> Lists.slice(List.of(1, 2), -1, 1), "slice: index -1 is outside a list of size 2");
        assertFault(() -> Lists.slice(List.of(1, 2), 0, 3), "slice: index 3 is outside");
        assertFault(() -> Lists.slice(List.of(1, 2), 2, 1), "slice: the start 2 is after the end 1");
    }
}
