package dev.lorax.transpiler.front;

import dev.lorax.transpiler.source.Name;
import java.util.HashMap;
import java.util.Map;

/** Names of which no two may be the same, such as the fields of a record. */
public final class UniqueNames {
    private final Reporter report;
    private final Map<String, Name> seen = new HashMap<>();

    public UniqueNames(Reporter report) {
        this.report = report;
    }

    /** Reports a name that is here already, and then gives false. */
    public boolean add(Name name) {
        Name first = seen.putIfAbsent(name.text(), name);
        if (first != null) {
            report.duplicate(name, first.span());
        }
        return first == null;
    }
}
