package dev.lorax.runtime.leftwrite;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The printed form of values. It does not recurse, since lists may nest to any depth. */
final class Display {
    private record Open(List<?> sequence, Iterator<?> rest) {}

    private Display() {}

    static String joined(@Nullable Object... values) {
        StringBuilder text = new StringBuilder();
        for (Object value : values) {
            text.append(of(value));
        }
        return text.toString();
    }

    /** As a direct item of a list. */
    static String asItem(@Nullable Object value) {
        return value instanceof String ? "\"" + value + "\"" : of(value);
    }

    static String of(@Nullable Object value) {
        return switch (Kind.of(value)) {
            case LEXEME_NULL -> "<null>";
            case ENVIRONMENT -> "<object>";
            case CLOSURE, BUILTIN -> "<function>";
            case LIST, ARRAY -> sequence(value);
            case INTEGER, REAL, STRING, OPAQUE -> String.valueOf(value);
        };
    }

    private static String sequence(@Nullable Object outermost) {
        StringBuilder text = new StringBuilder();
        Deque<Open> open = new ArrayDeque<>();
        Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
        Object next = outermost;
        while (true) {
            boolean isFirst = false;
            if (!(next instanceof List<?> inner)) {
                text.append(open.element().sequence instanceof Array ? of(next) : asItem(next));
            } else if (enclosing.add(inner)) {
                text.append(inner instanceof Array ? '[' : '{');
                open.push(new Open(inner, inner.iterator()));
                isFirst = !inner.isEmpty();
            } else {
                text.append(inner instanceof Array ? "[...]" : "{...}");
            }
            while (!open.element().rest.hasNext()) {
                List<?> ended = open.pop().sequence;
                enclosing.remove(ended);
                text.append(ended instanceof Array ? ']' : '}');
                if (open.isEmpty()) {
                    return text.toString();
                }
            }
            text.append(isFirst ? "" : " ");
            next = open.element().rest.next();
        }
    }
}
