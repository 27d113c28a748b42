package dev.lorax.transpiler.front.lorax.check.pattern;

import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import org.jspecify.annotations.Nullable;

/** A part of the subject of a match, known by the way to it. */
record Place(@Nullable Place parent, Step step, int index, Type type) {
    enum Step {
        SUBJECT,
        /** The value in a node. */
        VALUE,
        SLOT,
        /** The children from a slot on. */
        LATER_SLOTS,
        FIELD,
        /** The same value, as the class or the case that a test has shown it to be. */
        NARROWED,
        /** A string as a tree. */
        NODES
    }

    static Place subject(Type type) {
        return new Place(null, Step.SUBJECT, 0, type);
    }

    Place value() {
        return new Place(this, Step.VALUE, 0, ((Type.Tree) type).element());
    }

    Place slot(int slot) {
        return new Place(this, Step.SLOT, slot, type);
    }

    Place slotsFrom(int slot) {
        return new Place(this, Step.LATER_SLOTS, slot, new Type.ListOf(type));
    }

    Place field(int field) {
        return new Place(this, Step.FIELD, field, RecordType.fieldTypes(type).get(field));
    }

    Place as(Type narrower) {
        return narrower.equals(type) ? this : new Place(this, Step.NARROWED, 0, narrower);
    }

    Place nodes() {
        return type instanceof Type.Tree ? this : new Place(this, Step.NODES, 0, Type.Tree.OF_CHAR);
    }

    boolean isWithin(Place outer) {
        return equals(outer) || (parent != null && parent.isWithin(outer));
    }

    boolean isBelowTop() {
        return step == Step.SLOT || (parent != null && parent.isBelowTop());
    }
}
