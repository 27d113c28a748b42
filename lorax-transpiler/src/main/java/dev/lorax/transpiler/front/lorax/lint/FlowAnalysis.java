package dev.lorax.transpiler.front.lorax.lint;

import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.ClassName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Follows a routine in the order in which it runs, and keeps the facts that hold on every path to where it is. It does not
 * enter lambdas. A loop is gone through once in each walk, so that nesting costs nothing.
 */
abstract class FlowAnalysis<F> {
    /** Each branch copies the facts, so a generated function with thousands of variables must not have one for each. */
    private static final int MOST_FACTS = 100;

    /** Each walk over the routine takes something else to hold at the head of a loop. */
    private enum Pass {
        /** What holds on entry, as in the first round. */
        FIRST,
        /** What holds both on entry and after the first round. */
        ANY,
        /** What holds after the first round. */
        SECOND
    }

    /** Null where control cannot be. */
    private @Nullable Set<F> facts;

    private Pass pass = Pass.FIRST;
    private final IdentityHashMap<Stmt, Set<F>> afterFirstRound = new IdentityHashMap<>();
    private final Map<Stmt.Label, Join> labels = new HashMap<>();
    private final Deque<Join> breaks = new ArrayDeque<>();
    private final Deque<Join> continues = new ArrayDeque<>();
    private final Deque<Join> yields = new ArrayDeque<>();

    /** An operation has been done, after its operands. */
    abstract void afterOperation(Expr operation);

    /** A variable has been given a value; without one, nothing is known of it. */
    abstract void afterStore(Expr variable, @Nullable Expr value);

    /** A loop's variable has been given the next item of a source. */
    void afterNextItem(Expr variable, Expr source) {
        afterStore(variable, null);
    }

    void atReturn(Stmt.Return statement) {}

    /** A condition that has no {@code &&}, {@code ||} or {@code !} at its top has come out one way. */
    void assume(Expr condition, boolean outcome) {}

    /** What is found goes through this, since the first walk only learns what loops change. */
    final void report(Runnable finding) {
        if (pass != Pass.FIRST) {
            finding.run();
        }
    }

    final void analyse(Routine routine, Collection<F> atStart) {
        for (Pass next : Pass.values()) {
            if (next != Pass.SECOND || !afterFirstRound.isEmpty()) {
                pass = next;
                facts = new LinkedHashSet<>(atStart);
                run(routine.body());
                run(new Stmt.Return(null, routine.body().span()));
            }
        }
    }

    final boolean isInLoop() {
        return !breaks.isEmpty();
    }

    final void add(F fact) {
        if (facts != null && facts.size() < MOST_FACTS) {
            facts.add(fact);
        }
    }

    final <K extends F> List<K> known(Class<K> kind, Predicate<K> test) {
        List<K> found = new ArrayList<>();
        for (F fact : facts == null ? Set.<F>of() : facts) {
            if (kind.isInstance(fact) && test.test(kind.cast(fact))) {
                found.add(kind.cast(fact));
            }
        }
        return found;
    }

    final <K extends F> void forget(Class<K> kind, Predicate<K> test) {
        if (facts != null) {
            facts.removeIf(fact -> kind.isInstance(fact) && test.test(kind.cast(fact)));
        }
    }

    private void run(Stmt statement) {
        if (facts == null) {
            return;
        } else if (statement instanceof Stmt.Block block) {
            block.statements().forEach(this::run);
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            run(evaluate.expression());
        } else if (statement instanceof Stmt.Declare declare) {
            store(new Expr.LocalRef(declare.local(), declare.span()), declare.value());
        } else if (statement instanceof Stmt.If choice) {
            runIf(choice);
        } else if (statement instanceof Stmt.Switch choice) {
            runSwitch(choice);
        } else if (statement instanceof Stmt.Loop loop) {
            loop.start().forEach(this::run);
            runLoop(loop, loop.body(), loop.step(), end -> test(loop.condition(), true, end));
        } else if (statement instanceof Stmt.ForEach loop) {
            run(loop.source());
            runLoop(loop, loop.body(), List.of(), end -> {
                end.addBranch();
                afterNextItem(new Expr.LocalRef(loop.variable(), loop.span()), loop.source());
            });
        } else if (statement instanceof Stmt.Labeled labeled) {
            Join end = new Join();
            labels.put(labeled.label(), end);
            run(labeled.body());
            end.resume();
        } else if (statement instanceof Stmt.Try attempt) {
            runTry(attempt);
        } else if (Flow.isJump(statement)) {
            runJump(statement);
        } else {
            if (statement instanceof Stmt.Using using) {
                run(using.value());
            }
            Flow.bodies(statement).forEach(this::run);
        }
    }

    private void runJump(Stmt statement) {
        if (statement instanceof Stmt.Return give) {
            run(give.value());
            if (facts != null) {
                atReturn(give);
            }
        } else if (statement instanceof Stmt.Yield give) {
            store(new Expr.LocalRef(Local.temporary(give.value().type()), give.span()), give.value());
            yields.element().addBranch();
        } else if (statement instanceof Stmt.Break leave) {
            Objects.requireNonNull(leave.label() == null ? breaks.peek() : labels.get(leave.label()))
                    .addBranch();
        } else if (statement instanceof Stmt.Continue) {
            continues.element().addBranch();
        }
        facts = null;
    }

    private void runIf(Stmt.If choice) {
        Join end = new Join();
        for (Stmt.Branch branch : choice.branches()) {
            Join next = new Join();
            test(branch.condition(), true, next);
            run(branch.body());
            end.addJump();
            next.resume();
        }
        if (choice.otherwise() != null) {
            run(choice.otherwise());
        }
        end.resume();
    }

    private void runSwitch(Stmt.Switch choice) {
        run(choice.subject());
        Set<F> before = facts;
        Join end = new Join();
        for (Stmt.Block body : Flow.bodies(choice)) {
            facts = copy(before);
            run(body);
            end.addJump();
        }
        facts = choice.otherwise() == null ? before : null;
        end.resume();
    }

    /** An exception may come from anywhere, so a handler starts with no facts. */
    private void runTry(Stmt.Try attempt) {
        Join end = new Join();
        run(attempt.body());
        for (Stmt.Catch handler : attempt.catches()) {
            end.addJump();
            facts = new LinkedHashSet<>();
            run(handler.body());
        }
        end.resume();
        if (attempt.always() != null) {
            boolean goesOn = facts != null;
            facts = goesOn ? facts : new LinkedHashSet<>();
            run(attempt.always());
            facts = goesOn ? facts : null;
        }
    }

    private void runLoop(Stmt loop, Stmt.Block body, List<Stmt> step, Consumer<Join> head) {
        Set<F> before = copy(facts);
        Set<F> again = afterFirstRound.get(loop);
        if (facts != null && again != null) {
            facts.retainAll(again);
            if (pass == Pass.SECOND) {
                facts.addAll(again);
            }
        }
        breaks.push(new Join());
        continues.push(new Join());
        head.accept(breaks.element());
        run(body);
        continues.pop().resume();
        step.forEach(this::run);
        Set<F> atEnd = facts;
        facts = null;
        breaks.pop().resume();
        if (atEnd != null && pass == Pass.FIRST) {
            afterFirstRound.put(loop, atEnd);
        }
        if (atEnd != null && before != null && facts != null) {
            facts.removeIf(fact -> before.contains(fact) != atEnd.contains(fact));
        }
    }

    /** Goes on where a condition has the wanted outcome, and sends the other paths elsewhere. */
    private void test(Expr condition, boolean wanted, Join otherwise) {
        if (condition instanceof Expr.Unary not) {
            test(not.operand(), !wanted, otherwise);
        } else if (condition instanceof Expr.Binary both && both.operator().isShortCircuit()) {
            boolean goesRight = both.operator() == BinaryOperator.AND;
            Join settled = goesRight == wanted ? otherwise : new Join();
            test(both.left(), goesRight, settled);
            test(both.right(), wanted, otherwise);
            if (goesRight != wanted) {
                settled.resume();
            }
        } else if (condition instanceof Expr.Constant || condition instanceof Expr.Bind) {
            run(condition);
            if ((condition instanceof Expr.Bind || Exprs.isTrue(condition)) != wanted) {
                otherwise.addJump();
            }
        } else {
            run(condition);
            Set<F> before = copy(facts);
            assume(condition, !wanted);
            otherwise.addJump();
            facts = before;
            assume(condition, wanted);
        }
    }

    private void run(@Nullable Expr expression) {
        if (expression == null || facts == null || expression instanceof Expr.Constant) {
            return;
        } else if (expression instanceof Expr.Assign assign) {
            store(assign.target(), assign.value());
        } else if (expression instanceof Expr.Step step) {
            afterStore(step.target(), null);
        } else if (expression instanceof Expr.Bind bind) {
            store(new Expr.LocalRef(bind.local(), bind.span()), bind.value());
        } else if (expression instanceof Expr.Binary both && both.operator().isShortCircuit()) {
            Join end = new Join();
            test(both, true, end);
            end.resume();
        } else if (expression instanceof Expr.Yielding yielding) {
            yields.push(new Join());
            run(yielding.body());
            yields.pop().resume();
        } else {
            runOperands(expression);
            afterOperation(expression);
            facts = stops(expression) ? null : facts;
        }
    }

    private void runOperands(Expr expression) {
        if (expression instanceof Expr.Conditional choice) {
            Join other = new Join();
            Join end = new Join();
            test(choice.condition(), true, other);
            run(choice.then());
            end.addJump();
            other.resume();
            run(choice.otherwise());
            end.resume();
            return;
        } else if (expression instanceof Expr.Sequence sequence) {
            sequence.statements().forEach(this::run);
        }
        expression.operands().forEach(this::run);
    }

    private void store(Expr variable, @Nullable Expr value) {
        run(value);
        afterStore(variable, value);
    }

    private static boolean stops(Expr operation) {
        boolean asserts = Exprs.is(operation, Library.ASSERT) || Exprs.is(operation, Library.ASSERT_WITH_MESSAGE);
        return Exprs.is(operation, Library.EXIT)
                || (asserts && operation.operands().get(0) instanceof Expr.Constant test && !Exprs.isTrue(test))
                || (operation instanceof Expr.JavaCall call
                        && call.method().owner().equals(ClassName.lang("System"))
                        && call.method().name().equals("exit"));
    }

    private @Nullable Set<F> copy(@Nullable Set<F> original) {
        return original == null ? null : new LinkedHashSet<>(original);
    }

    /** A point where paths meet. */
    private final class Join {
        private @Nullable Set<F> common;

        /** Control may go there from here. */
        void addBranch() {
            if (common == null) {
                common = copy(facts);
            } else if (facts != null) {
                common.retainAll(facts);
            }
        }

        /** Control goes there from here. */
        void addJump() {
            addBranch();
            facts = null;
        }

        /** The walk has got there. */
        void resume() {
            addBranch();
            facts = common;
        }
    }
}
