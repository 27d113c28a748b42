package dev.lorax.tests.random.ast;

import java.util.ArrayList;
import java.util.List;

/** The cases of an enum, compared by identity. They are filled in later, so that they can hold the enum. */
public final class Enumeration {
    public final List<Type> cases = new ArrayList<>();
    public final Type type;

    public Enumeration(String name) {
        this.type = new Type(name, List.of(), null, this);
    }

    public void add(String name, List<Type> parts, List<String> fields) {
        cases.add(new Type(name, parts, fields, this));
    }

    public boolean isPlain() {
        return cases.stream().allMatch(each -> each.parts().isEmpty());
    }

    /** The cases that do not hold the enum. */
    public List<Type> leaves() {
        return cases.stream().filter(each -> !holdsItself(each.parts())).toList();
    }

    private boolean holdsItself(List<Type> parts) {
        return parts.stream().anyMatch(part -> part.equals(type) || holdsItself(part.parts()));
    }
}
