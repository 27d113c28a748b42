package dev.lorax.transpiler.front.lorax.check.java;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.jvm.JavaInference;
import dev.lorax.transpiler.jvm.JavaTypes;
import dev.lorax.transpiler.jvm.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the operands of a Java call once its method is chosen: checks the lambdas, and settles what was left open. */
final class JavaOperands {
    private final JavaAccess access;
    private final Typing typing;
    private final JavaCandidate chosen;
    private final JavaInference inference;
    private final List<JavaArgument> arguments;
    private final List<Expr> operands = new ArrayList<>();
    private boolean hasOwnTypes;

    JavaOperands(JavaAccess access, JavaCandidate chosen, List<JavaArgument> arguments) {
        this.access = access;
        this.typing = access.typing;
        this.chosen = chosen;
        this.inference = chosen.inference;
        this.arguments = arguments;
    }

    /** Whether inference drew on the types of a function's parameters, which its Java lambda does not show. */
    boolean hasOwnTypes() {
        return hasOwnTypes || chosen.adaptsFunction;
    }

    /** False after an error. */
    boolean checkLambdas() {
        for (int i = 0; i < arguments.size(); i++) {
            Expr passed = chosen.passed.get(i);
            operands.add(passed != null ? passed : lambda(arguments.get(i), chosen.parameters.get(i)));
        }
        return operands.stream().noneMatch(Types::isError);
    }

    private Expr lambda(JavaArgument argument, Type parameter) {
        JavaArgument.Callback callback = Objects.requireNonNull(argument.callback());
        Signature implemented = Objects.requireNonNull(typing.javaMembers.functionalMethod(parameter))
                .signature();
        List<Type> written = callback.ownParameters();
        if (written != null) {
            hasOwnTypes |= chosen.learnParameters(implemented, written);
        }
        List<Type> parameters =
                implemented.parameters().stream().map(inference::settle).toList();
        Type result = inference.soFar(implemented.result());
        JavaTypes types = typing.javaTypes;
        if (!types.hasJavaVariable(types.lowest(result))) {
            Type target = inference.soFar(parameter);
            return typing.javaMembers.returnsIntersection(target)
                    ? typing.interfaces.refuse(target, argument.span())
                    : callback.implement(parameters, result);
        }
        int mark = typing.report.mark();
        Expr lambda = callback.implement(parameters, null);
        Type better = betterResult(typing.report.hasErrorsSince(mark) ? null : resultOf(lambda), result);
        if (better != null && !access.isOnTrial) {
            typing.report.forgetSince(mark);
            access.isOnTrial = true;
            lambda = callback.implement(parameters, better);
            access.isOnTrial = false;
        }
        Type found = resultOf(lambda);
        if (found == Type.Simple.VOID) {
            return typing.report.fail(CheckCode.NO_VALUE, argument.span(), "this function must give a value");
        } else if (found != null) {
            inference.require(types.capture(found), result);
        }
        return lambda;
    }

    private static @Nullable Type resultOf(Expr lambda) {
        return lambda.type() instanceof Type.Function function ? JavaView.reference(function.result()) : null;
    }

    /** What to ask of a lambda whose body gave no type by itself, or one that will not do; else null. */
    private @Nullable Type betterResult(@Nullable Type found, Type wanted) {
        if (found != null && found != Type.Simple.VOID) {
            return inference.refit(found, wanted);
        }
        Type guess = inference.guess(wanted);
        return guess.contains(Type.Wildcard.ANY::equals) || typing.javaTypes.hasJavaVariable(guess) ? null : guess;
    }

    /** Without a target, nothing in the Java round the call says what type it should have. */
    List<Expr> operands(Map<TypeVariable, Type> solution, boolean hasTarget) {
        noteGenericArray(solution);
        Type unguided =
                hasTarget ? null : solution.get(chosen.method.signature().result());
        for (int i = 0; i < operands.size(); i++) {
            Type parameter = chosen.parameters.get(i).substitute(solution);
            operands.set(i, settled(operands.get(i), arguments.get(i), parameter, unguided));
        }
        return operands;
    }

    /** An operand with the type that its parameter has turned out to have, where that matters. */
    private Expr settled(Expr operand, JavaArgument argument, Type parameter, @Nullable Type unguided) {
        if (operand.type() == Type.Simple.NULL) {
            Expr none = Exprs.nullOf(typing.javaValues.typeOfTarget(parameter), operand.span());
            return Exprs.isNullConstant(operand) ? none : Exprs.after(List.of(Exprs.evaluate(operand)), none);
        } else if (operand instanceof Expr.Lambda lambda) {
            return typed(lambda, parameter);
        } else if (chosen.method.is(Trait.RAW)
                && parameter instanceof Type.JavaClass wanted
                && mayHoldRawType(wanted)) {
            // Only a raw List can be passed for a List<Map>, since Lorax has no raw Map.
            return JavaValues.cast(operand, Type.JavaClass.of(wanted.name()));
        } else if (isInferredTogether(operand) && boundsByCapture(parameter)) {
            List<Stmt> setup = new ArrayList<>();
            return Exprs.after(setup, Exprs.store(Local.temporary(operand.type()), operand, setup));
        } else if (operand.type() instanceof Type.JavaArray && isInexactVarargs(operand, argument, parameter)) {
            return JavaValues.cast(operand, typing.javaValues.typeOfResult(parameter));
        } else if (operand instanceof Expr.JavaCall call && !parameter.parts().isEmpty()) {
            return nested(call, unguided);
        } else if (operand instanceof Expr.Convert convert
                && convert.kind() == Expr.Convert.Kind.RETYPE
                && convert.operand() instanceof Expr.JavaCall call
                && call.type().equals(convert.type())
                && call.method().isInferredFromTarget()) {
            return call;
        }
        boolean wouldLoseDigits =
                parameter == Primitive.DOUBLE && operand.type() == Primitive.FLOAT && argument.isNumeral();
        return wouldLoseDigits ? argument.again(parameter) : operand;
    }

    /** Java takes no lambda for an interface that mentions a hidden class, but it takes one for a wider interface. */
    private Expr typed(Expr.Lambda lambda, Type parameter) {
        JavaValues values = typing.javaValues;
        Type visible = typing.interfaces.lambdaType(values.writableTarget(parameter));
        if (!typing.interfaces.canImplement(visible)) {
            return typing.interfaces.refuse(parameter, lambda.span());
        }

        Expr typed = new Expr.Lambda(lambda.parameters(), lambda.body(), values.typeOfResult(visible), lambda.span());
        return values.hasHiddenClass(parameter) ? JavaValues.cast(typed, typed.type()) : typed;
    }

    /** Whether Java would infer this operand's type arguments along with those of the call. */
    private static boolean isInferredTogether(Expr operand) {
        return !(operand instanceof Expr.Leaf)
                && !JavaView.reference(operand.type()).parts().isEmpty();
    }

    /** There Java would infer the captured variable, where Lorax has taken its bound. */
    private boolean boundsByCapture(Type parameter) {
        return parameter.contains(part -> part instanceof Type.Wildcard && typing.javaTypes.hasJavaVariable(part));
    }

    /** Java warns that such an array could also be meant as one argument. */
    private boolean isInexactVarargs(Expr array, JavaArgument argument, Type parameter) {
        return chosen.method.is(Trait.VARARGS)
                && !chosen.phase.spreads()
                && argument == arguments.get(arguments.size() - 1)
                && !JavaView.reference(array.type()).equals(parameter)
                && typing.javaTypes.isSubtype(
                        JavaView.reference(array.type()), parameter.parts().get(0));
    }

    private static boolean mayHoldRawType(Type type) {
        return type.parts().stream()
                .anyMatch(part -> part instanceof Type.JavaClass && part.contains(Type.Wildcard.ANY::equals));
    }

    /**
     * Java infers the type arguments of a call from the parameter that takes it. But it looks into lambdas only after it
     * has chosen an overload: in {@code println(s.collect(collectingAndThen(c, x -> 1)))}, one for an array.
     */
    private static Expr nested(Expr.JavaCall call, @Nullable Type unguided) {
        JavaMethod method = call.method();
        boolean decidesResult = call.operands().stream()
                .anyMatch(operand -> operand instanceof Expr.Lambda
                        && JavaView.reference(operand.type()).parts().stream().anyMatch(part -> part.equals(unguided)));
        JavaMethod told = new JavaMethod(
                method.owner(),
                method.name(),
                method.kind(),
                method.isOverloaded(),
                method.needsTypedLambdas() || decidesResult,
                method.thrown(),
                method.isInferredFromTarget() ? List.of() : method.typeArguments(),
                method.isInferredFromTarget());
        return new Expr.JavaCall(told, call.operands(), call.type(), call.span());
    }

    private void noteGenericArray(Map<TypeVariable, Type> solution) {
        List<Type> declared = chosen.method.signature().parameters();
        if (chosen.phase.spreads() && !chosen.method.is(Trait.SAFE_VARARGS)) {
            Type array = declared.get(declared.size() - 1).substitute(solution);
            boolean isLeftOpen = !chosen.inference.isWithinBounds();
            if (isLeftOpen
                    || array.contains(TypeVariable.class::isInstance)
                    || !typing.javaTypes.erase(array).equals(array)) {
                typing.file.javaWarnings().add("unchecked");
            }
        }
    }
}
