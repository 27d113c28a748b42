package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.MILLION;
import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.assertPrints;
import static dev.lorax.runtime.Samples.spine;
import static dev.lorax.runtime.Trees.ancestors;
import static dev.lorax.runtime.Trees.append;
import static dev.lorax.runtime.Trees.chain;
import static dev.lorax.runtime.Trees.children;
import static dev.lorax.runtime.Trees.compareSizes;
import static dev.lorax.runtime.Trees.copy;
import static dev.lorax.runtime.Trees.degree;
import static dev.lorax.runtime.Trees.depth;
import static dev.lorax.runtime.Trees.detach;
import static dev.lorax.runtime.Trees.filter;
import static dev.lorax.runtime.Trees.find;
import static dev.lorax.runtime.Trees.fold;
import static dev.lorax.runtime.Trees.foldToLong;
import static dev.lorax.runtime.Trees.height;
import static dev.lorax.runtime.Trees.inorder;
import static dev.lorax.runtime.Trees.insert;
import static dev.lorax.runtime.Trees.isLeaf;
import static dev.lorax.runtime.Trees.leaves;
import static dev.lorax.runtime.Trees.levelOrder;
import static dev.lorax.runtime.Trees.map;
import static dev.lorax.runtime.Trees.nth;
import static dev.lorax.runtime.Trees.plus;
import static dev.lorax.runtime.Trees.postorder;
import static dev.lorax.runtime.Trees.preorder;
import static dev.lorax.runtime.Trees.prepend;
import static dev.lorax.runtime.Trees.promote;
import static dev.lorax.runtime.Trees.prune;
import static dev.lorax.runtime.Trees.reduce;
import static dev.lorax.runtime.Trees.remove;
import static dev.lorax.runtime.Trees.rotate;
import static dev.lorax.runtime.Trees.sibling;
import static dev.lorax.runtime.Trees.size;
import static dev.lorax.runtime.Trees.slot;
import static dev.lorax.runtime.Trees.swap;
import static dev.lorax.runtime.Trees.top;
import static dev.lorax.runtime.Trees.tree;
import static dev.lorax.runtime.Trees.value;
import static dev.lorax.runtime.Trees.values;
import static dev.lorax.runtime.Trees.valuesOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A million levels and a million children. Recursion would overflow here, and quadratic time would take hours. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
class HugeTreeTest {

    private static final int LAST = MILLION - 1;

    private final IntTree deep = spine(MILLION, 2, 1);

    @Test
    void measuresAndRelatives() {
        IntTree bottom = nth(deep, LAST);
        assertThat(List.of(size(deep), height(deep))).containsOnly(MILLION);
        assertThat(List.of(value(bottom), depth(bottom), ancestors(bottom).size()))
                .containsOnly(LAST);
        assertThat(List.of(slot(bottom), degree(bottom) - 1, children(deep).size()))
                .containsOnly(1);
        assertThat(top(bottom) == deep && isLeaf(bottom) && sibling(bottom) == null)
                .isTrue();
        assertThat(find(deep, v -> v == LAST) == bottom).isTrue();
        assertThat(compareSizes(deep, deep.child(1))).isEqualTo(1);
    }

    @Test
    void traversals() {
        List<Integer> downward = IntStream.range(0, MILLION).boxed().toList();
        List<Integer> upward = valuesOf(postorder(deep));
        Collections.reverse(upward);
        assertThat(Stream.of(
                                upward,
                                values(deep),
                                deep.stream().toList(),
                                valuesOf(preorder(deep)),
                                valuesOf(inorder(deep)),
                                valuesOf(levelOrder(deep)),
                                values(chain(downward)))
                        .map(downward::equals))
                .containsOnly(true);
        assertThat(valuesOf(leaves(deep))).containsExactly(LAST);
    }

    @Test
    void folds() {
        long sum = (long) LAST * MILLION / 2;
        assertThat(fold(deep, 0L, (total, v) -> total + v)).isEqualTo(sum);
        assertThat(foldToLong(deep, 0, (total, node) -> total + node.value())).isEqualTo(sum);
        assertThat(reduce(deep, 0L, (v, below) -> v + (below.isEmpty() ? 0 : below.get(0))))
                .isEqualTo(sum);
    }

    @Test
    void newTreesAndEquality() {
        IntTree twin = copy(deep);
        assertThat(twin.equals(deep) && twin.hashCode() == deep.hashCode()).isTrue();
        assertThat(map(deep, v -> v).equals(deep)).isTrue();
        nth(twin, LAST).setValue(-1);
        assertThat(twin.equals(deep)).isFalse();
        assertThat(plus(deep, deep).size()).isEqualTo(2 * MILLION);
        assertThat(filter(deep, v -> v % 2 == 0).get(0).height()).isEqualTo(MILLION / 2);
        assertThat(Tree.from(deep, node -> Trees.<IntTree>children(node)).height())
                .isEqualTo(MILLION);
        assertThat(deep.toString().startsWith("0[null, 1[null, 2[")).isTrue();
    }

    @Test
    void edits() {
        IntTree bottom = nth(deep, LAST);
        assertFault(() -> append(bottom, deep), "cycle");
        IntTree holder = tree(-1).widen(3);
        append(holder, deep);
        prepend(bottom, tree(-2));
        insert(bottom, 0, tree(-3));
        rotate(bottom, 1);
        swap(holder, bottom);
        assertPrints(bottom, "-1[-2, -3]");
        assertPrints(remove(bottom, 0), "-2[]");
        assertPrints(promote(bottom), "-1[-3, 999998]");
        assertThat(detach(bottom).value()).isEqualTo(MILLION - 3);
        assertThat(prune(holder).size()).isEqualTo(1);
        assertThat(deep.size()).isEqualTo(MILLION - 2);
    }

    @Test
    void growingAtEitherEndNeverPaysForTheWholeTree() {
        IntTree top = deep;
        IntTree bottom = nth(deep, LAST);
        for (int i = 0; i < MILLION / 4; i++) {
            top = append(tree(i).widen(2), top).parent();
            bottom = append(bottom, tree(i, tree(i))).child(0);
        }
        assertThat(top.height()).isEqualTo(MILLION + 3 * (MILLION / 4));
    }

    @Test
    void aMillionChildrenComeAndGoOneByOne() {
        IntTree wide = tree(-1).widen(Tree.OPEN);
        for (int i = 0; i < MILLION; i++) {
            append(wide, tree(i));
        }
        int inPlace = 0;
        for (IntTree child = wide.child(0); child != null; child = child.sibling()) {
            inPlace += child.slot() == child.value() ? 1 : 0;
        }
        assertThat(inPlace).isEqualTo(MILLION);
        IntTree other = tree(-1).widen(Tree.OPEN);
        children(wide).forEach(other::append);
        assertThat(List.of(wide.degree(), other.degree())).containsExactly(0, MILLION);
    }

    @Test
    void aLongStringUnpacksAndIsWalkedToItsEnd() {
        String characters = "ab".repeat(MILLION / 2);
        Text text = Text.of(characters);
        int length = 0;
        for (Text rest = text; !rest.equals(Text.of("")); rest = rest.child(0)) {
            length++;
        }
        assertThat(List.of(length, text.size())).containsOnly(MILLION);
        assertThat(text.equals(Text.of(characters)) && text.toString().equals(characters))
                .isTrue();
    }
}
