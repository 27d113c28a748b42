package dev.lorax.transpiler.front.lorax.check.call;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.scope.Owner;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.front.lorax.check.type.FunctionalInterfaces;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.StatementRewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Function values. A function's name used as a value is the lambda that calls it. */
public final class Lambdas {
    private record Body(Stmt.Block block, Type result) {}

    private final CallCheckers calling;
    private final Site site;
    private final Typing typing;

    Lambdas(CallCheckers calling) {
        this.calling = calling;
        this.site = calling.site;
        this.typing = calling.site.typing;
    }

    /** Whether an expression is the name of a function. A variable of that name wins, unless only a function will do. */
    boolean namesFunction(Expression syntax, boolean wantsFunction) {
        boolean isVariable = syntax instanceof Expression.Identifier identifier
                ? site.isVariable(identifier.name().text()) || isImportedVariable(identifier.name())
                : syntax instanceof Expression.Member member
                        && hasVariable(site.owners.of(member.owner()), member.name());
        return (wantsFunction || !isVariable) && calling.callees.named(syntax) != null;
    }

    /** The library has no variables, so its growth must not hide one. The file's own functions do. */
    private boolean isImportedVariable(Name name) {
        return !Library.named(name.text()).isEmpty()
                && !site.file.hasFunction(name.text())
                && site.owners.importedHomes(name).stream()
                        .anyMatch(home -> home instanceof Owner.OfEnum || hasVariable(home, name));
    }

    private boolean hasVariable(@Nullable Owner owner, Name name) {
        return owner instanceof Owner.File file
                ? file.scope().global(name.text()) != null
                : owner instanceof Owner.Java java
                        && typing.javaMembers.field(Type.JavaClass.of(java.name()), name.text()) != null;
    }

    /** The parameter types of a lambda or a named function, if it has them without any context. */
    @Nullable
    List<Type> ownParameters(Expression syntax) {
        if (!(syntax instanceof Expression.Lambda lambda)) {
            return Objects.requireNonNull(calling.callees.named(syntax)).parameters();
        }
        List<Type> types = new ArrayList<>();
        for (Expression.LambdaParameter parameter : lambda.parameters()) {
            Type written = parameter.type() == null ? null : site.types.inDeclaration(parameter.type());
            if (written == null) {
                return null;
            }
            types.add(Types.unboxed(written));
        }
        return types;
    }

    /** Whether a lambda or a named function may have this many parameters. */
    boolean mayTake(Expression syntax, int count) {
        if (syntax instanceof Expression.Lambda lambda) {
            return lambda.parameters().size() == count;
        }
        List<Type> parameters = ownParameters(syntax);
        return parameters == null || parameters.size() == count;
    }

    /** A lambda or a named function, as whatever its context wants. */
    public Expr function(Expression syntax, @Nullable Type hint) {
        Type wanted = Types.scalar(hint);
        if (wanted instanceof Type.Function function) {
            Type result = function.result();
            return ofType(syntax, function.parameters(), result.equals(Types.UNKNOWN_RESULT) ? null : result, null);
        }
        MemberInfo method = wanted instanceof Type.JavaClass ? typing.interfaces.functionalMethod(wanted) : null;
        if (wanted != null && method != null) {
            Signature signature = method.signature();
            return typing.interfaces.canImplement(wanted)
                    ? forJava(syntax, signature.parameters(), signature.result(), wanted)
                    : typing.interfaces.refuse(wanted, syntax.span());
        }
        List<Type> own = ownParameters(syntax);
        if (own != null) {
            return ofType(syntax, own, null, null);
        }
        String callIt = syntax instanceof Expression.Lambda ? null : "to call it, add `(...)`";
        if (wanted == null) {
            site.report.error(
                    CheckCode.CANNOT_INFER,
                    syntax.span(),
                    "nothing tells the types of this function's parameters",
                    Objects.requireNonNullElse(callIt, "write them, as in `(int x) -> x`"));
        } else if (!Types.isError(wanted)) {
            site.report.error(
                    CheckCode.MISMATCH, syntax.span(), "expected " + quote(wanted) + ", found a function", callIt);
        }
        return abandon(syntax);
    }

    /** Finds the errors in a lambda that cannot be used. */
    private Expr abandon(Expression syntax) {
        if (syntax instanceof Expression.Lambda lambda) {
            List<Type> unknown = Collections.nCopies(lambda.parameters().size(), Type.Simple.ERROR);
            check(
                    lambda,
                    unknown,
                    lambda.body() instanceof Statement.Block ? Type.Simple.ERROR : null,
                    Type.Simple.ERROR,
                    false);
        }
        return Reporter.invalid(syntax.span());
    }

    /** A Lorax function value. Without a result type, it gets that of its body, or the hint if that will do. */
    Expr ofType(Expression syntax, List<Type> parameters, @Nullable Type result, @Nullable Type resultHint) {
        List<Type> boxed = parameters.stream()
                .map(type -> type instanceof Primitive primitive ? primitive.box() : type)
                .toList();
        return check(syntax, boxed, result, resultHint, false);
    }

    /** An implementation of a Java interface, whose method has these types in Java's terms. */
    Expr forJava(Expression syntax, List<Type> parameters, @Nullable Type result, @Nullable Type type) {
        JavaValues java = typing.javaValues;
        Expr checked = check(
                syntax,
                parameters.stream().map(java::typeOfResult).toList(),
                result == null ? null : java.typeOfTarget(result),
                Type.JavaClass.STRING,
                true);
        if (!(checked instanceof Expr.Lambda lambda)) {
            return checked;
        }

        List<Local> passed = new ArrayList<>(lambda.parameters());
        List<Stmt> body = new ArrayList<>();
        for (int i = 0; i < passed.size(); i++) {
            if (typing.javaTypes.isJavaVariable(parameters.get(i)) && letsJavaInferFrom(passed.get(i), lambda)) {
                Local declared = passed.get(i);
                passed.set(i, Local.temporary("item", JavaView.reference(declared.type())));
                body.add(new Stmt.Declare(
                        declared,
                        new Expr.LocalRef(passed.get(i), lambda.span()),
                        lambda.body().span()));
            }
        }
        body.addAll(lambda.body().statements());
        return new Expr.Lambda(
                passed,
                lambda.body().with(body),
                type == null ? lambda.type() : typing.interfaces.lambdaType(type),
                lambda.span());
    }

    /** To Java such a parameter has a captured type, which is harmless only before a dot. */
    private static boolean letsJavaInferFrom(Local parameter, Expr.Lambda lambda) {
        int[] otherUses = {0};
        Walk.each(lambda.body(), step -> {
            boolean callsItsMethod = step instanceof Expr.JavaCall call
                    && call.method().kind() == JavaMethod.Kind.INSTANCE
                    && Exprs.mentionedLocal(call.operands().get(0)) == parameter;
            if (Exprs.mentionedLocal(step) == parameter) {
                otherUses[0]++;
            } else if (callsItsMethod) {
                otherUses[0]--;
            }
        });
        return otherUses[0] > 0;
    }

    /** Among the parameter types, a box is a primitive that arrives in one. */
    private Expr check(
            Expression syntax, List<Type> passed, @Nullable Type result, @Nullable Type hint, boolean isForJava) {
        Span span = syntax.span();
        if (!mayTake(syntax, passed.size())) {
            site.report.error(
                    CheckCode.MISMATCH,
                    span,
                    "a function of " + Reporter.count(passed.size(), "parameter") + " is wanted here",
                    passed.isEmpty()
                            ? null
                            : "it will be given "
                                    + quote(Type.join(
                                            passed.stream().map(Types::unboxed).toList())));
            return abandon(syntax);
        }
        List<Local> parameters;
        Body body;
        if (syntax instanceof Expression.Lambda lambda) {
            parameters = FunctionalInterfaces.parameters(
                    passed,
                    lambda.parameters().stream()
                            .map(parameter -> parameter.name().text())
                            .toList());
            if (isForJava) {
                typing.javaValues.noteLambdaParameters(parameters);
            }
            List<Local> own = parameters;
            body = site.finals.repeated(() -> body(lambda, own, result, hint));
        } else {
            Callees.Callee callee = Objects.requireNonNull(calling.callees.named(syntax));
            parameters = FunctionalInterfaces.parameters(passed, callee.parameterNames());
            Expr call = callee.invoker().invoke(arguments(parameters, span), result != null ? result : hint, span);
            Expr given = typing.javaValues.received(call);
            // The name of a function is no expression that a fix could convert.
            boolean mayDiffer = result != null && result != Type.Simple.VOID && given.type() != Type.Simple.VOID;
            body = returning(
                    mayDiffer
                            ? typing.conversions.coerce(given, Objects.requireNonNull(result), span, () -> null)
                            : given,
                    result,
                    hint,
                    span);
        }
        Type type =
                site.types.function(parameters.stream().map(Local::type).toList(), Types.unboxed(body.result), span);
        return Types.isError(type) ? Reporter.invalid(span) : new Expr.Lambda(parameters, body.block, type, span);
    }

    private List<Argument> arguments(List<Local> parameters, Span span) {
        return parameters.stream()
                .map(parameter -> Argument.of(calling, typing.javaValues.received(new Expr.LocalRef(parameter, span))))
                .toList();
    }

    private Body body(Expression.Lambda lambda, List<Local> parameters, @Nullable Type result, @Nullable Type hint) {
        site.scopes.open();
        List<Stmt> prologue = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            bind(lambda.parameters().get(i), parameters.get(i), prologue);
        }
        Body body;
        if (lambda.body() instanceof Statement.Block block) {
            Frame frame = result == null ? Frame.inferring(hint) : Frame.returning(new DeclaredType(result, null));
            Stmt.Block checked = calling.code.body(block, prologue, frame);
            body = result == null ? withInferredResult(checked, frame) : new Body(checked, result);
        } else {
            Expression expression = ((Statement.Evaluate) lambda.body()).expression();
            Expr value = result == Type.Simple.VOID
                    ? calling.code.discarded(expression)
                    : calling.code.infer(expression, result != null ? result : hint);
            Body plain = returning(value, result, hint, expression.span());
            prologue.addAll(plain.block.statements());
            body = new Body(plain.block.with(prologue), plain.result);
        }
        site.scopes.close();
        return body;
    }

    private void bind(Expression.LambdaParameter syntax, Local passed, List<Stmt> prologue) {
        Span span = syntax.name().span();
        Type written = syntax.type() == null ? null : site.types.inDeclaration(syntax.type());
        Expr degree = written == null
                ? null
                : site.types
                        .inSignature(Objects.requireNonNull(syntax.type()), false)
                        .degree();
        Local local = passed;
        if (written != null && (degree != null || !Types.unboxed(written).equals(passed.type()))) {
            local = Local.declared(passed.name(), written);
            Expr value = typing.conversions.coerce(
                    typing.javaValues.received(new Expr.LocalRef(passed, span)), written, span, () -> null);
            prologue.add(new Stmt.Declare(local, typing.degrees.store(value, degree), span));
            typing.degrees.declare(local, degree);
        }
        site.bind(syntax.name(), local, syntax.isFinal(), written);
    }

    private Body returning(Expr value, @Nullable Type result, @Nullable Type hint, Span span) {
        Type type = result != null ? result : resultOf(List.of(value), hint, span);
        Stmt statement = type == Type.Simple.VOID
                ? new Stmt.Evaluate(value, span)
                : new Stmt.Return(
                        typing.conversions.coerce(typing.conversions.requireValue(value, span), type, span), span);
        return new Body(new Stmt.Block(List.of(statement), span), type);
    }

    private Type resultOf(List<Expr> returned, @Nullable Type hint, Span span) {
        if (returned.isEmpty()) {
            return Type.Simple.VOID;
        } else if (returned.stream().anyMatch(Types::isError)) {
            return Type.Simple.ERROR;
        } else if (hint != null && hint != Type.Simple.ERROR && takesHint(returned, hint)) {
            return hint;
        }
        Type common = typing.conversions.common(returned);
        if (common == Type.Simple.NULL) {
            return hint == Type.Simple.ERROR
                    ? hint
                    : site.report
                            .fail(CheckCode.CANNOT_INFER, span, "`null` does not tell what this function gives")
                            .type();
        }
        return Types.unboxed(common != null ? common : returned.get(0).type());
    }

    /** The hint of a {@code String} applies to strings only. */
    private boolean takesHint(List<Expr> returned, Type hint) {
        return returned.stream()
                .allMatch(value -> typing.conversions.tryConvert(value, hint) != null
                        && !(Types.isText(hint) && value.type() instanceof Type.Tree));
    }

    private Body withInferredResult(Stmt.Block block, Frame frame) {
        Type result =
                frame.hasSyntaxErrors ? Type.Simple.ERROR : resultOf(frame.returned, frame.resultHint, block.span());
        if (result == Type.Simple.VOID || Types.isError(result)) {
            return new Body(block, result);
        }
        Stmt.Block converted = new StatementRewriter() {
            @Override
            public void statement(Stmt statement, List<Stmt> out) {
                if (statement instanceof Stmt.Return give) {
                    Expr value = give.value() == null
                            ? typing.defaults.of(result, give.span())
                            : typing.conversions.coerce(give.value(), result, give.span(), () -> null);
                    out.add(new Stmt.Return(value, give.span()));
                } else {
                    super.statement(statement, out);
                }
            }
        }.block(block);
        return new Body(typing.defaults.withFinalReturn(converted, result), result);
    }
}
