package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.type.ClassName;
import java.util.stream.Collectors;

/** What the builders of one class share. */
record Context(ScopeTree scopeTree, Resolver resolver, Fields fields, Environments environments, Paths paths) {
    static Context of(ClassName owner, Syntax.Block program) {
        ScopeTree scopeTree = new ScopeTree(program);
        Resolver resolver = new Resolver(scopeTree, program);
        Fields fields = new Fields(
                owner,
                scopeTree.scopes.stream()
                        .flatMap(scope -> scope.variables.keySet().stream())
                        .collect(Collectors.toSet()));
        return new Context(
                scopeTree, resolver, fields, new Environments(scopeTree, fields), new Paths(resolver, fields));
    }
}
