package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Variable;

/** The variables in scope, innermost first. A closure keeps the chain that it was made in. */
record Bindings(Variable variable, Place place, Bindings outer) {
    static final Bindings NONE = new Bindings(null, null, null);

    Bindings with(Variable added, Object value, int degree) {
        return new Bindings(added, Place.variable(value, degree), this);
    }

    Place find(Variable wanted) {
        return wanted == variable ? place : outer.find(wanted);
    }
}
