package dev.lorax.transpiler.front.treepp;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fits values to types. Types only come up an expression: one that is open stays so until it meets its context, and
 * then the expression is rebuilt with what was missing.
 */
final class Typing {
    private final Reporter report;

    Typing(Reporter report) {
        this.report = report;
    }

    /** The type that a value has where another is wanted; the error type, once reported, if it does not fit. */
    Type fit(Operand value, Type wanted) {
        Type merged = Types.merge(wanted, value.type());
        if (merged != null) {
            return merged;
        }
        report.error(
                CheckCode.MISMATCH,
                value.span(),
                "expected " + Types.describe(wanted) + ", found " + Types.describe(value.type()),
                hint(value.type(), wanted));
        return Type.Simple.ERROR;
    }

    Expr coerce(Operand value, Type wanted) {
        return retype(value.code(), fit(value, wanted));
    }

    static @Nullable String hint(Type found, Type wanted) {
        if (found instanceof Type.Tree node && node.element().equals(wanted)) {
            return "add `.data` for the node's value";
        } else if (wanted instanceof Type.Tree node && node.element().equals(found)) {
            return "`[NULL, value]` makes a node of a value";
        } else if (wanted instanceof Type.ListOf tuple && tuple.item().equals(found)) {
            return "a tuple of one item is written `(x,)`";
        }
        boolean mixesNumbers = found != wanted
                && Stream.of(found, wanted).allMatch(type -> type instanceof Primitive number && number.isNumber());
        return mixesNumbers ? "nothing converts: `1` is an `int`, and `1.0` a `float`" : null;
    }

    /** Checks the operands of a runtime method against its head, and builds the call. */
    Expr apply(Op op, Span mark, Operand... operands) {
        Type argument = Types.ANY;
        for (int i = 0; i < operands.length; i++) {
            Type parameter = op.parameter(i);
            Type fitted = fit(
                    operands[i], parameter.equals(Type.JavaClass.OBJECT) ? Types.ANY : substitute(parameter, argument));
            if (Types.isError(fitted)) {
                return Reporter.invalid(mark);
            }
            argument =
                    parameter.contains(TypeVariable.class::isInstance) ? typeArgumentIn(parameter, fitted) : argument;
        }
        Type result = substitute(op.result(), argument);
        boolean awaitsContext = Types.isOpen(result) && !result.equals(Types.ANY);
        List<Expr> values = Stream.of(operands).map(Operand::code).toList();
        return build(op, awaitsContext ? argument : Types.closed(argument), values, mark);
    }

    /** Gives an expression a type that its own has been merged into. */
    static Expr retype(Expr value, Type type) {
        if (value.type().equals(type)) {
            return value;
        } else if (Types.isError(type)) {
            return Reporter.invalid(value.span());
        }
        return value instanceof Expr.Builtin call && call.operation() instanceof Op op
                ? build(op, typeArgumentIn(op.result(), type), call.operands(), call.span())
                : Exprs.nullOf(type, value.span());
    }

    private static Expr build(Op op, Type argument, List<Expr> operands, Span mark) {
        List<Expr> settled = new ArrayList<>();
        for (Expr operand : operands) {
            Type parameter = op.parameter(settled.size());
            settled.add(retype(
                    operand,
                    parameter.equals(Type.JavaClass.OBJECT)
                            ? Types.closed(operand.type())
                            : substitute(parameter, argument)));
        }
        return new Expr.Builtin(op, settled, substitute(op.result(), argument), mark);
    }

    private static Type substitute(Type pattern, Type argument) {
        return pattern instanceof TypeVariable ? argument : pattern.mapParts(part -> substitute(part, argument));
    }

    private static Type typeArgumentIn(Type pattern, Type type) {
        return pattern instanceof TypeVariable
                ? type
                : typeArgumentIn(pattern.parts().get(0), type.parts().get(0));
    }
}
