package dev.lorax.transpiler.front.lorax.lint;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds a {@code try} that waits for Java's exception where only a fault can come, as from a division by zero. */
final class UselessCatches {
    private static final Set<ClassName> CATCHING_FAULTS = Set.of(
            ClassName.runtime("LoraxException"),
            ClassName.lang("RuntimeException"),
            ClassName.lang("Exception"),
            ClassName.lang("Throwable"));

    private UselessCatches() {}

    static void check(List<Routine> routines, Reporter report) {
        List<Stmt.Try> attempts = new ArrayList<>();
        for (Routine routine : routines) {
            routine.eachStatement(statement -> {
                if (statement instanceof Stmt.Try attempt && letsFaultsPass(attempt)) {
                    attempts.add(attempt);
                }
            });
        }
        if (attempts.isEmpty()) {
            return;
        }
        ThroughCalls usesJava = new ThroughCalls(routines, step -> step.type() instanceof Type.JavaClass);
        for (Stmt.Try attempt : attempts) {
            if (!Walk.any(attempt.body(), usesJava)) {
                Stmt.Catch first = attempt.catches().get(0);
                report.warn(
                        CheckCode.FAULT_NOT_CAUGHT,
                        first.caught().get(0).span(),
                        "nothing in this `try` throws "
                                + quote(first.caught().get(0).type()),
                        "a fault, such as a division by zero or a missing item, is caught as `LoraxException`");
            }
        }
    }

    private static boolean letsFaultsPass(Stmt.Try attempt) {
        return !attempt.catches().isEmpty()
                && attempt.catches().stream()
                        .flatMap(handler -> handler.caught().stream())
                        .noneMatch(
                                caught -> CATCHING_FAULTS.contains(caught.type().name()));
    }
}
