package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lambdas that only pass their parameters on. */
public final class Adapters {
    private Adapters() {}

    /** A function value as a Java interface with this method, or null if it does not fit. */
    static @Nullable Expr adapt(Expr function, Type javaInterface, Signature method, Typing typing) {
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
            Expr argument = typing.conversions.toStore(passed, type.parameters().get(i));
            if (argument == null) {
                return null;
            }
            operands.add(argument);
        }
        Expr call = new Expr.Apply(operands, type.result(), span);
        Type wanted = typing.javaValues.typeOfTarget(method.result());
        Expr result = wanted == Type.Simple.VOID ? call : typing.conversions.toStore(call, wanted);
        if (result == null) {
            return null;
        }
        Stmt body = wanted == Type.Simple.VOID ? Exprs.evaluate(result) : new Stmt.Return(result, span);
        return Exprs.after(
                setup,
                new Expr.Lambda(parameters, Stmt.Block.of(body), typing.javaValues.lambdaType(javaInterface), span));
    }

    /** Among the types, a box is a primitive that arrives in one. Names are made up unless there is one for each. */
    public static List<Local> parameters(List<Type> passed, List<String> names) {
        List<Local> parameters = new ArrayList<>();
        for (Type type : passed) {
            int index = parameters.size();
            String name = names.size() == passed.size()
                    ? names.get(index)
                    : passed.size() == 1 ? "x" : Character.toString('a' + index % 26);
            parameters.add(
                    type instanceof Primitive
                            ? Local.declared(name, type)
                            : Local.boxedParameter(name, Types.unboxed(type)));
        }
        return parameters;
    }
}
