package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.groot.syntax.Form;
import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.front.groot.types.Symbol;
import dev.lorax.transpiler.front.groot.types.Typing;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Makes a method of each definition. What has to be evaluated goes to the {@link Script}. */
public final class ClassBuilder {
    private final ClassContext context;
    private final Script script;

    private ClassBuilder(ClassContext context, SourceFile file) {
        this.context = context;
        this.script = new Script(context, file);
    }

    /** The members for a file that has no error, in the order of the text. */
    public static List<Member> members(SourceFile file, ClassName name, List<Form> forms, Typing typing) {
        List<Form.Definition> definitions = forms.stream()
                .filter(Form.Definition.class::isInstance)
                .map(Form.Definition.class::cast)
                .toList();
        boolean hasLazyVals =
                definitions.size() < forms.size() && definitions.stream().anyMatch(ClassBuilder::isEvaluated);
        ClassContext context = new ClassContext(name, typing, new Names(definitions, typing), hasLazyVals);
        ClassBuilder builder = new ClassBuilder(context, file);
        definitions.forEach(builder::declare);
        Span previous = null;
        for (Form form : forms) {
            if (form instanceof Form.Definition definition) {
                builder.define(definition);
            } else {
                builder.script.addExpression(Objects.requireNonNull(((Form.Expression) form).term()), previous);
            }
            previous = form.span();
        }
        builder.script.finish();
        context.members.sort(Comparator.comparingInt(member -> member.span().start()));
        return context.members;
    }

    private static boolean isEvaluated(Form.Definition definition) {
        return Objects.requireNonNull(definition.value()).needsEvaluation();
    }

    private void declare(Form.Definition definition) {
        Symbol symbol = context.typing.symbol(definition.name());
        Signature signature = Types.NONE.within(symbol).signature(symbol);
        String name = context.names.of(definition.name());
        Global field = isEvaluated(definition) ? script.field(name, signature.result()) : null;
        context.bind(
                symbol,
                new ClassContext.Method(
                        new FunctionSymbol(context.name, name, signature), List.of(), List.of(), field));
    }

    private void define(Form.Definition definition) {
        Symbol symbol = context.typing.symbol(definition.name());
        ClassContext.Method method = (ClassContext.Method) context.meaning(symbol);
        Term value = Objects.requireNonNull(definition.value());
        Signature signature = method.function().signature();
        Expressions expressions =
                new Expressions(context, Types.NONE.within(symbol, signature.typeParameters()), !context.hasLazyVals);
        List<Local> parameters = List.of();
        Span place = definition.name().span();
        Span span = definition.span();
        List<Stmt> body;
        if (method.field() != null) {
            script.addVal(definition, value, method.field());
            body = script.guarded(List.of(new Stmt.Return(new Expr.GlobalRef(method.field(), place), place)), place);
            // The comments in the value go with its code.
            span = context.hasLazyVals ? span.to(place) : span;
        } else if (value instanceof Term.Lambda function) {
            parameters = new Bindings(expressions).parameters(function, Local::declared);
            TailLoop loop = new TailLoop(symbol, parameters, context.typing);
            body = loop.wrap(new Returns(expressions, Target.DECLARED, loop).of(function.body()), span);
        } else if (value instanceof Term.Word word && symbol.isMethod()) {
            parameters = Bindings.madeUpParameters(signature.parameters(), Local::declared);
            body = List.of(new Stmt.Return(expressions.forward(word, parameters, Target.DECLARED), word.span()));
        } else {
            body = script.guarded(new Returns(expressions, Target.DECLARED, null).of(value), place);
        }
        context.addMethod(method.function(), parameters, body, definition.name(), span);
    }
}
