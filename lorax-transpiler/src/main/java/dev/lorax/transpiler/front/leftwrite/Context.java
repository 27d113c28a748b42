package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.type.ClassName;
import java.util.stream.Collectors;

/** What the builders of one class share. */
record Context(Survey survey, Resolver resolver, Fields fields, Environments environments, Paths paths) {
    static Context of(ClassName owner, Syntax.Block program) {
        Survey survey = new Survey(program);
        Resolver resolver = new Resolver(survey, program);
        Fields fields = new Fields(
                owner,
                survey.scopes.stream()
                        .flatMap(scope -> scope.variables.keySet().stream())
                        .collect(Collectors.toSet()));
        return new Context(survey, resolver, fields, new Environments(survey, fields), new Paths(resolver, fields));
    }
}
