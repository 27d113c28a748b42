package dev.lorax.transpiler.front.lorax.check.java;

import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.JavaInference;
import dev.lorax.transpiler.jvm.JavaTypes;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One Java method that a call might mean, tried in one phase of overload resolution. */
final class JavaCandidate {
    /** Java's three phases, and then two in which Lorax's own conversions may help. */
    enum Phase {
        STRICT,
        BOXING,
        VARARGS,
        CONVERTING,
        CONVERTING_VARARGS;

        boolean spreads() {
            return this == VARARGS || this == CONVERTING_VARARGS;
        }

        boolean converts() {
            return compareTo(CONVERTING) >= 0;
        }
    }

    private static final List<Type> NUMBERS = List.of(
            Type.Simple.BYTE, Type.Simple.SHORT, Primitive.INT, Primitive.LONG, Primitive.FLOAT, Primitive.DOUBLE);

    final MemberInfo method;
    final Phase phase;
    final JavaInference inference;

    /** The type of the parameter for each argument; empty if their numbers cannot match. */
    final List<Type> parameters;

    /** What is passed for each argument; null for a lambda, which is checked once the method is chosen. */
    final List<@Nullable Expr> passed = new ArrayList<>();

    /** Whether a function value is wrapped in a lambda, for a parameter whose type arguments it helped to infer. */
    boolean adaptsFunction;

    private final Typing typing;
    private int arraysPassedOn;
    private final JavaTypes types;

    JavaCandidate(Typing typing, MemberInfo method, int argumentCount, Phase phase) {
        this.typing = typing;
        this.types = typing.javaTypes;
        this.method = method;
        this.phase = phase;
        this.inference = new JavaInference(types, method.signature().typeParameters());
        this.parameters = new ArrayList<>(method.signature().parameters());
        if (phase.spreads() && method.is(Trait.VARARGS) && argumentCount >= parameters.size() - 1) {
            Type.JavaArray rest = (Type.JavaArray) parameters.remove(parameters.size() - 1);
            parameters.addAll(Collections.nCopies(argumentCount - parameters.size(), rest.component()));
        }
    }

    boolean accepts(List<JavaArgument> arguments) {
        if (parameters.size() != arguments.size() || (phase.spreads() && !canSpread())) {
            return false;
        }
        for (JavaArgument argument : arguments) {
            if (!accepts(argument)) {
                return false;
            }
        }
        return inference.holds();
    }

    /** Java makes the array, and so must be able to name its class. */
    private boolean canSpread() {
        List<Type> declared = method.signature().parameters();
        return method.is(Trait.VARARGS)
                && !types.isHidden(declared.get(declared.size() - 1).parts().get(0), typing.file.packageName());
    }

    /** Takes the next argument. */
    boolean accepts(JavaArgument argument) {
        Type parameter = parameters.get(passed.size());
        JavaArgument.Callback callback = argument.callback();
        if (callback != null) {
            MemberInfo implemented = typing.javaMembers.functionalMethod(parameter);
            passed.add(null);
            return implemented != null
                    && callback.mayTake(implemented.signature().parameters().size());
        }
        Expr adapted = adapt(argument.value(null), parameter);
        passed.add(adapted);
        return adapted != null;
    }

    /** Whether one argument fits, whatever the others are. */
    boolean mayTake(int index, Expr value) {
        return index < parameters.size() && adapt(value, parameters.get(index)) != null && inference.holds();
    }

    /** Infers what is still unknown in an interface's method from the parameters of a function; false if nothing is. */
    boolean learnParameters(Signature implemented, List<Type> own) {
        boolean hasLearned = false;
        for (int i = 0; i < own.size(); i++) {
            Type passedOn = implemented.parameters().get(i);
            if (inference.guess(passedOn).contains(Type.Wildcard.ANY::equals) && inference.hasUnknowns(passedOn)) {
                inference.require(passedOn, JavaValues.passedAs(own.get(i)));
                hasLearned = true;
            }
        }
        return hasLearned;
    }

    /** A generic interface with the arguments that let a function value implement it; any other type as it is. */
    private Type implementedBy(Type.Function function, Type parameter) {
        MemberInfo implemented = typing.javaMembers.functionalMethod(parameter);
        if (implemented == null
                || !inference.hasUnknowns(parameter)
                || implemented.signature().parameters().size()
                        != function.parameters().size()) {
            return parameter;
        }
        adaptsFunction = true;
        learnParameters(implemented.signature(), function.parameters());
        inference.require(
                JavaValues.passedAs(function.result()), implemented.signature().result());
        return inference.settle(parameter);
    }

    /** A value with the conversions that Java would not make itself, or null if it does not fit. */
    private @Nullable Expr adapt(Expr value, Type declared) {
        Type type = value.type();
        Type parameter = phase.converts() && type instanceof Type.Function function
                ? implementedBy(function, declared)
                : declared;
        Type target = type instanceof Type.Function && !inference.hasUnknowns(parameter)
                ? typing.javaValues.writableTarget(parameter)
                : parameter;
        boolean wantsPrimitive = parameter instanceof Primitive || JavaValues.isSmall(parameter);
        JavaValues.Unwidened exact =
                typing.javaValues.hasHiddenClass(parameter) ? typing.javaValues.unwidened(value) : null;
        if (exact != null) {
            return inference.require(types.capture(exact.javaType()), parameter) ? exact.value() : null;
        } else if (wantsPrimitive && widens(phase == Phase.STRICT ? type : Types.unboxed(type), parameter)) {
            return value;
        } else if (phase.converts() && type != Type.Simple.NULL && isKnown(target)) {
            Expr converted = typing.conversions.tryStore(value, typing.javaValues.typeOfTarget(target));
            boolean isImplicit = converted instanceof Expr.Convert convert && convert.kind() == Expr.Convert.Kind.UP;
            return converted != null && isImplicit ? converted.operands().get(0) : converted;
        } else if (wantsPrimitive || (type instanceof Primitive && phase == Phase.STRICT)) {
            return null;
        }
        Expr candidate = asReference(value, parameter);
        return candidate != null && inference.require(types.capture(JavaView.reference(candidate.type())), parameter)
                ? candidate
                : null;
    }

    /** Whether there is a type to convert to. Nothing converts to the {@code ?} of a {@code List<?>}. */
    private boolean isKnown(Type parameter) {
        return !inference.hasUnknowns(parameter)
                && !typing.javaValues.hasHiddenClass(parameter)
                && !types.hasJavaVariable(types.lowest(parameter));
    }

    private @Nullable Expr asReference(Expr value, Type parameter) {
        if (value.type() == Type.Simple.STRING) {
            ClassName name = parameter instanceof Type.JavaClass javaClass ? javaClass.name() : null;
            if (JavaView.TREE.equals(name) || JavaView.treeClass(Primitive.CHAR).equals(name)) {
                return Conversions.asTree(value);
            }
            return JavaView.TEXT.equals(name) || phase.converts()
                    ? value
                    : typing.conversions.tryConvert(value, Type.JavaClass.STRING);
        }
        if (parameter instanceof Type.JavaArray && Exprs.is(value, Intrinsic.FROM_ARRAY) && !phase.converts()) {
            arraysPassedOn++;
            return value.operands().get(0);
        }
        if (parameter instanceof Type.JavaArray && value.type() instanceof Type.ListOf list && phase.converts()) {
            return typing.conversions.tryConvert(value, new Type.JavaArray(JavaValues.passedAs(list.item())));
        }
        return value;
    }

    private static boolean widens(Type from, Type to) {
        int rank = NUMBERS.indexOf(from == Primitive.CHAR ? Primitive.INT : from);
        return from == to || (rank >= 0 && rank <= NUMBERS.indexOf(to));
    }

    /** Whether each parameter of this method could be passed on to the other. */
    boolean isAsSpecificAs(JavaCandidate other) {
        for (int i = 0; i < parameters.size(); i++) {
            Type own = types.erase(parameters.get(i));
            Type others = types.erase(other.parameters.get(i));
            if (!widens(own, others) && !types.isSubtype(own, others)) {
                return false;
            }
        }
        return true;
    }

    /** Whether Java's rules are all that chose this method, so that a tie under them is an error. */
    boolean followsJavaAlone() {
        return !phase.converts() && !passed.contains(null) && arraysPassedOn == 0;
    }

    /** Among methods that Java's rules do not rank, Lorax tries those with a lower cost first. */
    int cost(List<JavaArgument> arguments) {
        int cost = -2 * arraysPassedOn;
        for (int i = 0; i < parameters.size(); i++) {
            Type parameter = parameters.get(i);
            MemberInfo implemented = passed.get(i) == null ? typing.javaMembers.functionalMethod(parameter) : null;
            if (implemented != null) {
                boolean wantsValue = implemented.signature().result() != Type.Simple.VOID;
                boolean givesNone =
                        Objects.requireNonNull(arguments.get(i).callback()).givesNothing();
                cost += wantsValue == givesNone ? 1 : 0;
            } else if (parameter instanceof Type.JavaArray array && !(array.component() instanceof Primitive)) {
                cost += 1;
            }
        }
        return cost;
    }
}
