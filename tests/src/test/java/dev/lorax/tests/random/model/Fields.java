package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Type;
import java.util.ArrayList;
import java.util.List;

/** A tuple, a record or a case. */
record Fields(Type type, List<Object> values) {
    Fields with(int index, Object value) {
        List<Object> changed = new ArrayList<>(values);
        changed.set(index, value);
        return new Fields(type, changed);
    }
}
