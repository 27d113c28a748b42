package dev.lorax.runtime.leftwrite;

import dev.lorax.runtime.Console;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks a value as a binary tree, a line of input at a time. */
final class Explorer {
    /** A link of the chain on the right of a list, an array or an object. */
    private record Cell(List<String> names, List<?> values, int index) {}

    /** A value or a cell, since a deque takes no null. */
    private record Place(@Nullable Object node) {
        @Nullable
        Place left() {
            return node instanceof Cell cell ? new Place(cell.values.get(cell.index)) : null;
        }

        @Nullable
        Place right() {
            if (node instanceof Cell cell) {
                return cell(cell.names, cell.values, cell.index + 1);
            } else if (node instanceof Environment object) {
                return cell(List.copyOf(object.keySet()), new ArrayList<>(object.values()), 0);
            }
            return node instanceof List<?> items ? cell(List.of(), items, 0) : null;
        }

        private static @Nullable Place cell(List<String> names, List<?> values, int index) {
            return index < values.size() ? new Place(new Cell(names, values, index)) : null;
        }

        String label() {
            if (node instanceof Cell cell) {
                return cell.names.isEmpty() ? "ITEM" : "var " + cell.names.get(cell.index);
            }
            return switch (Kind.of(node)) {
                case INTEGER -> "int " + node;
                case REAL -> "real " + node;
                case STRING -> "string " + node;
                default -> Kind.of(node).name();
            };
        }
    }

    private Explorer() {}

    static void walk(@Nullable Object start) {
        Deque<Place> path = new ArrayDeque<>(List.of(new Place(start)));
        while (!path.isEmpty()) {
            Place left = path.element().left();
            Place right = path.element().right();
            Console.println("[*] " + path.element().label() + (left == null ? "" : " [L] " + left.label())
                    + (right == null ? "" : " [R] " + right.label()));
            String move = Console.eof() ? "" : Console.readLine().toString();
            switch (move) {
                case "a", "d" -> {
                    Place child = move.equals("a") ? left : right;
                    if (child != null) {
                        path.push(child);
                    }
                }
                case "w" -> path.pop();
                default -> path.clear();
            }
        }
    }
}
