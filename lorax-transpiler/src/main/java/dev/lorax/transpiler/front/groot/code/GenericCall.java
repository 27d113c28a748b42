package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A call of a static method, with its type arguments written unless Java is sure to infer the same ones. Its inference
 * is weaker than ours: it learns nothing from how a lambda uses its parameters.
 *
 * <pre>{@code
 * (map (lambda (x) (+ x 1)) t)       map(x -> x + 1, t)
 * ((curry <) 1)                      Library.<Integer, Integer, Boolean>curry((x, y) -> x < y).apply(1)
 * }</pre>
 */
final class GenericCall {
    /** Java infers nested calls as one problem, which takes minutes if they are many. */
    private static final int MOST_INFERRED_TOGETHER = 20;

    private final FunctionSymbol function;
    private final Signature signature;
    private final List<Type> typeArguments;
    private final List<Argument> arguments;

    /** The type parameters that Java knows before it looks into a lambda. */
    private final Set<TypeVariable> known = new HashSet<>();

    GenericCall(FunctionSymbol function, List<Type> typeArguments, List<Argument> arguments) {
        this.function = function;
        this.signature = function.signature();
        this.typeArguments = typeArguments;
        this.arguments = arguments;
    }

    Expr at(Target target, Span span) {
        Map<TypeVariable, Type> bindings = new HashMap<>();
        for (int i = 0; i < typeArguments.size(); i++) {
            bindings.put(signature.typeParameters().get(i), typeArguments.get(i));
        }
        Type result = signature.result().substitute(bindings);
        boolean isInferred = !typeArguments.isEmpty() && isInferred(target, result);
        List<Expr> operands = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            operands.add(arguments.get(i).at(isInferred ? targetOf(i, target) : Target.DECLARED));
        }
        if (typeArguments.isEmpty()) {
            return new Expr.Call(function, List.of(), operands, result, span);
        }
        boolean isWritten = !isInferred || inferredCalls(operands) > MOST_INFERRED_TOGETHER;
        JavaMethod method = new JavaMethod(
                function.owner(),
                function.javaName(),
                JavaMethod.Kind.STATIC,
                false,
                false,
                null,
                isWritten ? typeArguments : List.of(),
                false);
        return new Expr.JavaCall(method, operands, result, span);
    }

    private boolean isInferred(Target target, Type result) {
        if ((target == Target.DECLARED && !(result instanceof Primitive))
                || (target == Target.FROM_OTHER_ARGUMENTS
                        && arguments.isEmpty()
                        && !(signature.result() instanceof TypeVariable))) {
            known.addAll(variables(signature.result()));
        }
        for (int i = 0; i < arguments.size(); i++) {
            if (informsCall(i)) {
                known.addAll(variables(parameter(i)));
            }
        }
        Set<TypeVariable> found = new HashSet<>(known);
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).kind() == Argument.Kind.LAMBDA) {
                if (!(parameter(i) instanceof Type.Function lambda)
                        || !lambda.parameters().stream().allMatch(passed -> known.containsAll(variables(passed)))
                        || givesFunction(lambda)) {
                    return false;
                } else if (isFree(target)) {
                    found.addAll(variables(lambda.result()));
                }
            }
        }
        return found.containsAll(signature.typeParameters());
    }

    /** The result of such a lambda may be another, which must be told its type. */
    private boolean givesFunction(Type.Function lambda) {
        int index = signature.typeParameters().indexOf(lambda.result());
        return (index < 0 ? lambda.result() : typeArguments.get(index)) instanceof Type.Function;
    }

    private static boolean isFree(Target target) {
        return target == Target.DECLARED || target == Target.STANDALONE;
    }

    /** A {@code leaf} for a bare type parameter must say what it is, or Java would take it for a tree of objects. */
    private boolean informsCall(int index) {
        Argument.Kind kind = arguments.get(index).kind();
        return kind == Argument.Kind.TYPED || (kind == Argument.Kind.LEAF && parameter(index) instanceof TypeVariable);
    }

    /** For a lambda it is the target of its result. */
    private Target targetOf(int index, Target own) {
        Type wanted = parameter(index);
        if (arguments.get(index).kind() == Argument.Kind.LAMBDA) {
            wanted = ((Type.Function) wanted).result();
        } else if (arguments.size() == 1 && informsCall(index) && isFree(own)) {
            return Target.STANDALONE;
        }
        if (variables(wanted).isEmpty()) {
            return Target.DECLARED;
        }
        return informsCall(index) || !(wanted instanceof Type.JavaClass) || !known.containsAll(variables(wanted))
                ? Target.INFORMS_CALL
                : Target.FROM_OTHER_ARGUMENTS;
    }

    private Type parameter(int index) {
        return signature.parameters().get(index);
    }

    private List<TypeVariable> variables(Type type) {
        return signature.typeParameters().stream()
                .filter(variable -> type.contains(variable::equals))
                .toList();
    }

    private static int inferredCalls(List<Expr> operands) {
        int count = 0;
        for (Expr operand : operands) {
            if (operand instanceof Expr.JavaCall call
                    && call.method().kind() == JavaMethod.Kind.STATIC
                    && call.method().typeArguments().isEmpty()) {
                count += 1 + inferredCalls(call.operands());
            } else if (operand instanceof Expr.Conditional choice) {
                count += inferredCalls(List.of(choice.then(), choice.otherwise()));
            }
        }
        return count;
    }
}
