package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Variable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Something that can be read and assigned, once the node and the index that it involves have been evaluated. */
record Place(Supplier<Object> read, Consumer<Object> write, int degree) {
    Place(Supplier<Object> read, Consumer<Object> write) {
        this(read, write, Variable.ANY_DEGREE);
    }

    static Place variable(Object start, int degree) {
        Object[] cell = {start};
        return new Place(() -> cell[0], value -> cell[0] = Node.fit(value, degree), degree);
    }

    static Place valueOf(Object tree) {
        Node node = Str.tree(tree);
        return new Place(() -> Stop.faultIfNull(node).value, value -> Stop.faultIfNull(node).value = value);
    }

    static Place slot(Object tree, int slot) {
        Node node = Str.tree(tree);
        return new Place(
                () -> {
                    Node child = Stop.faultIfNull(node).child(slot);
                    return tree instanceof Str ? new Str(child) : child;
                },
                child -> Stop.faultIfNull(node).attach(slot, Str.tree(child)));
    }

    static Place item(Object collection, Object key) {
        if (collection instanceof Str string) {
            Supplier<Node> node = () -> {
                List<Node> nodes = Node.preorder(string.head());
                return nodes.get(CollectionFunctions.index(key, nodes.size()));
            };
            return new Place(() -> node.get().value, unit -> node.get().value = unit);
        } else if (collection instanceof List<?>) {
            List<Object> items = Data.cast(collection);
            return new Place(
                    () -> items.get(CollectionFunctions.index(key, items.size())),
                    item -> items.set(CollectionFunctions.index(key, items.size()), item));
        }
        Stop.undecidedIf(key == null);
        Map<Object, Object> dict = Data.cast(collection);
        return new Place(
                () -> {
                    Stop.faultIf(!dict.containsKey(key));
                    return dict.get(key);
                },
                value -> dict.put(Data.copyKey(key), value));
    }

    Place field(int index) {
        return new Place(
                () -> ((Fields) read.get()).values().get(index),
                value -> write.accept(((Fields) read.get()).with(index, value)));
    }
}
