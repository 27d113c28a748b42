package dev.lorax.transpiler.front.treepp;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.FunctionContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.LambdaContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ParameterContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.StatementContext;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.lower.size.LimitCode;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Functions: at file level they are methods, and anywhere else closures. */
final class Functions {
    private static final int MOST_PARAMETERS = 250;

    private final Checker checker;
    /** For each method that is used as a value, the variable that could hold that value. */
    private final Map<Global, Expr> values = new LinkedHashMap<>();

    Functions(Checker checker) {
        this.checker = checker;
    }

    Member method(StatementContext declaration, ClassName owner, String javaName) {
        Name name = Spans.name(declaration.name());
        FunctionContext syntax = declaration.function();
        Type.Function type = typeOf(syntax);
        if (type.parameters().size() + Collections.frequency(type.parameters(), Primitive.DOUBLE) > MOST_PARAMETERS) {
            checker.report.error(
                    LimitCode.TOO_MANY_PARAMETERS,
                    name.span(),
                    "there can be at most " + MOST_PARAMETERS + " parameters, a `float` counting twice",
                    "pass some of them in a tuple");
        }
        FunctionSymbol symbol =
                new FunctionSymbol(owner, javaName, new Signature(List.of(), type.parameters(), type.result()));
        List<Local> parameters = parameters(syntax, type, Local::declared);
        checker.scopes.declare(name, new Scopes.Method(symbol, parameters));
        Stmt.Block body = body(syntax, parameters, type.result());
        return new Member.Function(
                symbol, parameters, body, Member.Role.ORDINARY, false, name.span(), Spans.of(declaration));
    }

    /** A function that calls itself is assigned after it is declared, so that it captures its own variable. */
    void local(StatementContext declaration, List<Stmt> out) {
        Name name = Spans.name(declaration.name());
        Span span = Spans.of(declaration);
        Type.Function type = typeOf(declaration.function());
        Local local = Local.declared(name.text(), checker.types.ofValue(type, name.span()));
        checker.scopes.declare(name, new Scopes.Variable(new Expr.LocalRef(local, name.span()), true));
        Expr closure = closure(declaration.function(), type, span);
        if (Walk.any(closure, step -> local.equals(Exprs.mentionedLocal(step)))) {
            out.add(new Stmt.Declare(local, null, Span.at(span.start())));
            out.add(Exprs.assign(local, closure, span));
        } else {
            out.add(new Stmt.Declare(local, closure, span));
        }
    }

    Expr lambda(LambdaContext syntax) {
        Type.Function type = typeOf(syntax.function());
        Expr closure = closure(syntax.function(), type, Spans.of(syntax));
        return Typing.retype(closure, checker.types.ofValue(type, Spans.of(syntax.getStart())));
    }

    private Expr closure(FunctionContext syntax, Type.Function type, Span span) {
        List<Local> parameters = parameters(syntax, type, Local::boxedParameter);
        return new Expr.Lambda(parameters, body(syntax, parameters, type.result()), type, span);
    }

    private Type.Function typeOf(FunctionContext syntax) {
        return new Type.Function(
                syntax.parameter().stream()
                        .map(parameter -> checker.types.ofParameter(parameter.type()))
                        .toList(),
                checker.types.ofResult(syntax.type()));
    }

    private static List<Local> parameters(
            FunctionContext syntax, Type.Function type, BiFunction<String, Type, Local> make) {
        List<ParameterContext> written = syntax.parameter();
        return IntStream.range(0, written.size())
                .mapToObj(i -> make.apply(
                        written.get(i).name().getText(), type.parameters().get(i)))
                .toList();
    }

    private Stmt.Block body(FunctionContext syntax, List<Local> parameters, Type result) {
        List<ParameterContext> written = syntax.parameter();
        Stmt.Block body = checker.scopes.inBlock(() -> {
            for (int i = 0; i < parameters.size(); i++) {
                checker.scopes.declare(Spans.name(written.get(i).name()), parameters.get(i));
            }
            return checker.statements.functionBody(syntax.block(), result);
        });
        if (result != Type.Simple.VOID && !Types.isError(result) && Flow.completes(body)) {
            checker.report.error(
                    CheckCode.RUNS_OFF_END,
                    Spans.of(syntax.getParent().getStart()).to(Spans.of(syntax.GREATER())),
                    "this function gives " + Types.describe(result) + ", but can reach its end without `return`",
                    "return a value on every path");
        }
        return body;
    }

    Expr asValue(Scopes.Method method, Span span) {
        FunctionSymbol symbol = method.symbol();
        Type result = symbol.signature().result();
        Type type = checker.types.ofValue(new Type.Function(symbol.signature().parameters(), result), span);
        List<Local> parameters = method.parameters().stream()
                .map(parameter -> Local.boxedParameter(parameter.name(), parameter.type()))
                .toList();
        Expr call = new Expr.Call(symbol, List.of(), Exprs.references(parameters, span), result, span);
        Stmt only = result == Type.Simple.VOID ? Exprs.evaluate(call) : new Stmt.Return(call, span);
        Expr value = new Expr.Lambda(parameters, Stmt.Block.of(only), type, span);
        Global holder = new Global(symbol.owner(), symbol.javaName() + "$value", type);
        values.putIfAbsent(holder, value);
        return checker.keepsFunctionValues ? new Expr.GlobalRef(holder, span) : value;
    }

    /** The variables that {@link Checker#keepsFunctionValues} calls for, placed at an offset. */
    List<Member> keptValues(int offset) {
        Span span = Span.at(offset);
        return values.entrySet().stream()
                .filter(value -> checker.keepsFunctionValues)
                .<Member>map(value -> new Member.Variable(value.getKey(), value.getValue(), null, true, span, span))
                .toList();
    }
}
