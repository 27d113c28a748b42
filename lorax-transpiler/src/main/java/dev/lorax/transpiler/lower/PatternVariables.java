package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Substitution;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.lower.analysis.Changes;
import dev.lorax.transpiler.lower.analysis.Usage;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Java binds a name inside a condition only to what it has tested with {@code instanceof}. Any other is declared in the
 * code that the condition guards, or if its value might have changed by then, assigned on the spot.
 *
 * <pre>{@code
 * if (o instanceof F && (f := (F) o)) ...       if (o instanceof F f) ...
 * if ((a := t%0) && a != null) ...              if (t.child(0) != null) { a = t.child(0); ... }
 * }</pre>
 */
final class PatternVariables extends Rewriter {
    /** A condition's operands, and what must be declared where it holds. */
    private record Placed(List<Expr> tests, List<Stmt> declarations) {}

    private final Changes changes;
    private final Usage usage;
    private final Map<Local, Integer> mentions;

    /** What must be declared before the statement at hand. */
    private List<Stmt> early = new ArrayList<>();

    private PatternVariables(Changes changes, Usage usage, Map<Local, Integer> mentions) {
        this.changes = changes;
        this.usage = usage;
        this.mentions = mentions;
    }

    static Stmt.Block place(Stmt.Block body, Changes changes, Usage usage) {
        return Walk.any(body, Expr.Bind.class::isInstance)
                ? new PatternVariables(changes, usage, mentionsIn(List.of(body))).block(body)
                : body;
    }

    private static Map<Local, Integer> mentionsIn(List<? extends Stmt> code) {
        Map<Local, Integer> counts = new HashMap<>();
        code.forEach(statement -> Walk.each(statement, step -> {
            if (step instanceof Expr.LocalRef read) {
                counts.merge(read.local(), 1, Integer::sum);
            }
        }));
        return counts;
    }

    private static List<Stmt> evaluated(List<Expr> expressions) {
        return expressions.stream().map(Exprs::evaluate).toList();
    }

    private static boolean binds(Expr condition) {
        return Exprs.conjuncts(condition).stream().anyMatch(Expr.Bind.class::isInstance);
    }

    @Override
    public void statement(Stmt statement, List<Stmt> out) {
        List<Stmt> outer = early;
        List<Stmt> rewritten = new ArrayList<>();
        early = out;
        if (statement instanceof Stmt.If choice) {
            choice(choice, rewritten);
        } else if (statement instanceof Stmt.Loop loop && binds(loop.condition())) {
            List<Stmt> start = statements(loop.start());
            Stmt.Branch round = branch(new Stmt.Branch(loop.condition(), loop.body(), loop.span()));
            rewritten.add(new Stmt.Loop(start, round.condition(), statements(loop.step()), round.body(), loop.span()));
        } else {
            super.statement(statement, rewritten);
        }
        early = outer;
        out.addAll(rewritten);
    }

    private void choice(Stmt.If choice, List<Stmt> out) {
        Stmt.Branch first = choice.branches().get(0);
        if (choice.branches().size() == 1
                && choice.otherwise() == null
                && first.condition() instanceof Expr.Unary not
                && binds(not.operand())
                && !Flow.completes(first.body())) {
            Placed placed = place(Exprs.conjuncts(not.operand()), null, choice.span());
            Expr fails = Exprs.not(joined(placed.tests, not.span()));
            out.add(new Stmt.If(
                    List.of(new Stmt.Branch(fails, block(first.body()), first.span())), null, choice.span()));
            out.addAll(placed.declarations);
        } else {
            out.add(new Stmt.If(
                    choice.branches().stream().map(this::branch).toList(),
                    choice.otherwise() == null ? null : block(choice.otherwise()),
                    choice.span()));
        }
    }

    private Stmt.Branch branch(Stmt.Branch branch) {
        if (!binds(branch.condition())) {
            return new Stmt.Branch(expression(branch.condition()), block(branch.body()), branch.span());
        }
        Placed placed = place(
                Exprs.conjuncts(branch.condition()),
                branch.body().statements(),
                branch.body().span());
        placed.declarations.addAll(statements(branch.body().statements()));
        return new Stmt.Branch(
                joined(placed.tests, branch.condition().span()),
                branch.body().with(placed.declarations),
                branch.span());
    }

    @Override
    public Expr expression(Expr expression) {
        if (expression instanceof Expr.Conditional choice && binds(choice.condition())) {
            List<Expr> parts = Exprs.conjuncts(choice.condition());
            parts.add(choice.then());
            List<Expr> tests = place(parts, List.of(), choice.span()).tests;
            Expr then = tests.remove(tests.size() - 1);
            return choice.withOperands(List.of(joined(tests, choice.span()), then, expression(choice.otherwise())));
        } else if (binds(expression)) {
            return joined(place(Exprs.conjuncts(expression), List.of(), expression.span()).tests, expression.span());
        }
        return super.expression(expression);
    }

    /** What the first operand runs is run in any case, and so need not stand inside the chain. */
    private static Expr joined(List<Expr> tests, Span span) {
        return !tests.isEmpty() && tests.get(0) instanceof Expr.Sequence first && Exprs.isTrue(first.value())
                ? Exprs.after(first.statements(), joined(tests.subList(1, tests.size()), span))
                : Exprs.all(tests, span);
    }

    /** Goes from right to left, so that each name knows its uses. Null stands for guarding the rest of the block. */
    private Placed place(List<Expr> operands, @Nullable List<Stmt> guarded, Span where) {
        Span start = Span.at(guarded == null ? where.end() : where.start());
        Map<Local, Integer> inOperands = mentionsIn(evaluated(operands));
        Map<Local, Integer> inGuarded = mentionsIn(guarded == null ? List.of() : guarded);
        List<Expr> later = new ArrayList<>();
        List<Stmt> declarations = new ArrayList<>();
        for (int i = operands.size() - 1; i >= 0; i--) {
            if (!(operands.get(i) instanceof Expr.Bind bind)) {
                later.add(0, expression(operands.get(i)));
                continue;
            }
            Local local = bind.local();
            Expr value = expression(bind.value());
            int beyond = mentions.getOrDefault(local, 0) - inOperands.getOrDefault(local, 0);
            boolean escapes = guarded != null && beyond > inGuarded.getOrDefault(local, 0);
            boolean isNeededAfter = beyond > 0 || mentionsIn(declarations).containsKey(local);
            boolean isNeededHere = mentionsIn(evaluated(later)).containsKey(local);
            if (!escapes
                    && guarded != null
                    && (isNeededAfter || isNeededHere)
                    && i > 0
                    && operands.get(i - 1) instanceof Expr.InstanceOf test
                    && narrows(test, bind)
                    && !Walk.any(evaluated(later), Expr.Sequence.class::isInstance)) {
                // Java binds it, in the test before.
                later.add(0, new Expr.InstanceOf(expression(test.operand()), test.tested(), local, test.span()));
                i--;
            } else if (!escapes
                    && isPlainRead(value)
                    && (!(isNeededAfter || isNeededHere) || survives(value, later))
                    && !(isNeededHere && usage.isCaptured(local))) {
                // The tests read the value again, and the guarded code declares the name.
                later.replaceAll(new Substitution(Map.of(local, value))::expression);
                if (isNeededAfter) {
                    declarations.add(0, new Stmt.Declare(local, value, start));
                }
            } else if (!escapes && i > 0 && isNeededAfter && usage.isCaptured(local)) {
                // Each round of a loop must give its closures a variable of their own.
                Expr.LocalRef shared = new Expr.LocalRef(Local.temporary(local.name(), local.type()), start);
                later.replaceAll(new Substitution(Map.of(local, shared))::expression);
                later.add(0, asTest(assigned(shared.local(), value), bind));
                declarations.add(0, new Stmt.Declare(local, shared, start));
            } else {
                Stmt store = i == 0 && !escapes ? new Stmt.Declare(local, value, bind.span()) : assigned(local, value);
                later.add(0, asTest(store, bind));
            }
        }
        return new Placed(later, declarations);
    }

    private static Expr asTest(Stmt store, Expr.Bind bind) {
        return Exprs.after(List.of(store), Exprs.bool(true, bind.span()));
    }

    /** Declares a variable before the statement at hand, and gives the assignment of its value. */
    private Stmt assigned(Local local, Expr value) {
        Span start = Span.at(value.span().start());
        early.add(new Stmt.Declare(local, Exprs.zero(local.type(), start), start));
        return Exprs.assign(local, value, value.span());
    }

    /** Whether a name is bound to the very value that was just tested. */
    private static boolean narrows(Expr.InstanceOf test, Expr.Bind bind) {
        return bind.value() instanceof Expr.Convert cast
                && cast.kind() == Expr.Convert.Kind.CAST
                && cast.type().equals(test.tested())
                && bind.span().equals(test.span());
    }

    /** Whether reading a value again costs little, and gives the same object. */
    private static boolean isPlainRead(Expr value) {
        return !Walk.any(
                value,
                step -> !(step instanceof Expr.LocalRef
                        || step instanceof Expr.Constant
                        || step instanceof Expr.Field
                        || step instanceof Expr.Convert
                        || Exprs.is(step, Intrinsic.NODE_CHILD)
                        || Exprs.is(step, Intrinsic.NODE_VALUE)
                        || Exprs.is(step, Intrinsic.FIELD)
                        || Exprs.is(step, Intrinsic.TEXT_TREE)
                        || Exprs.is(step, Intrinsic.LATER_CHILDREN)));
    }

    private boolean survives(Expr value, List<Expr> later) {
        List<Stmt> code = evaluated(later);
        boolean readsNode = Walk.any(value, Expr.Builtin.class::isInstance);
        return !Walk.any(value, step -> step instanceof Expr.LocalRef read && !usage.survives(read.local(), code))
                && !(readsNode && code.stream().anyMatch(changes::mayChangeContents));
    }
}
