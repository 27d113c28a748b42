package dev.lorax.transpiler.java;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.Nodes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls of Lorax functions, function values and Java methods. */
final class Calls {
    private final Emission emission;
    private final Imports imports;
    private final Uses uses;
    private final Lambdas lambdas;

    Calls(Emission emission, Uses uses, Lambdas lambdas) {
        this.emission = emission;
        this.imports = emission.imports;
        this.uses = uses;
        this.lambdas = lambdas;
    }

    Expression call(Expr.Call call, boolean hasTarget) {
        FunctionSymbol function = call.function();
        Signature signature = function.signature();
        boolean needsTypeArguments = !canInfer(signature, call.operands())
                || (!hasTarget && fitsAnyOverload(call))
                || call.typeArguments().stream().anyMatch(Type::hasWildcard);
        boolean isOwn = function.owner().equals(emission.unit.name());
        MethodCallExpr built = Nodes.call(
                isOwn && !needsTypeArguments ? null : imports.scope(function.owner()),
                function.javaName(),
                function.mayBeOverloaded()
                        ? call.operands().stream().map(uses::inferred).toList()
                        : arguments(signature, call.operands()));
        if (needsTypeArguments) {
            built.setTypeArguments(imports.typeArguments(call.typeArguments()));
        }
        return emission.from(built, call.span());
    }

    /** Arguments for a method that may be generic, but is not overloaded on primitives. */
    List<Expression> arguments(Signature signature, List<Expr> operands) {
        return arguments(signature, operands, false);
    }

    /** Where the last parameter repeats, Java would take a bare null for the array. */
    List<Expression> arguments(Signature signature, List<Expr> operands, boolean isVariadic) {
        List<Expression> arguments = new ArrayList<>();
        Set<Type> fixed = new HashSet<>();
        for (int i = 0; i < operands.size(); i++) {
            Type parameter = parameter(signature, i);
            Expr operand = operands.get(i);
            Set<Type> variables = variables(parameter, signature);
            if (variables.isEmpty()) {
                boolean mayBeBare = Exprs.isNullConstant(operand)
                        && !(isVariadic && i >= signature.parameters().size() - 1);
                boolean looksLikeArray = Exprs.isNullConstant(operand)
                        && operands.size() == signature.parameters().size();
                arguments.add(
                        (parameter.equals(Type.JavaClass.OBJECT) || looksLikeArray) && !mayBeBare
                                ? uses.asObject(operand)
                                : uses.stored(operand));
            } else if (operand instanceof Expr.Lambda lambda
                    && parameter instanceof Type.Function function
                    && !lambda.type().hasWildcard()) {
                Set<Type> open = variables(function.result(), signature);
                function.parameters().forEach(passed -> open.removeAll(variables(passed, signature)));
                arguments.add(lambdas.build(lambda, !fixed.containsAll(open)));
            } else if (parameter instanceof TypeVariable
                    && fixed.contains(parameter)
                    && !(operand instanceof Expr.Lambda)) {
                arguments.add(Exprs.isNullConstant(operand) ? new NullLiteralExpr() : uses.inferred(operand));
            } else {
                arguments.add(uses.inferred(operand));
                fixed.addAll(parameter instanceof TypeVariable ? Set.of() : variables);
            }
        }
        return arguments;
    }

    /** Whether Java will find each type argument from a plain argument, or from a lambda whose parameters it knows. */
    static boolean canInfer(Signature signature, List<Expr> operands) {
        Set<Type> known = new HashSet<>();
        List<Type.Function> lambdaTypes = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            Type parameter = parameter(signature, i);
            if (operands.get(i) instanceof Expr.Lambda && parameter instanceof Type.Function function) {
                lambdaTypes.add(function);
            } else {
                known.addAll(variables(parameter, signature));
            }
        }
        for (Type.Function lambda : lambdaTypes) {
            if (!lambda.parameters().stream().allMatch(passed -> known.containsAll(variables(passed, signature)))) {
                return false;
            }
            known.addAll(variables(lambda.result(), signature));
        }
        return known.containsAll(signature.typeParameters());
    }

    /**
     * Whether a call gives a bare type variable that only a lambda's result settles. Java chooses an overload before it
     * looks there, and would take the value for the very array of {@code print(Object...)}.
     */
    boolean fitsAnyOverload(Expr call) {
        Signature signature = signatureOf(call);
        return signature != null && signature.result() instanceof TypeVariable && awaitsLambda(call);
    }

    private boolean awaitsLambda(Expr value) {
        Signature signature = signatureOf(value);
        if (signature == null) {
            return value instanceof Expr.Conditional
                    && value.operands().stream().anyMatch(this::awaitsLambda);
        }
        Set<Type> open = variables(signature.result(), signature);
        List<Expr> operands = value.operands();
        for (int i = 0; i < operands.size() && !open.isEmpty(); i++) {
            Type parameter = parameter(signature, i);
            boolean isBareLambda = operands.get(i) instanceof Expr.Lambda && parameter instanceof Type.Function;
            if (!isBareLambda && !awaitsLambda(operands.get(i))) {
                open.removeAll(variables(parameter, signature));
            }
        }
        return !open.isEmpty() && Walk.any(value, Expr.Lambda.class::isInstance);
    }

    private @Nullable Signature signatureOf(Expr value) {
        if (value instanceof Expr.Builtin builtin) {
            return emission.signature(builtin.operation());
        }
        return value instanceof Expr.Call call ? call.function().signature() : null;
    }

    /** The last parameter may repeat. */
    private static Type parameter(Signature signature, int index) {
        return signature.parameters().get(Math.min(index, signature.parameters().size() - 1));
    }

    private static Set<Type> variables(Type type, Signature signature) {
        Set<Type> variables = new HashSet<>();
        for (TypeVariable variable : signature.typeParameters()) {
            if (type.contains(variable::equals)) {
                variables.add(variable);
            }
        }
        return variables;
    }

    Expression apply(Expr.Apply apply) {
        Expr function = apply.operands().get(0);
        Expression receiver = uses.exact(function);
        List<Expression> arguments =
                apply.operands().stream().skip(1).map(uses::storedInBox).toList();
        return emission.from(
                Nodes.call(receiver, JavaView.callMethod((Type.Function) function.type()), arguments), apply.span());
    }

    Expression javaCall(Expr.JavaCall call, boolean hasTarget) {
        JavaMethod method = call.method();
        boolean isInstance = method.kind() == JavaMethod.Kind.INSTANCE;
        Expression receiver = isInstance ? uses.exact(call.operands().get(0)) : null;
        List<Expression> arguments = call.operands().stream()
                .skip(isInstance ? 1 : 0)
                .map(operand -> javaArgument(operand, method))
                .toList();
        boolean hasTypeArguments = !method.typeArguments().isEmpty() && !(hasTarget && method.isInferredFromTarget());
        if (method.kind() != JavaMethod.Kind.CONSTRUCTOR) {
            MethodCallExpr built =
                    Nodes.call(receiver != null ? receiver : scope(method, hasTypeArguments), method.name(), arguments);
            return emission.from(
                    hasTypeArguments ? built.setTypeArguments(imports.typeArguments(method.typeArguments())) : built,
                    call.span());
        }
        Type made = new Type.JavaClass(
                method.owner(), JavaView.reference(call.type()).parts());
        boolean isInferred =
                (hasTarget && !hasTypeArguments) || made.parts().stream().anyMatch(Type.Wildcard.class::isInstance);
        return emission.from(
                Nodes.create(isInferred ? imports.diamond(made) : imports.classType(made), arguments), call.span());
    }

    /** Java takes type arguments only after a dot. */
    private @Nullable Expression scope(JavaMethod method, boolean hasTypeArguments) {
        ClassName owner = method.owner();
        if (!hasTypeArguments && owner.equals(emission.unit.name())) {
            return null;
        }
        return !hasTypeArguments && owner.packageName().startsWith(ClassName.RUNTIME_PACKAGE + ".")
                ? imports.scope(owner, method.name())
                : imports.scope(owner);
    }

    private Expression javaArgument(Expr operand, JavaMethod method) {
        if (operand instanceof Expr.Lambda lambda && !method.needsTypedLambdas()) {
            return lambdas.build(lambda, true);
        } else if (method.isOverloaded()) {
            return uses.exact(operand);
        }
        return Exprs.isNullConstant(operand) ? new NullLiteralExpr() : uses.inferred(operand);
    }
}
