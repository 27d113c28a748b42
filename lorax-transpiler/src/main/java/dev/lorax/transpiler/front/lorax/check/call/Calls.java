package dev.lorax.transpiler.front.lorax.check.call;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.call.Callees.Callee;
import dev.lorax.transpiler.front.lorax.check.java.JavaAccess;
import dev.lorax.transpiler.front.lorax.check.java.JavaArgument;
import dev.lorax.transpiler.front.lorax.check.scope.DeclaredFunction;
import dev.lorax.transpiler.front.lorax.check.scope.DeclaredRecord;
import dev.lorax.transpiler.front.lorax.check.scope.Owner;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks calls of functions, constructors and function values. */
public final class Calls {

    private final CallCheckers calling;
    private final Site site;
    private final Typing typing;

    Calls(CallCheckers calling) {
        this.calling = calling;
        this.site = calling.site;
        this.typing = calling.site.typing;
    }

    public Expr call(Expression.Call syntax, @Nullable Type hint) {
        int mark = site.report.mark();
        Expr call = resolve(syntax, hint);
        if (syntax.arguments().stream().anyMatch(Expression.Invalid.class::isInstance)) {
            site.report.forgetSince(mark); // The call was cut short, as the parser has reported.
            return Reporter.invalid(syntax.span());
        }
        return call;
    }

    public Expr create(Expression.New syntax, @Nullable Type hint) {
        TypeSyntax.Named type = syntax.type();
        List<Argument> arguments = Argument.written(calling, syntax.arguments());
        int mark = site.report.mark();
        Type made = site.types.value(type);
        if (made instanceof RecordType record) {
            return construct(site.workspace.declarationOf(record), arguments, type.span());
        }
        Callee chosen = Types.isError(made) ? caseNamedBy(type) : null;
        if (chosen != null) {
            site.report.forgetSince(mark); // A case's bare name is no type, but can be made.
            return chosen.invoker().invoke(arguments, hint, type.span());
        }
        return site.javaAccess.create(made, type, arguments, hint);
    }

    private @Nullable Callee caseNamedBy(TypeSyntax.Named type) {
        Name name = new Name(type.path().text(), type.span());
        Owner home = type.arguments().isEmpty() ? site.owners.homeOfCase(name) : null;
        return calling.callees.member(home, name);
    }

    private Expr resolve(Expression.Call syntax, @Nullable Type hint) {
        List<Argument> arguments = Argument.written(calling, syntax.arguments());
        Expression callee = syntax.callee();
        if (callee instanceof Expression.Identifier identifier) {
            site.symbols.offerNames(identifier.name());
        }
        Callee named = calling.callees.named(callee);
        if (named != null) {
            Span span = lastName(callee).span();
            return named.parameters() != null
                    ? named.invoker().invoke(arguments, hint, span)
                    : calling.numeralTrials.call(
                            syntax,
                            hint,
                            trial ->
                                    named.invoker().invoke(Argument.written(calling, syntax.arguments()), trial, span));
        }
        if (callee instanceof Expression.Member member) {
            Owner owner = site.owners.of(member.owner());
            if (owner != null) {
                site.symbols.offerMembers(member.name(), owner);
                return apply(calling.names.staticMember(owner, member), arguments, syntax);
            }
            Expr receiver = calling.code.value(member.owner(), null);
            site.symbols.offerMembers(member.name(), receiver.type());
            if (JavaAccess.hasMethods(receiver.type())) {
                return site.javaAccess.call(receiver, member.name(), arguments, hint);
            }
            Expr field = calling.names.field(receiver, member);
            // `p.x()` reads a field, as it does in a record of Java's.
            return arguments.isEmpty() && !(field.type() instanceof Type.Function)
                    ? field
                    : apply(field, arguments, syntax);
        }
        Type wanted = calling.combinators.awaitsParameters(callee) ? functionTaking(arguments) : null;
        return apply(calling.code.value(callee, wanted), arguments, syntax);
    }

    private @Nullable Type functionTaking(List<Argument> arguments) {
        List<Type> types = arguments.stream()
                .map(argument -> Types.unboxed(argument.value(null).type()))
                .toList();
        return types.contains(Type.Simple.NULL) ? null : Types.functionOf(types);
    }

    private static Name lastName(Expression callee) {
        return callee instanceof Expression.Member member ? member.name() : ((Expression.Identifier) callee).name();
    }

    Expr construct(DeclaredRecord declared, List<Argument> arguments, Span span) {
        RecordType type = declared.type();
        Signature signature = new Signature(List.of(), RecordType.fieldTypes(type), type);
        Inference.Description called =
                new Inference.Description(type.toString(), () -> declared.text(UnaryOperator.identity()), false);
        Inference.Solution solution = new Inference(calling, called, signature, arguments, span).solve(null);
        if (solution == null) {
            return Reporter.invalid(span);
        }
        List<Expr> fields = withDegrees(solution.arguments(), declared.fieldTypes(), typing.degrees::store);
        return declared.owner == null ? new Expr.Construct(fields, type, span) : new Expr.Variant(type, fields, span);
    }

    /** Takes the function whose parameters have the arguments' very types, or else the first that they convert to. */
    Expr callOverloaded(List<DeclaredFunction> overloads, Name name, List<Argument> arguments, Span span) {
        List<Expr> values = arguments.stream().map(Argument::untyped).toList();
        List<BiPredicate<Expr, Type>> tests = List.of(
                (value, type) -> value.type().equals(type),
                (value, type) -> typing.promotions.without(() -> typing.conversions.tryConvert(value, type) != null),
                (value, type) -> typing.promotions.without(() -> typing.conversions.tryStore(value, type) != null),
                (value, type) -> typing.conversions.tryStore(value, type) != null);
        for (BiPredicate<Expr, Type> fits : tests) {
            for (DeclaredFunction function : overloads) {
                List<Type> parameters = function.head().symbol().signature().parameters();
                if (parameters.size() == values.size()
                        && IntStream.range(0, values.size())
                                .allMatch(i -> fits.test(values.get(i), parameters.get(i)))) {
                    site.owners.checkVisible(function.file, false, function.syntax.name(), name);
                    site.symbols.function(name, function);
                    return callFunction(function, arguments, null, span);
                }
            }
        }
        return site.report.fail(
                CheckCode.WRONG_ARGUMENTS,
                span,
                "no form of " + quote(name.text()) + " takes "
                        + quote("(" + Type.join(values.stream().map(Expr::type).toList()) + ")"),
                Reporter.accepted(overloads.stream()
                        .map(function -> function.text(UnaryOperator.identity()))
                        .collect(Collectors.joining("\n"))));
    }

    Expr callFunction(DeclaredFunction function, List<Argument> arguments, @Nullable Type hint, Span span) {
        FunctionSymbol symbol = function.head().symbol();
        Signature signature = symbol.signature();
        String name = function.syntax.name().text();
        Inference.Description called =
                new Inference.Description(name, () -> function.text(UnaryOperator.identity()), false);
        Inference.Solution solution = new Inference(calling, called, fresh(signature), arguments, span).solve(hint);
        if (solution == null) {
            // A tree that does not depend on the arguments can still tell a `tree z;` its type.
            boolean isKnown = signature.result() instanceof Type.Tree
                    && signature.typeParameters().isEmpty();
            return isKnown ? Exprs.nullOf(signature.result(), span) : Reporter.invalid(span);
        }
        for (int i = 0; i < solution.typeArguments().size(); i++) {
            TypeVariable variable = signature.typeParameters().get(i);
            Type given = solution.typeArguments().get(i);
            if (variable.isComparable() && !(given instanceof Primitive) && given != Type.Simple.ERROR) {
                return site.report.fail(
                        CheckCode.NOT_ORDERED,
                        span,
                        quote(name) + " compares values of its type " + quote(variable) + ", so that cannot be "
                                + quote(given),
                        "it takes numbers, `bool` and `char`");
            }
            site.workspace.nodeTypes.noteCall(variable, given, site.report, span);
        }
        List<Expr> passed = withDegrees(solution.arguments(), function.head().parameters(), typing.degrees::pass);
        return new Expr.Call(symbol, solution.typeArguments(), passed, solution.result(), span);
    }

    private static List<Expr> withDegrees(
            List<Expr> values, List<DeclaredType> wanted, BiFunction<Expr, @Nullable Expr, Expr> fit) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> fit.apply(values.get(i), wanted.get(i).degree()))
                .toList();
    }

    /** A generic function that calls itself must not confuse what it infers with its own type parameters. */
    private static Signature fresh(Signature signature) {
        Map<TypeVariable, Type> renamed = new HashMap<>();
        List<TypeVariable> variables = new ArrayList<>();
        for (TypeVariable variable : signature.typeParameters()) {
            variables.add(new TypeVariable(variable.toString()));
            renamed.put(variable, variables.get(variables.size() - 1));
        }
        return signature.substitute(variables, renamed);
    }

    private Expr apply(Expr function, List<Argument> arguments, Expression.Call syntax) {
        if (function instanceof Expr.Variant bare && bare.operands().isEmpty() && arguments.isEmpty()) {
            return function; // `Leaf()` is how Java would write it.
        } else if (!(function.type() instanceof Type.Function)) {
            if (!Types.isError(function)) {
                site.report.error(
                        CheckCode.NOT_CALLABLE,
                        syntax.callee().span(),
                        "this is " + quote(function.type()) + ", not a function");
            }
            return JavaArgument.abandon(arguments, syntax.span());
        }
        Expression callee = syntax.callee();
        boolean isNamed = callee instanceof Expression.Identifier || callee instanceof Expression.Member;
        return apply(
                isNamed ? lastName(callee).text() : function.type().toString(), function, arguments, syntax.mark());
    }

    private Expr apply(String name, Expr function, List<Argument> arguments, Span span) {
        Type.Function type = (Type.Function) function.type();
        Inference.Description called = new Inference.Description(name, type::toString, false);
        Signature signature = new Signature(List.of(), type.parameters(), type.result());
        Inference.Solution solution = new Inference(calling, called, signature, arguments, span).solve(null);
        if (solution == null) {
            return Reporter.invalid(span);
        }
        List<Expr> operands = new ArrayList<>(solution.arguments());
        operands.add(
                0,
                function instanceof Expr.Lambda ? function : Exprs.builtin(Intrinsic.NON_NULL, type, span, function));
        return new Expr.Apply(operands, type.result(), span);
    }
}
