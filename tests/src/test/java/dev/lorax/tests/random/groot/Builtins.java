package dev.lorax.tests.random.groot;

import static dev.lorax.tests.random.groot.Values.LEAF;

import dev.lorax.tests.random.groot.Values.Function;
import dev.lorax.tests.random.groot.Values.Node;
import dev.lorax.tests.random.groot.Values.Stop;
import java.util.List;

/** What the operators and the library do, by plain recursion. */
final class Builtins {
    private Builtins() {}

    static Object valueOf(String name, StringBuilder out) {
        return switch (name) {
            case "leaf", "nil" -> LEAF;
            case "print", "write", "printi", "printb", "printc" ->
                (Function) a -> {
                    out.append(Values.show(a[0])).append(name.equals("write") ? "" : "\n");
                    return 0;
                };
            default -> (Function) a -> call(name, a);
        };
    }

    private static Object call(String name, Object... a) {
        return switch (name) {
            case "+" -> (int) a[0] + (int) a[1];
            case "-" -> (int) a[0] - (int) a[1];
            case "*" -> (int) a[0] * (int) a[1];
            case "/" -> (int) a[0] / divisor(a[1]);
            case "mod" -> (int) a[0] % divisor(a[1]);
            case "~" -> -(int) a[0];
            case "!", "not" -> !(boolean) a[0];
            case "==", "=i" -> rank(a[0]) == rank(a[1]);
            case "!=", "!=i" -> rank(a[0]) != rank(a[1]);
            case "<" -> rank(a[0]) < rank(a[1]);
            case "<=" -> rank(a[0]) <= rank(a[1]);
            case ">" -> rank(a[0]) > rank(a[1]);
            case ">=" -> rank(a[0]) >= rank(a[1]);
            case "max", "||" -> rank(a[0]) > rank(a[1]) ? a[0] : a[1];
            case "min", "&&" -> rank(a[0]) < rank(a[1]) ? a[0] : a[1];
            case "tree" -> Node.of(a[0], a[1], a[2]);
            case "cons" -> Node.of(a[0], LEAF, a[1]);
            case "elm", "car" -> node(a[0]).element();
            case "sib" -> node(a[0]).sibling();
            case "cld", "cdr" -> node(a[0]).child();
            case "leaf?", "null?" -> ((Node) a[0]).isLeaf();
            case "node-count" -> ((Node) a[0]).size();
            case "height", "height-no-fold" -> ((Node) a[0]).height();
            case "append", "revapp", "graft" -> join(name, (Node) a[0], a[1]);
            case "map", "filter" -> transform(name, (Function) a[0], (Node) a[1]);
            case "fold" -> fold((Function) a[0], a[1], (Node) a[2]);
            case "pre-fold", "post-fold", "level-fold" ->
                foldRight((Function) a[0], a[1], ((Node) a[2]).inOrderOf(name));
            case "curry" -> (Function) x -> (Function) y -> apply(a[0], x[0], y[0]);
            case "flurry" -> (Function) y -> (Function) x -> apply(a[0], x[0], y[0]);
            case "uncurry" -> (Function) x -> apply(apply(a[0], x[0]), x[1]);
            case "flip" -> (Function) x -> apply(a[0], x[1], x[0]);
            case "o" -> (Function) x -> apply(a[0], apply(a[1], x[0]));
            case "pre-flatten",
                    "post-flatten",
                    "level-flatten",
                    "pre-fold-flatten",
                    "post-fold-flatten",
                    "level-fold-flatten" -> foldRight(x -> call("cons", x), LEAF, ((Node) a[0]).inOrderOf(name));
            default -> throw new AssertionError(name);
        };
    }

    private static Object join(String name, Node first, Object second) {
        if (first.isLeaf()) {
            return second;
        }
        return switch (name) {
            case "append" -> Node.of(first.element(), LEAF, join(name, first.child(), second));
            case "revapp" -> join(name, first.child(), Node.of(first.element(), LEAF, second));
            default -> Node.of(first.element(), join(name, first.sibling(), second), first.child());
        };
    }

    private static Object transform(String name, Function function, Node tree) {
        if (tree.isLeaf()) {
            return LEAF;
        }
        Object answer = function.call(tree.element());
        Object child = transform(name, function, tree.child());
        Object sibling = transform(name, function, tree.sibling());
        if (name.equals("map")) {
            return Node.of(answer, sibling, child);
        }
        return (boolean) answer ? Node.of(tree.element(), sibling, child) : join("graft", (Node) child, sibling);
    }

    private static Object fold(Function function, Object start, Node tree) {
        return tree.isLeaf()
                ? start
                : function.call(
                        tree.element(), fold(function, start, tree.sibling()), fold(function, start, tree.child()));
    }

    private static Object foldRight(Function function, Object start, List<Object> elements) {
        return elements.isEmpty()
                ? start
                : function.call(elements.get(0), foldRight(function, start, elements.subList(1, elements.size())));
    }

    private static Object apply(Object function, Object... arguments) {
        return ((Function) function).call(arguments);
    }

    private static int rank(Object value) {
        return value instanceof Boolean truth
                ? Boolean.compare(truth, false)
                : value instanceof Character c ? c : (int) value;
    }

    private static int divisor(Object value) {
        if (value.equals(0)) {
            throw new Stop(true);
        }
        return (int) value;
    }

    private static Node node(Object value) {
        if (((Node) value).isLeaf()) {
            throw new Stop(true);
        }
        return (Node) value;
    }
}
