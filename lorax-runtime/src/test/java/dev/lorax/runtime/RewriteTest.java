package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.MILLION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RewriteTest {

    private static Tree<Integer> chain(int levels) {
        return Objects.requireNonNull(
                Trees.chain(IntStream.range(0, levels).boxed().toList()));
    }

    private static Tree<Integer> rewritten(
            Tree<Integer> tree, Function<Tree<Integer>, @Nullable Tree<Integer>> function) {
        return Objects.requireNonNull(tree.rewrite(function));
    }

    @Test
    void everyKindOfResultTakesLinearTimeAtAMillionLevels() {
        Tree<Integer> deep = chain(MILLION);
        assertThat(deep.equals(rewritten(deep, node -> node))).isTrue();
        assertThat(rewritten(deep, node -> node.get() % 2 == 0 ? node.child(0) : node)
                        .height())
                .isEqualTo(MILLION / 2);
        assertThat(rewritten(deep, node -> Tree.of(7, node.child(0))).height()).isEqualTo(MILLION);
        assertThat(rewritten(deep, node -> Tree.of(7, null, node)).height()).isEqualTo(2 * MILLION);
        assertThat(rewritten(deep, node -> Tree.of(7))).hasToString("7[]");
        assertThat(deep.rewrite(node -> null)).isNull();
    }

    @Test
    void aWiderResultWidensEveryNode() {
        for (int degree : List.of(2, 3, 300, Tree.OPEN)) {
            Tree<Integer> wide = rewritten(
                    chain(100), node -> node.get() == 50 ? node.takeOut().widen(degree) : node);
            assertThat(wide.equals(chain(100))).isTrue();
            assertThat(wide.preorder().stream().map(Tree::declaredDegree)).containsOnly(degree);
        }
    }

    @Test
    void aMillionGapsCloseInLinearTime() {
        Tree<Integer> wide = Tree.open(-1);
        IntStream.range(0, MILLION).forEach(i -> wide.append(Tree.of(i)));
        Tree<Integer> odd = rewritten(wide, node -> node.get() % 2 == 0 ? null : node);
        assertThat(odd.degree()).isEqualTo(MILLION / 2);
        assertThat(odd.child(2)).hasToString("5[]");
    }

    @Test
    void noResultMakesACycle() {
        List<Function<Tree<Integer>, @Nullable Tree<Integer>>> cycles = List.of(
                Tree::top, Tree::parent, node -> Tree.of(0, node.top()), node -> Tree.of(0, node.parent()), node -> {
                    Tree<Integer> far = node.top().nth(1);
                    node.takeOut().append(far);
                    return node;
                });
        for (int levels : List.of(5, 500)) {
            cycles.forEach(cycle -> assertThatThrownBy(() -> chain(levels).rewrite(cycle))
                    .hasMessageStartingWith("rewrite: a node cannot be attached to itself or below itself"));
        }
    }

    @Test
    void aNodeIsTakenOutAtAnyDepth() {
        Tree<Integer> deep = chain(MILLION);
        assertThat(deep.nth(MILLION - 2).takeOut()).hasToString("999998[999999]");
        assertThat(deep.takeOut().height()).isEqualTo(MILLION - 2);
    }
}
