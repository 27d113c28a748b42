package dev.lorax.runtime;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The faults of the library, and its checks for null. Building the messages here keeps the callers small enough to inline. */
final class Faults {
    private Faults() {}

    /** Gives the node that an operation needs. */
    static <N extends Tree<?>> N requireNode(String operation, @Nullable N tree) {
        if (tree == null) {
            throw emptyTree(operation);
        }
        return tree;
    }

    /** Gives the function that an operation needs. */
    static <F> F requireFunction(String operation, @Nullable F function) {
        if (function == null) {
            throw fault(operation, "the function is null");
        }
        return function;
    }

    /** Gives the test that an operation needs, which Java code may answer with null. */
    static <T extends @Nullable Object> Predicate<T> requirePredicate(
            String operation, Function<? super T, Boolean> test) {
        requireFunction(operation, test);
        return value -> {
            Boolean answer = test.apply(value);
            if (answer == null) {
                throw fault(operation, "the function gave null, not a bool");
            }
            return answer;
        };
    }

    /** Gives the list that an operation needs, which Java code may have left null. */
    static <L extends List<?>> L requireList(String operation, @Nullable L list) {
        if (list == null) {
            throw fault(operation, "the list is null");
        }
        return list;
    }

    /** Gives the forest that an operation needs, which Java code may have left null. */
    static <F extends Forest<?>> F requireForest(String operation, @Nullable F forest) {
        if (forest == null) {
            throw fault(operation, "the tree is null; the empty one is `Forest.leaf()`");
        }
        return forest;
    }

    static LoraxException leaf(String operation) {
        return fault(operation, "the tree is leaf");
    }

    static LoraxException emptyTree(String operation) {
        return fault(operation, "the tree is empty (null)");
    }

    static LoraxException emptyString(String operation) {
        return fault(operation, "the string is empty");
    }

    static LoraxException negativeSlot(String operation, int slot) {
        return fault(operation, "slot " + slot + " is negative");
    }

    static LoraxException badSlot(String operation, int slot, int degree) {
        if (slot < 0) {
            return negativeSlot(operation, slot);
        }
        String cause = "slot " + slot + " is outside a node of degree " + name(degree);
        if (degree == Tree.OPEN || operation.equals("remove")) {
            return fault(operation, cause);
        }
        return fault(operation, cause + widerHint(degree, slot < Degrees.MAX ? slot + 1 : Tree.OPEN));
    }

    static LoraxException noRoom(String operation, int degree) {
        return fault(
                operation,
                "there is no room after the last child in a node of degree " + name(degree)
                        + widerHint(degree, Tree.OPEN));
    }

    /** A node does not record whether its degree was written. Hardly anyone writes 1, and every bare value gets it. */
    private static String widerHint(int degree, int enough) {
        String origin = degree == 1
                ? "; a bare value, or a literal with at most one child, has degree 1 unless another is written."
                : "; unless a degree is written, a literal has the least that fits.";
        String exact = enough == Tree.OPEN ? "" : "`v[](" + enough + ")`, or ";
        return origin + " Make the node with " + exact + "`v[](*)` or `node(v)` for any number of children";
    }

    static LoraxException tooWide(String operation, int degree, int parentDegree) {
        return fault(
                operation,
                "a tree of degree " + name(degree) + " cannot be attached to one of degree " + name(parentDegree));
    }

    static LoraxException cycle(String operation) {
        return fault(
                operation,
                "a node cannot be attached to itself or below itself: that would make a cycle;"
                        + " detach the lower node first");
    }

    static LoraxException wrongDegree(int degree, int declared) {
        String hint = degree < declared ? "; only a lone node is widened" : "";
        return new LoraxException("a tree of degree " + name(degree) + " is given where degree " + name(declared)
                + " is declared" + hint);
    }

    static LoraxException notAString(int degree) {
        return fault("string", "a string has degree 1, but this char tree has degree " + name(degree));
    }

    static LoraxException failedCast(@Nullable Object value, Class<?> type) {
        String found =
                value == null ? "null" : Printer.brief(value) + ", of the class `" + name(value.getClass()) + "`,";
        return fault("cast", found + " is no `" + name(type) + "`");
    }

    private static String name(Class<?> type) {
        return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
    }

    static LoraxException invalidDegree(int degree) {
        return new LoraxException("a degree must be from 1 to " + Degrees.MAX + ", not " + degree);
    }

    static LoraxException fault(String operation, String cause) {
        return new LoraxException(operation + ": " + cause);
    }

    private static String name(int degree) {
        return degree == Tree.OPEN ? "*" : Integer.toString(degree);
    }
}
