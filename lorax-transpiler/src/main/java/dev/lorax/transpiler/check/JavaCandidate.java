package dev.lorax.transpiler.check;

import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.JavaView;
import dev.lorax.transpiler.ir.Primitive;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.jvm.JavaInference;
import dev.lorax.transpiler.jvm.JavaTypes;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

    private final Context context;
    private final JavaTypes types;

    JavaCandidate(Context context, MemberInfo method, int argumentCount, Phase phase) {
        this.context = context;
        this.types = context.workspace.javaTypes;
        this.method = method;
        this.phase = phase;
        this.inference = new JavaInference(types, method.signature().typeParameters());
        this.parameters = new ArrayList<>(method.signature().parameters());
        if (phase.spreads() && method.is(Trait.VARARGS) && argumentCount >= parameters.size() - 1) {
            Type.JavaArray rest = (Type.JavaArray) parameters.remove(parameters.size() - 1);
            parameters.addAll(Collections.nCopies(argumentCount - parameters.size(), rest.component()));
        }
    }

    boolean accepts(List<Argument> arguments) {
        if (parameters.size() != arguments.size() || (phase.spreads() && !method.is(Trait.VARARGS))) {
            return false;
        }
        for (Argument argument : arguments) {
            if (!accepts(argument)) {
                return false;
            }
        }
        return inference.holds();
    }

    /** Takes the next argument. */
    boolean accepts(Argument argument) {
        Type parameter = parameters.get(passed.size());
        if (argument.isFunction(context, false)) {
            MemberInfo implemented = context.workspace.javaMembers.functionalMethod(parameter);
            passed.add(null);
            return implemented != null
                    && context.lambdas.mayTake(
                            argument.syntax(),
                            implemented.signature().parameters().size());
        }
        Expr adapted = adapt(argument.value(context, null), parameter);
        passed.add(adapted);
        return adapted != null;
    }

    /** A value with the conversions that Java would not make itself, or null if it does not fit. */
    private @Nullable Expr adapt(Expr value, Type parameter) {
        Type type = value.type();
        boolean wantsPrimitive = parameter instanceof Primitive || JavaValues.isSmall(parameter);
        if (wantsPrimitive && widens(phase == Phase.STRICT ? type : Types.unboxed(type), parameter)) {
            return value;
        } else if (phase.converts() && type != Type.Simple.NULL && !inference.hasUnknowns(parameter)) {
            Expr converted = context.conversions.toStore(value, context.javaValues.typeOfTarget(parameter));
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

    private @Nullable Expr asReference(Expr value, Type parameter) {
        if (value.type() == Type.Simple.STRING) {
            ClassName name = parameter instanceof Type.JavaClass javaClass ? javaClass.name() : null;
            if (JavaView.TREE.equals(name) || JavaView.treeClass(Primitive.CHAR).equals(name)) {
                return Conversions.asTree(value);
            }
            return JavaView.TEXT.equals(name) || phase.converts()
                    ? value
                    : context.conversions.attempt(value, Type.JavaClass.STRING);
        }
        if (parameter instanceof Type.JavaArray && Exprs.is(value, Intrinsic.FROM_ARRAY) && !phase.converts()) {
            return value.operands().get(0);
        }
        if (parameter instanceof Type.JavaArray && value.type() instanceof Type.ListOf list && phase.converts()) {
            Type item = list.item() == Type.Simple.STRING ? Type.JavaClass.STRING : JavaView.reference(list.item());
            return context.conversions.attempt(value, new Type.JavaArray(item));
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

    /** Among methods that Java's rules do not rank, Lorax tries those with a lower cost first. */
    int cost() {
        int cost = 0;
        for (int i = 0; i < parameters.size(); i++) {
            Type parameter = parameters.get(i);
            MemberInfo implemented =
                    passed.get(i) == null ? context.workspace.javaMembers.functionalMethod(parameter) : null;
            if (implemented != null) {
                cost += implemented.signature().result() == Type.Simple.VOID ? 1 : 0;
            } else if (parameter instanceof Type.JavaArray array && !(array.component() instanceof Primitive)) {
                cost += 1;
            }
        }
        return cost;
    }
}
