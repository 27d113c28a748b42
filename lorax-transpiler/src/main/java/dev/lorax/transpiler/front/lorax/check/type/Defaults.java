package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The value that each type starts with. */
public final class Defaults {
    private final Typing typing;
    private final Set<Type> inProgress = new HashSet<>();

    Defaults(Typing typing) {
        this.typing = typing;
    }

    /** A variable with a declared degree starts as one node. */
    public Expr ofVariable(DeclaredType declared, Span span) {
        if (declared.type() instanceof Type.Tree tree && declared.degree() != null) {
            Expr node = Exprs.builtin(Intrinsic.NODE, tree, span, of(tree.element(), span));
            return typing.degrees.widen(node, declared.degree());
        }
        return declared.type() == Type.Simple.STRING
                ? Exprs.string(typing.dialect.defaultString(), span)
                : of(declared.type(), span);
    }

    /** What a function gives when it runs off its end. */
    private Expr atEnd(Type result, Span brace) {
        return result instanceof TypeVariable
                ? typing.report.fail(
                        CheckCode.NEEDS_TYPE_AT_RUN_TIME,
                        brace,
                        "this function can reach its end without `return`, and " + Reporter.quote(result)
                                + " has no default value",
                        "return a value on every path")
                : of(result, brace);
    }

    public Expr of(Type type, Span span) {
        if (type == Type.Simple.STRING) {
            return Exprs.string("", span);
        } else if (type instanceof Type.ListOf) {
            return Exprs.builtin(Intrinsic.LIST, type, span);
        } else if (type instanceof Type.Dict) {
            return Exprs.builtin(Intrinsic.DICT, type, span);
        } else if (type instanceof Type.Tuple || type instanceof RecordType) {
            return ofFields(type, span);
        } else if (type instanceof EnumType choice) {
            return ofCases(choice, span);
        } else if (type instanceof TypeVariable) {
            return typing.report.fail(
                    CheckCode.NEEDS_TYPE_AT_RUN_TIME,
                    span,
                    "a default value is needed here, but " + Reporter.quote(type) + " has none",
                    "give a value; a type parameter is not known when the program runs");
        }
        return Exprs.zero(type, span);
    }

    /** The first case that does not hold the enum; or if all do, the first whose default ends, as an empty list does. */
    private Expr ofCases(EnumType type, Span span) {
        inProgress.add(type);
        RecordType chosen = Stream.concat(
                        type.cases().stream().filter(each -> !mentions(each, type)),
                        type.cases().stream().filter(each -> hasFiniteValue(each, new HashSet<>(inProgress))))
                .findFirst()
                .orElse(null);
        Expr value = chosen == null
                ? Reporter.invalid(span)
                : new Expr.Variant(
                        chosen,
                        RecordType.fieldTypes(chosen).stream()
                                .map(field -> of(field, span))
                                .toList(),
                        span);
        inProgress.remove(type);
        return value;
    }

    private static boolean mentions(Type outer, Type wanted) {
        return RecordType.holds(outer, held -> held.contains(wanted::equals));
    }

    /** Whether a type has a value that holds none of some types, nor itself. */
    public static boolean hasFiniteValue(Type type, Set<Type> avoided) {
        if (!avoided.add(type)) {
            return false;
        }
        boolean isFinite = type instanceof EnumType choice
                ? choice.cases().stream().anyMatch(each -> hasFiniteValue(each, avoided))
                : RecordType.fieldTypes(type).stream().distinct().allMatch(field -> hasFiniteValue(field, avoided));
        avoided.remove(type);
        return isFinite;
    }

    private Expr ofFields(Type type, Span span) {
        if (!inProgress.add(type)) {
            return Reporter.invalid(span); // A record that holds itself, which its declaration reports.
        }
        List<Expr> fields = RecordType.fieldTypes(type).stream()
                .map(field -> of(field, span))
                .toList();
        inProgress.remove(type);
        return new Expr.Construct(fields, type, span);
    }

    /** Running off the end gives the default. */
    public Stmt.Block withFinalReturn(Stmt.Block body, Type result) {
        if (result == Type.Simple.VOID || !Flow.completes(body)) {
            return body;
        }
        Span brace = new Span(
                Math.max(body.span().start(), body.span().end() - 1),
                body.span().end());
        List<Stmt> statements = new ArrayList<>(body.statements());
        statements.add(new Stmt.Return(atEnd(result, brace), brace));
        return body.with(statements);
    }
}
