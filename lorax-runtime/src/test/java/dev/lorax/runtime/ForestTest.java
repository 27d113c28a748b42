package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.MILLION;
import static dev.lorax.runtime.Samples.assertFault;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForestTest {

    private static final Forest<Integer> LEAF = Forest.leaf();
    private static final Forest<Integer> SAMPLE = Forest.of(1, Forest.of(4), Forest.of(2, Forest.of(3), LEAF));

    @Test
    void printsAsQuotedTriples() {
        assertThat(LEAF).hasToString("leaf");
        assertThat(SAMPLE).hasToString("'(1 (4 leaf leaf) (2 (3 leaf leaf) leaf))");
        assertThat(Forest.list(List.of(true, false))).hasToString("'(#t leaf (#f leaf leaf))");
        assertThat(Forest.<Supplier<Integer>>of(() -> 1)).hasToString("'(<function> leaf leaf)");
        assertThat(Forest.of(SAMPLE.sibling())).hasToString("'('(4 leaf leaf) leaf leaf)");
        assertThat("a\n\t\r\b\\'\"".chars().mapToObj(c -> Forest.of((char) c).toString()))
                .map(text -> text.replace("'('", "").replace("' leaf leaf)", ""))
                .containsExactly("a", "\\n", "\\t", "\\r", "\\b", "\\\\", "\\'", "\"");
    }

    @Test
    void theLeafHasNoParts() {
        assertFault(LEAF::element, "elm: the tree is leaf");
        assertFault(LEAF::sibling, "sib: the tree is leaf");
        assertFault(LEAF::child, "cld: the tree is leaf");
        assertThatThrownBy(LEAF.iterator()::next).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void nullIsNeitherAForestNorAFunction() {
        assertFault(() -> Forest.of(1, null, LEAF), "tree: the tree is null", "Forest.leaf()");
        assertFault(() -> Forest.of(1, LEAF, null), "tree: the tree is null");
        assertFault(() -> LEAF.graft(null), "graft: the tree is null");
        assertFault(() -> LEAF.append(null), "append: the tree is null");
        assertFault(() -> LEAF.revapp(null), "revapp: the tree is null");
        assertFault(() -> LEAF.map(null), "map: the function is null");
        assertFault(() -> Forest.list(null), "list: the list is null");
    }

    @Test
    void anElementMayBeNull() {
        Forest<String> forest = Forest.list(Arrays.asList(null, "a"));
        assertThat(forest.map(s -> s).filter(s -> true).postFlatten().revapp(Forest.leaf()))
                .isEqualTo(forest)
                .hasSameHashCodeAs(forest)
                .hasToString("'(null leaf (a leaf leaf))");
        assertThat(Forest.from(forest.toTrees().get(0))).containsExactly(null, "a");
    }

    @Test
    void aTreeLosesItsEmptySlotsAndItsParent() {
        Tree<Integer> tree = Tree.of(1, null, Tree.of(2, Tree.of(3)), Tree.of(4));
        assertThat(Forest.from(tree).toTrees()).hasToString("[1[2[3], 4]]").allMatch(Tree::isOpen);
        assertThat(Forest.from(tree.child(1))).isEqualTo(Forest.list(List.of(2, 3)));
        assertThat(Forest.from(null).isLeaf()).isTrue();
    }

    @Test
    void partsAreSharedAndNotLookedAtTwice() {
        assertThat(Forest.of(0).graft(SAMPLE).sibling()).isSameAs(SAMPLE);
        assertThat(SAMPLE.graft(SAMPLE).child()).isSameAs(SAMPLE.child());
        assertThat(Forest.of(0).append(SAMPLE).child()).isSameAs(SAMPLE);
        Forest<Integer> vast = LEAF;
        for (int level = 0; level < 100; level++) {
            vast = Forest.of(level, vast, vast);
        }
        assertThat(Forest.of(0, vast, vast).equals(Forest.of(0, vast, vast))).isTrue();
        assertThat(vast.stream().limit(2).toList()).containsExactly(99, 98);
    }

    @ParameterizedTest
    @CsvSource({"1, 1000000", "1000000, 1"})
    void aMillionNodesNeedNoStack(int width, int height) {
        Forest<Integer> forest = LEAF;
        for (int i = MILLION; i > 0; i--) {
            forest = i % width == 0 ? Forest.of(i, LEAF, forest) : Forest.of(i, forest, LEAF);
        }
        assertThat(List.of(forest.nodeCount(), forest.height(), forest.toTrees().size()))
                .containsExactly(MILLION, height, width);
        assertThat(forest.<Integer>fold(0, (element, beside, below) -> 1 + beside + below))
                .isEqualTo(MILLION);
        Forest<Integer> copy = forest.map(i -> i);
        assertThat(copy.equals(forest) && copy.hashCode() == forest.hashCode()).isTrue();
        assertThat(copy.toString().chars().filter(c -> c == '(').count()).isEqualTo(MILLION);
        Forest<Integer> list = Forest.list(forest.stream().toList());
        assertThat(forest.preFlatten().equals(list) && forest.levelFlatten().equals(list))
                .isTrue();
        assertThat(forest.postFlatten().append(list).revapp(LEAF).height()).isEqualTo(2 * MILLION);
        assertThat(forest.filter(i -> i % 2 == 1).graft(forest).nodeCount()).isEqualTo(MILLION / 2 + MILLION);
        assertThat(Forest.from(Forest.of(0, LEAF, forest).toTrees().get(0))
                        .child()
                        .equals(forest))
                .isTrue();
    }

    @Test
    void anUnboxedNodeIsLikeAnyOther() {
        Forest<Integer> unboxed = Forest.ofInt(1000, Forest.ofInt(4, LEAF, LEAF), Forest.of(2));
        Forest<Integer> boxed = Forest.of(1000, Forest.of(4), Forest.of(2));
        assertThat(unboxed.equals(boxed) && boxed.equals(unboxed)).isTrue();
        assertThat(unboxed.hashCode()).isEqualTo(boxed.hashCode());
        assertThat(unboxed.toString()).isEqualTo("'(1000 (4 leaf leaf) (2 leaf leaf))");
        assertThat(unboxed.element()).isEqualTo(1000);
    }
}
