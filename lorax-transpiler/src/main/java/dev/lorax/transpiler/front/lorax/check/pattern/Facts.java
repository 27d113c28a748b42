package dev.lorax.transpiler.front.lorax.check.pattern;

import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the tests so far have shown of the subject. Learning more gives new facts, and leaves these as they are. */
final class Facts {
    private final Subject subject;

    /** Whether the cases that a type has today are all that a value can be. */
    private final boolean trustsCases;

    private final Map<Place, List<Test>> passed;

    /** The keys that each place may have, if they have an end, and those that it has not. Every arm of a switch asks. */
    private final Map<Place, Keys> keys = new HashMap<>();

    private record Keys(@Nullable Set<Object> possible, Set<Object> excluded) {}

    private Facts(Subject subject, boolean trustsCases, Map<Place, List<Test>> passed) {
        this.subject = subject;
        this.trustsCases = trustsCases;
        this.passed = passed;
    }

    /** For code, which may one day meet a case that a library has gained. */
    static Facts forCode(Subject subject) {
        return new Facts(subject, false, Map.of());
    }

    static Facts forCoverage(Subject subject) {
        return new Facts(subject, true, Map.of());
    }

    Facts with(Test test) {
        Map<Place, List<Test>> more = new HashMap<>(passed);
        add(test, more);
        Place parent = test.place().parent();
        if (parent != null
                && test.place().step() == Place.Step.SLOT
                && test.question() instanceof Test.Present
                && test.answer()) {
            add(new Test(parent, new Test.EndsBefore(test.place().index()), false), more);
        }
        return new Facts(subject, trustsCases, more);
    }

    private static void add(Test test, Map<Place, List<Test>> passed) {
        passed.merge(
                test.place(),
                List.of(test),
                (old, last) -> Stream.concat(old.stream(), last.stream()).toList());
    }

    /** The tests that are still open, or null if one of them is known to fail. */
    @Nullable
    List<Test> open(List<Test> tests) {
        List<Test> open = new ArrayList<>();
        for (Test test : tests) {
            if (fails(test)) {
                return null;
            } else if (!passes(test)) {
                open.add(test);
            }
        }
        return open;
    }

    boolean fails(Test test) {
        return passes(test.opposite());
    }

    boolean passes(Test test) {
        Place place = test.place();
        if (test.question() instanceof Test.OneOf one) {
            Set<Object> possible = possibleKeys(place);
            if (possible != null) {
                return test.answer() ? one.keys().containsAll(possible) : Collections.disjoint(possible, one.keys());
            }
            return !test.answer() && keys(place).excluded.containsAll(one.keys());
        } else if (test.question() instanceof Test.Present
                && !test.answer()
                && place.step() == Place.Step.SLOT
                && passes(new Test(Objects.requireNonNull(place.parent()), new Test.EndsBefore(place.index())))) {
            return true;
        }
        return about(place).stream().anyMatch(known -> implies(known, test));
    }

    private boolean implies(Test known, Test test) {
        if (known.answer() != test.answer()) {
            return false;
        }
        Test narrow = test.answer() ? known : test;
        Test wide = test.answer() ? test : known;
        if (narrow.question() instanceof Test.EndsBefore few && wide.question() instanceof Test.EndsBefore many) {
            return few.slot() <= many.slot();
        } else if (narrow.question() instanceof Test.Instance sub) {
            return wide.question() instanceof Test.Instance sup
                    ? subject.isSubtype(sub.type(), sup.type())
                    : wide.question() instanceof Test.Present;
        }
        return known.equals(test);
    }

    /** What a place may still be, or null if there is no end to that. */
    @Nullable
    Set<Object> possibleKeys(Place place) {
        return keys(place).possible;
    }

    private Keys keys(Place place) {
        return keys.computeIfAbsent(place, this::findKeys);
    }

    private Keys findKeys(Place place) {
        boolean isClosed = place.type() == Primitive.BOOL
                || (trustsCases && (place.type() instanceof EnumType || passes(new Test(place, new Test.Present()))));
        Set<Object> possible = isClosed ? subject.allKeys(place.type()) : null;
        Set<Object> excluded = new HashSet<>();
        for (Test known : about(place)) {
            if (known.question() instanceof Test.OneOf one && known.answer()) {
                possible = possible == null ? new LinkedHashSet<>(one.keys()) : possible;
                possible.retainAll(one.keys());
            } else if (known.question() instanceof Test.OneOf one) {
                excluded.addAll(one.keys());
            }
        }
        if (possible != null) {
            possible.removeAll(excluded);
        }
        return new Keys(possible, excluded);
    }

    List<Test> about(Place place) {
        return passed.getOrDefault(place, List.of());
    }
}
