package dev.lorax.transpiler.front.lorax.check.pattern;

import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Primitive;
import dev.lorax.transpiler.ir.RecordType;
import dev.lorax.transpiler.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the values that a switch misses, and the arms that can never run, by trying both answers to each test. */
public final class Coverage {
    /** The search can take exponential time. Past this it gives up, and leaves what is missing to the fault. */
    private static final int MOST_STEPS = 20_000;

    private static final int MOST_SHOWN = 8;

    private final Subject subject;
    private final List<Arm> arms;
    private final Facts nothing;
    private int steps;

    public Coverage(Subject subject, List<Arm> arms) {
        this.subject = subject;
        this.arms = arms;
        this.nothing = Facts.forCoverage(subject);
    }

    public boolean isSound() {
        return arms.stream().flatMap(arm -> arm.patterns().stream()).noneMatch(pattern -> pattern.isBroken)
                && !Types.isError(subject.top.type());
    }

    /** The arms that the ones before them leave no value for. */
    public List<Arm> unreachable() {
        List<Arm> found = new ArrayList<>();
        List<List<Test>> earlier = new ArrayList<>();
        for (Arm arm : arms) {
            if (arm.patterns().stream().allMatch(pattern -> isCovered(pattern.tests, earlier))) {
                found.add(arm);
            }
            earlier.addAll(rows(Stream.of(arm).filter(Coverage::isSure)).toList());
        }
        return found;
    }

    /** Whether every value is matched, the empty tree and Java's null too. */
    public boolean isTotal() {
        return isCovered(List.of(), rows(arms.stream().filter(Coverage::isSure)).toList());
    }

    private boolean isCovered(List<Test> tests, List<List<Test>> rows) {
        Facts facts = nothing;
        for (Test test : tests) {
            if (facts.fails(test)) {
                return true;
            }
            facts = facts.with(test);
        }
        return misses(rows, facts, 1, true).isEmpty() && steps < MOST_STEPS;
    }

    /** Patterns for some of the values that no arm is sure to take. Of a tree, only the value at the top counts. */
    public List<String> missing() {
        List<List<Test>> rows = rows(arms.stream().filter(Coverage::isSure))
                .map(Coverage::atTop)
                .toList();
        return misses(rows, present(rows), MOST_SHOWN, true).stream()
                .flatMap(facts -> examples(top(), facts))
                .distinct()
                .limit(MOST_SHOWN)
                .toList();
    }

    /** Patterns for the cases of the subject's enum that no arm could take. */
    public List<String> casesLeftOut() {
        Set<Object> keys = top().type() == Primitive.BOOL ? null : subject.allKeys(top().type());
        List<List<Test>> rows = rows(arms.stream()).map(Coverage::atTop).toList();
        Facts present = present(rows);
        return keys == null
                ? List.of()
                : keys.stream()
                        .filter(key -> {
                            Facts facts = present.with(new Test(top(), new Test.OneOf(Set.of(key))));
                            return rows.stream().allMatch(row -> facts.open(row) == null);
                        })
                        .map(key -> example(key, top(), nothing))
                        .limit(MOST_SHOWN)
                        .toList();
    }

    private Place top() {
        return subject.top.type() instanceof Type.Tree ? subject.top.value() : subject.top;
    }

    private static boolean isSure(Arm arm) {
        return arm.guard() == null || Exprs.isTrue(arm.guard());
    }

    private static Stream<List<Test>> rows(Stream<Arm> arms) {
        return arms.flatMap(arm -> arm.patterns().stream()).map(pattern -> pattern.tests);
    }

    private static List<Test> atTop(List<Test> tests) {
        return tests.stream()
                .filter(test -> !test.place().isBelowTop() && !(test.question() instanceof Test.EndsBefore))
                .toList();
    }

    /** No switch is asked to take the empty tree, or Java's null. */
    private Facts present(List<List<Test>> rows) {
        Facts facts = nothing;
        for (Place place : Stream.concat(
                        Stream.of(top()), rows.stream().flatMap(List::stream).map(Test::place))
                .distinct()
                .toList()) {
            facts = facts.with(new Test(place, new Test.Present()));
        }
        return facts;
    }

    private List<Facts> misses(List<List<Test>> rows, Facts facts, int most, boolean isFresh) {
        steps = isFresh ? 0 : steps + 1;
        List<List<Test>> open =
                rows.stream().map(facts::open).filter(Objects::nonNull).toList();
        if (open.isEmpty()) {
            return List.of(facts);
        } else if (steps >= MOST_STEPS || open.stream().anyMatch(List::isEmpty)) {
            return List.of();
        }
        Test test = open.get(0).get(0);
        List<Facts> found = new ArrayList<>(misses(open, facts.with(test), most, false));
        if (found.size() < most) {
            found.addAll(misses(open, facts.with(test.opposite()), most - found.size(), false));
        }
        return found;
    }

    private Stream<String> examples(Place place, Facts facts) {
        Set<Object> keys = facts.possibleKeys(place);
        return keys == null ? Stream.of(example(place, facts)) : keys.stream().map(key -> example(key, place, facts));
    }

    private String example(Place place, Facts facts) {
        Type type = place.type();
        if (type instanceof Type.Tree) {
            return example(place.value(), facts);
        } else if (type instanceof Type.Tuple || type instanceof RecordType) {
            String whole = withFields(type, i -> example(place.field(i), facts));
            return whole.equals(withAnyFields(type)) ? "_" : whole;
        }
        boolean isTested = facts.about(place).stream().anyMatch(test -> test.question() instanceof Test.OneOf);
        Set<Object> keys = isTested ? facts.possibleKeys(place) : null;
        return keys == null ? "_" : example(keys.iterator().next(), place, facts);
    }

    private String example(Object key, Place place, Facts facts) {
        if (key instanceof RecordType chosen && !chosen.fields().isEmpty()) {
            return withFields(chosen, i -> example(place.as(chosen).field(i), facts));
        } else if (key instanceof RecordType || key instanceof Subject.JavaConstant) {
            // A name in lower case would bind.
            return Character.isLowerCase(key.toString().codePointAt(0)) ? place.type() + "." + key : key.toString();
        }
        return key instanceof Boolean ? key.toString() : subject.written(key);
    }

    static String withAnyFields(Type type) {
        return withFields(type, i -> "_");
    }

    private static String withFields(Type type, IntFunction<String> field) {
        boolean isTuple = type instanceof Type.Tuple;
        return IntStream.range(0, RecordType.fieldTypes(type).size())
                .mapToObj(field)
                .collect(Collectors.joining(", ", isTuple ? "<" : type + "(", isTuple ? ">" : ")"));
    }
}
