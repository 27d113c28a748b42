package dev.lorax.transpiler.front.lorax.check.pattern;

import dev.lorax.transpiler.front.lorax.check.scope.Scopes;
import dev.lorax.transpiler.ir.Local;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A checked pattern: the tests that the subject must pass, in order, and the names for its parts. */
public final class Pattern {
    record Bound(Scopes.Binding binding, Local local, Place place) {}

    final List<Test> tests = new ArrayList<>();
    final List<Bound> names = new ArrayList<>();
    boolean isBroken;

    Pattern() {}

    public Map<Local, Scopes.Binding> bindingsByLocal() {
        return names.stream().collect(Collectors.toMap(Bound::local, Bound::binding));
    }

    public List<Scopes.Binding> bindings() {
        return names.stream().map(Bound::binding).toList();
    }
}
