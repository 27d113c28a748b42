package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.UniqueNames;
import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A function of some file. Its head is resolved when it is first needed. */
public final class DeclaredFunction {
    public final FileScope file;
    public final Declaration.Function syntax;
    private @Nullable Head head;

    public record Head(FunctionSymbol symbol, List<DeclaredType> parameters, DeclaredType result) {}

    DeclaredFunction(FileScope file, Declaration.Function syntax) {
        this.file = file;
        this.syntax = syntax;
    }

    public Head head() {
        if (head == null) {
            head = resolve(file.newSite());
        }
        return head;
    }

    /** The head as Lorax text, with a way to spell its types. */
    public String text(UnaryOperator<Type> spelling) {
        List<TypeVariable> variables = head().symbol().signature().typeParameters();
        return (variables.isEmpty() ? "" : "<" + Type.join(variables) + "> ")
                + head().result().text(spelling) + " " + syntax.name().text()
                + DeclaredType.list(syntax.parameters(), head().parameters(), spelling);
    }

    private Head resolve(Site site) {
        UniqueNames names = new UniqueNames(site.report);
        List<TypeVariable> variables = syntax.typeParameters().stream()
                .filter(names::add)
                .map(name -> new TypeVariable(name.text(), file.quotedJavaName(name) != null))
                .toList();
        site.types.declare(variables, syntax.typeParameters());
        List<DeclaredType> parameters = syntax.parameters().stream()
                .map(parameter -> site.types.inSignature(parameter.type(), false))
                .toList();
        DeclaredType result = site.types.inSignature(syntax.result(), true);
        Signature signature = new Signature(
                variables, parameters.stream().map(DeclaredType::type).toList(), result.type());
        FunctionSymbol symbol = new FunctionSymbol(
                file.className(),
                file.javaName(syntax.name()),
                signature,
                file.functions(syntax.name().text()).size() > 1);
        site.typing.degrees.declare(symbol, result.degree());
        return new Head(symbol, parameters, result);
    }
}
