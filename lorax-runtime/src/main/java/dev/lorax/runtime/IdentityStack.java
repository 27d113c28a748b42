package dev.lorax.runtime;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A stack that holds no object twice. It is seldom deep, and a short search costs less than an identity hash. */
final class IdentityStack {
    private static final int SEARCHED = 8;

    private final Object[] lowest = new Object[SEARCHED];
    private @Nullable Set<Object> rest;
    private int size;

    /** Tells whether the object was new. */
    boolean pushIfAbsent(Object object) {
        for (int i = 0; i < Math.min(size, SEARCHED); i++) {
            if (lowest[i] == object) {
                return false;
            }
        }
        if (size < SEARCHED) {
            lowest[size] = object;
        } else if (!rest().add(object)) {
            return false;
        }
        size++;
        return true;
    }

    void pop(Object top) {
        if (--size >= SEARCHED) {
            rest().remove(top);
        }
    }

    private Set<Object> rest() {
        if (rest == null) {
            rest = Collections.newSetFromMap(new IdentityHashMap<>());
        }
        return rest;
    }
}
