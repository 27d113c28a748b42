package dev.lorax.transpiler.front.lorax.check.pattern;

import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Finds the values that a switch misses, and the arms that can never run, by trying both answers to each test. */
public final class Coverage {
    /** The search can take exponential time. Past this it gives up, and leaves what is missing to the fault. */
    private static final int MOST_STEPS = 20_000;

    private static final int SPARE_PATTERNS = 8;

    private final Subject subject;
    private final List<Arm> arms;
    private final Facts noFacts;

    /** How many missing patterns are found: one for each case of the subject, and a few more. */
    private final int mostPatterns;

    private int steps;

    public Coverage(Subject subject, List<Arm> arms) {
        this.subject = subject;
        this.arms = arms;
        this.noFacts = Facts.forCoverage(subject);
        Set<Object> cases = subject.allKeys(top().type());
        this.mostPatterns = SPARE_PATTERNS + (cases == null ? 0 : cases.size());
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
        Facts facts = noFacts;
        for (Test test : tests) {
            if (facts.fails(test)) {
                return true;
            }
            facts = facts.with(test);
        }
        return misses(rows, facts, 1).isEmpty() && steps < MOST_STEPS;
    }

    /**
     * Patterns that together take the values that no arm is sure to take; past a limit, {@code _} stands for the rest. Of a
     * tree, only the value at the top counts.
     */
    public List<String> missing() {
        List<List<Test>> rows = rows(arms.stream().filter(Coverage::isSure))
                .map(Coverage::atTop)
                .toList();
        List<Facts> missed = misses(rows, present(rows), mostPatterns + 1);
        return shown(
                missed.stream().flatMap(facts -> examples(top(), facts).stream()),
                missed.size() > mostPatterns || steps >= MOST_STEPS);
    }

    private List<String> shown(Stream<String> patterns, boolean mayBeMore) {
        List<String> all = patterns.distinct().toList();
        if (all.contains("_")) {
            return List.of("_");
        }
        return all.size() > mostPatterns || (mayBeMore && !all.isEmpty())
                ? Stream.concat(all.stream().limit(mostPatterns), Stream.of("_"))
                        .toList()
                : all;
    }

    /** Patterns for the cases of the subject's enum that no arm could take. */
    public List<String> casesLeftOut() {
        Set<Object> keys = top().type() == Primitive.BOOL ? null : subject.allKeys(top().type());
        List<List<Test>> rows = rows(arms.stream()).map(Coverage::atTop).toList();
        Facts present = present(rows);
        return keys == null
                ? List.of()
                : shown(
                        keys.stream()
                                .filter(key -> {
                                    Facts facts = present.with(new Test(top(), new Test.OneOf(Set.of(key))));
                                    return rows.stream().allMatch(row -> facts.open(row) == null);
                                })
                                .flatMap(key -> examples(key, top(), noFacts).stream()),
                        false);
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
        Facts facts = noFacts;
        for (Place place : Stream.concat(
                        Stream.of(top()), rows.stream().flatMap(List::stream).map(Test::place))
                .distinct()
                .toList()) {
            facts = facts.with(new Test(place, new Test.Present()));
        }
        return facts;
    }

    /** The facts about some of the values that no row matches. */
    private List<Facts> misses(List<List<Test>> rows, Facts facts, int most) {
        steps = -1;
        return search(rows, facts, most);
    }

    private List<Facts> search(List<List<Test>> rows, Facts facts, int most) {
        steps++;
        List<List<Test>> open =
                rows.stream().map(facts::open).filter(Objects::nonNull).toList();
        if (open.isEmpty()) {
            return List.of(facts);
        } else if (steps >= MOST_STEPS || open.stream().anyMatch(List::isEmpty)) {
            return List.of();
        }
        Test test = open.get(0).get(0);
        List<Facts> found = new ArrayList<>(search(open, facts.with(test), most));
        if (found.size() < most) {
            found.addAll(search(open, facts.with(test.opposite()), most - found.size()));
        }
        return found;
    }

    /** Patterns for all that a place can be, given the facts; or more of them than are shown. */
    private List<String> examples(Place place, Facts facts) {
        Type type = place.type();
        if (type instanceof Type.Tree) {
            return examples(place.value(), facts);
        } else if (type instanceof Type.Tuple || type instanceof RecordType) {
            List<String> wholes = withFields(type, mostPatterns + 1, i -> examples(place.field(i), facts));
            return wholes.contains(withAnyFields(type)) ? List.of("_") : wholes;
        }
        boolean isTested = facts.about(place).stream().anyMatch(test -> test.question() instanceof Test.OneOf);
        Set<Object> keys = isTested || place.equals(top()) ? facts.possibleKeys(place) : null;
        return keys == null
                ? List.of("_")
                : keys.stream()
                        .flatMap(key -> examples(key, place, facts).stream())
                        .limit(mostPatterns + 1)
                        .toList();
    }

    private List<String> examples(Object key, Place place, Facts facts) {
        if (key instanceof RecordType chosen && !chosen.fields().isEmpty()) {
            return withFields(
                    chosen, mostPatterns + 1, i -> examples(place.as(chosen).field(i), facts));
        } else if (key instanceof RecordType || key instanceof Subject.JavaConstant) {
            // A name in lower case would bind.
            return List.of(
                    Character.isLowerCase(key.toString().codePointAt(0)) ? place.type() + "." + key : key.toString());
        }
        return List.of(key instanceof Boolean ? key.toString() : subject.written(key));
    }

    static String withAnyFields(Type type) {
        return withFields(type, 1, i -> List.of("_")).get(0);
    }

    private static List<String> withFields(Type type, int most, IntFunction<List<String>> field) {
        boolean isTuple = type instanceof Type.Tuple;
        List<String> starts = List.of(isTuple ? "<" : type + "(");
        for (int i = 0; i < RecordType.fieldTypes(type).size(); i++) {
            String comma = i == 0 ? "" : ", ";
            List<String> choices = field.apply(i);
            starts = starts.stream()
                    .flatMap(start -> choices.stream().map(choice -> start + comma + choice))
                    .limit(most)
                    .toList();
        }
        return starts.stream().map(start -> start + (isTuple ? ">" : ")")).toList();
    }
}
