package dev.lorax.transpiler.front.lorax.check;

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
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Describes the checker's findings to an {@link Indexer}. Without one, it does no work. */
final class Symbols {
    private final Context context;
    private final List<Name> typeParameters = new ArrayList<>();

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

    private boolean isAtCursor(Name typed) {
        Indexer indexer = context.workspace.indexer;
        return indexer != null && indexer.isAtCursor(context.file.source(), typed.span());
    }

    private void offer(Name typed, Supplier<List<Symbol>> symbols) {
        if (isAtCursor(typed)) {
            Indexer indexer = Objects.requireNonNull(context.workspace.indexer);
            context.workspace.later(() -> indexer.offer(symbols.get()));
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
        if (use.equals(declared)) {
            typeParameters.add(declared);
        }
        note(use.span(), () -> List.of(describeTypeParameter(declared)));
    }

    void owner(Name use, @Nullable Owner owner) {
        if (owner instanceof Owner.File || owner instanceof Owner.Java || owner instanceof Owner.OfRecord) {
            note(use.span(), () -> describe(owner));
        }
    }

    /** Notes the function that a call has chosen, or all of its name if none fits. */
    void library(Span use, List<Library> chosen) {
        note(use, () -> describe(Library.named(chosen.get(0).entry().name())));
        note(use, () -> describe(chosen));
    }

    void java(Span use, List<MemberInfo> members) {
        if (context.workspace.indexer != null && !members.isEmpty()) {
            // The use of a method as a value spans its class too.
            String name = members.get(0).name();
            boolean endsInName = context.file.source().text(use).endsWith(name);
            note(endsInName ? new Span(use.end() - name.length(), use.end()) : use, () -> describeJava(members));
        }
    }

    /** Offers all that a name on its own could mean. */
    void offerNames(Name typed) {
        List<Scopes.Binding> locals = isAtCursor(typed) ? context.scopes.visible() : List.of();
        offer(typed, () -> {
            List<Symbol> all = new ArrayList<>();
            locals.forEach(binding -> all.add(describe(binding)));
            typeParameters.forEach(name -> all.add(describeTypeParameter(name)));
            all.addAll(members(context.file));
            context.file.imports().values().forEach(imported -> all.addAll(describe(imported)));
            all.addAll(classesOf(context.file.packageName()));
            all.addAll(describe(List.of(Library.values())));
            return all;
        });
    }

    /** Offers what could follow the dot after a file or a class. */
    void offerMembers(Name typed, Owner owner) {
        if (owner instanceof Owner.File file) {
            offer(typed, () -> members(file.scope()));
        } else if (owner instanceof Owner.Java java) {
            offer(typed, () -> javaMembers(Type.JavaClass.of(java.name()), true));
        } else if (owner instanceof Owner.Prefix prefix) {
            offer(typed, () -> classesOf(prefix.text()));
        }
    }

    /** Offers what could follow the dot after a value. */
    void offerMembers(Name typed, Type type) {
        offer(typed, () -> {
            if (type instanceof RecordType declared) {
                return fields(declared);
            }
            Type view = JavaView.reference(type == Type.Simple.STRING ? Type.JavaClass.STRING : type);
            return JavaAccess.hasMethods(type) && view instanceof Type.JavaClass java
                    ? javaMembers(java, false)
                    : List.of();
        });
    }

    private List<Symbol> classesOf(String packageName) {
        return context.workspace.classNames(packageName).stream()
                .map(name -> new Symbol(Symbol.Kind.FILE, name, JavaNames.qualified(packageName, name), null))
                .toList();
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
        return describeJava(context.workspace.javaMembers.usable(type, context.file.packageName()).stream()
                .filter(member -> member.is(Trait.STATIC) == areStatic)
                .toList());
    }

    private List<Symbol> describeJava(List<MemberInfo> members) {
        if (members.stream().anyMatch(member -> member.missingClass() != null)) {
            Objects.requireNonNull(context.workspace.indexer).noteMissingClass();
        }
        return members.stream().map(Symbols::describe).toList();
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

    private Symbol describeTypeParameter(Name name) {
        return inLorax(Symbol.Kind.TYPE_PARAMETER, context.file, name, name.text());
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

    private static List<Symbol> describe(List<Library> functions) {
        return functions.stream()
                .map(Library::entry)
                .map(entry -> new Symbol(Symbol.Kind.LIBRARY_FUNCTION, entry.name(), entry.display(), null))
                .toList();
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
