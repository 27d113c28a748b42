package dev.lorax.transpiler.front.lorax.check.pattern;

import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A question about one place in the subject, and the answer that a pattern needs. */
record Test(Place place, Question question, boolean answer) {
    sealed interface Question {}

    /** Is it a node, or for a Java class, not null? */
    record Present() implements Question {}

    /** Has the node no child in this slot or a later one? */
    record EndsBefore(int slot) implements Question {}

    /** Is it one of these? A key is a case, a boxed constant or the name of a Java enum's constant, and no two are the same value. */
    record OneOf(Set<Object> keys) implements Question {}

    record Instance(Type type) implements Question {}

    /** Is it equal to a value that is not known before the program runs? */
    record Equal(Object name) implements Question {}

    /** Does one of several patterns match? */
    record AnyOf(List<List<Test>> alternatives) implements Question {}

    Test(Place place, Question question) {
        this(place, question, true);
    }

    Test opposite() {
        return new Test(place, question, !answer);
    }

    /** The class that the place is known to have if the test passes, or null. */
    @Nullable
    Type narrowsTo() {
        if (question instanceof OneOf one
                && one.keys.size() == 1
                && one.keys.iterator().next() instanceof RecordType chosen) {
            return ((EnumType) place.type()).isPlain() ? null : chosen;
        }
        return question instanceof Instance instance ? instance.type : null;
    }
}
