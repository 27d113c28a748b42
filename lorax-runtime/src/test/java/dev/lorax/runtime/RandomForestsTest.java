package dev.lorax.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds forests to a model of another shape, a list of nodes that each have a list of children, and plain recursion. */
class RandomForestsTest {
    private record Node(int value, List<Node> children) {}

    @Property(tries = 300, seed = "2022")
    void ordersAndMeasures(@ForAll long seed) {
        List<Node> row = row(new Random(seed), 4);
        Forest<Integer> forest = forest(row);
        assertThat(forest).containsExactlyElementsOf(pre(row));
        assertThat(List.of(forest.preFlatten(), forest.postFlatten(), forest.levelFlatten()))
                .containsExactly(Forest.list(pre(row)), Forest.list(post(row)), Forest.list(levels(row)));
        assertThat(forest.postFold(List.<Integer>of(), (value, rest) -> join(List.of(value), rest)))
                .isEqualTo(post(row));
        assertThat(forest.nodeCount()).isEqualTo(pre(row).size());
        assertThat(forest.height()).isEqualTo(height(row));
    }

    @Property(tries = 300, seed = "2022")
    void functionsAreCalledInOrder(@ForAll long seed) {
        List<Node> row = row(new Random(seed), 4);
        Forest<Integer> forest = forest(row);
        List<Integer> seen = new ArrayList<>();
        assertThat(model(forest.map(value -> seen.add(value) ? -value : 0))).isEqualTo(negated(row));
        assertThat(model(forest.filter(value -> seen.add(value) && value % 2 == 1)))
                .isEqualTo(odd(row));
        assertThat(seen).isEqualTo(join(pre(row), pre(row)));
        seen.clear();
        List<Node> rebuilt = forest.fold(List.of(), (value, beside, below) -> {
            seen.add(0, value);
            return join(List.of(new Node(value, below)), beside);
        });
        assertThat(rebuilt).isEqualTo(row);
        assertThat(seen).isEqualTo(pre(row));
    }

    @Property(tries = 300, seed = "2022")
    void joinsAndConversions(@ForAll long seed) {
        Random random = new Random(seed);
        List<Node> row = row(random, 4);
        List<Node> other = row(random, 2);
        Forest<Integer> forest = forest(row);
        assertThat(model(forest.graft(forest(other)))).isEqualTo(join(row, other));
        List<Integer> spine = new ArrayList<>();
        for (List<Node> level = row; !level.isEmpty(); level = level.get(0).children()) {
            spine.add(level.get(0).value());
        }
        assertThat(model(forest.append(forest(other)))).isEqualTo(chain(spine, other));
        Collections.reverse(spine);
        assertThat(model(forest.revapp(forest(other)))).isEqualTo(chain(spine, other));
        assertThat(forest.toTrees())
                .isEqualTo(row.stream()
                        .map(node -> Tree.from(node, Node::children).map(Node::value))
                        .toList());
        assertThat(each(forest.toTrees(), tree -> model(Forest.from(tree)))).isEqualTo(row);
    }

    @Property(tries = 300, seed = "2022")
    void equalityGoesByShapeAndElements(@ForAll long seed) {
        List<Node> row = row(new Random(seed), 3);
        Forest<Integer> forest = forest(row);
        assertThat(forest(row)).isEqualTo(forest).hasSameHashCodeAs(forest);
        for (List<Node> other : List.of(odd(row), negated(row), chain(pre(row), List.of()))) {
            boolean isSame = other.equals(row);
            assertThat(List.of(forest.equals(forest(other)), forest(other).equals(forest)))
                    .containsOnly(isSame);
            assertThat(forest.hashCode() == forest(other).hashCode()).isEqualTo(isSame);
        }
    }

    private static List<Node> row(Random random, int levels) {
        return Stream.generate(() -> new Node(random.nextInt(100), row(random, levels - 1)))
                .limit(levels == 0 ? 0 : random.nextInt(4))
                .toList();
    }

    private static Forest<Integer> forest(List<Node> row) {
        return row.isEmpty()
                ? Forest.leaf()
                : Forest.of(
                        row.get(0).value(),
                        forest(row.subList(1, row.size())),
                        forest(row.get(0).children()));
    }

    private static List<Node> model(Forest<Integer> forest) {
        return forest.isLeaf()
                ? List.of()
                : join(List.of(new Node(forest.element(), model(forest.child()))), model(forest.sibling()));
    }

    private static List<Node> chain(List<Integer> values, List<Node> end) {
        return values.isEmpty() ? end : List.of(new Node(values.get(0), chain(values.subList(1, values.size()), end)));
    }

    private static List<Integer> pre(List<Node> row) {
        return each(row, node -> join(List.of(node.value()), pre(node.children())));
    }

    private static List<Integer> post(List<Node> row) {
        return each(row, node -> join(post(node.children()), List.of(node.value())));
    }

    private static List<Integer> levels(List<Node> row) {
        return row.isEmpty()
                ? List.of()
                : join(each(row, node -> List.of(node.value())), levels(each(row, Node::children)));
    }

    private static int height(List<Node> row) {
        return row.isEmpty() ? 0 : 1 + height(each(row, Node::children));
    }

    private static List<Node> negated(List<Node> row) {
        return each(row, node -> List.of(new Node(-node.value(), negated(node.children()))));
    }

    private static List<Node> odd(List<Node> row) {
        return each(
                row,
                node -> node.value() % 2 == 1
                        ? List.of(new Node(node.value(), odd(node.children())))
                        : odd(node.children()));
    }

    private static <A, B> List<B> each(List<A> items, Function<A, List<B>> function) {
        return items.stream().flatMap(item -> function.apply(item).stream()).toList();
    }

    private static <A> List<A> join(List<A> first, List<A> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
