package dev.lorax.transpiler.front.lorax.check.type;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Java's interfaces with one abstract method, and the functions that stand for them. */
public final class FunctionalInterfaces {
    private final Typing typing;

    FunctionalInterfaces(Typing typing) {
        this.typing = typing;
    }

    public @Nullable MemberInfo functionalMethod(Type type) {
        return type.equals(Type.JavaClass.STRING)
                ? null
                : typing.javaMembers.functionalMethod(JavaView.reference(type));
    }

    /** The type of a lambda for an interface that has a {@link #functionalMethod}. */
    public Type lambdaType(Type javaInterface) {
        return Objects.requireNonNullElse(typing.javaTypes.lambdaType(javaInterface), javaInterface);
    }

    /** Java takes no lambda whose interface or method mentions a class that is not public, and Lorax has no intersections. */
    public boolean canImplement(Type javaInterface) {
        MemberInfo method = functionalMethod(javaInterface);
        return method != null
                && !typing.javaMembers.returnsIntersection(JavaView.reference(javaInterface))
                && Stream.of(
                                List.of(javaInterface, method.signature().result()),
                                method.signature().parameters(),
                                method.thrown())
                        .flatMap(List::stream)
                        .noneMatch(typing.javaValues::hasHiddenClass);
    }

    /** Reports an interface that fails {@link #canImplement}. */
    public Expr refuse(Type javaInterface, Span span) {
        if (typing.javaMembers.returnsIntersection(JavaView.reference(javaInterface))) {
            return typing.report.fail(
                    CheckCode.UNUSABLE_JAVA,
                    span,
                    "a function for " + quote(javaInterface)
                            + " must give two types at once: the wildcard's bound and the interface's own",
                    "store the function in a variable whose type arguments are written out, and pass that");
        }
        return typing.report.fail(
                CheckCode.NOT_ACCESSIBLE,
                span,
                "no function can stand for " + quote(javaInterface) + ", which uses a class that is not public");
    }

    /** A function value in a lambda that passes its parameters on; null if it does not fit the interface. */
    @Nullable
    Expr adapt(Expr function, Type javaInterface) {
        if (!canImplement(javaInterface)) {
            return null;
        }
        Signature method =
                Objects.requireNonNull(functionalMethod(javaInterface)).signature();
        Type.Function type = (Type.Function) function.type();
        Span span = function.span();
        List<Local> parameters = parameters(
                method.parameters().stream()
                        .map(typing.javaValues::typeOfResult)
                        .toList(),
                List.of());
        if (parameters.size() != type.parameters().size()) {
            return null;
        }
        List<Stmt> setup = new ArrayList<>();
        Expr kept = Exprs.store(Local.temporary(type), function, setup);
        List<Expr> operands = new ArrayList<>(List.of(Exprs.builtin(Intrinsic.NON_NULL, type, span, kept)));
        for (int i = 0; i < parameters.size(); i++) {
            Expr passed = typing.javaValues.received(new Expr.LocalRef(parameters.get(i), span));
            Expr argument =
                    typing.conversions.tryStore(passed, type.parameters().get(i));
            if (argument == null) {
                return null;
            }
            operands.add(argument);
        }
        Expr call = new Expr.Apply(operands, type.result(), span);
        Type wanted = typing.javaValues.typeOfTarget(method.result());
        Expr result = wanted == Type.Simple.VOID ? call : typing.conversions.tryStore(call, wanted);
        if (result == null) {
            return null;
        }
        Stmt body = wanted == Type.Simple.VOID ? Exprs.evaluate(result) : new Stmt.Return(result, span);
        return Exprs.after(setup, new Expr.Lambda(parameters, Stmt.Block.of(body), lambdaType(javaInterface), span));
    }

    /** A lambda's parameters. Among the types, a box is a primitive that arrives in one. Names are made up unless there is one for each. */
    public static List<Local> parameters(List<Type> passed, List<String> names) {
        List<Local> parameters = new ArrayList<>();
        for (Type type : passed) {
            int index = parameters.size();
            String madeUp = passed.size() == 1 ? "x" : Character.toString('a' + index % 26);
            String name = names.size() == passed.size() ? names.get(index) : madeUp;
            parameters.add(
                    type instanceof Primitive
                            ? Local.declared(name, type)
                            : Local.boxedParameter(name, Types.unboxed(type)));
        }
        return parameters;
    }
}
