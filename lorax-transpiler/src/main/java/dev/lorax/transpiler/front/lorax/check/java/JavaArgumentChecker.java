package dev.lorax.transpiler.front.lorax.check.java;

import dev.lorax.transpiler.front.lorax.check.type.ContextNeed;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.MemberInfo;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks the arguments of a Java call, but for lambdas, before an overload is chosen. A literal or a generic call takes
 * its type from its parameter, on which the overloads may disagree.
 */
final class JavaArgumentChecker {
    private final JavaAccess access;
    private final Typing typing;
    private final List<JavaArgument> arguments;
    private final List<JavaCandidate> trials;

    JavaArgumentChecker(JavaAccess access, List<MemberInfo> overloads, List<JavaArgument> arguments) {
        this.access = access;
        this.typing = access.typing;
        this.arguments = arguments;
        this.trials = overloads.stream()
                .map(method -> new JavaCandidate(typing, method, arguments.size(), JavaCandidate.Phase.VARARGS))
                .toList();
    }

    /** False after an error. The hint and the target are for the call's result, in Lorax's terms and in Java's. */
    boolean check(@Nullable Type hint, @Nullable Type target) {
        if (target != null) {
            trials.forEach(
                    trial -> trial.inference.prefer(trial.method.signature().result(), target));
        }
        for (int i = 0; i < arguments.size(); i++) {
            JavaArgument argument = arguments.get(i);
            if (argument.callback() == null && Types.isError(check(i, hint))) {
                return false;
            }
            trials.stream()
                    .filter(trial -> !trial.method.signature().typeParameters().isEmpty())
                    .forEach(trial -> trial.accepts(argument));
        }
        return true;
    }

    private Expr check(int index, @Nullable Type resultHint) {
        JavaArgument argument = arguments.get(index);
        boolean isLiteral = argument.need() != ContextNeed.NOTHING;
        List<Type> wanted = trials.stream()
                .map(trial -> trial.inference.guess(trial.parameters.get(index)))
                .map(typing.javaValues::writableTarget)
                .map(type -> isLiteral && typing.javaValues.hasHiddenClass(type) ? Type.Wildcard.ANY : type)
                .distinct()
                .map(typing.javaValues::typeOf)
                .toList();

        Type likeliest = likeliest(wanted, argument, resultHint);
        int mark = typing.report.mark();
        Expr value = argument.value(likeliest);
        boolean mayDiffer = isLiteral
                || (value instanceof Expr.JavaCall && !value.type().parts().isEmpty());
        if (wanted.size() > 1
                && !access.isOnTrial
                && (typing.report.hasErrorsSince(mark) || (mayDiffer && !isTaken(index, value)))) {
            // Calls inside get one try each, or the work would multiply with every level.
            access.isOnTrial = true;
            argument.set(tryEach(index, wanted, likeliest, mark));
            access.isOnTrial = false;
        }
        return argument.value(null);
    }

    private static @Nullable Type likeliest(List<Type> wanted, JavaArgument argument, @Nullable Type resultHint) {
        if (wanted.size() == 1) {
            return wanted.get(0) instanceof Type.Wildcard ? null : wanted.get(0);
        } else if (argument.isNumeral()) {
            // So `double d = Math.abs(0.1);` loses nothing.
            return resultHint == Primitive.DOUBLE && wanted.contains(resultHint) ? resultHint : null;
        }
        List<Type> generic = wanted.stream()
                .filter(type -> !type.parts().isEmpty() && !(type instanceof Type.JavaArray))
                .toList();
        return generic.size() == 1 && argument.need() == ContextNeed.NOTHING ? generic.get(0) : null;
    }

    private Expr tryEach(int index, List<Type> hints, @Nullable Type otherwise, int mark) {
        JavaArgument argument = arguments.get(index);
        for (Type hint : hints) {
            typing.report.forgetSince(mark);
            Expr value = argument.again(hint instanceof Type.Wildcard ? null : hint);
            if (!typing.report.hasErrorsSince(mark) && isTaken(index, value)) {
                return value;
            }
        }
        typing.report.forgetSince(mark);
        return argument.again(otherwise);
    }

    private boolean isTaken(int index, Expr value) {
        return trials.stream()
                .flatMap(trial -> Arrays.stream(JavaCandidate.Phase.values())
                        .map(phase -> new JavaCandidate(typing, trial.method, arguments.size(), phase)))
                .anyMatch(candidate -> candidate.mayTake(index, value));
    }
}
