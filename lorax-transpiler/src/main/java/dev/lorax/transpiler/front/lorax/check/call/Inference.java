package dev.lorax.transpiler.front.lorax.check.call;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.java.JavaArgument;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.ContextNeed;
import dev.lorax.transpiler.front.lorax.check.type.NodeTypes;
import dev.lorax.transpiler.front.lorax.check.type.Numerals;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the arguments of one call against a signature, and infers its type arguments: first from the arguments that
 * know their own types, then from literals, then from lambdas as their parameters become known, and last from the
 * context.
 */
final class Inference {
    /**
     * What is called, for messages.
     *
     * @param heads the accepted signatures, a line each
     * @param isLibrary whether it is built in, so that its first argument cannot be a value that becomes a lone node
     */
    record Description(String name, Supplier<String> heads, boolean isLibrary) {
        String accepted() {
            return Reporter.accepted(heads.get());
        }
    }

    record Solution(List<Type> typeArguments, List<Expr> arguments, Type result) {}

    private final CallCheckers calling;
    private final Site site;
    private final Typing typing;
    private final Description callee;
    private final Signature signature;
    private final List<Argument> arguments;
    private final Span span;
    private final Bindings bindings;

    /** What the hint for the result suggests. The arguments overrule it. */
    private final Bindings fromContext;

    private final List<Type> givenStrings = new ArrayList<>();

    Inference(CallCheckers calling, Description callee, Signature signature, List<Argument> arguments, Span span) {
        this.calling = calling;
        this.site = calling.site;
        this.typing = calling.site.typing;
        this.callee = callee;
        this.signature = signature;
        this.arguments = arguments;
        this.span = span;
        this.bindings = new Bindings(typing, signature.typeParameters());
        this.fromContext = new Bindings(typing, signature.typeParameters());
    }

    /** Null after an error. */
    @Nullable
    Solution solve(@Nullable Type hint) {
        if (arguments.size() != signature.parameters().size()) {
            site.report.error(
                    CheckCode.WRONG_ARGUMENTS,
                    span,
                    quote(callee.name) + " takes "
                            + Reporter.count(signature.parameters().size(), "argument") + ", not " + arguments.size(),
                    callee.accepted());
            JavaArgument.abandon(arguments, span);
            return null;
        }
        if (hint != null) {
            fromContext.match(signature.result(), hint);
        }
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, arguments.size()).boxed().toList());
        for (ContextNeed need : List.of(ContextNeed.NOTHING, ContextNeed.HINT)) {
            takeAll(waiting, i -> !awaitsParameters(i) && arguments.get(i).need() == need);
        }
        learnFromStrings();
        waiting.stream().filter(this::isFunction).forEach(this::learnWrittenParameters);
        takeAll(waiting, this::isReady);
        bindings.adopt(fromContext);
        takeAll(waiting, this::isReady);
        waiting.stream().filter(this::isEmptyLiteral).forEach(this::closeForEmptyLiteral);
        takeAll(waiting, this::isReady);
        takeAll(waiting, i -> true);
        learnFromStrings();
        return convertArguments();
    }

    /** A string for a {@code tree<T>} is a tree of characters, unless something else makes it a node of strings. */
    private void learnFromStrings() {
        for (Type parameter : givenStrings) {
            Type element = Types.element(bindings.fill(parameter));
            if (element == null || !Types.isText(element)) {
                bindings.match(parameter, Type.Tree.OF_CHAR);
            }
        }
        givenStrings.clear();
    }

    /** What an empty tree or list holds makes no difference, but a {@code T} could be any kind of thing. */
    private void closeForEmptyLiteral(int index) {
        Type parameter = parameter(index);
        if (parameter instanceof TypeVariable && bindings.isOpen(parameter)) {
            Span literal = arguments.get(index).span();
            site.report.error(
                    CheckCode.CANNOT_INFER,
                    literal,
                    "nothing tells the type of this " + quote(site.report.file().text(literal)),
                    "store it, or the result of the call, in a variable with a written type");
            bindings.close(parameter, Type.Simple.ERROR);
        }
        bindings.close(parameter, Primitive.INT);
    }

    private void takeAll(List<Integer> waiting, Predicate<Integer> isDue) {
        for (int at = 0; at < waiting.size(); at++) {
            if (isDue.test(waiting.get(at))) {
                take(waiting.remove(at));
                at = -1;
            }
        }
    }

    private Type parameter(int index) {
        return signature.parameters().get(index);
    }

    private boolean isFunction(int index) {
        return arguments.get(index).isFunction(bindings.fill(parameter(index)) instanceof Type.Function);
    }

    private boolean awaitsParameters(int index) {
        return isFunction(index)
                || (parameter(index) instanceof Type.Function
                        && !arguments.get(index).isChecked()
                        && calling.combinators.awaitsParameters(
                                arguments.get(index).syntax()));
    }

    private boolean isEmptyLiteral(int index) {
        return !isFunction(index) && !(arguments.get(index).syntax() instanceof Expression.Call);
    }

    private boolean isReady(int index) {
        if (awaitsParameters(index) && parameter(index) instanceof Type.Function wanted) {
            return wanted.parameters().stream().noneMatch(bindings::isOpen);
        }
        return !bindings.isOpen(parameter(index));
    }

    private void learnWrittenParameters(int index) {
        List<Type> written = calling.lambdas.ownParameters(arguments.get(index).syntax());
        if (written != null
                && parameter(index) instanceof Type.Function wanted
                && wanted.parameters().size() == written.size()) {
            for (int i = 0; i < written.size(); i++) {
                if (bindings.isOpen(wanted.parameters().get(i))) {
                    bindings.match(wanted.parameters().get(i), written.get(i));
                }
            }
        }
    }

    private void take(int index) {
        Argument argument = arguments.get(index);
        Type parameter = parameter(index);
        if (isFunction(index) && parameter instanceof Type.Function wanted && isReady(index)) {
            Type.Function known = (Type.Function) bindings.fill(wanted);
            argument.set(calling.lambdas.ofType(
                    argument.syntax(),
                    known.parameters(),
                    bindings.isOpen(wanted.result()) ? null : known.result(),
                    expected(wanted.result())));
        } else if (isFunction(index) && parameter instanceof Type.Function) {
            blameMisfits();
        }
        Type hint = expected(parameter);
        if (hint == null
                && awaitsParameters(index)
                && bindings.fill(parameter) instanceof Type.Function wanted
                && isReady(index)) {
            hint = Types.functionOf(wanted.parameters());
        }
        if (Types.isInteger(hint)
                && fromContext.fill(parameter) == Primitive.DOUBLE
                && !argument.isChecked()
                && Numerals.hasFloatLiteral(argument.syntax())) {
            hint = Primitive.DOUBLE; // As in `double d = max(n, 0.1);`.
        }
        boolean isHinted = argument.need() == ContextNeed.HINT;
        if (isHinted && argument.isCollectionLiteral() && parameter.contains(signature.typeParameters()::contains)) {
            argument.set(calling.code.collection(argument.syntax(), hint));
        }
        Expr value = argument.value(hint);
        Expr hinted = isHinted && hint instanceof Primitive ? typing.conversions.tryConvert(value, hint) : null;
        if (mayBeLoneNode(index) && parameter instanceof Type.Tree && Types.isText(value.type())) {
            givenStrings.add(parameter);
        } else {
            bindings.learn(parameter, hinted != null ? hinted : value, mayBeLoneNode(index));
        }
    }

    /** An argument of the wrong shape, such as a list for a tree, is why a function's parameters are still unknown. */
    private void blameMisfits() {
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            if (argument.isChecked()
                    && argument.value(null).type() != Type.Simple.NULL
                    && bindings.isOpen(parameter(i))) {
                argument.set(convert(i));
                arguments.stream()
                        .filter(other -> other.isFunction(true))
                        .forEach(function -> function.value(Type.Simple.ERROR));
            }
        }
    }

    private boolean mayBeLoneNode(int index) {
        return index > 0 || !callee.isLibrary;
    }

    /** The type that a parameter has, or that the context suggests, or null. */
    private @Nullable Type expected(Type parameter) {
        Type filled = bindings.fill(parameter);
        return fromContext.isOpen(filled) ? null : fromContext.fill(filled);
    }

    private @Nullable Solution convertArguments() {
        List<Expr> converted = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            converted.add(convert(i));
        }
        if (converted.stream().anyMatch(Types::isError)) {
            return null;
        }
        List<Type> typeArguments =
                signature.typeParameters().stream().map(bindings::fill).toList();
        Type called = bindings.fill(signature.asFunction());
        boolean mayBeVoid = callee.isLibrary && !Types.holdsVoid(called);
        for (TypeVariable variable : signature.typeParameters()) {
            if (bindings.isOpen(variable) || (bindings.fill(variable) == Type.Simple.VOID && !mayBeVoid)) {
                site.report.error(
                        CheckCode.CANNOT_INFER,
                        span,
                        bindings.isOpen(variable)
                                ? "nothing tells what " + quote(variable) + " is in this call"
                                : "a function that gives no value cannot be used here",
                        callee.accepted());
                return null;
            }
        }
        Type result = bindings.fill(signature.result());
        if (Types.hasTreeOfTrees(called)) {
            site.report.error(
                    CheckCode.IMPOSSIBLE_TYPE,
                    span,
                    "this call would make a tree of trees",
                    NodeTypes.TREE_OF_TREES_HINT);
            return null;
        }

        if (!callee.isLibrary
                && signature
                        .asFunction()
                        .contains(part -> part instanceof Type.Dict dict
                                && !dict.isByNode()
                                && bindings.fill(dict.key()) instanceof Type.Tree)) {
            site.report.error(
                    CheckCode.NOT_ORDERED,
                    span,
                    quote(callee.name) + " keeps the keys of its dict in order, so they cannot be nodes",
                    "for nodes, declare the dict as in `dict<tree<T>, V>`");
            return null;
        }
        return new Solution(typeArguments, converted, result);
    }

    private Expr convert(int index) {
        Argument argument = arguments.get(index);
        Expr value = argument.value(null);
        Type wanted = bindings.fill(parameter(index));
        if (callee.isLibrary
                && index == 1
                && parameter(0) instanceof Type.Dict dict
                && dict.key().equals(parameter(1))
                && wanted instanceof Type.Tree) {
            return typing.conversions.toKey(value, wanted, argument.span());
        }
        // The library's `String` parameters are `string`s to its users, so a character will do.
        boolean wantsText = callee.isLibrary && parameter(index).equals(Type.JavaClass.STRING);
        if (wantsText && value.type() == Primitive.CHAR) {
            value = typing.conversions.coerce(value, Type.Simple.STRING, argument.span());
        }
        if (callee.isLibrary
                && parameter(index) instanceof TypeVariable
                && signature.parameters().stream().allMatch(parameter(index)::equals)
                && typing.conversions.tryConvert(value, wanted) == null) {
            value = typing.promotions.promote(value, wanted); // The arguments of `min` and its kin are operands.
        }
        boolean fits = !bindings.isOpen(wanted)
                && (mayBeLoneNode(index)
                                ? typing.conversions.tryStore(value, wanted)
                                : typing.conversions.tryConvert(value, wanted))
                        != null;
        if (fits || Types.isError(value) || typing.sourceErrors.blamesSupertype(value.type(), argument.span())) {
            return typing.conversions.coerce(value, wanted, argument.span());
        }
        Hint fix = bindings.isOpen(wanted) || !argument.isWritten()
                ? null
                : typing.hints.toward(value, wanted, argument.span());
        return site.report.advise(
                CheckCode.WRONG_ARGUMENTS,
                argument.span(),
                "argument " + (index + 1) + " of " + quote(callee.name) + " must be "
                        + quote(wantsText ? Type.Simple.STRING : wanted)
                        + ", not " + quote(value.type()),
                fix == null ? Hint.of(callee.accepted()) : fix.withLine(callee.accepted()));
    }
}
