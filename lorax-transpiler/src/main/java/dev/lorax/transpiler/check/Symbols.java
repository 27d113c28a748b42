package dev.lorax.transpiler.check;

import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.ir.JavaView;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.RecordType;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Span;
import dev.lorax.transpiler.syntax.Name;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Describes the checker's findings to an {@link Indexer}. Without one, it does no work. */
final class Symbols {
    private final Context context;

    Symbols(Context context) {
        this.context = context;
    }

    private void note(Span span, Supplier<List<Symbol>> symbols) {
        Indexer indexer = context.workspace.indexer;
        if (indexer != null) {
            // Describing may need declarations that are being resolved right now.
            context.workspace.later(() -> indexer.note(context.file.source(), span, symbols.get()));
        }
    }

    private void offer(Span span, Supplier<List<Symbol>> symbols) {
        Indexer indexer = context.workspace.indexer;
        if (indexer != null) {
            indexer.offer(context.file.source(), span, symbols);
        }
    }

    void local(Name use, Scopes.Binding binding) {
        note(use.span(), () -> List.of(describe(binding)));
    }

    void global(Name use, DeclaredGlobal global) {
        note(use.span(), () -> List.of(describe(global)));
    }

    void function(Name use, DeclaredFunction function) {
        note(use.span(), () -> List.of(describe(function)));
    }

    void field(Name use, RecordType owner, int index) {
        note(use.span(), () -> List.of(fields(owner).get(index)));
    }

    void typeParameter(Name use, Name declared) {
        note(use.span(), () -> List.of(inLorax(Symbol.Kind.TYPE_PARAMETER, context.file, declared, declared.text())));
    }

    void owner(Name use, @Nullable Owner owner) {
        if (owner instanceof Owner.File || owner instanceof Owner.Java || owner instanceof Owner.OfRecord) {
            note(use.span(), () -> describe(owner));
        }
    }

    void library(Span use, List<Library> overloads) {
        note(use, () -> overloads.stream().map(Symbols::describe).toList());
    }

    void java(Span use, List<MemberInfo> members) {
        note(use, () -> members.stream().map(Symbols::describe).toList());
    }

    /** Offers all that a name on its own could mean. */
    void offerNames(Name typed) {
        offer(typed.span(), () -> {
            List<Symbol> all = new ArrayList<>();
            context.scopes.visible().forEach(binding -> all.add(describe(binding)));
            all.addAll(members(context.file));
            context.file.imports().values().forEach(imported -> all.addAll(describe(imported)));
            for (String name : context.workspace.classNames(context.file.packageName())) {
                all.add(new Symbol(
                        Symbol.Kind.FILE, name, JavaNames.qualified(context.file.packageName(), name), null));
            }
            Arrays.stream(Library.values()).map(Symbols::describe).forEach(all::add);
            return all;
        });
    }

    /** Offers what could follow the dot after a file or a class. */
    void offerMembers(Name typed, Owner owner) {
        offer(
                typed.span(),
                () -> owner instanceof Owner.File file
                        ? members(file.scope())
                        : owner instanceof Owner.Java java
                                ? javaMembers(Type.JavaClass.of(java.name()), true)
                                : List.of());
    }

    /** Offers what could follow the dot after a value. */
    void offerMembers(Name typed, Type type) {
        offer(typed.span(), () -> {
            if (type instanceof RecordType declared) {
                return fields(declared);
            }
            Type view = JavaView.reference(type == Type.Simple.STRING ? Type.JavaClass.STRING : type);
            return JavaAccess.hasMethods(type) && view instanceof Type.JavaClass java
                    ? javaMembers(java, false)
                    : List.of();
        });
    }

    private List<Symbol> members(FileScope file) {
        boolean isOwn = file == context.file;
        List<Symbol> all = new ArrayList<>();
        file.globals().stream()
                .filter(global -> isOwn || !global.isPrivate())
                .forEach(global -> all.add(describe(global)));
        file.functions().stream()
                .filter(function -> isOwn || !function.syntax.isPrivate())
                .forEach(function -> all.add(describe(function)));
        file.records().stream()
                .filter(declared -> isOwn || !declared.syntax.isPrivate())
                .forEach(declared -> all.addAll(describe(new Owner.OfRecord(declared))));
        return all;
    }

    private List<Symbol> javaMembers(Type.JavaClass type, boolean areStatic) {
        return context.workspace.javaMembers.usable(type, context.file.packageName()).stream()
                .filter(member -> member.is(Trait.STATIC) == areStatic)
                .map(Symbols::describe)
                .toList();
    }

    private List<Symbol> fields(RecordType type) {
        DeclaredRecord declared = context.workspace.declarationOf(type);
        List<Symbol> fields = new ArrayList<>();
        for (DeclaredType fieldType : declared.fieldTypes()) {
            Name name = declared.syntax.fields().get(fields.size()).name();
            fields.add(inLorax(Symbol.Kind.FIELD, declared.file, name, fieldType + " " + name.text()));
        }
        return fields;
    }

    private Symbol describe(Scopes.Binding binding) {
        Local local = binding.local;
        Object type = local == null
                ? Type.Simple.ERROR
                : new DeclaredType(local.type(), context.workspace.degrees.get(local));
        return inLorax(Symbol.Kind.LOCAL, context.file, binding.name, type + " " + binding.name.text());
    }

    private static Symbol describe(DeclaredGlobal global) {
        Object type = global.global() == null ? Type.Simple.ERROR : global.declaredType();
        return inLorax(
                Symbol.Kind.GLOBAL,
                global.file,
                global.syntax.name(),
                type + " " + global.syntax.name().text());
    }

    private static Symbol describe(DeclaredFunction function) {
        return inLorax(
                Symbol.Kind.FUNCTION, function.file, function.syntax.name(), function.text(UnaryOperator.identity()));
    }

    private static List<Symbol> describe(@Nullable Owner owner) {
        if (owner instanceof Owner.OfRecord found) {
            DeclaredRecord declared = found.declared();
            return List.of(inLorax(
                    Symbol.Kind.RECORD,
                    declared.file,
                    declared.syntax.name(),
                    "record " + declared.text(UnaryOperator.identity())));
        } else if (owner instanceof Owner.File file) {
            ClassName name = file.scope().className();
            return List.of(inLorax(
                    Symbol.Kind.FILE, file.scope(), new Name(name.nestedName(), new Span(0, 0)), name.toString()));
        } else if (owner instanceof Owner.Java java) {
            ClassName name = java.name();
            Symbol.Home home = new Symbol.InJava(name.packageName(), name.nestedName(), null, List.of());
            return List.of(new Symbol(Symbol.Kind.JAVA_CLASS, name.simpleName(), name.toString(), home));
        }
        return List.of();
    }

    private static Symbol describe(Library function) {
        return new Symbol(
                Symbol.Kind.LIBRARY_FUNCTION,
                function.entry().name(),
                function.entry().display(),
                null);
    }

    private static Symbol describe(MemberInfo member) {
        ClassName owner = member.owner();
        List<String> parameters =
                member.signature().parameters().stream().map(Type::toString).toList();
        return new Symbol(
                member.is(Trait.FIELD) ? Symbol.Kind.JAVA_FIELD : Symbol.Kind.JAVA_METHOD,
                member.name().equals(MemberInfo.CONSTRUCTOR) ? owner.simpleName() : member.name(),
                member.is(Trait.FIELD) ? member.signature().result() + " " + member.name() : member.toString(),
                new Symbol.InJava(owner.packageName(), owner.nestedName(), member.name(), parameters));
    }

    private static Symbol inLorax(Symbol.Kind kind, FileScope file, Name name, String detail) {
        return new Symbol(kind, name.text(), detail, new Symbol.InLorax(file.source(), name.span()));
    }
}
