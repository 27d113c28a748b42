package dev.lorax.runtime;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes any value as Lorax's {@code print} does. */
final class Printer {
    private static final int LONGEST_IN_A_MESSAGE = 60;

    /** A node whose bracket is open. */
    private static final class OpenNode {
        final Tree<?> node;
        final int slots;
        int next;

        OpenNode(Tree<?> node, int slots) {
            this.node = node;
            this.slots = slots;
        }
    }

    private final StringBuilder out = new StringBuilder();
    private final boolean classic;

    /** The trees and collections whose brackets are open. One that turns up inside itself is not entered again. */
    private final IdentityStack enclosing = new IdentityStack();

    private Printer(boolean classic) {
        this.classic = classic;
    }

    static String print(@Nullable Object value) {
        if (value instanceof String || value instanceof Text || value instanceof Character || value instanceof Number) {
            return value.toString();
        }
        return new Printer(false).write(value, false);
    }

    /** The form that the 2013 compiler printed. */
    static String classic(@Nullable Object value) {
        return new Printer(true).write(value, false);
    }

    /** The value as it prints inside another, cut short to fit a fault's message. */
    static String brief(@Nullable Object value) {
        String text = new Printer(false).write(value, true);
        return text.length() <= LONGEST_IN_A_MESSAGE ? text : text.substring(0, LONGEST_IN_A_MESSAGE) + "...";
    }

    private String write(@Nullable Object value, boolean quoted) {
        value(value, quoted);
        return out.toString();
    }

    private void value(@Nullable Object value, boolean quoted) {
        if (value == null) {
            out.append("null");
        } else if (value instanceof Integer number) {
            out.append(number.intValue());
        } else if (value instanceof Text text) {
            text(classic && !quoted && text.isEmpty() ? "null" : text.toString(), quoted, '"');
        } else if (value instanceof String text) {
            text(text, quoted, '"');
        } else if (value instanceof Character) {
            text(value.toString(), quoted, '\'');
        } else if (value instanceof Tree<?>) {
            container(value, quoted);
        } else if (classic && (value instanceof Float || value instanceof Double)) {
            sixDecimals(((Number) value).doubleValue());
        } else {
            other(value, quoted);
        }
    }

    private void other(Object value, boolean quoted) {
        if (value instanceof Tuple tuple) {
            items("<", Arrays.asList(tuple.loraxFields()), ">");
        } else if (value instanceof LoraxCase bare && bare.loraxFields().length == 0) {
            out.append(bare.loraxName());
        } else if (value instanceof LoraxRecord record) {
            items(record.loraxName() + "(", Arrays.asList(record.loraxFields()), ")");
        } else if (value instanceof List<?>
                || value instanceof Map<?, ?>
                || value.getClass().isArray()) {
            container(value, quoted);
        } else if (value.getClass().isSynthetic()) {
            out.append("<function>");
        } else {
            out.append(value);
        }
    }

    private void container(Object value, boolean quoted) {
        if (!enclosing.pushIfAbsent(value)) {
            out.append(value instanceof Tree<?> ? "[...]" : "{...}");
            return;
        }
        if (value instanceof Tree<?> tree) {
            tree(tree, quoted);
        } else if (value instanceof List<?> list) {
            items("{", list, "}");
        } else if (value instanceof Map<?, ?> dict) {
            entries(dict);
        } else {
            items("{", JavaArrays.toList(value), "}");
        }
        enclosing.pop(value);
    }

    private void text(String text, boolean quoted, char quote) {
        if (quoted) {
            Escapes.quote(out, text, quote);
        } else {
            out.append(text);
        }
    }

    private void items(String open, List<?> items, String close) {
        out.append(open);
        String separator = "";
        for (Object item : items) {
            out.append(separator);
            value(item, true);
            separator = ", ";
        }
        out.append(close);
    }

    private void entries(Map<?, ?> dict) {
        out.append('{');
        String separator = "";
        for (Map.Entry<?, ?> entry : dict.entrySet()) {
            out.append(separator);
            value(entry.getKey(), true);
            out.append(": ");
            value(entry.getValue(), true);
            separator = ", ";
        }
        out.append('}');
    }

    /** C's {@code %f}, which rounds the exact binary value. Java's own rounds the shortest decimal one. */
    private void sixDecimals(double number) {
        if (Double.isNaN(number)) {
            out.append("nan");
            return;
        }
        if (Math.copySign(1, number) < 0) {
            out.append('-');
        }
        out.append(
                Double.isInfinite(number)
                        ? "inf"
                        : new BigDecimal(Math.abs(number))
                                .setScale(6, RoundingMode.HALF_EVEN)
                                .toPlainString());
    }

    private void tree(Tree<?> tree, boolean quoted) {
        String characters = characters(tree);
        if (characters != null) {
            text(characters, quoted, '"');
            return;
        }
        Deque<OpenNode> path = new ArrayDeque<>();
        enter(tree, path);
        while (!path.isEmpty()) {
            OpenNode open = path.element();
            if (open.next == open.slots) {
                out.append(']');
                path.pop();
                continue;
            }
            if (open.next > 0) {
                out.append(classic ? "," : ", ");
            }
            enter(open.node.child(open.next++), path);
        }
    }

    private void enter(@Nullable Tree<?> node, Deque<OpenNode> path) {
        if (node == null) {
            out.append("null");
            return;
        }
        Object value = node.get();
        value(value, !classic);
        int slots = classic ? Trees.degree(node) : node.slotsUsed();
        // Without its brackets, a leaf that holds null would read as an empty slot.
        boolean bracketed = classic ? slots > 0 || node.isOpen() : slots > 0 || path.isEmpty() || value == null;
        if (bracketed) {
            out.append('[');
            path.push(new OpenNode(node, slots));
        }
    }

    /** The text of a {@code char} tree of degree 1; null for any other tree. */
    private static @Nullable String characters(Tree<?> tree) {
        if (!(tree instanceof CharTree) || tree.isOpen() || Trees.degree(tree) != 1) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        for (Tree<?> node = tree; node != null; node = node.child(0)) {
            if (!(node.get() instanceof Character c)) {
                return null;
            }
            text.append(c.charValue());
        }
        return text.toString();
    }
}
