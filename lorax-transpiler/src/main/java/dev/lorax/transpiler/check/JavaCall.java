package dev.lorax.transpiler.check;

import static dev.lorax.transpiler.check.Reporter.quote;

import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.JavaView;
import dev.lorax.transpiler.ir.Primitive;
import dev.lorax.transpiler.ir.Signature;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.ir.TypeVariable;
import dev.lorax.transpiler.jvm.JavaInference;
import dev.lorax.transpiler.jvm.JavaMembers;
import dev.lorax.transpiler.jvm.JavaTypes;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.Span;
import dev.lorax.transpiler.syntax.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses among the overloads of a Java method or constructor for one call, by Java's rules. */
final class JavaCall {
    private static final int MOST_FORMS_SHOWN = 12;

    private final Context context;
    private final ClassName owner;
    private final List<MemberInfo> overloads;
    private final List<MemberInfo> ofRightLength;
    private final @Nullable Expr receiver;
    private final List<Argument> arguments;
    private final Span span;

    JavaCall(
            Context context,
            ClassName owner,
            List<MemberInfo> overloads,
            @Nullable Expr receiver,
            List<Argument> arguments,
            Span span) {
        this.context = context;
        this.owner = owner;
        this.overloads = overloads;
        this.receiver = receiver;
        this.arguments = arguments;
        this.span = span;
        this.ofRightLength = overloads.stream()
                .filter(method -> spread(method).parameters.size() == arguments.size())
                .toList();
    }

    private JavaCandidate spread(MemberInfo method) {
        return new JavaCandidate(context, method, arguments.size(), JavaCandidate.Phase.VARARGS);
    }

    Expr check(@Nullable Type hint) {
        Type wish = hint == null || hint instanceof Primitive || hint == Type.Simple.STRING || Types.isError(hint)
                ? null
                : JavaView.reference(hint);
        context.symbols.java(span, overloads);
        if (!checkPlainArguments(wish)) {
            return Argument.abandon(arguments, context, span);
        }
        for (JavaCandidate.Phase phase : JavaCandidate.Phase.values()) {
            List<JavaCandidate> applicable = ofRightLength.stream()
                    .map(method -> new JavaCandidate(context, method, arguments.size(), phase))
                    .filter(candidate -> candidate.accepts(arguments))
                    .toList();
            if (!applicable.isEmpty()) {
                return choose(applicable, wish);
            }
        }
        return refuse(CheckCode.WRONG_ARGUMENTS, "no form of " + name() + " takes " + argumentTypes(), overloads);
    }

    /** Checks all arguments but lambdas, each with the type that every overload wants for it, if there is one. */
    private boolean checkPlainArguments(@Nullable Type wish) {
        List<JavaCandidate> trials = ofRightLength.stream().map(this::spread).toList();
        if (wish != null) {
            trials.forEach(
                    trial -> trial.inference.wish(trial.method.signature().result(), wish));
        }
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            int index = i;
            List<Type> wanted = trials.stream()
                    .map(trial -> trial.inference.guess(trial.parameters.get(index)))
                    .distinct()
                    .toList();
            Type hint = wanted.size() == 1 && !(wanted.get(0) instanceof Type.Wildcard)
                    ? context.javaValues.typeOf(wanted.get(0))
                    : null;
            if (!argument.isFunction(context, false) && Types.isError(argument.value(context, hint))) {
                return false;
            }
            trials.stream()
                    .filter(trial -> !trial.method.signature().typeParameters().isEmpty())
                    .forEach(trial -> trial.accepts(argument));
        }
        return true;
    }

    private Expr choose(List<JavaCandidate> applicable, @Nullable Type wish) {
        List<JavaCandidate> best = applicable.stream()
                .filter(candidate -> applicable.stream()
                        .noneMatch(other -> other.isAsSpecificAs(candidate) && !candidate.isAsSpecificAs(other)))
                .sorted(Comparator.comparingInt(JavaCandidate::cost))
                .toList();
        JavaCandidate first = best.get(0);
        if (!first.phase.converts()
                && !first.passed.contains(null)
                && !best.stream().allMatch(first::isAsSpecificAs)) {
            return refuse(
                    CheckCode.AMBIGUOUS_CALL,
                    "more than one form of " + name() + " takes " + argumentTypes(),
                    best.stream().map(candidate -> candidate.method).toList());
        }
        // Where only lambdas tell the overloads apart, the first that they fit is meant.
        for (JavaCandidate candidate : best.subList(0, best.size() - 1)) {
            int mark = context.report.mark();
            Expr call = finish(candidate, wish);
            if (!context.report.hasErrorsSince(mark)) {
                return call;
            }
            context.report.forgetSince(mark);
        }
        return finish(best.get(best.size() - 1), wish);
    }

    private Expr finish(JavaCandidate chosen, @Nullable Type wish) {
        MemberInfo method = chosen.method;
        context.symbols.java(span, List.of(method));
        boolean isConstructor = method.name().equals(MemberInfo.CONSTRUCTOR);
        boolean isInstance = !isConstructor && !method.is(Trait.STATIC);
        if (isInstance && receiver == null) {
            return context.javaAccess.needsObject(owner, new Name(method.name(), span));
        } else if (!context.javaAccess.isUsable(method, span)) {
            return Reporter.invalid(span);
        }
        if (wish != null) {
            chosen.inference.wish(method.signature().result(), wish);
        }
        List<Expr> operands = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Expr passed = chosen.passed.get(i);
            operands.add(
                    passed != null ? passed : lambda(arguments.get(i), chosen.parameters.get(i), chosen.inference));
        }
        if (operands.stream().anyMatch(Types::isError)) {
            return Reporter.invalid(span);
        } else if (!chosen.inference.holds()) {
            return context.report.fail(
                    CheckCode.WRONG_ARGUMENTS, span, "these arguments do not fit together in " + quote(method));
        }
        Map<TypeVariable, Type> solution = chosen.inference.solve();
        for (int i = 0; i < operands.size(); i++) {
            operands.set(
                    i,
                    settled(
                            operands.get(i),
                            arguments.get(i),
                            chosen.parameters.get(i).substitute(solution)));
        }
        noteGenericArray(chosen, solution);
        JavaMethod.Kind kind = isConstructor
                ? JavaMethod.Kind.CONSTRUCTOR
                : isInstance ? JavaMethod.Kind.INSTANCE : JavaMethod.Kind.STATIC;
        JavaMethod target = new JavaMethod(
                owner, method.name(), kind, isOverloaded(chosen, operands), hasRivalInterface(chosen), method.thrown());
        if (isInstance) {
            operands.add(0, Objects.requireNonNull(receiver));
        }
        Expr call = new Expr.JavaCall(
                target,
                operands,
                context.javaValues.typeOfResult(method.signature().result().substitute(solution)),
                span);
        return receiver != null && !isInstance ? Exprs.after(List.of(Exprs.evaluate(receiver)), call) : call;
    }

    private Expr lambda(Argument argument, Type parameter, JavaInference inference) {
        Signature implemented = Objects.requireNonNull(context.workspace.javaMembers.functionalMethod(parameter))
                .signature();
        List<Type> written = context.lambdas.ownParameters(argument.syntax());
        for (int i = 0; written != null && i < written.size(); i++) {
            Type passed = implemented.parameters().get(i);
            if (inference.guess(passed) instanceof Type.Wildcard && inference.hasUnknowns(passed)) {
                Type own = written.get(i) == Type.Simple.STRING
                        ? Type.JavaClass.STRING
                        : JavaView.reference(written.get(i));
                inference.require(passed, own);
            }
        }
        List<Type> parameters =
                implemented.parameters().stream().map(inference::settle).toList();
        Type result = inference.soFar(implemented.result());
        boolean isOpen = inference.hasUnknowns(result);
        Expr lambda = context.lambdas.forJava(argument.syntax(), parameters, isOpen ? null : result, null);
        if (isOpen && lambda.type() instanceof Type.Function function) {
            inference.require(context.workspace.javaTypes.capture(JavaView.reference(function.result())), result);
        }
        return lambda;
    }

    /** An operand with the type that its parameter has turned out to have, where that matters. */
    private Expr settled(Expr operand, Argument argument, Type parameter) {
        if (operand.type() == Type.Simple.NULL) {
            Expr none = Exprs.nullOf(context.javaValues.typeOfTarget(parameter), operand.span());
            return Exprs.isNullConstant(operand) ? none : Exprs.after(List.of(Exprs.evaluate(operand)), none);
        } else if (operand instanceof Expr.Lambda lambda) {
            Type type = context.javaValues.typeOfResult(JavaMembers.withoutWildcards(parameter));
            return new Expr.Lambda(lambda.parameters(), lambda.body(), type, lambda.span());
        }
        boolean wouldLoseDigits =
                parameter == Primitive.DOUBLE && operand.type() == Primitive.FLOAT && argument.isNumeral();
        return wouldLoseDigits ? context.expressions.value(argument.syntax(), parameter) : operand;
    }

    private void noteGenericArray(JavaCandidate chosen, Map<TypeVariable, Type> solution) {
        List<Type> declared = chosen.method.signature().parameters();
        if (chosen.phase.spreads() && !chosen.method.is(Trait.SAFE_VARARGS)) {
            Type array = declared.get(declared.size() - 1).substitute(solution);
            if (array.contains(TypeVariable.class::isInstance)
                    || !context.workspace.javaTypes.erase(array).equals(array)) {
                context.file.javaWarnings.add("unchecked");
            }
        }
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
        JavaTypes types = context.workspace.javaTypes;
        for (int i = 0; i < arguments.size(); i++) {
            for (MemberInfo method : chosen.passed.get(i) == null ? ofRightLength : List.<MemberInfo>of()) {
                Type rival = spread(method).parameters.get(i);
                MemberInfo implemented = context.workspace.javaMembers.functionalMethod(rival);
                if (implemented != null
                        && context.lambdas.mayTake(
                                arguments.get(i).syntax(),
                                implemented.signature().parameters().size())
                        && !types.erase(rival).equals(types.erase(chosen.parameters.get(i)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private String name() {
        String method = overloads.get(0).name();
        return quote(
                method.equals(MemberInfo.CONSTRUCTOR)
                        ? "new " + owner.nestedName()
                        : owner.nestedName() + "." + method);
    }

    private String argumentTypes() {
        return quote(arguments.stream()
                .map(argument -> argument.isFunction(context, false)
                        ? "a function"
                        : argument.value(context, null).type().toString())
                .collect(Collectors.joining(", ", "(", ")")));
    }

    private Expr refuse(CheckCode code, String message, List<MemberInfo> forms) {
        String lines = forms.stream()
                .map(MemberInfo::toString)
                .sorted()
                .limit(MOST_FORMS_SHOWN)
                .collect(Collectors.joining("\n"));
        context.report.error(code, span, message, new Inference.Subject("", () -> lines, false).accepted());
        return Argument.abandon(arguments, context, span);
    }
}
