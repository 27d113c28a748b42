package dev.lorax.transpiler.java;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.LocalNames;
import dev.lorax.transpiler.java.syntax.Nodes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A lambda without parameters that is called at once becomes a private method, which takes what the lambda captures.
 * That is how lowering divides a function that is too large or too deep.
 */
final class Parts {
    private final Emission emission;
    private final LocalNames locals;
    private final Uses uses;
    private final FunctionSymbol function;
    private int count;

    Parts(Emission emission, LocalNames locals, Uses uses, FunctionSymbol function) {
        this.emission = emission;
        this.locals = locals;
        this.uses = uses;
        this.function = function;
    }

    static boolean isPart(Expr expression) {
        return expression instanceof Expr.Apply apply
                && apply.operands().get(0) instanceof Expr.Lambda lambda
                && lambda.parameters().isEmpty();
    }

    Expression call(Expr.Apply apply) {
        Imports imports = emission.imports;
        Expr.Lambda lambda = (Expr.Lambda) apply.operands().get(0);
        List<Parameter> parameters = capturedBy(lambda).stream()
                .map(local -> new Parameter(imports.type(locals.javaType(local)), locals.of(local)))
                .toList();
        String name = function.javaName() + "$" + ++count;
        BlockStmt body = new StatementEmitter(emission, locals, uses, uses::stored).block(lambda.body());
        MethodDeclaration method = emission.privateMethod(apply.type(), name, parameters, body);
        List<TypeVariable> variables = function.signature().typeParameters();
        variables.forEach(variable -> method.addTypeParameter(imports.declare(variable)));
        emission.helpers.add(emission.from(method, lambda.span()));

        List<Expression> arguments = parameters.stream()
                .<Expression>map(parameter -> new NameExpr(parameter.getNameAsString()))
                .toList();
        return variables.isEmpty()
                ? Nodes.call(null, name, arguments)
                : Nodes.call(imports.scope(function.owner()), name, arguments)
                        .setTypeArguments(imports.typeArguments(List.copyOf(variables)));
    }

    /** What the lambda declares itself has no name yet. */
    private Set<Local> capturedBy(Expr.Lambda lambda) {
        Set<Local> captured = new LinkedHashSet<>();
        Walk.eachMentioned(lambda.body(), captured::add);
        captured.removeIf(local -> !locals.isNamed(local));
        return captured;
    }
}
