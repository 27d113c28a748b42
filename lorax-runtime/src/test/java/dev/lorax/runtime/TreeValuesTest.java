package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.NONE;
import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.assertPrints;
import static dev.lorax.runtime.Samples.assertWhole;
import static dev.lorax.runtime.Samples.spine;
import static dev.lorax.runtime.Trees.chain;
import static dev.lorax.runtime.Trees.foldToInt;
import static dev.lorax.runtime.Trees.mapToInt;
import static dev.lorax.runtime.Trees.nodes;
import static dev.lorax.runtime.Trees.setValue;
import static dev.lorax.runtime.Trees.tree;
import static dev.lorax.runtime.Trees.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Node classes, equality, and the parts of the API that only Java calls. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
class TreeValuesTest {
    static Stream<Arguments> primitives() {
        return Stream.of(
                Arguments.of(1, 2, IntTree.class),
                Arguments.of(1L, 1L + (1L << 32), LongTree.class),
                Arguments.of(0f, -0f, FloatTree.class),
                Arguments.of(Double.NaN, 2.0, DoubleTree.class),
                Arguments.of(true, false, BoolTree.class),
                Arguments.of('a', 'b', CharTree.class));
    }

    @ParameterizedTest
    @MethodSource("primitives")
    void aBoxGetsAnUnboxedNodeThatStillTakesAnyObject(Object value, Object other, Class<?> nodeClass) {
        List<Tree<Object>> made = List.of(
                Tree.of(value),
                Tree.from(value, v -> null),
                chain(List.of(value)),
                tree("x").map(v -> value),
                Tree.open(value).copy(),
                tree(value).filter(v -> true).get(0));
        for (Tree<Object> node : made) {
            assertThat(node.getClass()).isEqualTo(nodeClass);
            assertThat(node.equals(Tree.of(value))).isTrue();
            for (Object next : Arrays.asList("foreign", null, other)) {
                node.set(next);
                assertThat(node.copy().get()).isEqualTo(next);
                assertThat(node.equals(Tree.of(value))).isFalse();
                assertThat(node.equals(Tree.of(next))).isTrue();
                assertThat(node.hashCode()).isEqualTo(Tree.of(next).hashCode());
            }
        }
    }

    @Test
    void everyPrimitiveHasItsOwnLiteralsAndAccessors() {
        assertPrints(tree(1L, tree(2L, tree(3L)), tree(4L, tree(5L), tree(6L)), null), "1[2[3], 4[5, 6]]");
        assertPrints(tree(1f, tree(2f, tree(3f)), tree(4f, null, tree(6f)), null), "1.0[2.0[3.0], 4.0[null, 6.0]]");
        assertPrints(tree(1d, tree(2d, tree(3d)), tree(4d, null, tree(6d)), null), "1.0[2.0[3.0], 4.0[null, 6.0]]");
        assertPrints(
                tree('a', tree('b', tree('c')), tree('d', null, tree('e')), null), "'a'['b'['c'], 'd'[null, 'e']]");
        assertPrints(
                tree(true, tree(true, tree(false), null), null, tree(false, tree(true))),
                "true[true[false], null, false[true]]");
        assertPrints(value(tree(1L)) + setValue(tree(1L), 2L), "3");
        assertPrints(value(tree(1f)) + setValue(tree(1f), 2f), "3.0");
        assertPrints(value(tree(1d)) + setValue(tree(1d), 2d), "3.0");
        assertPrints(value(tree('a')) + "" + setValue(tree('a'), 'b'), "ab");
        assertPrints(value(tree(true)) ^ setValue(tree(true), false), "true");
        assertPrints(value(tree("a")) + setValue(tree("a"), "b"), "ab");
    }

    @Test
    void aTreeOfObjectsMixesNodeClasses() {
        Tree<Object> t = Tree.open(1, Tree.of("two"));
        t.append(Tree.of(3.0)).swap(t.child(0));
        assertPrints(t.child(0).promote().top(), "3.0[1[null, \"two\"]]");
    }

    @Test
    void setValueReplacesANull() {
        IntTree t = tree(1);
        t.set(null);
        t.setValue(2);
        assertThat(t.get()).isEqualTo(2);
    }

    @Test
    void equalityGoesByValuesAndSlotsButNotDegrees() {
        List<Tree<?>> distinct = List.of(
                tree(1),
                tree(1L),
                tree(1, tree(2)),
                tree(1, null, tree(2)),
                tree(1, tree(2), tree(3)),
                tree(1, tree(2, null, tree(3))));
        for (Tree<?> left : distinct) {
            for (Tree<?> right : distinct) {
                Tree<?> wider = right.copy().widen(Tree.OPEN);
                assertThat(left.equals(wider)).isEqualTo(left == right);
                assertThat(wider.hashCode()).isEqualTo(right.hashCode());
            }
        }
    }

    @Test
    void iterationIsLazyAndEnds() {
        IntTree t = tree(1);
        Iterator<Integer> values = t.iterator();
        assertThat(values.next()).isEqualTo(1);
        t.append(tree(2));
        assertThat(values.next()).isEqualTo(2);
        assertThat(values.hasNext()).isFalse();
        assertThatThrownBy(values::next).isInstanceOf(NoSuchElementException.class);
        assertThatThrownBy(nodes(NONE).iterator()::next).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void fromKeepsEmptySlotsRepeatsSharedObjectsAndRefusesCycles() {
        Map<String, List<String>> shared = Map.of("a", Arrays.asList("b", null, "b"), "b", List.of("c"));
        assertPrints(Tree.from("a", shared::get), "\"a\"[\"b\"[\"c\"], null, \"b\"[\"c\"]]");
        assertFault(() -> Tree.from("a", Map.of("a", List.of("b"), "b", List.of("a"))::get), "has a cycle");
    }

    @Test
    void aCallbackThatWidensTheTreeStillSeesTheNodesThatWereThere() {
        for (int levels : new int[] {3, 200}) {
            IntTree t = spine(levels, 2, 1);
            IntTree mapped = mapToInt(t, node -> {
                t.widen(5);
                return node.value() < 0
                        ? 0
                        : node.setChild(4, tree(-1)).parent().value();
            });
            assertPrints(mapped, spine(levels, 2, 1).toString());
            assertWhole(mapped);
            IntTree u = spine(levels, 2, 1);
            assertThat(foldToInt(u, 0, (count, node) -> count + u.widen(3).degree() / 3))
                    .isEqualTo(levels);
        }
    }
}
