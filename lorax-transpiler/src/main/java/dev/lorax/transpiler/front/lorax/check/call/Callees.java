package dev.lorax.transpiler.front.lorax.check.call;

import dev.lorax.transpiler.front.lorax.check.scope.DeclaredFunction;
import dev.lorax.transpiler.front.lorax.check.scope.DeclaredGlobal;
import dev.lorax.transpiler.front.lorax.check.scope.DeclaredRecord;
import dev.lorax.transpiler.front.lorax.check.scope.FileScope;
import dev.lorax.transpiler.front.lorax.check.scope.Owner;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the function, the constructor or the Java method that a name calls. */
final class Callees {
    /** Checks one call of something. */
    interface Invoker {
        Expr invoke(List<Argument> arguments, @Nullable Type hint, Span span);
    }

    /**
     * Something that has a name to be called by, and is not a value.
     *
     * @param parameters null if they depend on the arguments
     */
    record Callee(Invoker invoker, @Nullable List<Type> parameters, List<String> parameterNames) {
        Callee(Invoker invoker) {
            this(invoker, null, List.of());
        }
    }

    private final CallCheckers calling;
    private final Site site;

    Callees(CallCheckers calling) {
        this.calling = calling;
        this.site = calling.site;
    }

    /** The function that a name stands for, unless a variable that holds a function hides it. */
    @Nullable
    Callee named(Expression syntax) {
        if (syntax instanceof Expression.Identifier identifier) {
            return calling.names.holdsFunction(identifier.name().text()) ? null : unqualified(identifier.name());
        }
        return syntax instanceof Expression.Member member
                ? member(site.owners.of(member.owner()), member.name())
                : null;
    }

    @Nullable
    Callee member(@Nullable Owner owner, Name name) {
        if (owner instanceof Owner.OfEnum found) {
            DeclaredRecord chosen = found.declared().caseNamed(name.text());
            if (chosen == null) {
                return found.declared().type().isPlain()
                        ? member(new Owner.Java(found.declared().type().className()), name)
                        : null;
            }
            site.symbols.owner(name, new Owner.OfRecord(chosen));
            return chosen.isBareCase() ? null : constructor(chosen);
        } else if (owner instanceof Owner.File file) {
            DeclaredGlobal global = file.scope().global(name.text());
            boolean isHidden = global != null
                    && global.global() != null
                    && global.declaredType().type() instanceof Type.Function;
            return isHidden ? null : declaredIn(file.scope(), name);
        }
        return owner instanceof Owner.Java java && site.javaAccess.hasMethod(java.name(), name)
                ? new Callee(
                        (arguments, hint, span) -> site.javaAccess.callStatic(java.name(), name, arguments, hint, span))
                : null;
    }

    private @Nullable Callee unqualified(Name name) {
        Callee declared = declaredIn(site.file, name);
        if (declared != null || site.file.isBroken(name.text())) {
            return declared;
        }
        Owner home = site.owners.homeOfCase(name);
        if (home != null) {
            return member(home, name);
        } else if (site.file.imports().types().get(name.text()) instanceof Owner.OfRecord imported) {
            return constructor(imported, name);
        }
        Primitive target = Primitive.named(name.text());
        if (target != null && target != Primitive.BOOL) {
            return new Callee((arguments, hint, span) -> calling.numbers.convert(target, arguments, span));
        }
        List<Library> overloads = calling.hooks.library(name.text());
        if (!overloads.isEmpty()) {
            return library(name, overloads);
        }
        Owner origin = site.owners.homeOfImported(name);
        if (origin != null) {
            return member(origin, name);
        }
        return !site.isVariable(name.text()) && site.owners.onDemand(name) instanceof Owner.OfRecord imported
                ? constructor(imported, name)
                : null;
    }

    /** The library gives way to an imported function of the same name, where the arguments are not its own. */
    private Callee library(Name name, List<Library> overloads) {
        return new Callee((arguments, hint, span) -> {
            boolean givesWay =
                    !site.owners.importedHomes(name).isEmpty() && !calling.library.mayBeMeant(overloads, arguments);
            Owner rival = givesWay ? site.owners.homeOfImported(name) : null;
            Callee imported = member(rival, name);
            return imported != null
                    ? imported.invoker.invoke(arguments, hint, span)
                    : calling.library.call(overloads, arguments, hint, span);
        });
    }

    private @Nullable Callee constructor(Owner.OfRecord imported, Name name) {
        site.symbols.owner(name, imported);
        return imported.declared().isBareCase() ? null : constructor(imported.declared());
    }

    private @Nullable Callee declaredIn(FileScope file, Name name) {
        List<DeclaredFunction> overloads = file.functions(name.text());
        Declaration.Template template = file.template(name.text());
        if (template != null) {
            site.owners.checkVisible(file, template.isPrivate(), template.name(), name);
            site.symbols.template(name, file, template);
            return new Callee(
                    (arguments, hint, span) -> site.workspace.driver.call(
                            file,
                            template,
                            arguments.stream().map(Argument::untyped).toList(),
                            site,
                            span),
                    null,
                    template.parameters().stream().map(Name::text).toList());
        } else if (overloads.size() > 1) {
            return new Callee(
                    (arguments, hint, span) -> calling.calls.callOverloaded(overloads, name, arguments, span));
        } else if (!overloads.isEmpty()) {
            DeclaredFunction function = overloads.get(0);
            site.owners.checkVisible(file, function.syntax.isPrivate(), function.syntax.name(), name);
            Signature signature = function.head().symbol().signature();
            site.symbols.function(name, function);
            return new Callee(
                    (arguments, hint, span) -> calling.calls.callFunction(function, arguments, hint, span),
                    signature.typeParameters().isEmpty() ? signature.parameters() : null,
                    names(function.syntax.parameters()));
        }
        DeclaredRecord declared = file.recordNamed(name.text());
        if (declared != null) {
            site.owners.checkVisible(file, declared.syntax.isPrivate(), declared.syntax.name(), name);
            site.symbols.owner(name, new Owner.OfRecord(declared));
        }
        return declared == null ? null : constructor(declared);
    }

    private static List<String> names(List<Declarator> parameters) {
        return parameters.stream().map(parameter -> parameter.name().text()).toList();
    }

    private Callee constructor(DeclaredRecord declared) {
        return new Callee(
                (arguments, hint, span) -> calling.calls.construct(declared, arguments, span),
                RecordType.fieldTypes(declared.type()),
                names(declared.syntax.fields()));
    }
}
