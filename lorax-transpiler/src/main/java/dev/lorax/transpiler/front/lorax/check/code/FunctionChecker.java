package dev.lorax.transpiler.front.lorax.check.code;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.call.Frame;
import dev.lorax.transpiler.front.lorax.check.scope.DeclaredFunction;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.List;

/** Checks one function. */
final class FunctionChecker {
    private final DeclaredFunction function;
    private final Declaration.Function syntax;
    private final DeclaredFunction.Head head;
    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;

    FunctionChecker(DeclaredFunction function) {
        this.function = function;
        this.syntax = function.syntax;
        this.head = function.head();
        this.code = new CodeCheckers(function.file);
        this.site = code.site;
        this.typing = site.typing;
    }

    Member.Function check() {
        site.types.declare(head.symbol().signature().typeParameters(), syntax.typeParameters());
        site.symbols.function(syntax.name(), function);
        typing.dialect.checkName(syntax.name());
        syntax.typeParameters().forEach(typing.dialect::checkName);
        Member.Role role = role();
        return code.variables.withLearnedTypes(() -> checkOnce(role));
    }

    private Member.Function checkOnce(Member.Role role) {
        site.scopes.open();
        List<Local> parameters = new ArrayList<>();
        List<Stmt> prologue = new ArrayList<>();
        for (int i = 0; i < syntax.parameters().size(); i++) {
            Name name = syntax.parameters().get(i).name();
            DeclaredType declared = head.parameters().get(i);
            Local local = Local.declared(name.text(), declared.type());
            parameters.add(local);
            code.variables.declareParameter(syntax.parameters().get(i), local);
            // The function checks degrees itself, since Java and function values can call it too.
            if (declared.degree() != null && typing.dialect.checksParameterDegrees()) {
                typing.degrees.declare(local, declared.degree());
                prologue.add(Exprs.evaluate(
                        typing.degrees.checked(new Expr.LocalRef(local, name.span()), declared.degree())));
            }
        }
        Stmt.Block checked = code.statements.body(syntax.body(), prologue, Frame.returning(head.result()));
        site.scopes.close();
        return new Member.Function(
                head.symbol(),
                parameters,
                checked,
                role,
                syntax.isPrivate(),
                syntax.name().span(),
                syntax.span());
    }

    private Member.Role role() {
        if (!syntax.name().text().equals("main")
                || !function.file.functions("main").contains(function)) {
            return Member.Role.ORDINARY;
        }
        Signature signature = head.symbol().signature();
        List<Type> parameters = signature.parameters();
        boolean fits = (signature.result() == Primitive.INT || signature.result() == Type.Simple.VOID)
                && signature.typeParameters().isEmpty()
                && (parameters.isEmpty() || parameters.equals(List.of(new Type.ListOf(Type.Simple.STRING))));
        if (!fits && !Types.isError(signature.asFunction())) {
            site.report.error(
                    CheckCode.WRONG_MAIN,
                    syntax.name().span(),
                    "`main` gives `int` or `void`, and takes nothing or a `list<string>`",
                    "write `int main()` or `int main(list<string> args)`");
        }
        return Member.Role.MAIN;
    }
}
