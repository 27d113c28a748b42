package dev.lorax.transpiler.front.lorax.check.call;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.java.JavaArgument;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.ContextNeed;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.TableEntry;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses among the forms of a function in {@link Library}, and checks its arguments. */
final class LibraryCalls {
    private static final Type UNTYPED_LIST = new Type.ListOf(Primitive.INT);
    private static final Set<Library> ON_TWO_NODES =
            Set.of(Library.SAME, Library.SWAP, Library.LCA, Library.PATH, Library.DISTANCE);

    private final CallCheckers calling;
    private final Site site;
    private final Typing typing;

    LibraryCalls(CallCheckers calling) {
        this.calling = calling;
        this.site = calling.site;
        this.typing = calling.site.typing;
    }

    Expr call(List<Library> overloads, List<Argument> arguments, @Nullable Type hint, Span span) {
        Inference.Description called = new Inference.Description(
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
            return refuse(called, !candidates.isEmpty(), arguments, span);
        } else if (function == Library.PARSE && Types.element(hint) == null) {
            return untypedParse(arguments, hint, span);
        }
        Signature signature = withAnyFilledIn(function, arguments);
        Inference.Solution solution =
                new Inference(calling, called, signature, arguments, span).solve(resultHint(function, hint));
        if (solution == null) {
            return Reporter.invalid(span);
        }
        Expr call = ON_TWO_NODES.contains(function) && !isSecondANode(solution, arguments)
                ? refuseSecond(function, solution, arguments.get(1))
                : new LibraryOperations(site).build(function, solution, span);
        return Types.isError(call) ? call : calling.hooks.libraryCall(function, solution.arguments(), call);
    }

    private static @Nullable Type resultHint(Library function, @Nullable Type hint) {
        return switch (function) {
            case PARSE -> new Type.Tree(Objects.requireNonNull(Types.element(hint)));
            // NumeralTrials hints at a number, which here is what the nodes will hold.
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
        return first.need() == ContextNeed.NOTHING
                ? fits(first.value(null).type(), parameter)
                : ContextNeed.isAggregate(first.syntax()) != Types.isTree(parameter);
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
                && arguments.get(0).need() != ContextNeed.CONTEXT) {
            arguments.get(0).set(calling.hooks.asNode(arguments.get(0).value(null)));
        } else if (firsts.contains(Primitive.DOUBLE)) {
            arguments.stream()
                    .filter(argument ->
                            argument.isNumeral() && argument.value(null).type() == Primitive.INT)
                    .forEach(argument -> argument.set(JavaValues.cast(argument.value(null), Primitive.DOUBLE)));
        }
    }

    /** A value becomes a lone node to be attached, not to be compared or changed. */
    private boolean isSecondANode(Inference.Solution solution, List<Argument> arguments) {
        return typing.conversions.tryConvert(
                        arguments.get(1).value(null),
                        solution.arguments().get(0).type())
                != null;
    }

    private Expr refuseSecond(Library function, Inference.Solution solution, Argument second) {
        return site.report.fail(
                CheckCode.WRONG_ARGUMENTS,
                second.span(),
                "argument 2 of " + quote(function.entry().name()) + " must be "
                        + quote(solution.arguments().get(0).type()) + ", not "
                        + quote(second.value(null).type()));
    }

    private List<Type> parameters(Library function) {
        return site.workspace.signature(function).parameters();
    }

    private boolean takesNumber(Library function) {
        return parameters(function).stream().anyMatch(TableEntry::standsForNumber);
    }

    /** The first argument tells the overloads apart. */
    private @Nullable Library choose(List<Library> candidates, List<Argument> arguments) {
        if (candidates.isEmpty()) {
            return null;
        } else if (candidates.size() == 1 && !takesNumber(candidates.get(0))) {
            return candidates.get(0);
        }
        Argument first = arguments.get(0);
        if (candidates.get(0) == Library.ABS && !first.isNumeral()) {
            first.set(JavaValues.asNumber(first.value(null)));
        }
        Type type;
        if (first.isNumeral() && !(first.isChecked() && first.value(null).type() instanceof Type.Tree)) {
            type = Primitive.INT;
        } else if (first.need() != ContextNeed.NOTHING
                && first.syntax() instanceof Expression.ListLiteral
                && (first.need() == ContextNeed.CONTEXT || arguments.size() > 1)) {
            type = UNTYPED_LIST; // The other arguments may still tell what it holds.
        } else if (first.need() == ContextNeed.CONTEXT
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
            return !TableEntry.standsForNumber(parameter) || Types.isNumber(argument);
        } else if (parameter == Type.Simple.STRING) {
            return Types.isText(argument);
        } else if (argument == Type.Simple.NULL) {
            return parameter instanceof Type.Tree;
        }
        Type view = new Bindings(typing, List.of()).view(argument, parameter);
        return view != null
                && (!(parameter instanceof Type.ListOf list)
                        || fits(view.parts().get(0), list.item()));
    }

    private Expr refuse(Inference.Description called, boolean isCountRight, List<Argument> arguments, Span span) {
        Expr first = isCountRight ? arguments.get(0).value(null) : null;
        if (first == null || !Types.isError(first)) {
            site.report.error(
                    CheckCode.WRONG_ARGUMENTS,
                    first == null ? span : arguments.get(0).span(),
                    quote(called.name()) + " does not take "
                            + (first == null ? Reporter.count(arguments.size(), "argument") : quote(first.type())),
                    called.accepted());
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
                        argument.need() == ContextNeed.CONTEXT && argument.syntax() instanceof Expression.ListLiteral;
                parameters.set(
                        i, argument.value(isEmptyList ? UNTYPED_LIST : null).type());
            }
        }
        return new Signature(signature.typeParameters(), parameters, signature.result());
    }
}
