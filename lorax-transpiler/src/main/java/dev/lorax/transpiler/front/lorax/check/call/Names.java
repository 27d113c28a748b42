package dev.lorax.transpiler.front.lorax.check.call;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.Suggestions;
import dev.lorax.transpiler.front.lorax.check.scope.DeclaredGlobal;
import dev.lorax.transpiler.front.lorax.check.scope.DeclaredRecord;
import dev.lorax.transpiler.front.lorax.check.scope.Owner;
import dev.lorax.transpiler.front.lorax.check.scope.Scopes;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names as values: variables, functions, and what follows a dot. */
public final class Names {
    private final CallCheckers calling;
    private final Site site;

    Names(CallCheckers calling) {
        this.calling = calling;
        this.site = calling.site;
    }

    /** Whether a variable of this name holds a function, and so hides any function of the name. */
    boolean holdsFunction(String name) {
        Scopes.Binding binding = site.scopes.find(name);
        if (binding != null) {
            return binding.local != null && binding.local.type() instanceof Type.Function;
        }
        DeclaredGlobal declared = site.file.global(name);
        Global global = declared == null ? null : declared.global();
        return global != null && global.type() instanceof Type.Function;
    }

    public Expr identifier(Expression.Identifier syntax, @Nullable Type hint) {
        Name name = syntax.name();
        site.symbols.offerNames(name);
        if (calling.lambdas.namesFunction(syntax, hint instanceof Type.Function)) {
            return calling.lambdas.function(syntax, hint);
        }
        Scopes.Binding binding = site.scopes.find(name.text());
        if (binding != null) {
            site.symbols.local(name, binding);
            binding.isUsed = true;
            return binding.local == null
                    ? Reporter.invalid(name.span())
                    : new Expr.LocalRef(binding.local, name.span());
        }
        DeclaredGlobal global = site.file.global(name.text());
        if (global != null) {
            return global(global, name);
        }
        Owner home = site.owners.homeOfCase(name);
        home = home != null ? home : site.owners.homeOfImported(name);
        if (home != null) {
            return staticMember(home, name);
        }
        return site.file.imports().types().get(name.text()) instanceof Owner.OfRecord imported
                        && imported.declared().isBareCase()
                ? bareCase(imported.declared(), name)
                : unknown(name);
    }

    private Expr bareCase(DeclaredRecord chosen, Name use) {
        site.symbols.owner(use, new Owner.OfRecord(chosen));
        return new Expr.Variant(chosen.type(), List.of(), use.span());
    }

    private Expr global(DeclaredGlobal declared, Name use) {
        site.owners.checkVisible(declared.file, declared.isPrivate(), declared.syntax.name(), use);
        site.symbols.global(use, declared);
        Global global = declared.global();
        return global != null
                ? new Expr.GlobalRef(global, declared.file != site.file, use.span())
                : site.report.fail(
                        CheckCode.CANNOT_INFER,
                        use.span(),
                        "the type of " + quote(use.text()) + " depends on itself",
                        "write its type in its declaration");
    }

    private Expr unknown(Name name) {
        if (site.file.isBroken(name.text()) || site.file.imports().types().get(name.text()) instanceof Owner.Broken) {
            return Reporter.invalid(name.span());
        }
        List<String> known = new ArrayList<>(site.owners.knownNames());
        if (known.contains(name.text())) {
            return notAValue(name.text(), name.span());
        }
        known.addAll(site.scopes.names());
        known.addAll(site.file.memberNames());
        known.addAll(site.file.caseNames());
        known.addAll(Library.names());
        Hint hint = calling.code.isBeingInferred(name.text())
                ? Hint.of("a lambda can call itself if its variable has a written type, such as `func<int(int)>`")
                : Suggestions.forName(name, known);
        return site.report.advise(
                CheckCode.UNKNOWN_NAME,
                name.span(),
                quote(name.text()) + " is not declared",
                hint != null ? hint : site.owners.importHint(name.text()));
    }

    private Expr notAValue(String text, Span span) {
        return site.report.fail(CheckCode.NOT_A_VALUE, span, quote(text) + " is a type or a file, not a value");
    }

    public Expr member(Expression.Member syntax, @Nullable Type hint) {
        // Where nothing follows the dot, the parser has reported it.
        boolean isCutShort = syntax.name().text().isEmpty();
        Owner owner = site.owners.of(syntax.owner());
        if (owner == null) {
            Expr value = calling.code.value(syntax.owner(), null);
            site.symbols.offerMembers(syntax.name(), value.type());
            return isCutShort ? Reporter.invalid(syntax.span()) : field(value, syntax);
        }
        site.symbols.offerMembers(syntax.name(), owner);
        if (isCutShort) {
            return Reporter.invalid(syntax.span());
        }
        return calling.lambdas.namesFunction(syntax, hint instanceof Type.Function)
                ? calling.lambdas.function(syntax, hint)
                : staticMember(owner, syntax);
    }

    /** A variable of a file, a case of an enum or a static field of a class. */
    private Expr staticMember(Owner owner, Name name) {
        if (owner instanceof Owner.OfEnum found) {
            DeclaredRecord chosen = found.declared().caseNamed(name.text());
            return chosen != null
                    ? bareCase(chosen, name)
                    : noMember(found.declared().type(), name, found.declared().caseNames());
        } else if (owner instanceof Owner.File file) {
            DeclaredGlobal global = file.scope().global(name.text());
            if (global != null) {
                return global(global, name);
            }
            return file.scope().isBroken(name.text())
                    ? Reporter.invalid(name.span())
                    : noMember(
                            file.scope().className().nestedName(),
                            name,
                            file.scope().memberNames());
        }
        return owner instanceof Owner.Java java
                ? site.javaAccess.staticField(java.name(), name)
                : Reporter.invalid(name.span());
    }

    /** What follows the dot after something that is no value. */
    Expr staticMember(Owner owner, Expression.Member syntax) {
        Name name = syntax.name();
        Type declared = typeWithClassLiteral(owner);
        if (declared != null && name.text().equals("class")) {
            ClassName className = ((Type.JavaClass) JavaView.reference(declared)).name();
            return new Expr.JavaField(
                    null, className, "class", true, Type.JavaClass.of(ClassName.lang("Class"), declared), name.span());
        } else if (!(owner instanceof Owner.Prefix) && site.owners.of(syntax) instanceof Owner.OfEnum nested) {
            return notAValue(nested.declared().type().toString(), syntax.span());
        } else if (owner instanceof Owner.Java && site.owners.of(syntax) instanceof Owner.Java nested) {
            return notAValue(nested.name().nestedName(), syntax.span());
        } else if (owner instanceof Owner.OfRecord found) {
            return notAValue(found.declared().type().toString(), syntax.owner().span());
        } else if (owner instanceof Owner.Prefix prefix) {
            if (!(site.owners.of(syntax) instanceof Owner.Prefix)) {
                return notAValue(name.text(), syntax.span());
            }
            Expression head = syntax.owner();
            while (head instanceof Expression.Member inner) {
                head = inner.owner();
            }
            Name first = ((Expression.Identifier) head).name();
            return Set.of("java", "javax", "com", "org").contains(first.text())
                    ? site.report.fail(
                            CheckCode.UNKNOWN_TYPE,
                            syntax.owner().span(),
                            "there is no Lorax file or Java class " + quote(prefix.text()))
                    : unknown(first);
        }
        return staticMember(owner, name);
    }

    private static @Nullable Type typeWithClassLiteral(Owner owner) {
        if (owner instanceof Owner.OfRecord found) {
            return found.declared().type();
        }
        return owner instanceof Owner.OfEnum found && found.declared().caseNamed("class") == null
                ? found.declared().type()
                : null;
    }

    /** A field of a record or of a Java object. */
    Expr field(Expr owner, Expression.Member syntax) {
        Name name = syntax.name();
        Type type = owner.type();
        if (type instanceof RecordType recordType) {
            List<String> names =
                    recordType.fields().stream().map(RecordType.Field::name).toList();
            int index = names.indexOf(name.text());
            if (index < 0) {
                return noMember(type, name, names);
            }
            site.symbols.field(name, recordType, index);
            return new Expr.Field(owner, index, recordType.fields().get(index).type(), name.span());
        } else if (Types.isError(type)) {
            return Reporter.invalid(name.span());
        } else if (type instanceof Type.JavaClass) {
            return site.javaAccess.field(owner, name);
        }
        return site.report.advise(
                CheckCode.UNKNOWN_MEMBER,
                name.span(),
                quote(type) + " has no " + quote(name.text()),
                new MemberHints(site, type, syntax).hint());
    }

    private Expr noMember(Object owner, Name name, List<String> known) {
        return site.report.advise(
                CheckCode.UNKNOWN_MEMBER,
                name.span(),
                quote(owner) + " has no " + quote(name.text()),
                Suggestions.didYouMean(name, known));
    }
}
