package dev.lorax.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Writes a forest as (g)ROOT's quoted triples. */
final class ForestPrinter {
    private static final String ESCAPED = "\n\t\r\b\\'";
    private static final String ESCAPE_LETTERS = "ntrb\\'";

    private ForestPrinter() {}

    static String print(Forest<?> forest) {
        StringBuilder out = new StringBuilder(forest.isLeaf() ? "" : "'");
        Deque<Object> pending = new ArrayDeque<>();
        pending.push(forest);
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (!(next instanceof Forest<?> node)) {
                out.append(next);
            } else if (node.isLeaf()) {
                out.append("leaf");
            } else {
                out.append('(').append(element(node.held())).append(' ');
                pending.push(")");
                pending.push(node.child);
                pending.push(" ");
                pending.push(node.sibling);
            }
        }
        return out.toString();
    }

    private static String element(@Nullable Object element) {
        if (element instanceof Character c) {
            int escape = ESCAPED.indexOf(c);
            return escape < 0 ? "'" + c + "'" : "'\\" + ESCAPE_LETTERS.charAt(escape) + "'";
        } else if (element instanceof Boolean truth) {
            return truth ? "#t" : "#f";
        }
        return Printer.print(element);
    }
}
