package dev.lorax.runtime.treepp;

import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Values;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a value as it prints inside a tuple or a node. It recurses over types, which are shallow, not over trees. */
final class Display {
    private final StringBuilder out = new StringBuilder();

    private Display() {}

    static String of(@Nullable Object value) {
        Display display = new Display();
        display.value(value);
        return display.out.toString();
    }

    private void value(@Nullable Object value) {
        if (value == null) {
            out.append("NULL");
        } else if (value instanceof Tree<?> top) {
            tree(top);
        } else if (value instanceof List<?> items) {
            tuple(items);
        } else if (value instanceof String || value instanceof Character) {
            // Inside a list, Lorax quotes and escapes them.
            String listed = Values.string(List.of(value)).toString();
            out.append(listed, 1, listed.length() - 1);
        } else {
            out.append(value instanceof Number || value instanceof Boolean ? value : "<function>");
        }
    }

    private void tuple(List<?> items) {
        out.append('(');
        String separator = "";
        for (Object item : items) {
            out.append(separator);
            value(item);
            separator = ", ";
        }
        out.append(items.size() == 1 ? ",)" : ")");
    }

    private void tree(Tree<?> top) {
        Deque<Iterator<? extends Tree<?>>> path = new ArrayDeque<>();
        value(top.get());
        out.append('[');
        path.push(top.children().iterator());
        for (boolean isFirst = true; !path.isEmpty(); ) {
            if (path.element().hasNext()) {
                Tree<?> node = path.element().next();
                out.append(isFirst ? "" : ", ");
                value(node.get());
                isFirst = !node.isLeaf();
                if (isFirst) {
                    out.append('[');
                    path.push(node.children().iterator());
                }
            } else {
                out.append(']');
                path.pop();
            }
        }
    }
}
