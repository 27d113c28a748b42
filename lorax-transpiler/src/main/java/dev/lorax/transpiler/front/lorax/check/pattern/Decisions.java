package dev.lorax.transpiler.front.lorax.check.pattern;

import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the arms of a switch into nested {@code if}s. The arms that need the first one's first test are gathered under it,
 * so that it runs once; if none of them matches, control falls out to the others. So no arm's code need be written twice.
 */
public final class Decisions {
    /** A body this small is repeated for each of its arm's patterns, which can then share tests with other arms. */
    private static final int LARGEST_REPEATED = 12;

    /** A Java switch cannot be divided among methods. */
    private static final int MOST_CASES = 200;

    /**
     * One way into an arm.
     *
     * @param isMoved whether its code comes before that of an arm which was written earlier
     */
    private record Row(List<Test> tests, Pattern pattern, Arm arm, boolean isMoved) {}

    /** A test, the conditions that make it, and what runs if it passes. */
    private record Rung(Test test, List<Expr> conditions, Stmt.Block body, Span span) {}

    private final Subject subject;
    private final Span mark;

    private Decisions(Subject subject, Span mark) {
        this.subject = subject;
        this.mark = new Span(mark.start(), mark.start());
    }

    /** The statements that run the first arm that matches. If none does they fault, or else they do nothing. */
    public static List<Stmt> of(Subject subject, List<Arm> arms, boolean mustMatch, Span mark) {
        Decisions decisions = new Decisions(subject, mark);
        List<Arm> all = new ArrayList<>(arms);
        if (mustMatch) {
            all.add(new Arm(
                    List.of(new Pattern()),
                    null,
                    Stmt.Block.of(subject.noMatch(decisions.mark)),
                    decisions.mark,
                    decisions.mark));
        }
        return decisions.decide(all.stream().flatMap(decisions::rows).toList(), Facts.forCode(subject));
    }

    private Stream<Row> rows(Arm arm) {
        List<Pattern> patterns = arm.patterns();
        Stream<Row> apart = patterns.stream().map(pattern -> new Row(pattern.tests, pattern, arm, false));
        if (patterns.size() == 1) {
            return apart;
        }
        List<Test> shared = patterns.get(0).tests.stream()
                .takeWhile(test -> patterns.stream().allMatch(pattern -> pattern.tests.contains(test)))
                .collect(Collectors.toCollection(ArrayList::new));
        List<List<Test>> own = patterns.stream()
                .map(pattern -> pattern.tests.stream()
                        .filter(test -> !shared.contains(test))
                        .toList())
                .toList();
        Test either = oneOf(own);
        if ((either == null || !isSwitchable(either)) && isSmall(arm)) {
            return apart;
        } else if (own.stream().noneMatch(List::isEmpty)) {
            shared.add(either != null ? either : new Test(subject.top, new Test.AnyOf(own)));
        }
        return Stream.of(new Row(shared, patterns.get(0), arm, false));
    }

    /** Alternatives as one test, if each is only a key at the same place; else null. */
    private static @Nullable Test oneOf(List<List<Test>> alternatives) {
        Set<Object> keys = new LinkedHashSet<>();
        for (List<Test> tests : alternatives) {
            if (tests.size() != 1
                    || !(tests.get(0).question() instanceof Test.OneOf one)
                    || !tests.get(0).answer()
                    || !tests.get(0).place().equals(alternatives.get(0).get(0).place())) {
                return null;
            }
            keys.addAll(one.keys());
        }
        return new Test(alternatives.get(0).get(0).place(), new Test.OneOf(keys));
    }

    private static boolean isSmall(Arm arm) {
        int[] size = {0};
        Walk.eachDeclared(arm.body(), local -> size[0] += LARGEST_REPEATED + 1);
        Walk.each(arm.body(), step -> size[0]++);
        return arm.guard() == null
                && size[0] <= LARGEST_REPEATED
                && arm.body().statements().size() <= 2
                && arm.body().statements().stream()
                        .allMatch(step -> Flow.bodies(step).isEmpty());
    }

    private static boolean isSwitchable(Test test) {
        Type type = test.place().type();
        return test.question() instanceof Test.OneOf
                && (type instanceof EnumType choice
                        ? choice.isPlain()
                        : type != Primitive.BOOL && type != Primitive.LONG);
    }

    private static List<Row> open(List<Row> rows, Facts facts) {
        List<Row> open = new ArrayList<>();
        for (Row row : rows) {
            List<Test> tests = facts.open(row.tests);
            if (tests != null) {
                open.add(new Row(tests, row.pattern, row.arm, row.isMoved));
            }
        }
        return open;
    }

    /** Tries the rows in order, until one is sure to match. */
    private List<Stmt> decide(List<Row> rows, Facts known) {
        List<Stmt> out = new ArrayList<>();
        Facts facts = known;
        for (List<Row> rest = open(rows, facts);
                !rest.isEmpty() && (out.isEmpty() || Flow.completes(out.get(out.size() - 1)));
                rest = open(rest, facts)) {
            if (rest.get(0).tests.isEmpty()) {
                out.addAll(enter(rest.remove(0)));
            } else {
                facts = ladder(rest, facts, out);
            }
        }
        return out;
    }

    /** Takes from the rows as many as one ladder of tests can serve, and gives what is known below it. */
    private Facts ladder(List<Row> rows, Facts known, List<Stmt> out) {
        List<Rung> rungs = new ArrayList<>();
        List<Facts> fallingOut = new ArrayList<>();
        Test first = nextTest(rows);
        Facts below = known;
        Facts otherwise = known;
        Stmt.Block last = null;
        while (last == null && !rows.isEmpty() && !rows.get(0).tests.isEmpty() && rungs.size() < MOST_CASES) {
            Test test = rungs.isEmpty() ? first : nextTest(rows);
            boolean fits = !isSwitchable(first)
                    || (isSwitchable(test)
                            && test.place().equals(first.place())
                            && rungs.stream().allMatch(rung -> Collections.disjoint(keys(rung.test), keys(test))));
            if (!fits || !fallingOut.stream().allMatch(facts -> facts.fails(test))) {
                break;
            }
            Facts inside = otherwise.with(test);
            List<Row> gathered = gather(test, rows, inside);
            if (otherwise.passes(test)) {
                last = block(gathered, inside);
                continue;
            }
            Span span = gathered.size() == 1 || !rungs.isEmpty() ? spanOf(gathered.get(0)) : mark;
            List<Expr> conditions =
                    subject.conditions(test, gathered.stream().map(Row::pattern).toList(), span);
            Stmt.Block body = block(gathered, inside);
            subject.leave(test);
            rungs.add(new Rung(test, conditions, body, span));
            otherwise = otherwise.with(test.opposite());
            if (Flow.completes(body)) {
                fallingOut.add(inside);
            } else {
                below = below.with(test.opposite());
            }
            List<Row> left = open(rows, below);
            rows.clear();
            rows.addAll(left);
        }
        boolean isSwitch = last == null
                && isSwitchable(first)
                && (rungs.size() > 1 || keys(first).size() > 1);
        out.add(isSwitch ? toSwitch(rungs, fallingOut.isEmpty() ? rows : new ArrayList<>(), below) : toIf(rungs, last));
        return below;
    }

    /** Of the first row's tests that wait for no other, the one that most of the rows after it need too. */
    private static Test nextTest(List<Row> rows) {
        List<Test> tests = rows.get(0).tests;
        Test best = tests.get(0);
        for (int i = 1; i < tests.size(); i++) {
            Test test = tests.get(i);
            if (tests.subList(0, i).stream().noneMatch(earlier -> test.place().isWithin(earlier.place()))
                    && rowsSharing(test, rows) > rowsSharing(best, rows)) {
                best = test;
            }
        }
        return best;
    }

    private static long rowsSharing(Test test, List<Row> rows) {
        return rows.stream().takeWhile(row -> row.tests.contains(test)).count();
    }

    private static Set<Object> keys(Test test) {
        return ((Test.OneOf) test.question()).keys();
    }

    /** Takes out the rows that need a test, but for those that would overtake one that could match the same value. */
    private static List<Row> gather(Test test, List<Row> rows, Facts inside) {
        List<Row> gathered = new ArrayList<>();
        List<Row> left = new ArrayList<>();
        List<Row> rivals = new ArrayList<>();
        int end = rows.size();
        while (!rows.get(end - 1).tests.contains(test)) {
            end--;
        }
        List<Row> candidates = rows.subList(0, end);
        for (Row row : candidates) {
            if (row.tests.contains(test) && rivals.stream().allMatch(rival -> excludes(row, rival, inside))) {
                gathered.add(new Row(row.tests, row.pattern, row.arm, row.isMoved || !left.isEmpty()));
            } else {
                left.add(row);
                if (inside.open(row.tests) != null) {
                    rivals.add(row);
                }
            }
        }
        candidates.clear();
        rows.addAll(0, left);
        return gathered;
    }

    private static boolean excludes(Row row, Row other, Facts known) {
        Facts facts = known;
        for (Test test : row.tests) {
            facts = facts.with(test);
        }
        return facts.open(other.tests) == null;
    }

    /** Where code for a row seems to stand, which decides the comments that come before it. */
    private Span spanOf(Row row) {
        return row.isMoved
                ? mark
                : new Span(row.arm.span().start(), row.arm.span().start());
    }

    private Stmt.Block block(List<Row> rows, Facts facts) {
        Row first = rows.get(0);
        return new Stmt.Block(
                decide(rows, facts),
                rows.size() == 1 && !first.isMoved ? first.arm.body().span() : spanOf(first));
    }

    private static Stmt toIf(List<Rung> rungs, Stmt.@Nullable Block otherwise) {
        List<Stmt.Branch> branches = new ArrayList<>();
        for (Rung rung : rungs) {
            List<Expr> conditions = new ArrayList<>(rung.conditions);
            Stmt.Block body = rung.body;
            if (otherwise == null
                    && body.statements().size() == 1
                    && body.statements().get(0) instanceof Stmt.If inner
                    && inner.branches().size() == 1
                    && inner.otherwise() == null) {
                conditions.addAll(Exprs.conjuncts(inner.branches().get(0).condition()));
                body = inner.branches().get(0).body();
            }
            branches.add(new Stmt.Branch(Exprs.all(conditions, rung.span), body, rung.span));
        }
        return new Stmt.If(branches, otherwise, rungs.get(0).span);
    }

    /** The rows that are given become the default, unless the subject may be null, which Java's switch does not take. */
    private Stmt toSwitch(List<Rung> rungs, List<Row> others, Facts facts) {
        Place place = rungs.get(0).test.place();
        Expr part = subject.read(place, mark);
        List<Stmt.Case> cases = rungs.stream()
                .map(rung -> new Stmt.Case(
                        keys(rung.test).stream()
                                .map(key -> subject.label(key, rung.span))
                                .toList(),
                        rung.body,
                        rung.span))
                .toList();
        if (place.type() instanceof Type.JavaClass && !facts.passes(new Test(place, new Test.Present()))) {
            return new Stmt.If(
                    Exprs.not(Exprs.isNull(part, mark)), List.of(new Stmt.Switch(part, cases, null, mark)), mark);
        }
        Stmt.Block otherwise = others.isEmpty() ? null : block(others, facts);
        others.clear();
        return new Stmt.Switch(subject.selector(part), cases, otherwise, mark);
    }

    /** The names of a row that has passed its tests, its guard and its body. */
    private List<Stmt> enter(Row row) {
        Arm arm = row.arm;
        Span span = spanOf(row);
        Expr guard = arm.guard() == null || Exprs.isTrue(arm.guard()) ? null : arm.guard();
        List<Stmt> statements = new ArrayList<>();
        List<Expr> conditions = new ArrayList<>();
        for (Pattern.Bound name : subject.unbound(row.pattern)) {
            Expr value = subject.read(name, span);
            // A guard that calls something might change the tree, so its names are read first.
            if (guard != null && !(Effect.writes(guard) && Walk.any(value, Expr.Builtin.class::isInstance))) {
                conditions.add(new Expr.Bind(name.local(), value, span));
            } else if (name.binding().isUsed) {
                statements.add(new Stmt.Declare(name.local(), value, span));
            }
        }
        List<Stmt> body = row.isMoved
                ? List.of(new Stmt.Moved(arm.body(), arm.region()))
                : arm.body().statements();
        if (guard == null) {
            statements.addAll(body);
        } else {
            conditions.addAll(Exprs.conjuncts(guard));
            statements.add(new Stmt.If(
                    List.of(new Stmt.Branch(
                            Exprs.all(conditions, span),
                            new Stmt.Block(body, row.isMoved ? span : arm.body().span()),
                            span)),
                    null,
                    span));
        }
        return statements;
    }
}
