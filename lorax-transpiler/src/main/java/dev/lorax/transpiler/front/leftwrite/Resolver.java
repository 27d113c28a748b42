package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Follows the flow of control to learn, at each name, which variables are surely bound and which may be. */
final class Resolver {
    private final ScopeTree scopeTree;
    private final IdentityHashMap<Syntax.Path, Lookup> lookups = new IdentityHashMap<>();
    private final Set<Syntax> repeatedDefinitions = Collections.newSetFromMap(new IdentityHashMap<>());
    private final UndoableSet sure = new UndoableSet();
    private final UndoableSet possible = new UndoableSet();
    private final Set<Variable> declared = new HashSet<>();
    private Scope scope;

    /** A set that can go back to an earlier state, at the cost of what has been added since. */
    private static final class UndoableSet {
        final Set<Variable> all = new HashSet<>();
        final List<Variable> inOrder = new ArrayList<>();

        void add(Variable variable) {
            if (all.add(variable)) {
                inOrder.add(variable);
            }
        }

        Set<Variable> takeSince(int mark) {
            List<Variable> added = inOrder.subList(mark, inOrder.size());
            Set<Variable> taken = new HashSet<>(added);
            added.forEach(all::remove);
            added.clear();
            return taken;
        }
    }

    Resolver(ScopeTree scopeTree, Syntax.Block program) {
        this.scopeTree = scopeTree;
        this.scope = scopeTree.top;
        body(program, false);
    }

    /** Of the first name of a path, unless that is a plain name which is being bound. */
    Lookup lookup(Syntax.Path path) {
        return Objects.requireNonNull(lookups.get(path));
    }

    /** Whether a {@code def} may find its name bound already. */
    boolean mayRepeat(Syntax.Define define) {
        return repeatedDefinitions.contains(define);
    }

    private void body(Syntax.Block body, boolean givesValue) {
        Scope own = scope;
        EarliestCalls earliestCalls = new EarliestCalls(
                body, name -> own.isExposed || (own.enclosesExposed && scopeTree.members.contains(name)));
        for (int i = 0; i < body.parts().size(); i++) {
            Syntax statement = body.parts().get(i);
            String function = EarliestCalls.functionDefinedBy(statement);
            own.earliestCall = function == null ? 0 : earliestCalls.of(function);
            visit(statement, givesValue && i == body.parts().size() - 1);
        }
    }

    private void visit(Syntax node, boolean isResult) {
        if (node instanceof Syntax.Block block) {
            for (int i = 0; i < block.parts().size(); i++) {
                visit(block.parts().get(i), isResult && i == block.parts().size() - 1);
            }
        } else if (node instanceof Syntax.Path path) {
            resolve(path).candidates().forEach(variable -> variable.isRead = true);
        } else if (node instanceof Syntax.Call call) {
            call(call);
        } else if (node instanceof Syntax.Lambda lambda) {
            within(lambda, lambda.parameters(), () -> body(lambda.body(), true));
        } else if (node instanceof Syntax.Define define && define.target().isPlain()) {
            define(define, isResult);
        } else if (node instanceof Syntax.Copy copy && copy.target().isPlain()) {
            visit(copy.source(), false);
            bind(scope.variable(copy.target().first()));
        } else if (node instanceof Syntax.If choice) {
            choice(choice, isResult);
        } else if (node instanceof Syntax.While loop) {
            loop(loop.condition(), loop.body());
        } else if (node instanceof Syntax.For loop) {
            visit(loop.start(), false);
            within(loop, List.of(loop.counter()), () -> {
                loop(loop.condition(), loop.body());
                visit(loop.step(), false);
            });
        } else {
            for (Syntax part : node.parts()) {
                visit(part, false);
            }
            if (node instanceof Syntax.Assign assign) {
                rebound(assign.target()).forEach(variable -> variable.values.add(assign.value()));
            } else if (node instanceof Syntax.Swap swap) {
                swap.parts().forEach(path -> rebound(path).forEach(variable -> variable.holdsAnything = true));
            }
        }
    }

    private List<Variable> rebound(Syntax.Path target) {
        List<Variable> variables = target.isPlain() ? lookup(target).candidates() : List.of();
        variables.forEach(variable -> variable.isRebound = true);
        return variables;
    }

    private void call(Syntax.Call call) {
        Variable callee = call.callee() instanceof Syntax.Path path && path.isPlain()
                ? resolve(path).only()
                : null;
        if (callee == null
                || callee.lambda == null
                || callee.lambda.parameters().size() != call.arguments().size()) {
            visit(call.callee(), false);
        }
        call.arguments().forEach(argument -> visit(argument, false));
    }

    private void define(Syntax.Define define, boolean isResult) {
        Variable variable = scope.variable(define.target().first());
        if (possible.all.contains(variable)) {
            repeatedDefinitions.add(define);
            variable.needsBoundCheck = true;
        }
        if (define.value() instanceof Syntax.Lambda) {
            // The function cannot run before it has its name.
            sure.add(variable);
        }
        visit(define.value(), false);
        bind(variable);
        variable.isRead |= isResult;
    }

    private void bind(Variable variable) {
        sure.add(variable);
        possible.add(variable);
        declared.add(variable);
    }

    private void within(Syntax owner, List<Name> bound, Runnable code) {
        Scope outer = scope;
        int sureMark = sure.inOrder.size();
        int possibleMark = possible.inOrder.size();
        scope = scopeTree.scopeOf(owner);
        bound.forEach(name -> bind(scope.variable(name)));
        code.run();
        sure.takeSince(sureMark);
        possible.takeSince(possibleMark);
        scope = outer;
    }

    private void choice(Syntax.If choice, boolean isResult) {
        Set<Variable> inAll = null;
        Set<Variable> inAny = new HashSet<>();
        for (Syntax part : choice.parts()) {
            if (part instanceof Syntax.Branch branch) {
                visit(branch.condition(), false);
            }
            Syntax.Block body = part instanceof Syntax.Branch branch ? branch.body() : choice.otherwise();
            int sureMark = sure.inOrder.size();
            int possibleMark = possible.inOrder.size();
            visit(body, isResult);
            Set<Variable> bound = sure.takeSince(sureMark);
            if (inAll != null) {
                bound.retainAll(inAll);
            }
            inAll = bound;
            Set<Variable> perhaps = possible.takeSince(possibleMark);
            if (body.parts().stream().noneMatch(Syntax.Return.class::isInstance)) {
                inAny.addAll(perhaps);
            }
        }
        Objects.requireNonNull(inAll).forEach(sure::add);
        inAny.forEach(possible::add);
    }

    private void loop(Syntax condition, Syntax.Block body) {
        expectEarlierRounds(body);
        visit(condition, false);
        int mark = sure.inOrder.size();
        visit(body, false);
        sure.takeSince(mark);
    }

    /** What a loop binds may be bound already, by an earlier round. */
    private void expectEarlierRounds(Syntax node) {
        if (node instanceof Syntax.Define define && define.target().isPlain()) {
            possible.add(scope.variable(define.target().first()));
        } else if (node instanceof Syntax.Copy copy && copy.target().isPlain()) {
            possible.add(scope.variable(copy.target().first()));
        } else if (!(node instanceof Syntax.Lambda || node instanceof Syntax.For)) {
            node.parts().forEach(this::expectEarlierRounds);
        }
    }

    private Lookup resolve(Syntax.Path path) {
        Name name = path.first();
        List<Variable> candidates = new ArrayList<>();
        boolean isSure = false;
        for (Scope at = scope; at != null && !isSure; at = at.parent) {
            boolean mayBeAdded = at.isExposed && scopeTree.addedMembers.contains(name.text());
            Variable variable = mayBeAdded ? at.variable(name) : at.variables.get(name.text());
            boolean runsLater = at.function != scope.function;
            if (variable == null) {
                continue;
            }
            isSure = sure.all.contains(variable) || (runsLater && variable.position < at.earliestCall);
            if (isSure || mayBeAdded || runsLater || possible.all.contains(variable)) {
                candidates.add(variable);
                variable.needsBoundCheck |= !isSure;
                variable.isCaptured |= runsLater;
                variable.isCapturedEarly |= runsLater && !declared.contains(variable);
            }
        }
        Lookup lookup = new Lookup(candidates, isSure);
        lookups.put(path, lookup);
        return lookup;
    }
}
