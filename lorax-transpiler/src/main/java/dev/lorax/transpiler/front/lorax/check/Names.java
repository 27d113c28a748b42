package dev.lorax.transpiler.front.lorax.check;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.Suggestions;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.RecordType;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names as values: variables, functions, and what follows a dot. */
final class Names {
    private final Context context;

    Names(Context context) {
        this.context = context;
    }

    boolean isVariable(String name) {
        return context.scopes.find(name) != null || context.file.global(name) != null;
    }

    /** Whether a variable of this name holds a function, and so hides any function of the name. */
    boolean holdsFunction(String name) {
        Scopes.Binding binding = context.scopes.find(name);
        if (binding != null) {
            return binding.local != null && binding.local.type() instanceof Type.Function;
        }
        DeclaredGlobal declared = context.file.global(name);
        Global global = declared == null ? null : declared.global();
        return global != null && global.type() instanceof Type.Function;
    }

    Expr identifier(Expression.Identifier syntax, @Nullable Type hint) {
        Name name = syntax.name();
        context.symbols.offerNames(name);
        if (context.lambdas.namesFunction(syntax, hint instanceof Type.Function)) {
            return context.lambdas.function(syntax, hint);
        }
        Scopes.Binding binding = context.scopes.find(name.text());
        if (binding != null) {
            context.symbols.local(name, binding);
            binding.isUsed = true;
            binding.firstDegree = null;
            return binding.local == null
                    ? Reporter.invalid(name.span())
                    : new Expr.LocalRef(binding.local, name.span());
        }
        DeclaredGlobal global = context.file.global(name.text());
        return global != null ? global(global, name) : unknown(name);
    }

    private Expr global(DeclaredGlobal declared, Name use) {
        context.owners.checkVisible(declared.file, declared.isPrivate(), declared.syntax.name(), use);
        context.symbols.global(use, declared);
        Global global = declared.global();
        return global != null
                ? new Expr.GlobalRef(global, declared.file != context.file, use.span())
                : context.report.fail(
                        CheckCode.CANNOT_INFER,
                        use.span(),
                        "the type of " + quote(use.text()) + " depends on itself",
                        "write its type in its declaration");
    }

    Expr unknown(Name name) {
        if (context.file.isBroken(name.text()) || context.file.imports().get(name.text()) instanceof Owner.Broken) {
            return Reporter.invalid(name.span());
        }
        List<String> known = new ArrayList<>(context.owners.knownNames());
        if (known.contains(name.text())) {
            return notAValue(name.text(), name.span());
        }
        known.addAll(context.scopes.names());
        known.addAll(context.file.memberNames());
        known.addAll(Library.names());
        String hint = context.variables.isBeingInferred(name.text())
                ? "a lambda can call itself if its variable has a written type, such as `func<int(int)>`"
                : Suggestions.forName(name.text(), known);
        return context.report.fail(
                CheckCode.UNKNOWN_NAME,
                name.span(),
                quote(name.text()) + " is not declared",
                hint != null ? hint : context.owners.importHint(name.text()));
    }

    private Expr notAValue(String text, Span span) {
        return context.report.fail(CheckCode.NOT_A_VALUE, span, quote(text) + " is a class or a file, not a value");
    }

    Expr member(Expression.Member syntax, @Nullable Type hint) {
        // Where nothing follows the dot, the parser has reported it.
        boolean isCutShort = syntax.name().text().isEmpty();
        Owner owner = context.owners.of(syntax.owner());
        if (owner == null) {
            Expr value = context.expressions.value(syntax.owner(), null);
            context.symbols.offerMembers(syntax.name(), value.type());
            return isCutShort ? Reporter.invalid(syntax.span()) : field(value, syntax.name());
        }
        context.symbols.offerMembers(syntax.name(), owner);
        if (isCutShort) {
            return Reporter.invalid(syntax.span());
        }
        return context.lambdas.namesFunction(syntax, hint instanceof Type.Function)
                ? context.lambdas.function(syntax, hint)
                : staticMember(owner, syntax);
    }

    /** A variable of a file or a static field of a class. */
    Expr staticMember(Owner owner, Expression.Member syntax) {
        Name name = syntax.name();
        if (owner instanceof Owner.File file) {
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
        } else if (owner instanceof Owner.Java java) {
            return context.owners.of(syntax) instanceof Owner.Java nested
                    ? notAValue(nested.name().nestedName(), syntax.span())
                    : context.javaAccess.staticField(java.name(), name);
        } else if (owner instanceof Owner.OfRecord found) {
            return notAValue(found.declared().type().toString(), syntax.owner().span());
        } else if (owner instanceof Owner.Prefix prefix) {
            if (!(context.owners.of(syntax) instanceof Owner.Prefix)) {
                return notAValue(name.text(), syntax.span());
            }
            Expression head = syntax.owner();
            while (head instanceof Expression.Member inner) {
                head = inner.owner();
            }
            Name first = ((Expression.Identifier) head).name();
            return Set.of("java", "javax", "com", "org").contains(first.text())
                    ? context.report.fail(
                            CheckCode.UNKNOWN_TYPE,
                            syntax.owner().span(),
                            "there is no Lorax file or Java class " + quote(prefix.text()))
                    : unknown(first);
        }
        return Reporter.invalid(syntax.span());
    }

    /** A field of a record or of a Java object. */
    Expr field(Expr owner, Name name) {
        Type type = owner.type();
        if (type instanceof RecordType recordType) {
            List<String> names =
                    recordType.fields().stream().map(RecordType.Field::name).toList();
            int index = names.indexOf(name.text());
            if (index < 0) {
                return noMember(type, name, names);
            }
            context.symbols.field(name, recordType, index);
            return new Expr.Field(owner, index, recordType.fields().get(index).type(), name.span());
        } else if (Types.isError(type)) {
            return Reporter.invalid(name.span());
        } else if (type instanceof Type.JavaClass) {
            return context.javaAccess.field(owner, name);
        }
        String hint = null;
        if (Types.element(type) instanceof RecordType || Types.element(type) instanceof Type.JavaClass) {
            hint = "write `@." + name.text() + "` to reach into the node's value";
        }
        if (!Library.named(name.text()).isEmpty() && hint == null) {
            hint = "write `" + name.text() + "(x)`, since it is a function";
        } else if (hint == null && Types.isTree(type)) {
            hint = Suggestions.forNode(name.text());
        } else if (type instanceof Type.Tuple) {
            hint = "the fields of a tuple are `@0`, `@1` and so on";
        }
        return context.report.fail(
                CheckCode.UNKNOWN_MEMBER, name.span(), quote(type) + " has no " + quote(name.text()), hint);
    }

    Expr noMember(Object owner, Name name, List<String> known) {
        return context.report.fail(
                CheckCode.UNKNOWN_MEMBER,
                name.span(),
                quote(owner) + " has no " + quote(name.text()),
                Suggestions.didYouMean(name.text(), known));
    }
}
