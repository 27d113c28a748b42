package dev.lorax.transpiler.front.lorax.lint;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the passes of this package over a file. */
public final class Lints {
    private final Reporter report;
    private final List<Routine> routines = new ArrayList<>();
    private final Set<FunctionSymbol> mains = new HashSet<>();
    /** The functions that {@code rewrite} hands trees to. */
    private final Set<FunctionSymbol> rewriters = new HashSet<>();

    private Lints(Reporter report) {
        this.report = report;
    }

    /** A dialect other than the standard one is warned only of a store in a slot that a variable's tree lacks. */
    public static void check(List<Member> members, Dialect dialect, Reporter report) {
        if (report.all().hasErrorsIn(report.file())) {
            return; // The checker has left out what was wrong.
        }
        boolean isStandard = dialect == Dialect.STANDARD;
        Lints lints = new Lints(report);
        for (Member member : members) {
            Stmt code = codeOf(member);
            if (code != null && !Walk.any(code, part -> part.type() == Type.Simple.ERROR)) {
                lints.collect(member, code);
                if (isStandard) {
                    SuspectExpressions.check(code, report);
                }
            }
        }
        LoneNodeCalls.check(lints.routines, isStandard, report);
        if (isStandard) {
            lints.checkRoutines();
        }
    }

    private void collect(Member member, Stmt code) {
        if (member instanceof Member.Function function) {
            routines.add(new Routine(function.symbol(), function.parameters(), function.body()));
            if (function.role() == Member.Role.MAIN) {
                mains.add(function.symbol());
            }
        }
        Walk.each(code, part -> {
            if (part instanceof Expr.Lambda lambda) {
                routines.add(new Routine(null, lambda.parameters(), lambda.body()));
            } else if (Exprs.is(part, Library.REWRITE)) {
                Walk.each(Exprs.evaluate(part.operands().get(1)), this::noteRewriter);
            }
        });
    }

    private void noteRewriter(Expr step) {
        if (step instanceof Expr.Call call) {
            rewriters.add(call.function());
        }
    }

    private void checkRoutines() {
        UselessCatches.check(routines, report);
        ThroughCalls reshaping = new ThroughCalls(routines, step -> Effect.of(step) == Effect.EDITS_SHAPE);
        for (Routine routine : routines) {
            // What `rewrite` hands out is there to be taken apart, and only its caller knows what a lambda gets.
            TakenChildren.check(routine, routine.symbol() == null || rewriters.contains(routine.symbol()), report);
            new RepeatedChildren(report, reshaping).analyse(routine, List.of());
            if (!mains.contains(routine.symbol())) {
                MissingReturns.check(routine, report);
            }
        }
    }

    private static @Nullable Stmt codeOf(Member member) {
        if (member instanceof Member.Variable variable && variable.initializer() != null) {
            return Exprs.evaluate(variable.initializer());
        }
        return member instanceof Member.Function function ? function.body() : null;
    }

    /** A warning about a variable that is moved, with the two ways of saying what is meant. */
    static Diagnostic copyOrDetach(CheckCode code, SourceFile file, Span variable, String predicate) {
        String name = file.text(variable);
        return Diagnostic.of(code, file, variable, quote(name) + " " + predicate)
                .with(Hint.wrap(
                        "write " + quote("copy(" + name + ")") + " to leave it there, or "
                                + quote("detach(" + name + ")") + " to move it",
                        "copy(",
                        variable,
                        ")"));
    }
}
