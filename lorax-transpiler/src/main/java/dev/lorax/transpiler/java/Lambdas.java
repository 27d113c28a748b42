package dev.lorax.transpiler.java;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.syntax.LocalNames;
import dev.lorax.transpiler.java.syntax.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lambdas, as a method reference, an expression or a block, whichever is shortest. */
final class Lambdas {
    /** A reference to a method of one of these names would be to several. */
    private static final Set<String> OVERLOADED = Set.of(
            "main", "clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    private final Emission emission;
    private final LocalNames locals;
    private final Uses uses;

    Lambdas(Emission emission, LocalNames locals, Uses uses) {
        this.emission = emission;
        this.locals = locals;
        this.uses = uses;
    }

    /** A lambda, from whose results Java may have to infer a type. */
    Expression build(Expr.Lambda lambda, boolean isResultInferred) {
        List<Stmt> statements = lambda.body().statements();
        Stmt only = statements.size() == 1 ? statements.get(0) : null;
        Expr value = expressionOf(only);
        if (value instanceof Expr.Call call && lambda.type() instanceof Type.Function && onlyPassesOn(lambda, call)) {
            return new MethodReferenceExpr(
                    emission.imports.scope(call.function().owner()),
                    null,
                    call.function().javaName());
        }
        Function<Expr, Expression> result = isResultInferred ? uses::inferred : uses::storedInBox;
        return locals.scoped(() -> {
            List<String> parameters = lambda.parameters().stream()
                    .map(parameter -> locals.declare(parameter))
                    .toList();
            Statement body = value == null
                    ? new StatementEmitter(emission, locals, uses, result).block(lambda.body())
                    : emission.from(
                            new ExpressionStmt(only instanceof Stmt.Return ? result.apply(value) : uses.stored(value)),
                            statements.get(0).span());
            return Nodes.lambda(parameters, body);
        });
    }

    private static @Nullable Expr expressionOf(@Nullable Stmt statement) {
        if (statement instanceof Stmt.Return give) {
            return give.value();
        }
        return statement instanceof Stmt.Evaluate step ? step.expression() : null;
    }

    private static boolean onlyPassesOn(Expr.Lambda lambda, Expr.Call call) {
        List<@Nullable Local> passed = new ArrayList<>();
        call.operands()
                .forEach(operand -> passed.add(operand instanceof Expr.LocalRef reference ? reference.local() : null));
        return call.typeArguments().isEmpty()
                && passed.equals(lambda.parameters())
                && !call.function().mayBeOverloaded()
                && !OVERLOADED.contains(call.function().javaName());
    }
}
