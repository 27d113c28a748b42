package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.groot.syntax.Form;
import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.front.groot.types.Symbol;
import dev.lorax.transpiler.front.groot.types.Typing;
import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Signature;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.source.SourceFile;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Makes a method of each definition. What has to be evaluated goes to the {@link Script}. */
public final class ClassBuilder {
    private final Home home;
    private final Script script;

    private ClassBuilder(Home home, SourceFile file) {
        this.home = home;
        this.script = new Script(home, file);
    }

    /** The members for a file that has no error, in the order of the text. */
    public static List<Member> members(SourceFile file, ClassName name, List<Form> forms, Typing typing) {
        List<Form.Definition> definitions = forms.stream()
                .filter(Form.Definition.class::isInstance)
                .map(Form.Definition.class::cast)
                .toList();
        Home home = new Home(name, typing, new Names(definitions, typing), definitions.size() < forms.size());
        ClassBuilder builder = new ClassBuilder(home, file);
        definitions.forEach(builder::announce);
        int previousEnd = -1;
        for (Form form : forms) {
            if (form instanceof Form.Definition definition) {
                builder.define(definition);
            } else {
                builder.script.add(Objects.requireNonNull(((Form.Expression) form).term()), previousEnd);
            }
            previousEnd = form.span().end();
        }
        builder.script.finish();
        home.members.sort(Comparator.comparingInt(member -> member.span().start()));
        return home.members;
    }

    private void announce(Form.Definition definition) {
        Symbol symbol = home.typing.symbol(definition.name());
        Signature signature = Types.NONE.within(symbol).signature(symbol);
        String name = home.names.of(definition.name());
        Term value = definition.value();
        boolean isEvaluated =
                !(value instanceof Term.Lambda || value instanceof Term.Word || value instanceof Term.Literal);
        Global field = isEvaluated ? script.field(name, signature.result()) : null;
        home.bind(symbol, new Home.Method(new FunctionSymbol(home.name, name, signature), List.of(), List.of(), field));
    }

    private void define(Form.Definition definition) {
        Symbol symbol = home.typing.symbol(definition.name());
        Home.Method method = (Home.Method) home.meaning(symbol);
        Term value = Objects.requireNonNull(definition.value());
        Signature signature = method.function().signature();
        Expressions expressions =
                new Expressions(home, Types.NONE.within(symbol, signature.typeParameters()), !home.hasLazyVals);
        List<Local> parameters = List.of();
        List<Stmt> body;
        if (method.field() != null) {
            body = script.add(definition, value, method.field());
        } else if (value instanceof Term.Lambda function) {
            parameters = new Bindings(expressions).parameters(function, Local::declared);
            TailLoop loop = new TailLoop(symbol, parameters, home.typing);
            body = loop.around(new Results(expressions, Place.DECLARED, loop).of(function.body()), definition.span());
        } else if (value instanceof Term.Word word && symbol.isMethod()) {
            parameters = Bindings.nameless(signature.parameters(), Local::declared);
            body = List.of(new Stmt.Return(expressions.passOn(word, parameters, Place.DECLARED), word.span()));
        } else {
            body = new Results(expressions, Place.DECLARED, null).of(value);
        }
        home.addMethod(method.function(), parameters, body, definition.name(), definition.span());
    }
}
