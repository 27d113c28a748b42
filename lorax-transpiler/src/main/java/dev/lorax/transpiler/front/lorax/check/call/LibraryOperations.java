package dev.lorax.transpiler.front.lorax.check.call;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.Degrees;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the IR for a call of the library whose arguments fit, and checks what its signature cannot say. */
final class LibraryOperations {
    private final Site site;
    private final Typing typing;

    LibraryOperations(Site site) {
        this.site = site;
        this.typing = site.typing;
    }

    Expr build(Library function, Inference.Solution solution, Span span) {
        List<Expr> operands = new ArrayList<>(solution.arguments());
        Type result = solution.result();
        switch (function) {
            case EMPTY -> {
                return Exprs.isNull(operands.get(0), span);
            }
            case SAME -> {
                return Exprs.test(BinaryOperator.EQUAL, operands.get(0), operands.get(1), span);
            }
            case TYPE -> {
                return typeName(operands.get(0), solution.typeArguments().get(0), span);
            }
            case PARSE -> {
                return parse(operands.get(0), result, span);
            }
            case OPEN_NODE -> {
                site.workspace.nodeTypes.noteElement(result.parts().get(0));
                Expr leaf = Exprs.builtin(Intrinsic.NODE, result, span, Conversions.unbox(operands.get(0)));
                return typing.degrees.widen(leaf, Degree.constant(Degree.OPEN, span));
            }
            case LIST_PREPEND -> {
                return Exprs.builtin(
                        Library.LIST_INSERT, result, span, operands.get(0), Exprs.integer(0, span), operands.get(1));
            }
            case ABS, SIZE, HEIGHT, DEPTH, STRING_SIZE, LIST_SIZE, DICT_SIZE, INDEX_OF, COUNT, DISTANCE -> {
                return typing.dialect.wrapped(new Expr.Builtin(function, operands, result, span));
            }
            case SUM -> {
                return sum(operands.get(0), result, span);
            }
            case APPEND, PREPEND, INSERT, REPLACE ->
                operands.add(Degrees.attachable(operands.remove(operands.size() - 1)));
            case COMPOSE, FLIP, CURRY, UNCURRY -> {
                if (solution.typeArguments().contains(Type.Simple.VOID)) {
                    return Combinators.writtenOut(function, operands, result, span);
                }
            }
            case COMPARE, LEAST, GREATEST -> {
                // A string has an order, so here the tree of characters beside it becomes one.
                if (operands.stream().anyMatch(operand -> Exprs.is(operand, Intrinsic.TEXT_TREE))) {
                    operands.replaceAll(operand -> typing.conversions.coerce(operand, Type.Simple.STRING, span));
                    result = function == Library.COMPARE ? result : Type.Simple.STRING;
                }
                typing.orderings.require(operands.get(0).type(), span);
            }
            case ASSERT_WITH_MESSAGE -> operands.set(1, typing.dialect.printable(operands.get(1)));
            case SORT, SORT_CHILDREN, LIST_MIN, LIST_MAX ->
                typing.orderings.require(solution.typeArguments().get(0), span);
            case GROUP_BY -> typing.orderings.requireKey(result.parts().get(0), span);
            case STRATIFY -> {
                if (solution.typeArguments().contains(Type.Simple.VOID)) {
                    return site.report.fail(CheckCode.CANNOT_INFER, span, "the functions of `stratify` must give ids");
                }
                site.workspace.nodeTypes.noteElement(solution.typeArguments().get(0));
            }
            case MAP, CHAIN, UNFOLD, ACCUMULATE, INHERIT ->
                site.workspace.nodeTypes.noteElement(result.parts().get(0));
            default -> {}
        }
        return new Expr.Builtin(typing.dialect.variant(function), operands, result, span);
    }

    private Expr sum(Expr list, Type item, Span span) {
        return Types.isNumber(item)
                ? typing.dialect.wrapped(Exprs.builtin(Library.SUM, item, span, list))
                : site.report.fail(
                        CheckCode.WRONG_ARGUMENTS,
                        span,
                        "`sum` takes a list of numbers, not " + quote(list.type()),
                        Types.isText(item)
                                ? "`join(xs, \"\")` puts strings together"
                                : "`map` the items to numbers, or use `fold`");
    }

    private Expr typeName(Expr tree, Type element, Span span) {
        if (element.contains(TypeVariable.class::isInstance)) {
            return needsType("type", element, span);
        }
        String name = element instanceof Type.Tuple ? Type.join(element.parts()) : element.toString();
        return Exprs.after(List.of(Exprs.evaluate(tree)), Exprs.string(name, span));
    }

    private Expr parse(Expr text, Type tree, Span span) {
        Type culprit = unreadable(tree, new HashSet<>());
        if (culprit == null) {
            return Exprs.builtin(Intrinsic.PARSE, tree, span, text);
        }
        return culprit instanceof TypeVariable
                ? needsType("parse", culprit, span)
                : site.report.fail(
                        CheckCode.IMPOSSIBLE_TYPE,
                        span,
                        "`parse` cannot read " + quote(culprit) + ", which has no literal",
                        "parse a tree of strings, and `map` it");
    }

    private static @Nullable Type unreadable(Type type, Set<Type> seen) {
        if (type instanceof TypeVariable
                || type instanceof Type.Function
                || (type instanceof Type.Dict dict && dict.isByNode())
                || (type instanceof Type.JavaClass && !Types.isText(type))) {
            return type;
        } else if (!seen.add(type)) {
            return null;
        }
        boolean isDeclared = type instanceof RecordType || type instanceof EnumType;
        for (Type part : isDeclared ? RecordType.heldTypes(type) : type.parts()) {
            Type culprit = unreadable(part, seen);
            if (culprit != null) {
                return culprit;
            }
        }
        return null;
    }

    private Expr needsType(String function, Type type, Span span) {
        return site.report.fail(
                CheckCode.NEEDS_TYPE_AT_RUN_TIME,
                span,
                "`" + function + "` needs to know " + quote(type) + ", which a generic function does not",
                "call it where the type is written out");
    }
}
