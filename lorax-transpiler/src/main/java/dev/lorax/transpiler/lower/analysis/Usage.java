package dev.lorax.transpiler.lower.analysis;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which locals of a function are assigned after their declaration, and which a lambda uses from outside itself. */
public final class Usage {
    private final Set<Local> assigned;
    private final Set<Local> captured = new HashSet<>();

    private Usage(Set<Local> assigned) {
        this.assigned = assigned;
    }

    public static Usage in(Stmt.Block body) {
        Usage usage = new Usage(assignedIn(body));
        Walk.each(body, expression -> {
            if (expression instanceof Expr.Lambda lambda) {
                usage.captured.addAll(capturedBy(lambda));
            }
        });
        return usage;
    }

    public static Set<Local> capturedBy(Expr.Lambda lambda) {
        Set<Local> mentioned = new HashSet<>();
        Walk.eachMentioned(lambda.body(), mentioned::add);
        lambda.parameters().forEach(mentioned::remove);
        Walk.eachDeclared(lambda.body(), mentioned::remove);
        return mentioned;
    }

    public static Set<Local> assignedIn(Stmt statement) {
        Set<Local> locals = new HashSet<>();
        Walk.each(statement, expression -> {
            Local local = Exprs.assignedLocal(expression);
            if (local != null) {
                locals.add(local);
            }
        });
        return locals;
    }

    /** Counts the places where some code reads or assigns a local. */
    public static int mentions(Local local, Stmt statement) {
        int[] count = {0};
        Walk.eachMentioned(statement, mentioned -> count[0] += mentioned == local ? 1 : 0);
        return count[0];
    }

    /** Notes that a new local takes the place of another, and gives it. */
    public Local alias(Local old, Local replacement) {
        if (isAssigned(old)) {
            assigned.add(replacement);
        }
        if (isCaptured(old)) {
            captured.add(replacement);
        }
        return replacement;
    }

    public boolean isAssigned(Local local) {
        return assigned.contains(local);
    }

    public boolean isCaptured(Local local) {
        return captured.contains(local);
    }

    /** Whether any call might change the variable, by way of a closure. */
    public boolean isShared(Local local) {
        return isAssigned(local) && isCaptured(local);
    }

    /** Whether a local is sure to have the same value after some statements. */
    public boolean survives(Local local, List<? extends Stmt> statements) {
        boolean neverChanges = !isAssigned(local) && !local.isTemporary();
        return neverChanges || (!isShared(local) && !Walk.any(statements, step -> Exprs.assignedLocal(step) == local));
    }
}
