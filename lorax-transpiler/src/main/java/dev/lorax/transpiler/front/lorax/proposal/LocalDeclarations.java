package dev.lorax.transpiler.front.lorax.proposal;

import dev.lorax.transpiler.front.lorax.check.type.Defaults;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.StatementRewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Substitution;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Declares the variables of a function where a Java programmer would. One that every use assigns first moves inwards.
 *
 * <pre>{@code
 * sum = 0; for (i = 0; ...) ...          int sum = 0; for (int i = 0; ...) ...
 * if (c) x = 1; else x = 2; f(x);        int x = 0; if (c) x = 1; else x = 2; f(x);
 * }</pre>
 */
final class LocalDeclarations {
    private final Set<Local> variables;
    private final Defaults defaults;
    private final IdentityHashMap<Stmt, Set<Local>> mentions = new IdentityHashMap<>();

    /** A closure shares its variable with all the function, so that must stay one. */
    private final Set<Local> captured = new HashSet<>();

    private LocalDeclarations(List<Local> variables, Defaults defaults) {
        this.defaults = defaults;
        this.variables = new HashSet<>(variables);
    }

    static Stmt.Block declare(List<Local> variables, Stmt.Block body, Defaults defaults) {
        LocalDeclarations declarations = new LocalDeclarations(variables, defaults);
        Walk.each(body, step -> {
            if (step instanceof Expr.Lambda lambda) {
                declarations.captured.addAll(declarations.mentionedIn(lambda.body()));
            }
        });
        return new Redeclarations().block(body.with(declarations.place(body.statements(), declarations.variables)));
    }

    private List<Stmt> place(List<Stmt> statements, Set<Local> open) {
        Map<Local, List<Stmt>> users = new HashMap<>();
        statements.forEach(statement -> mentionedIn(statement).stream()
                .filter(open::contains)
                .forEach(variable -> users.computeIfAbsent(variable, key -> new ArrayList<>())
                        .add(statement)));
        Set<Local> inner = new HashSet<>(users.keySet());
        inner.removeIf(variable ->
                !users.getOrDefault(variable, List.of()).stream().allMatch(user -> keepsToItself(user, variable)));
        List<Stmt> out = new ArrayList<>();
        for (Stmt statement : statements) {
            Stmt placed = inner.isEmpty() ? statement : inside(statement, inner);
            for (Local variable : mentionedIn(statement)) {
                if (users.remove(variable) != null && !inner.contains(variable)) {
                    Expr first = firstValue(statement, variable);
                    Span span = statement.span();
                    if (first != null) {
                        placed = new Stmt.Declare(variable, first, span);
                    } else {
                        out.add(new Stmt.Declare(variable, defaults.of(variable.type(), span), Span.at(span.start())));
                    }
                }
            }
            add(placed, out);
        }
        return out;
    }

    /** {@code t = [](2); t = 1;} is how a node gets its degree, and needs only one line of Java. */
    private static void add(Stmt statement, List<Stmt> out) {
        int last = out.size() - 1;
        if (last >= 0
                && out.get(last) instanceof Stmt.Declare empty
                && empty.value() != null
                && Exprs.isNullConstant(empty.value())) {
            Expr value = firstValue(statement, empty.local());
            if (value != null) {
                out.set(last, new Stmt.Declare(empty.local(), value, statement.span()));
                return;
            }
        }
        out.add(statement);
    }

    private Stmt inside(Stmt statement, Set<Local> open) {
        Set<Local> left = new HashSet<>(open);
        Stmt rest = statement;
        if (statement instanceof Stmt.Block block) {
            return block.with(place(block.statements(), open));
        } else if (statement instanceof Stmt.Loop loop) {
            loop.start().forEach(start -> left.removeAll(mentionedIn(start)));
            rest = new Stmt.Loop(place(loop.start(), open), loop.condition(), loop.step(), loop.body(), loop.span());
        }
        return rest.rewriteParts(new StatementRewriter() {
            @Override
            public List<Stmt> statements(List<Stmt> head) {
                return head;
            }

            @Override
            public Stmt.Block block(Stmt.Block block) {
                return block.with(place(block.statements(), left));
            }
        });
    }

    /** Whether a statement gives a variable a value before each use, in blocks or a loop of its own. */
    private boolean keepsToItself(Stmt statement, Local variable) {
        if (captured.contains(variable)) {
            return false;
        } else if (statement instanceof Stmt.Block block) {
            return assignsFirst(block.statements(), variable);
        } else if (statement instanceof Stmt.Loop loop
                && loop.start().stream().anyMatch(start -> mentionedIn(start).contains(variable))) {
            return assignsFirst(loop.start(), variable);
        }
        Stmt head = statement.rewriteParts(new StatementRewriter() {
            @Override
            public Stmt.Block block(Stmt.Block block) {
                return block.with(List.of());
            }
        });
        return !mentionedIn(head).contains(variable)
                && Flow.bodies(statement).stream().allMatch(body -> assignsFirst(body.statements(), variable));
    }

    private boolean assignsFirst(List<Stmt> statements, Local variable) {
        List<Stmt> users = statements.stream()
                .filter(statement -> mentionedIn(statement).contains(variable))
                .toList();
        return users.isEmpty()
                || firstValue(users.get(0), variable) != null
                || users.stream().allMatch(user -> keepsToItself(user, variable));
    }

    /** What a statement stores in a variable, if that is all it does and it does not read the variable. */
    private static @Nullable Expr firstValue(Stmt statement, Local variable) {
        return statement instanceof Stmt.Evaluate step
                        && step.expression() instanceof Expr.Assign assign
                        && Exprs.assignedLocal(assign) == variable
                        && !Walk.any(assign.value(), part -> Exprs.mentionedLocal(part) == variable)
                ? assign.value()
                : null;
    }

    /** The variables that a statement mentions, in order. */
    private Set<Local> mentionedIn(Stmt statement) {
        return mentions.computeIfAbsent(statement, key -> {
            Set<Local> found = new LinkedHashSet<>();
            Walk.each(statement, step -> {
                Local local = Exprs.mentionedLocal(step);
                if (variables.contains(local)) {
                    found.add(local);
                }
            });
            return found;
        });
    }

    /** Makes a variable of its own for each further declaration of one. */
    private static final class Redeclarations extends Substitution {
        private final Map<Local, Expr> latest;
        private final Set<Local> declared = new HashSet<>();

        Redeclarations() {
            this(new HashMap<>());
        }

        private Redeclarations(Map<Local, Expr> latest) {
            super(latest);
            this.latest = latest;
        }

        @Override
        public void statement(Stmt statement, List<Stmt> out) {
            if (statement instanceof Stmt.Declare again && again.value() != null && !declared.add(again.local())) {
                Local own = Local.declared(again.local().name(), again.local().type());
                out.add(new Stmt.Declare(own, expression(again.value()), again.span()));
                latest.put(again.local(), new Expr.LocalRef(own, again.span()));
            } else {
                super.statement(statement, out);
            }
        }
    }
}
