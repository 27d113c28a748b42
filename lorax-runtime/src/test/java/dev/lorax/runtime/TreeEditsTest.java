package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.NONE;
import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.assertPrints;
import static dev.lorax.runtime.Samples.assertWhole;
import static dev.lorax.runtime.Samples.gappy;
import static dev.lorax.runtime.Samples.spine;
import static dev.lorax.runtime.Trees.append;
import static dev.lorax.runtime.Trees.checkDegree;
import static dev.lorax.runtime.Trees.detach;
import static dev.lorax.runtime.Trees.insert;
import static dev.lorax.runtime.Trees.preorder;
import static dev.lorax.runtime.Trees.prepend;
import static dev.lorax.runtime.Trees.promote;
import static dev.lorax.runtime.Trees.prune;
import static dev.lorax.runtime.Trees.remove;
import static dev.lorax.runtime.Trees.rotate;
import static dev.lorax.runtime.Trees.setChild;
import static dev.lorax.runtime.Trees.setValue;
import static dev.lorax.runtime.Trees.swap;
import static dev.lorax.runtime.Trees.tree;
import static dev.lorax.runtime.Trees.validDegree;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TreeEditsTest {
    private static Arguments row(String name, Function<IntTree, Object> edit, String... expected) {
        return Arguments.of(Named.of(name, edit), expected[0], expected[1], expected[2]);
    }

    /** The operation that faults on null; then the result and the tree for {@code 7[]} and {@code 1[null, 2](3)}. */
    static Stream<Arguments> edits() {
        return Stream.of(
                row("setValue", t -> setValue(t, 9), "@", "9 9[]", "9 9[null, 2]"),
                row("setChild", t -> setChild(t, 0, tree(9)), "%", "9[] 7[9]", "9[] 1[9, 2]"),
                row("setChild, null", t -> setChild(t, 1, NONE), "%", "!slot 1 is outside", "null 1[]"),
                row("setChild, negative", t -> setChild(t, -1, NONE), "%", "!is negative", "!is negative"),
                row("setChild, itself", t -> setChild(t, 0, t), "%", "!cycle", "!cycle"),
                row("setChild, wider", t -> setChild(t, 0, tree(9).widen(4)), "%", "!degree 4", "!degree 4"),
                row("detach", t -> detach(t), "--", "null 7[]", "null 1[null, 2]"),
                row("append", t -> append(t, tree(9)), "append", "9[] 7[9]", "9[] 1[null, 2, 9]"),
                row("prepend", t -> prepend(t, tree(9)), "prepend", "9[] 7[9]", "9[] 1[9, null, 2]"),
                row("insert", t -> insert(t, 1, tree(9)), "insert", "!outside", "9[] 1[null, 9, 2]"),
                row("insert, null", t -> insert(t, 0, NONE), "insert", "null 7[]", "null 1[null, null, 2]"),
                row("remove", t -> remove(t, 0), "remove", "null 7[]", "null 1[2]"),
                row("remove, child", t -> remove(t, 1), "remove", "!outside", "2[] 1[]"),
                row("prune", t -> prune(t), "prune", "7[] 7[]", "1[] 1[]"),
                row("promote", t -> promote(t), "promote", "!no parent", "!no parent"),
                row("rotate", t -> done(() -> rotate(t, Integer.MAX_VALUE)), "rotate", "ok 7[]", "ok 1[2]"),
                row("swap", t -> done(() -> swap(tree(9), t)), "swap", "ok 9[]", "ok 9[null, 2]"));
    }

    private static String done(Runnable edit) {
        edit.run();
        return "ok";
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("edits")
    void hasTheDefinedEffect(Function<IntTree, Object> edit, String operation, String lone, String withGaps) {
        assertFault(() -> assertPrints(edit.apply(null), "a fault"), operation + ": the tree is empty");
        check(edit, tree(7), lone);
        check(edit, tree(1, null, tree(2)).widen(3), withGaps);
    }

    private static void check(Function<IntTree, Object> edit, IntTree tree, String expected) {
        String before = tree.toString();
        if (expected.startsWith("!")) {
            assertFault(() -> assertPrints(edit.apply(tree), "a fault"), expected.substring(1));
            assertPrints(tree, before);
        } else {
            assertPrints(edit.apply(tree) + " " + tree, expected);
        }
        assertWhole(tree);
    }

    @Test
    void aChildLeavesItsSlotEmptyBeforeRoomIsJudged() {
        IntTree full = tree(1, tree(2), tree(3));
        assertFault(() -> full.append(full.child(0)), "append: there is no room");
        full.append(full.child(1));
        assertPrints(full, "1[2, 3]");
        full.prepend(full.child(1));
        assertPrints(full, "1[3, 2]");
        full.widen(Tree.OPEN).append(full.child(0));
        assertPrints(full, "1[null, 2, 3]");
    }

    @Test
    void promoteNeedsRoomInTheNode() {
        IntTree t = tree(0, null, tree(1, tree(2, tree(4)), tree(3, null, tree(5))));
        assertFault(() -> t.child(1).child(1).promote(), "promote: there is no room");
        t.child(1).child(0).promote();
        assertPrints(t, "0[null, 2[4, 1[null, 3[null, 5]]]]");
        assertWhole(t);
    }

    @Test
    void aSlotPastTheDegreeFaultsWithTheFix() {
        assertFault(
                () -> tree(1).setChild(1, tree(2)),
                "%: slot 1 is outside a node of degree 1; a bare value, or a literal with at most one child, has degree 1"
                        + " unless another is written. Make the node with `v[](2)`, or `v[](*)` or `node(v)` for any number of children");
    }

    @Test
    void anOpenNodeGrowsShrinksAndStaysOpen() {
        IntTree t = tree(1).widen(Tree.OPEN);
        IntTree far = t.setChild(100_000, tree(2));
        t.setChild(2_000_000_000, null);
        assertThat(t.degree()).isEqualTo(100_001);
        far.detach();
        assertThat(t.degree()).isZero();
        assertThat(far.isOpen()).isTrue();
        assertFault(() -> tree(0).widen(65_536).append(far), "degree * cannot be attached to one of degree 65536");
    }

    @Test
    void aCycleIsFoundAtEveryDistance() {
        IntTree top = spine(200, 2, 1);
        for (IntTree node : preorder(top)) {
            assertFault(() -> node.setChild(0, top), "cycle");
        }
        assertThat(top.size()).isEqualTo(200);
    }

    @Test
    void aLiteralTakesTheLeastDegreeThatFits() {
        assertThat(tree(1, NONE).degree()).isEqualTo(1);
        assertThat(tree(1, NONE, null).degree()).isEqualTo(2);
        assertThat(tree(1, gappy()).degree()).isEqualTo(3);
        assertThat(tree(1, null, null, null, tree(2), null).degree()).isEqualTo(5);
        assertThat(tree("a", Tree.open("b")).isOpen()).isTrue();
        assertThat(tree(1, NONE, null, null, new IntTree[65_533]).degree()).isEqualTo(65_536);
        assertThat(tree(1, NONE, null, null, new IntTree[65_534]).isOpen()).isTrue();
    }

    @Test
    void aLiteralRefusesANodeGivenTwiceBeforeMovingAnything() {
        IntTree source = tree(1, tree(2), tree(3));
        IntTree[] many = new IntTree[40];
        many[39] = source.child(1);
        assertFault(() -> tree(0, source, source), "given twice");
        assertFault(() -> tree(0, source.child(0), source.child(1), source.child(1)), "given twice");
        assertFault(() -> tree(0, source.child(0), source.child(1), null, many), "given twice");
        assertPrints(source, "1[2, 3]");
        assertPrints(tree(0, source, source.child(0)), "0[1[null, 3], 2]");
    }

    @Test
    void aDeclaredDegreeWidensOnlyALoneNode() {
        assertThat(checkDegree(NONE, 2) == null).isTrue();
        assertThat(checkDegree(tree(1), 300).degree()).isEqualTo(300);
        assertThat(checkDegree(gappy(), 3).size()).isEqualTo(6);
        assertFault(() -> checkDegree(gappy(), 2), "degree 3 is given where degree 2 is declared");
        assertFault(() -> checkDegree(gappy(), Tree.OPEN), "only a lone node is widened");
        assertFault(() -> checkDegree(tree(1, tree(2)).child(0), 2), "only a lone node is widened");
    }

    @Test
    void aDegreeIsFromOneTo65536() {
        assertThat(validDegree(65_536)).isEqualTo(65_536);
        for (int degree : new int[] {-1, 0, 65_537, Integer.MAX_VALUE}) {
            assertFault(() -> validDegree(degree), "from 1 to 65536, not " + degree);
            assertFault(() -> tree(1).widen(degree), "from 1 to 65536");
            assertFault(() -> gappy().widen(degree), "from 1 to 65536");
        }
        assertFault(() -> validDegree(Tree.OPEN), "from 1 to 65536");
    }
}
