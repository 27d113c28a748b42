package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.front.groot.types.Symbol;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives local names their meanings. A Java variable has one type, so a polymorphic local function is lifted into a
 * generic method, which is passed what the function captures.
 *
 * <pre>{@code
 * (let pick (lambda (a b) (if flag a b)) (pick 1 2))       pick(flag, 1, 2)
 *                                                          static <A> A pick(boolean flag, A a, A b) { ... }
 * }</pre>
 */
final class Bindings {
    private final Expressions expressions;
    private final ClassContext context;

    Bindings(Expressions expressions) {
        this.expressions = expressions;
        this.context = expressions.context;
    }

    /** Parameters for a function that was named and not written. */
    static List<Local> madeUpParameters(List<Type> types, BiFunction<String, Type, Local> maker) {
        return IntStream.range(0, types.size())
                .mapToObj(i -> maker.apply(types.size() <= 3 ? "xyz".substring(i, i + 1) : "x" + (i + 1), types.get(i)))
                .toList();
    }

    List<Local> parameters(Term.Lambda function, BiFunction<String, Type, Local> maker) {
        return function.parameters().stream().map(name -> variable(name, maker)).toList();
    }

    private Local variable(Name name, BiFunction<String, Type, Local> maker) {
        Symbol symbol = context.typing.symbol(name);
        Local local = maker.apply(Names.javaName(name.text()), expressions.types.of(symbol.type()));
        context.bind(symbol, new ClassContext.Variable(local));
        return local;
    }

    void bind(Term.Let let, List<Stmt> out) {
        for (Term.Binding binding : let.bindings()) {
            Symbol symbol = context.typing.symbol(binding.name());
            if (!symbol.isUsed() && binding.value().needsEvaluation()) {
                // This is how the language does one thing after another.
                out.add(new Stmt.Evaluate(expressions.build(binding.value(), Target.STANDALONE), binding.span()));
            } else if (symbol.quantified().isEmpty()) {
                Expr value = expressions.build(binding.value(), Target.DECLARED);
                out.add(new Stmt.Declare(variable(binding.name(), Local::declared), value, binding.span()));
            } else if (binding.value() instanceof Term.Lambda function) {
                lift(symbol, function, binding.span());
            } else {
                context.bind(symbol, new ClassContext.Alias((Term.Word) binding.value()));
            }
        }
    }

    private void lift(Symbol symbol, Term.Lambda function, Span span) {
        Expressions inner = expressions.with(expressions.types.within(symbol));
        List<Local> own = new Bindings(inner).parameters(function, Local::declared);
        List<Stmt> body = new Returns(inner, Target.DECLARED, null).of(function.body());
        List<Local> captured = captured(own, new Stmt.Block(body, span));
        List<Local> parameters = Stream.concat(captured.stream(), own.stream()).toList();
        Type.Function type =
                new Type.Function(parameters.stream().map(Local::type).toList(), inner.type(function.body()));
        List<TypeVariable> outer = expressions.types.parameters();
        List<TypeVariable> needed = inner.types.parameters().stream()
                .filter(variable -> !outer.contains(variable)
                        || type.contains(variable::equals)
                        || Walk.any(body, step -> mentions(step, variable)))
                .toList();
        FunctionSymbol method = new FunctionSymbol(
                context.name,
                context.names.fresh(Names.javaName(symbol.name().text())),
                new Signature(needed, type.parameters(), type.result()));
        context.addMethod(method, parameters, body, symbol.name(), span);
        context.bind(
                symbol,
                new ClassContext.Method(
                        method, needed.stream().filter(outer::contains).toList(), captured, null));
    }

    private static List<Local> captured(List<Local> parameters, Stmt.Block body) {
        Set<Local> captured = new LinkedHashSet<>();
        Walk.each(body, step -> {
            if (step instanceof Expr.LocalRef reference) {
                captured.add(reference.local());
            }
        });
        parameters.forEach(captured::remove);
        Walk.eachDeclared(body, captured::remove);
        return List.copyOf(captured);
    }

    private static boolean mentions(Expr step, TypeVariable variable) {
        return step.type().contains(variable::equals)
                || (step instanceof Expr.JavaCall call
                        && call.method().typeArguments().stream().anyMatch(type -> type.contains(variable::equals)));
    }
}
