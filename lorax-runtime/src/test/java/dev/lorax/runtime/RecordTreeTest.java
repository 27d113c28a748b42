package dev.lorax.runtime;

import static dev.lorax.runtime.Trees.tree;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordTreeTest {
    record Count(int n) implements LoraxRecord {
        @Override
        public Object[] loraxFields() {
            return new Object[] {n};
        }

        @Override
        public RecordTree<Count> loraxNode() {
            return new Node();
        }

        static final class Node extends RecordTree<Count> {
            private int n;

            @Override
            protected Count load() {
                return new Count(n);
            }

            @Override
            protected void store(Count value) {
                n = value.n;
            }
        }
    }

    @Test
    void everyFactoryGivesARecordItsOwnNode() {
        Count one = new Count(1);
        assertThat(List.of(
                        tree(one),
                        Tree.from(one, value -> null),
                        Trees.chain(List.of(one)),
                        tree("x").map(value -> one),
                        Tree.open(one).copy()))
                .allMatch(node -> node instanceof Count.Node && node.get().equals(one));
    }

    @Test
    void theNodeStillTakesAnyObjectAndKeepsItsChildren() {
        Tree<Object> node = Tree.of(new Count(1), null, Tree.of("child"));
        for (Object next : Arrays.asList("foreign", null, new Tuple2<>(1, 2), new Count(2))) {
            node.set(next);
            assertThat(node.get()).isEqualTo(next);
            assertThat(((RecordTree<?>) node).holdsFields()).isEqualTo(next instanceof Count);
            assertThat(node.copy().equals(Tree.of(next, null, Tree.of("child"))))
                    .isTrue();
        }
    }
}
