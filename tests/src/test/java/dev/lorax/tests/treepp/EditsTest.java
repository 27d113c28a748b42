package dev.lorax.tests.treepp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.treepp.Nodes;
import dev.lorax.runtime.treepp.Shifts;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/** Holds random edits to a model of lists, on trees such as Java may pass: narrow, and with empty slots. */
class EditsTest {
    private static final int NODES = 8;

    private final List<Tree<Integer>> nodes = new ArrayList<>();
    private final List<List<Integer>> model = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private int faults;

    @Test
    void doWhatTheModelDoesOrChangeNothing() {
        for (int round = 0; round < 1_000; round++) {
            plant();
            for (int step = 0; step < 8; step++) {
                edit(random.nextInt(NODES), random.nextInt(-1, 3), random.nextInt(NODES));
                assertThat(nodes.stream()
                                .map(node ->
                                        node.children().stream().map(Tree::get).toList()))
                        .isEqualTo(model);
            }
        }
        assertThat(faults).isBetween(1_000, 7_000);
    }

    private void plant() {
        nodes.clear();
        model.clear();
        for (int i = 0; i < NODES; i++) {
            nodes.add(Tree.of(i).widen(4));
            model.add(new ArrayList<>());
            Tree<Integer> parent = nodes.get(random.nextInt(Math.min(i + 1, 3)));
            int slot = random.nextInt(4);
            if (parent.get() != i && parent.child(slot) == null) {
                parent.setChild(slot, nodes.get(i));
            }
        }
        nodes.forEach(
                node -> node.children().forEach(child -> model.get(node.get()).add(child.get())));
    }

    private void edit(int p, int k, int v) {
        Tree<Integer> node = nodes.get(p);
        Tree<Integer> other = nodes.get(v);
        List<Integer> children = model.get(p);
        int size = children.size();
        int fromRight = size - 1 - k;
        boolean has = k >= 0 && k < size;
        int parent = parentOf(p);
        switch (random.nextInt(12)) {
            case 0 -> check(() -> Shifts.addLast(node, other), () -> move(v, p, size));
            case 1 -> check(() -> Shifts.addFirst(node, other), () -> move(v, p, 0));
            case 2 -> check(() -> Shifts.addAfter(node, k, other), () -> has && move(v, p, k + 1));
            case 3 -> check(() -> Shifts.addBefore(node, k, other), () -> has && move(v, p, fromRight));
            case 4 -> check(() -> Shifts.removeFromLeft(node, k), () -> has && detach(children.get(k)));
            case 5 -> check(() -> Shifts.removeFromRight(node, k), () -> has && detach(children.get(fromRight)));
            case 6 -> check(() -> Shifts.shiftLeft(node, k), () -> has && move(children.get(0), p, k + 1));
            case 7 -> check(() -> Shifts.shiftRight(node, k), () -> has && move(children.get(size - 1), p, fromRight));
            case 8 -> check(() -> Shifts.promoteFromLeft(node, k), () -> has && promote(children.get(k), p, true));
            case 9 ->
                check(() -> Shifts.promoteFromRight(node, k), () -> has && promote(children.get(fromRight), p, false));
            case 10 -> check(() -> Nodes.setParent(other, node), () -> move(v, p, size));
            default -> check(() -> Nodes.replace(node, other), () -> parent >= 0 && replace(p, v));
        }
    }

    private void check(Runnable edit, BooleanSupplier modelEdit) {
        String before = shape();
        Throwable thrown = catchThrowable(edit::run);
        if (modelEdit.getAsBoolean()) {
            assertThat(thrown).isNull();
        } else {
            faults++;
            assertThat(thrown).isInstanceOf(LoraxException.class);
            assertThat(shape()).isEqualTo(before);
        }
    }

    private String shape() {
        return nodes + " " + nodes.stream().map(Tree::isOpen).toList();
    }

    private int parentOf(int node) {
        return model.indexOf(model.stream()
                .filter(children -> children.contains(node))
                .findAny()
                .orElse(null));
    }

    private boolean detach(int node) {
        model.forEach(children -> children.remove((Integer) node));
        return true;
    }

    /** The place is counted while the node is still where it was. */
    private boolean move(int node, int parent, int place) {
        for (int above = parent; above >= 0; above = parentOf(above)) {
            if (above == node) {
                return false;
            }
        }
        List<Integer> children = model.get(parent);
        children.add(place, -1);
        detach(node);
        children.set(children.indexOf(-1), node);
        return true;
    }

    private boolean replace(int node, int other) {
        int parent = parentOf(node);
        return node == other || (move(other, parent, model.get(parent).indexOf(node)) && detach(node));
    }

    private boolean promote(int child, int node, boolean becomesLast) {
        return (parentOf(node) < 0 ? detach(child) : replace(node, child))
                && move(node, child, becomesLast ? model.get(child).size() : 0);
    }
}
