package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.NONE;
import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.assertPrints;
import static dev.lorax.runtime.Samples.assertWhole;
import static dev.lorax.runtime.Samples.gappy;
import static dev.lorax.runtime.Trees.ancestors;
import static dev.lorax.runtime.Trees.chain;
import static dev.lorax.runtime.Trees.child;
import static dev.lorax.runtime.Trees.children;
import static dev.lorax.runtime.Trees.compareSizes;
import static dev.lorax.runtime.Trees.copy;
import static dev.lorax.runtime.Trees.depth;
import static dev.lorax.runtime.Trees.filter;
import static dev.lorax.runtime.Trees.find;
import static dev.lorax.runtime.Trees.fold;
import static dev.lorax.runtime.Trees.foldNodes;
import static dev.lorax.runtime.Trees.foldToBool;
import static dev.lorax.runtime.Trees.foldToChar;
import static dev.lorax.runtime.Trees.foldToDouble;
import static dev.lorax.runtime.Trees.foldToFloat;
import static dev.lorax.runtime.Trees.foldToInt;
import static dev.lorax.runtime.Trees.foldToLong;
import static dev.lorax.runtime.Trees.inorder;
import static dev.lorax.runtime.Trees.leaves;
import static dev.lorax.runtime.Trees.levelOrder;
import static dev.lorax.runtime.Trees.map;
import static dev.lorax.runtime.Trees.mapNodes;
import static dev.lorax.runtime.Trees.mapToBool;
import static dev.lorax.runtime.Trees.mapToChar;
import static dev.lorax.runtime.Trees.mapToDouble;
import static dev.lorax.runtime.Trees.mapToFloat;
import static dev.lorax.runtime.Trees.mapToInt;
import static dev.lorax.runtime.Trees.mapToLong;
import static dev.lorax.runtime.Trees.nodes;
import static dev.lorax.runtime.Trees.nth;
import static dev.lorax.runtime.Trees.parent;
import static dev.lorax.runtime.Trees.plus;
import static dev.lorax.runtime.Trees.postorder;
import static dev.lorax.runtime.Trees.preorder;
import static dev.lorax.runtime.Trees.reduce;
import static dev.lorax.runtime.Trees.sibling;
import static dev.lorax.runtime.Trees.size;
import static dev.lorax.runtime.Trees.slot;
import static dev.lorax.runtime.Trees.top;
import static dev.lorax.runtime.Trees.tree;
import static dev.lorax.runtime.Trees.value;
import static dev.lorax.runtime.Trees.values;
import static dev.lorax.runtime.Trees.valuesOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The functions that leave a tree as it is, on the empty tree, a lone node and a tree with empty slots. */
class TreeQueriesTest {
    private static Arguments row(String name, Function<IntTree, Object> function, String... expected) {
        return Arguments.of(Named.of(name, function), expected[0], expected[1], expected[2]);
    }

    /** The last three columns: what null, {@code 7[]} and {@link Samples#gappy} give. A fault starts with "!". */
    static Stream<Arguments> functions() {
        return Stream.of(
                row("value", t -> value(t), "!@: the tree is empty", "7", "1"),
                row("child", t -> child(t, 2), "!%: the tree is empty", "null", "3[null, 6]"),
                row("child, empty slot", t -> child(t, 1), "!%", "null", "null"),
                row("child, negative", t -> child(t, -1), "!%", "!%: slot -1 is negative", "!%: slot -1 is negative"),
                row("degree", Trees::degree, "0", "1", "3"),
                row("size", Trees::size, "0", "1", "6"),
                row("height", Trees::height, "0", "1", "3"),
                row("isLeaf", Trees::isLeaf, "!isleaf", "true", "false"),
                row("parent", t -> parent(last(t)), "!parent", "null", "3[null, 6]"),
                row("top", t -> value(top(last(t))), "!top", "7", "1"),
                row("depth", t -> depth(last(t)), "!depth", "0", "2"),
                row("slot", t -> slot(last(t)), "!slot", "-1", "1"),
                row("ancestors", t -> valuesOf(ancestors(last(t))), "!ancestors", "[]", "[3, 1]"),
                row("sibling", t -> sibling(find(t, v -> v > 3)), "!sibling", "null", "5[]"),
                row("sibling of the last", t -> sibling(last(t)), "!sibling", "null", "null"),
                row("children", t -> valuesOf(children(t)), "!children", "[]", "[2, 3]"),
                row("leaves", t -> valuesOf(leaves(t)), "[]", "[7]", "[4, 5, 6]"),
                row("preorder", t -> valuesOf(preorder(t)), "[]", "[7]", "[1, 2, 4, 5, 3, 6]"),
                row("postorder", t -> valuesOf(postorder(t)), "[]", "[7]", "[4, 5, 2, 6, 3, 1]"),
                row("inorder", t -> valuesOf(inorder(t)), "[]", "[7]", "[4, 2, 5, 1, 3, 6]"),
                row("levelOrder", t -> valuesOf(levelOrder(t)), "[]", "[7]", "[1, 2, 3, 4, 5, 6]"),
                row("nodes", t -> valuesOf(listed(nodes(t))), "[]", "[7]", "[1, 2, 3, 4, 5, 6]"),
                row("nth", t -> nth(t, 5), "!nth", "!nth: there is no position 5 in a tree of size 1", "6[]"),
                row("nth, negative", t -> nth(t, -1), "!nth", "!is negative", "!is negative"),
                row("values", Trees::values, "[]", "[7]", "[1, 2, 4, 5, 3, 6]"),
                row("valuesOf", t -> valuesOf(Arrays.asList(t, t)), "!values", "[7, 7]", "[1, 1]"),
                row("chain", t -> chain(values(t)), "null", "7[]", "1[2[4[5[3[6]]]]]"),
                row("find", t -> find(t, v -> v == 3 || v == 5), "null", "null", "5[]"),
                row("copy", Trees::copy, "null", "7[]", "1[2[4, null, 5], null, 3[null, 6]]"),
                row("plus", t -> plus(t, tree(9)), "9[]", "7[9]", "1[2[4, null, 5], 9, 3[null, 6]]"),
                row("plus, wider", t -> plus(tree(8, tree(9)), t), "8[9]", "8[9[7]]", "8[9, " + gappy() + "]"),
                row("compareSizes", t -> compareSizes(t, tree('x')), "-1", "0", "1"),
                row("compareSizes, null", t -> compareSizes(null, t), "0", "-1", "-1"),
                row("filter", t -> filter(t, v -> v != 2), "[]", "[7[]]", "[1[4, 5, 3[6]]]"),
                row("filter, forest", t -> filter(t, v -> v % 2 == 0), "[]", "[]", "[2[4], 6[]]"),
                row("map", t -> map(t, v -> -v), "null", "-7[]", "-1[-2[-4, null, -5], null, -3[null, -6]]"),
                row("fold", t -> fold(t, "", (text, v) -> text + v), "", "7", "124536"),
                row("reduce", t -> reduce(t, "-", (v, rs) -> v + "" + rs), "-", "7[]", "1[2[4[], 5[]], 3[6[]]]"),
                row("mapToInt", t -> values(mapToInt(t, Tree::size)), "[]", "[1]", "[6, 3, 1, 1, 2, 1]"),
                row("mapToLong", t -> values(mapToLong(t, Tree::depth)), "[]", "[0]", "[0, 1, 2, 2, 1, 2]"),
                row("mapToFloat", t -> last(mapToFloat(t, n -> n.value() / 2f)), "null", "3.5[]", "3.0[]"),
                row("mapToDouble", t -> last(mapToDouble(t, n -> n.value() / 4.0)), "null", "1.75[]", "1.5[]"),
                row("mapToBool", t -> last(mapToBool(t, n -> n.value() > 6)), "null", "true[]", "false[]"),
                row("mapToChar", t -> last(mapToChar(t, n -> (char) ('a' + n.value()))), "null", "h", "'g'[]"),
                row("mapNodes", t -> last(mapNodes(t, n -> "n" + n.value())), "null", "\"n7\"[]", "\"n6\"[]"),
                row("foldToInt", t -> foldToInt(t, -9, (a, n) -> a * 10 - n.value()), "-9", "-97", "-9124536"),
                row("foldToLong", t -> foldToLong(t, 1L << 40, (a, n) -> a + 1) - (1L << 40), "0", "1", "6"),
                row("foldToFloat", t -> foldToFloat(t, -0.5f, (a, n) -> a + n.value()), "-0.5", "6.5", "20.5"),
                row("foldToDouble", t -> foldToDouble(t, -0.0, (a, n) -> a - n.value()), "-0.0", "-7.0", "-21.0"),
                row("foldToBool", t -> foldToBool(t, true, (a, n) -> !a), "true", "false", "true"),
                row("foldToChar", t -> foldToChar(t, 'a', (a, n) -> (char) (a + 1)), "a", "b", "g"),
                row("foldNodes", t -> foldNodes(t, "", (a, n) -> a + n.slot()), "", "-1", "-100221"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("functions")
    void givesTheDefinedResult(Function<IntTree, Object> function, String empty, String lone, String withGaps) {
        check(function, null, empty);
        check(function, tree(7), lone);
        check(function, gappy(), withGaps);
    }

    private static void check(Function<IntTree, Object> function, IntTree tree, String expected) {
        String before = String.valueOf(tree);
        if (expected.startsWith("!")) {
            assertFault(() -> assertPrints(function.apply(tree), "a fault"), expected.substring(1));
        } else {
            assertPrints(function.apply(tree), expected);
        }
        assertPrints(tree, before);
    }

    @Test
    void aNullFunctionOrListIsAFaultEvenOnTheEmptyTree() {
        assertFault(() -> find(NONE, null), "find: the function is null");
        assertFault(() -> filter(NONE, null), "filter: the function is null");
        assertFault(() -> map(NONE, null), "map: the function is null");
        assertFault(() -> mapToInt(NONE, null), "map: the function is null");
        assertFault(() -> fold(NONE, 0, null), "fold: the function is null");
        assertFault(() -> foldToLong(NONE, 0, null), "fold: the function is null");
        assertFault(() -> reduce(NONE, 0, null), "reduce: the function is null");
        assertFault(() -> find(tree(1), v -> null), "find: the function gave null");
        assertFault(() -> chain(null), "chain: the list is null");
    }

    @Test
    void newTreesHaveTheRightDegreeAndNoParent() {
        IntTree inner = gappy().child(0);
        for (Tree<?> made : List.of(copy(inner), map(inner, v -> "x"), plus(tree(1), inner), plus(NONE, inner))) {
            assertThat(made.degree()).isEqualTo(3);
            assertThat(made.depth()).isZero();
            assertWhole(made);
        }
        assertThat(filter(inner, v -> true)).hasSize(1).allMatch(Tree::isOpen);
        assertPrints(plus(Tree.open(1, Tree.of(2)), Tree.of(3)), "1[2, 3]");
    }

    @Test
    void listsAreTheCallersToChange() {
        for (List<IntTree> list : List.of(leaves(NONE), children(tree(1)), ancestors(tree(1)))) {
            list.add(tree(2));
            assertThat(list).hasSize(1);
        }
    }

    private static <N extends Tree<?>> N last(N tree) {
        return tree == null ? null : nth(tree, size(tree) - 1);
    }

    private static List<IntTree> listed(Iterable<IntTree> nodes) {
        return StreamSupport.stream(nodes.spliterator(), false).toList();
    }
}
