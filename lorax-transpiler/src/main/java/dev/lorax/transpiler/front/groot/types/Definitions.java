package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.front.groot.syntax.Form;
import dev.lorax.transpiler.index.Index;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.List;

/** What a file without errors defines, and with which types, for editors. */
public final class Definitions {
    private Definitions() {}

    public static List<Index.Definition> of(SourceFile file, List<Form> forms, Typing typing) {
        return forms.stream()
                .filter(Form.Definition.class::isInstance)
                .map(form -> of(file, (Form.Definition) form, typing))
                .toList();
    }

    /** The type of a {@code define} stands after its parameters. */
    private static Index.Definition of(SourceFile file, Form.Definition form, Typing typing) {
        Span name = form.name().span();
        Symbol symbol = typing.symbol(form.name());
        Span head =
                form instanceof Form.Define ? new Span(name.start(), file.text().indexOf(')', name.end()) + 1) : name;
        String type = new TypePrinter(name).text(symbol.type());
        return new Index.Definition(name, form.span(), symbol.isMethod(), new Index.InferredType(file, head, type));
    }
}
