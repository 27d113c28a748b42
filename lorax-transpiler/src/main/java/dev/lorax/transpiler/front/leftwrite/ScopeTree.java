package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds the scopes, the names that each can bind, and the names that are used after a dot. */
final class ScopeTree {
    final Scope top = new Scope(null, false);
    final List<Scope> scopes = new ArrayList<>(List.of(top));
    /** The names after a dot. The next two sets hold those that may be bound there, and those that may be rebound. */
    final Set<String> members = new HashSet<>();

    final Set<String> addedMembers = new HashSet<>();
    final Set<String> reboundMembers = new HashSet<>();
    private final IdentityHashMap<Syntax, Scope> byOwner = new IdentityHashMap<>();

    ScopeTree(Syntax.Block program) {
        body(program, top);
        for (Scope scope : scopes) {
            for (Variable variable : scope.variables.values()) {
                if (scope.enclosesExposed && !scope.isExposed && members.contains(variable.name.text())) {
                    variable.isReachableByDot = true;
                    variable.needsBoundCheck = true;
                    variable.isCaptured = true;
                    variable.isRead = true;
                    variable.isRebound |= reboundMembers.contains(variable.name.text());
                }
            }
        }
    }

    /** The scope that a lambda or a {@code for} makes. */
    Scope scopeOf(Syntax owner) {
        return Objects.requireNonNull(byOwner.get(owner));
    }

    private void body(Syntax.Block body, Scope scope) {
        for (int i = 0; i < body.parts().size(); i++) {
            visit(body.parts().get(i), scope);
            if (body.parts().get(i) instanceof Syntax.Define define
                    && define.target().isPlain()) {
                Variable variable = scope.variable(define.target().first());
                variable.position = Math.min(variable.position, i);
            }
        }
    }

    private void visit(Syntax node, Scope scope) {
        if (node instanceof Syntax.Lambda lambda) {
            Scope inner = open(lambda, scope);
            lambda.parameters().forEach(parameter -> bind(parameter, inner).holdsAnything = true);
            body(lambda.body(), inner);
        } else if (node instanceof Syntax.For loop) {
            visit(loop.start(), scope);
            Scope inner = open(loop, scope);
            Variable counter = bind(loop.counter(), inner);
            counter.values.addAll(List.of(loop.start(), loop.step()));
            counter.isRebound = true;
            List.of(loop.condition(), loop.body(), loop.step()).forEach(part -> visit(part, inner));
        } else {
            note(node, scope);
            for (Syntax part : node.parts()) {
                visit(part, scope);
            }
        }
    }

    private void note(Syntax node, Scope scope) {
        if (node instanceof Syntax.This) {
            scope.isExposed = true;
            for (Scope outer = scope.parent; outer != null; outer = outer.parent) {
                outer.enclosesExposed = true;
            }
        } else if (node instanceof Syntax.Path path) {
            path.names().stream().skip(1).forEach(name -> members.add(name.text()));
        } else if (node instanceof Syntax.Define define && define.target().isPlain()) {
            Variable variable = bind(define.target().first(), scope);
            variable.values.add(define.value());
            variable.lambda = define.value() instanceof Syntax.Lambda lambda ? lambda : null;
        } else if (node instanceof Syntax.Define define) {
            noteMember(define.target(), addedMembers);
        } else if (node instanceof Syntax.Copy copy && copy.target().isPlain()) {
            Variable variable = bind(copy.target().first(), scope);
            variable.holdsAnything = true;
            variable.isRebound = true;
        } else if (node instanceof Syntax.Copy copy) {
            noteMember(copy.target(), addedMembers);
        } else if (node instanceof Syntax.Assign assign) {
            noteMember(assign.target(), reboundMembers);
        } else if (node instanceof Syntax.Swap swap) {
            swap.parts().forEach(path -> noteMember(path, reboundMembers));
        }
    }

    private static void noteMember(Syntax.Path path, Set<String> names) {
        if (!path.isPlain()) {
            names.add(path.last().text());
        }
    }

    private Scope open(Syntax owner, Scope parent) {
        Scope scope = new Scope(parent, owner instanceof Syntax.For);
        scopes.add(scope);
        byOwner.put(owner, scope);
        return scope;
    }

    private static Variable bind(Name name, Scope scope) {
        Variable variable = scope.variable(name);
        variable.binders++;
        return variable;
    }
}
