package dev.lorax.transpiler.front.lorax.check.java;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.type.JavaSourceErrors;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.jvm.JavaInference;
import dev.lorax.transpiler.jvm.JavaTypes;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses among the overloads of a Java method or constructor for one call, by Java's rules. */
final class OverloadResolution {
    private static final int MOST_FORMS_SHOWN = 12;

    private final JavaAccess access;
    private final Typing typing;
    private final ClassName owner;
    private final List<MemberInfo> overloads;
    private final List<MemberInfo> ofRightLength;
    private final @Nullable Expr receiver;
    private final List<JavaArgument> arguments;
    private final Span span;

    OverloadResolution(
            JavaAccess access,
            ClassName owner,
            List<MemberInfo> overloads,
            @Nullable Expr receiver,
            List<? extends JavaArgument> arguments,
            Span span) {
        this.access = access;
        this.typing = access.typing;
        this.owner = owner;
        this.overloads = overloads;
        this.receiver = receiver;
        this.arguments = List.copyOf(arguments);
        this.span = span;
        this.ofRightLength = overloads.stream()
                .filter(method -> spread(method).parameters.size() == arguments.size())
                .toList();
    }

    private JavaCandidate spread(MemberInfo method) {
        return new JavaCandidate(typing, method, arguments.size(), JavaCandidate.Phase.VARARGS);
    }

    Expr check(@Nullable Type hint) {
        Type target = targetType(hint);
        if (!new JavaArgumentChecker(access, ofRightLength, arguments).check(hint, target)) {
            return JavaArgument.abandon(arguments, span);
        }
        for (JavaCandidate.Phase phase : JavaCandidate.Phase.values()) {
            List<JavaCandidate> applicable = ofRightLength.stream()
                    .map(method -> new JavaCandidate(typing, method, arguments.size(), phase))
                    .filter(candidate -> candidate.accepts(arguments))
                    .toList();
            if (!applicable.isEmpty()) {
                return choose(applicable, target);
            }
        }
        return refuse();
    }

    /** A primitive or a string could also come by conversion, so it counts only where no argument has a say. */
    private @Nullable Type targetType(@Nullable Type hint) {
        if (hint == null || Types.isError(hint)) {
            return null;
        }
        boolean isWeak = hint instanceof Primitive || hint == Type.Simple.STRING;
        return !isWeak || ofRightLength.stream().allMatch(MemberInfo::givesAnyType) ? JavaValues.passedAs(hint) : null;
    }

    private Expr choose(List<JavaCandidate> applicable, @Nullable Type target) {
        List<JavaCandidate> best = applicable.stream()
                .filter(candidate -> applicable.stream()
                        .noneMatch(other -> other.isAsSpecificAs(candidate) && !candidate.isAsSpecificAs(other)))
                .sorted(Comparator.comparingInt(candidate -> candidate.cost(arguments)))
                .toList();
        JavaCandidate first = best.get(0);
        if (first.followsJavaAlone() && !best.stream().allMatch(first::isAsSpecificAs)) {
            typing.report.error(
                    CheckCode.AMBIGUOUS_CALL,
                    span,
                    "more than one form of " + quotedName() + " takes " + argumentTypes(),
                    listed(best.stream().map(candidate -> candidate.method).toList()));
            return JavaArgument.abandon(arguments, span);
        }
        // Where only lambdas tell the overloads apart, the first that they fit is meant.
        Expr call = best.size() == 1
                ? null
                : typing.promotions.firstWithoutErrors(best, candidate -> finish(candidate, target));
        return call != null ? call : finish(best.get(best.size() - 1), target);
    }

    private Expr finish(JavaCandidate chosen, @Nullable Type target) {
        MemberInfo method = chosen.method;
        access.onUse.accept(span, method);
        boolean isInstance = kindOf(method) == JavaMethod.Kind.INSTANCE;
        if (isInstance && receiver == null) {
            return access.needsObject(owner, new Name(method.name(), span));
        } else if (!access.isUsable(owner, method, span)) {
            return Reporter.invalid(span);
        }
        if (target != null) {
            chosen.inference.prefer(method.signature().result(), target);
        }
        JavaOperands passing = new JavaOperands(access, chosen, arguments);
        if (!passing.checkLambdas()) {
            return Reporter.invalid(span);
        } else if (!chosen.inference.holds()) {
            return typing.report.fail(
                    CheckCode.WRONG_ARGUMENTS, span, "these arguments do not fit together in " + quote(method));
        }
        Map<TypeVariable, Type> solution = chosen.inference.solve();
        List<Expr> operands = passing.operands(solution, target != null && !target.equals(Type.JavaClass.OBJECT));
        if (operands.stream().anyMatch(Types::isError)) {
            return Reporter.invalid(span);
        }
        JavaMethod called = describe(chosen, solution, operands, passing.hasOwnTypes());
        if (isInstance) {
            operands.add(0, Objects.requireNonNull(receiver));
        }
        Expr call = call(chosen, called, operands, method.signature().result().substitute(solution));
        return receiver != null && !isInstance ? Exprs.after(List.of(Exprs.evaluate(receiver)), call) : call;
    }

    private static JavaMethod.Kind kindOf(MemberInfo method) {
        if (method.isConstructor()) {
            return JavaMethod.Kind.CONSTRUCTOR;
        }
        return method.is(Trait.STATIC) ? JavaMethod.Kind.STATIC : JavaMethod.Kind.INSTANCE;
    }

    /** What the back end must know for {@code javac} to choose the same method and the same type arguments. */
    private JavaMethod describe(
            JavaCandidate chosen, Map<TypeVariable, Type> solution, List<Expr> operands, boolean hasOwnTypes) {
        MemberInfo method = chosen.method;
        JavaInference inference = chosen.inference;
        Type result = method.signature().result();
        String packageName = typing.file.packageName();
        // Left to infer round a wildcard, javac finds other types, and in nested calls it may never end.
        boolean mustBeTold = hasOwnTypes
                || inference.joinsTypes()
                || solution.values().stream().anyMatch(Type::hasWildcard)
                || typing.javaTypes.hasJavaVariable(result.substitute(solution));
        boolean needsTarget = method.givesAnyType()
                || (solution.containsKey(result) && chosen.passed.contains(null))
                || inference.dependsOnTarget();
        List<Type> thrown =
                method.thrown().stream().map(type -> type.substitute(solution)).toList();
        return new JavaMethod(
                owner,
                method.name(),
                kindOf(method),
                isOverloaded(chosen, operands),
                hasRivalInterface(chosen),
                typing.javaTypes.checkedException(thrown, packageName),
                mustBeTold || needsTarget ? inference.typeArguments(packageName) : List.of(),
                !mustBeTold && !method.is(Trait.RAW) && (inference.isWithinBounds() || !inference.dependsOnTarget()));
    }

    private Expr call(JavaCandidate chosen, JavaMethod called, List<Expr> operands, Type result) {
        Expr call = typing.javaValues.fromMember(
                new Expr.JavaCall(called, operands, typing.javaValues.typeOfResult(result), span),
                chosen.method,
                result);
        if (result instanceof Type.JavaClass made && !chosen.inference.isWithinBounds()) {
            return undecided(call, made);
        } else if (called.kind() == JavaMethod.Kind.INSTANCE
                && typing.javaTypes.hasJavaVariable(result)
                && called.typeArguments().isEmpty()
                && !chosen.method.signature().typeParameters().isEmpty()
                && call.type().hasWildcard()) {
            // Type arguments that cannot be written must at least be inferred apart from those of an outer call.
            typing.file.javaWarnings().add("cast");
            return JavaValues.cast(call, call.type());
        }
        return call;
    }

    /** A lone {@code Comparator.naturalOrder()} serves any {@code Comparable}; an {@code EnumSet} needs its enum. */
    private Expr undecided(Expr call, Type.JavaClass result) {
        return typing.javaTypes.isWithinBounds(result)
                ? JavaValues.retype(call, call.type())
                : typing.report.fail(
                        CheckCode.CANNOT_INFER,
                        span,
                        "nothing tells the type arguments of " + quotedName(),
                        "store the result in a variable whose type is written out");
    }

    private boolean isOverloaded(JavaCandidate chosen, List<Expr> operands) {
        boolean hasRival = ofRightLength.size() > 1;
        if (operands.stream().anyMatch(Exprs::isNullConstant)) {
            return hasRival || chosen.method.is(Trait.VARARGS);
        }
        return hasRival
                && ofRightLength.stream()
                        .anyMatch(method -> spread(method).parameters.stream().anyMatch(Primitive.class::isInstance));
    }

    private boolean hasRivalInterface(JavaCandidate chosen) {
        JavaTypes types = typing.javaTypes;
        for (int i = 0; i < arguments.size(); i++) {
            for (MemberInfo method : chosen.passed.get(i) == null ? ofRightLength : List.<MemberInfo>of()) {
                JavaArgument.Callback callback =
                        Objects.requireNonNull(arguments.get(i).callback());
                Type rival = spread(method).parameters.get(i);
                MemberInfo implemented = typing.javaMembers.functionalMethod(rival);
                if (implemented != null
                        && callback.mayTake(implemented.signature().parameters().size())
                        && !types.erase(rival).equals(types.erase(chosen.parameters.get(i)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private String quotedName() {
        MemberInfo method = overloads.get(0);
        return quote(method.isConstructor() ? "new " + owner.nestedName() : owner.nestedName() + "." + method.name());
    }

    private String argumentTypes() {
        return quote(arguments.stream()
                .map(argument -> argument.callback() != null
                        ? "a function"
                        : argument.value(null).type().toString())
                .collect(Collectors.joining(", ", "(", ")")));
    }

    private Expr refuse() {
        String hint = listed(overloads);
        if (holdsStrings()) {
            hint += "\na `string` inside another type is no Java `String`; convert each with `s -> s.toString()`";
        }
        String message = "no form of " + quotedName() + " takes " + argumentTypes();
        if (!blamesJavaSource()) {
            typing.sourceErrors.reportMissing(owner, CheckCode.WRONG_ARGUMENTS, span, message, Hint.of(hint));
        }
        return JavaArgument.abandon(arguments, span);
    }

    private static String listed(List<MemberInfo> forms) {
        return Reporter.accepted(forms.stream()
                .map(MemberInfo::toString)
                .sorted()
                .limit(MOST_FORMS_SHOWN)
                .collect(Collectors.joining("\n")));
    }

    /** Reports a name that a Java source fails to import, where an overload or an argument's class depends on it. */
    private boolean blamesJavaSource() {
        JavaSourceErrors errors = typing.sourceErrors;
        return ofRightLength.stream().anyMatch(method -> errors.blamesSignature(method, span))
                || arguments.stream()
                        .anyMatch(argument -> argument.callback() == null
                                && errors.blamesSupertype(argument.value(null).type(), span));
    }

    private boolean holdsStrings() {
        return Stream.concat(
                        Stream.ofNullable(receiver),
                        arguments.stream()
                                .filter(argument -> argument.callback() == null)
                                .map(argument -> argument.value(null)))
                .anyMatch(value -> value.type().parts().contains(Type.Simple.STRING));
    }
}
