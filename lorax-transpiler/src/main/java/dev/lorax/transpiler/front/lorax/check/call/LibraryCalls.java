package dev.lorax.transpiler.front.lorax.check.call;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.java.JavaArgument;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Need;
import dev.lorax.transpiler.front.lorax.check.type.Places;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.TableEntry;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks calls of the functions in {@link Library}. */
final class LibraryCalls {
    private static final Type UNTYPED_LIST = new Type.ListOf(Primitive.INT);
    private static final Set<Library> ON_TWO_NODES =
            Set.of(Library.SAME, Library.SWAP, Library.LCA, Library.PATH, Library.DISTANCE);

    private final Calling calling;
    private final Site site;
    private final Typing typing;

    LibraryCalls(Calling calling) {
        this.calling = calling;
        this.site = calling.site;
        this.typing = calling.site.typing;
    }

    Expr call(List<Library> overloads, List<Argument> arguments, @Nullable Type hint, Span span) {
        Inference.Subject subject = new Inference.Subject(
                overloads.get(0).entry().name(),
                () -> overloads.stream()
                        .map(overload -> overload.entry().display())
                        .collect(Collectors.joining("\n")),
                true);
        List<Library> candidates = taking(overloads, arguments.size());
        if (typing.dialect.isProposal()) {
            prepareUntyped(candidates, arguments);
        }
        Library function = overloads.size() == 1 && !takesNumber(overloads.get(0))
                ? overloads.get(0)
                : choose(candidates, arguments);
        site.symbols.library(span, function == null || candidates.isEmpty() ? overloads : List.of(function));
        if (function == null) {
            return refuse(subject, !candidates.isEmpty(), arguments, span);
        } else if (function == Library.PARSE && Types.element(hint) == null) {
            return untypedParse(arguments, hint, span);
        }
        Signature signature = withAnyFilledIn(function, arguments);
        Inference.Solution solution =
                new Inference(calling, subject, signature, arguments, span).solve(wish(function, hint));
        if (solution == null) {
            return Reporter.invalid(span);
        }
        Expr call = ON_TWO_NODES.contains(function)
                ? withTwoNodes(function, solution, arguments.get(1), span)
                : express(function, solution, span);
        return Types.isError(call) ? call : calling.reading.libraryCall(function, solution.arguments(), call);
    }

    private static @Nullable Type wish(Library function, @Nullable Type hint) {
        return switch (function) {
            case PARSE -> new Type.Tree(Objects.requireNonNull(Types.element(hint)));
            // NumeralTrials wishes for a number, which here is what the nodes will hold.
            case UNFOLD, ACCUMULATE, INHERIT -> hint instanceof Primitive ? new Type.Tree(hint) : hint;
            default -> hint;
        };
    }

    /** Whether a form takes so many arguments and, if it works on a tree or a collection, is given one. */
    boolean mayBeMeant(List<Library> overloads, List<Argument> arguments) {
        return taking(overloads, arguments.size()).stream()
                .anyMatch(form -> arguments.isEmpty()
                        || form.entry().isVariadic()
                        || mayBeSubject(arguments.get(0), parameters(form).get(0)));
    }

    private boolean mayBeSubject(Argument first, Type parameter) {
        boolean isStructure =
                Types.isTree(parameter) || parameter instanceof Type.ListOf || parameter instanceof Type.Dict;
        if (!isStructure) {
            return true;
        } else if (first.isNumeral() || first.isFunction(false)) {
            return false;
        }
        // A literal is left unchecked, since the function that gets it may yet give it a type.
        return first.need() == Need.NOTHING
                ? fits(first.value(null).type(), parameter)
                : Need.isAggregate(first.syntax()) != Types.isTree(parameter);
    }

    /** The forms that take so many arguments. */
    private List<Library> taking(List<Library> overloads, int count) {
        return overloads.stream()
                .filter(overload ->
                        overload.entry().isVariadic() || parameters(overload).size() == count)
                .toList();
    }

    /** Where nothing else converts, a value still serves the library as a tree, and an integer literal as a {@code double}. */
    private void prepareUntyped(List<Library> candidates, List<Argument> arguments) {
        List<Type> firsts = candidates.stream()
                .flatMap(candidate -> parameters(candidate).stream().limit(1))
                .toList();
        if (firsts.stream().anyMatch(Type.Tree.class::isInstance)
                && arguments.get(0).need() != Need.CONTEXT) {
            arguments.get(0).set(calling.reading.asNode(arguments.get(0).value(null)));
        } else if (firsts.contains(Primitive.DOUBLE)) {
            arguments.stream()
                    .filter(argument ->
                            argument.isNumeral() && argument.value(null).type() == Primitive.INT)
                    .forEach(argument -> argument.set(JavaValues.cast(argument.value(null), Primitive.DOUBLE)));
        }
    }

    /** A value becomes a lone node to be attached, not to be compared or changed. */
    private Expr withTwoNodes(Library function, Inference.Solution solution, Argument second, Span span) {
        Expr value = second.value(null);
        Type tree = solution.arguments().get(0).type();
        return typing.conversions.attempt(value, tree) != null
                ? express(function, solution, span)
                : site.report.fail(
                        CheckCode.WRONG_ARGUMENTS,
                        second.span(),
                        "argument 2 of " + quote(function.entry().name()) + " must be " + quote(tree) + ", not "
                                + quote(value.type()));
    }

    private List<Type> parameters(Library function) {
        return site.workspace.signature(function).parameters();
    }

    private boolean takesNumber(Library function) {
        return parameters(function).stream().anyMatch(TableEntry::standsForNumber);
    }

    /** The first argument tells the overloads apart. */
    private @Nullable Library choose(List<Library> candidates, List<Argument> arguments) {
        if (candidates.size() <= 1 && (candidates.isEmpty() || !takesNumber(candidates.get(0)))) {
            return candidates.isEmpty() ? null : candidates.get(0);
        }
        Argument first = arguments.get(0);
        if (candidates.get(0) == Library.ABS && !first.isNumeral()) {
            first.set(JavaValues.asNumber(first.value(null)));
        }
        Type type;
        if (first.isNumeral() && !(first.isChecked() && first.value(null).type() instanceof Type.Tree)) {
            type = Primitive.INT;
        } else if (first.need() != Need.NOTHING
                && first.syntax() instanceof Expression.ListLiteral
                && (first.need() == Need.CONTEXT || arguments.size() > 1)) {
            type = UNTYPED_LIST; // The other arguments may still tell what it holds.
        } else if (first.need() == Need.CONTEXT
                && (first.syntax() instanceof Expression.NullLiteral
                        || first.syntax() instanceof Expression.TreeLiteral)) {
            type = Type.Simple.NULL;
        } else {
            type = Types.unboxed(first.value(null).type());
        }
        return candidates.stream()
                .filter(candidate -> fits(type, parameters(candidate).get(0)))
                .findFirst()
                .orElse(null);
    }

    private boolean fits(Type argument, Type parameter) {
        if (parameter instanceof TypeVariable) {
            return !TableEntry.standsForNumber(parameter)
                    || (argument instanceof Primitive number && number.isNumber());
        } else if (parameter == Type.Simple.STRING) {
            return Types.isText(argument);
        } else if (argument == Type.Simple.NULL) {
            return parameter instanceof Type.Tree;
        }
        Type view = new Bindings(calling, List.of()).view(argument, parameter);
        return view != null
                && (!(parameter instanceof Type.ListOf list)
                        || fits(view.parts().get(0), list.item()));
    }

    private Expr refuse(Inference.Subject subject, boolean isCountRight, List<Argument> arguments, Span span) {
        Expr first = isCountRight ? arguments.get(0).value(null) : null;
        if (first == null || !Types.isError(first)) {
            site.report.error(
                    CheckCode.WRONG_ARGUMENTS,
                    first == null ? span : arguments.get(0).span(),
                    quote(subject.name()) + " does not take "
                            + (first == null ? Reporter.count(arguments.size(), "argument") : quote(first.type())),
                    subject.accepted());
        }
        return JavaArgument.abandon(arguments, span);
    }

    private Expr untypedParse(List<Argument> arguments, @Nullable Type hint, Span span) {
        if (hint == null || !Types.isError(hint)) {
            site.report.error(
                    CheckCode.CANNOT_INFER,
                    span,
                    hint == null
                            ? "nothing tells `parse` what kind of tree to read"
                            : "`parse` reads a tree, not " + quote(hint),
                    typing.dialect.isProposal()
                            ? "store it in a variable that is also given such a tree, as in `t = 0[0]; t = parse(text);`"
                            : "store it in a typed variable, as in `tree<int> t = parse(text);`");
        }
        return JavaArgument.abandon(arguments, span);
    }

    /** A parameter that takes anything has the type of its argument. */
    private Signature withAnyFilledIn(Library function, List<Argument> arguments) {
        Signature signature = site.workspace.signature(function);
        List<Type> parameters = new ArrayList<>(
                function.entry().isVariadic()
                        ? Collections.nCopies(
                                arguments.size(), signature.parameters().get(0))
                        : signature.parameters());
        for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
            if (parameters.get(i).equals(Type.JavaClass.OBJECT)) {
                Argument argument = arguments.get(i);
                boolean isEmptyList =
                        argument.need() == Need.CONTEXT && argument.syntax() instanceof Expression.ListLiteral;
                parameters.set(
                        i, argument.value(isEmptyList ? UNTYPED_LIST : null).type());
            }
        }
        return new Signature(signature.typeParameters(), parameters, signature.result());
    }

    private Expr express(Library function, Inference.Solution solution, Span span) {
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
                operands.add(Places.attachable(operands.remove(operands.size() - 1)));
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
                typing.orders.require(operands.get(0).type(), span);
            }
            case ASSERT_WITH_MESSAGE -> operands.set(1, typing.dialect.printable(operands.get(1)));
            case SORT, SORT_CHILDREN, LIST_MIN, LIST_MAX ->
                typing.orders.require(solution.typeArguments().get(0), span);
            case GROUP_BY -> typing.orders.requireKey(result.parts().get(0), span);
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
        return item instanceof Primitive number && number.isNumber()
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
        }
        for (Type part : !seen.add(type)
                ? List.<Type>of()
                : type instanceof RecordType || type instanceof EnumType ? RecordType.heldTypes(type) : type.parts()) {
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
