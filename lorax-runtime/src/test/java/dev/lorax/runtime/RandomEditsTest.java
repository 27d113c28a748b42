package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.assertWhole;
import static dev.lorax.runtime.Trees.append;
import static dev.lorax.runtime.Trees.insert;
import static dev.lorax.runtime.Trees.nodes;
import static dev.lorax.runtime.Trees.prepend;
import static dev.lorax.runtime.Trees.remove;
import static dev.lorax.runtime.Trees.rotate;
import static dev.lorax.runtime.Trees.setChild;
import static dev.lorax.runtime.Trees.tree;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.BeforeTry;

/** Applies the same random edits to real trees and to {@link ModelNode}s, and compares every node after every step. */
class RandomEditsTest {
    /** One for each layout of a node, and the narrow ones more often. */
    private static final int[] DEGREES = {1, 1, 2, 2, 2, 3, 5, 300, Tree.OPEN};

    private static final List<Object> VALUES = Arrays.asList(1, 2, 3, 'c', 2.5, "s", null);

    private final List<ModelNode> models = new ArrayList<>();
    private final Map<ModelNode, Tree<Object>> reals = new HashMap<>();

    @Property(tries = 300, seed = "2013")
    void realTreesFollowTheModel(@ForAll long seed) {
        Random random = new Random(seed);
        int kinds = 1 + random.nextInt(DEGREES.length);
        for (int i = 0; i < 8; i++) {
            ModelNode model = new ModelNode(pick(random, VALUES), DEGREES[random.nextInt(kinds)]);
            add(model, Tree.of(model.value).widen(model.degree));
        }
        for (int step = 0; step < 80; step++) {
            edit(random);
            models.forEach(this::compare);
        }
    }

    @BeforeTry
    void forgetTheNodes() {
        models.clear();
        reals.clear();
    }

    private void add(ModelNode model, Tree<Object> real) {
        models.add(model);
        reals.put(model, real);
    }

    private static <X> X pick(Random random, List<X> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private ModelNode pickOrNull(Random random) {
        return random.nextInt(8) == 0 ? null : pick(random, models);
    }

    private void edit(Random random) {
        ModelNode model = pick(random, models);
        ModelNode other = pickOrNull(random);
        Tree<Object> node = reals.get(model);
        Tree<Object> child = reals.get(other);
        int slot = random.nextInt(12) == 0 ? 298 + random.nextInt(3) : random.nextInt(random.nextBoolean() ? 3 : 7) - 1;
        int degree = DEGREES[random.nextInt(DEGREES.length)];
        Object value = pick(random, VALUES);
        switch (random.nextInt(16)) {
            case 0, 1, 2 -> both(() -> model.setChild(slot, other), () -> setChild(node, slot, child));
            case 3, 4 -> both(() -> model.append(other), () -> append(node, child));
            case 5 -> both(() -> model.insert(0, other), () -> prepend(node, child));
            case 6, 7 -> both(() -> model.insert(slot, other), () -> insert(node, slot, child));
            case 8 -> both(() -> model.remove(slot), () -> remove(node, slot));
            case 9 -> both(() -> model.rotate(slot - 2), () -> rotate(node, slot - 2));
            case 10 -> both(model::promote, node::promote);
            case 11 -> both(model::detach, node::detach);
            case 12 -> both(model::prune, node::prune);
            case 13 -> both(() -> model.widen(degree), () -> node.widen(degree));
            case 14 -> both(() -> model.value = value, () -> node.set(value));
            default ->
                literal(value, Arrays.asList(other, model, pickOrNull(random)).subList(0, 1 + random.nextInt(3)));
        }
    }

    private void literal(Object value, List<ModelNode> given) {
        ModelNode model = new ModelNode(value, 1);
        List<Tree<Object>> children = given.stream().map(reals::get).toList();
        both(
                () -> model.adopt(given),
                () -> add(
                        model,
                        switch (children.size()) {
                            case 1 -> tree(value, children.get(0));
                            case 2 -> tree(value, children.get(0), children.get(1));
                            default -> tree(value, children.get(0), children.get(1), children.get(2));
                        }));
    }

    /** The model is rolled back when it refuses. The real tree has to be unchanged by itself. */
    private void both(Runnable onModel, Runnable onReal) {
        List<Runnable> restorers = models.stream().map(ModelNode::restorer).toList();
        try {
            onModel.run();
        } catch (ModelNode.Refused refused) {
            restorers.forEach(Runnable::run);
            assertThrows(LoraxException.class, onReal::run);
            return;
        }
        onReal.run();
    }

    private void compare(ModelNode model) {
        Tree<Object> real = reals.get(model);
        assertEquals(model.value, real.get());
        assertEquals(model.degree == Tree.OPEN ? model.slotsUsed() : model.degree, real.degree());
        assertEquals(model.degree == Tree.OPEN, real.isOpen());
        assertEquals(model.children.isEmpty(), real.isLeaf());
        assertEquals(model.slot(), real.slot());
        assertSame(reals.get(model.parent), real.parent());
        for (int slot = 0; slot < model.slotsUsed() + 3; slot++) {
            assertSame(reals.get(model.children.get(slot)), real.child(slot));
        }
        List<Object> values = model.preorder().stream().map(node -> node.value).toList();
        assertEquals(values.size(), real.size());
        assertEquals(values, real.values());
        assertEquals(real, real.copy());
    }

    @Property(tries = 200, seed = "2013")
    void callbacksThatEditCorruptNothing(@ForAll long seed) {
        Random random = new Random(seed);
        int degree = DEGREES[random.nextInt(DEGREES.length)];
        for (int i = 0; i < 90; i++) {
            ModelNode model = new ModelNode(i, degree);
            add(model, Tree.<Object>of(i).widen(degree));
            if (i > 0) {
                models.get(i - 1).append(model);
                reals.get(model.parent).append(reals.get(model));
            }
        }
        int[] editsLeft = {30};
        Predicate<Object> meddler = value -> {
            if (random.nextInt(8) == 0 && editsLeft[0]-- > 0) {
                edit(random);
            }
            return true;
        };
        Tree<Object> top = reals.get(models.get(0));
        switch (random.nextInt(6)) {
            case 0 -> assertWhole(top.map(meddler::test));
            case 1 -> top.filter(meddler).forEach(Samples::assertWhole);
            case 2 -> assertEquals(true, top.fold(true, (all, value) -> meddler.test(value)));
            case 3 -> assertEquals(true, top.<Boolean>reduce((value, below) -> meddler.test(value)));
            case 4 -> assertSame(null, top.find(meddler.negate()));
            default -> nodes(top).forEach(node -> assertEquals(true, meddler.test(node)));
        }
        models.forEach(this::compare);
    }
}
