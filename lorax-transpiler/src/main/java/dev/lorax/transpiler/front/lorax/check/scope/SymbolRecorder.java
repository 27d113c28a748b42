package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.lorax.check.java.JavaAccess;
import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.index.Index;
import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Describes the checker's findings to an {@link Indexer}. Without one, it does no work. */
public final class SymbolRecorder {
    private static final Set<Symbol.Kind> TYPES = Set.of(Symbol.Kind.RECORD, Symbol.Kind.ENUM, Symbol.Kind.FILE);

    private final Site site;
    private final Typing typing;
    private final List<Name> typeParameters = new ArrayList<>();

    /** Whether the cursor is where a pattern wants a case of a known enum. */
    private boolean wantsCase;

    SymbolRecorder(Site site) {
        this.site = site;
        this.typing = site.typing;
    }

    private void note(Span span, Supplier<List<Symbol>> symbols) {
        Indexer indexer = site.workspace.indexer;
        if (indexer != null) {
            // Describing may need declarations that are being resolved right now.
            site.report.all().later(() -> indexer.note(site.report.file(), span, symbols.get()));
        }
    }

    private boolean isAtCursor(Name typed) {
        Indexer indexer = site.workspace.indexer;
        return indexer != null && indexer.isAtCursor(site.report.file(), typed.span());
    }

    private void offer(Name typed, Supplier<List<Symbol>> symbols) {
        if (isAtCursor(typed)) {
            Indexer indexer = Objects.requireNonNull(site.workspace.indexer);
            site.report.all().later(() -> indexer.offer(symbols.get()));
        }
    }

    public void local(Name use, Scopes.Binding binding) {
        note(use.span(), () -> List.of(describe(binding)));
        if (typing.dialect.isProposal() && use.equals(binding.name)) {
            inferred(binding);
        }
    }

    /** Notes a variable whose declaration has no type. */
    public void inferred(Scopes.Binding binding) {
        inferred(binding.name, () -> typeOf(binding));
    }

    void inferred(Name declared, Supplier<DeclaredType> type) {
        Indexer indexer = site.workspace.indexer;
        if (indexer != null) {
            site.report.all().later(() -> {
                DeclaredType found = type.get();
                if (!Types.isError(found.type())) {
                    indexer.noteInferred(new Index.InferredType(site.report.file(), declared.span(), found.toString()));
                }
            });
        }
    }

    public void global(Name use, DeclaredGlobal global) {
        note(use.span(), () -> List.of(describe(global)));
    }

    public void function(Name use, DeclaredFunction function) {
        note(use.span(), () -> List.of(describe(function)));
    }

    public void template(Name use, FileScope home, Declaration.Template function) {
        note(use.span(), () -> List.of(describe(home, function)));
    }

    public void field(Name use, RecordType owner, int index) {
        note(use.span(), () -> List.of(fields(owner).get(index)));
    }

    void typeParameter(Name use, Name declared) {
        if (use.equals(declared)) {
            typeParameters.add(declared);
        }
        note(use.span(), () -> List.of(describeTypeParameter(declared)));
    }

    public void owner(Name use, @Nullable Owner owner) {
        if (owner != null && !(owner instanceof Owner.Prefix || owner instanceof Owner.Broken)) {
            note(use.span(), () -> describe(owner));
        }
    }

    /** Notes the members that a static import names. */
    void imported(Name use, Owner home) {
        note(
                use.span(),
                () -> members(home).stream()
                        .filter(member -> member.name().equals(use.text()))
                        .toList());
    }

    /** Notes the function that a call has chosen, or all of its name if none fits. */
    public void library(Span use, List<Library> chosen) {
        note(use, () -> describe(Library.named(chosen.get(0).entry().name())));
        note(use, () -> describe(chosen));
    }

    void java(Span use, MemberInfo member) {
        if (site.workspace.indexer != null) {
            // The use of a method as a value spans its class too.
            String name = member.name();
            boolean endsInName = site.report.file().text(use).endsWith(name);
            note(
                    endsInName ? new Span(use.end() - name.length(), use.end()) : use,
                    () -> describeJava(List.of(member)));
        }
    }

    /** Offers all that a name on its own could mean. */
    public void offerNames(Name typed) {
        if (wantsCase) {
            return;
        }
        List<Scopes.Binding> locals = isAtCursor(typed) ? site.scopes.visible() : List.of();
        offer(typed, () -> {
            List<Symbol> all = new ArrayList<>();
            locals.forEach(binding -> all.add(describe(binding)));
            typeParameters.forEach(name -> all.add(describeTypeParameter(name)));
            all.addAll(members(site.file));
            site.file.enums().forEach(declared -> all.addAll(cases(declared)));
            all.addAll(imported(site.file.imports()));
            all.addAll(classesOf(site.file.packageName()));
            all.addAll(describe(List.of(Library.values())));
            return all;
        });
    }

    private List<Symbol> imported(Imports imports) {
        List<Symbol> all = new ArrayList<>();
        imports.types().values().forEach(imported -> all.addAll(describe(imported)));
        for (Owner home : imports.typesOnDemand()) {
            members(home).stream()
                    .filter(member -> TYPES.contains(member.kind()))
                    .forEach(all::add);
        }
        for (Owner home : imports.homes()) {
            members(home).stream()
                    .filter(member -> imports.homesOf(member.name()).contains(home))
                    .forEach(all::add);
        }
        return all;
    }

    /** Offers the cases of a pattern's subject, if it has any, in place of all other names. */
    public void offerCases(Name typed, Type subject, Supplier<List<String>> names) {
        if (isAtCursor(typed) && !names.get().isEmpty()) {
            wantsCase = true;
            offer(
                    typed,
                    () -> subject instanceof EnumType choice
                            ? cases(site.workspace.declarationOf(choice))
                            : names.get().stream()
                                    .map(name -> new Symbol(Symbol.Kind.CASE, name, subject + "." + name, null))
                                    .toList());
        }
    }

    /** Offers what could follow the dot after a file, an enum, a class or a package. */
    public void offerMembers(Name typed, Owner owner) {
        offer(typed, () -> members(owner));
    }

    /** Offers what could follow the dot after a value. */
    public void offerMembers(Name typed, Type type) {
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
        return site.workspace.classNames(packageName).stream()
                .map(name -> new Symbol(Symbol.Kind.FILE, name, JavaNames.qualified(packageName, name), null))
                .toList();
    }

    private List<Symbol> members(Owner owner) {
        if (owner instanceof Owner.File file) {
            return members(file.scope());
        } else if (owner instanceof Owner.Java java) {
            return javaMembers(Type.JavaClass.of(java.name()), true);
        } else if (owner instanceof Owner.OfEnum found) {
            return cases(found.declared());
        }
        return owner instanceof Owner.Prefix prefix ? classesOf(prefix.text()) : List.of();
    }

    private List<Symbol> members(FileScope file) {
        boolean isOwn = file == site.file;
        List<Symbol> all = new ArrayList<>();
        file.globals().stream()
                .filter(global -> isOwn || !global.isPrivate())
                .forEach(global -> all.add(describe(global)));
        file.functions().stream()
                .filter(function -> isOwn || !function.syntax.isPrivate())
                .forEach(function -> all.add(describe(function)));
        file.templates().stream()
                .filter(function -> isOwn || !function.isPrivate())
                .forEach(function -> all.add(describe(file, function)));
        file.records().stream()
                .filter(declared -> isOwn || !declared.syntax.isPrivate())
                .forEach(declared -> all.addAll(describe(new Owner.OfRecord(declared))));
        file.enums().stream()
                .filter(declared -> isOwn || !declared.syntax.isPrivate())
                .forEach(declared -> all.addAll(describe(new Owner.OfEnum(declared))));
        return all;
    }

    private static List<Symbol> cases(DeclaredEnum declared) {
        return declared.cases.stream()
                .flatMap(each -> describe(new Owner.OfRecord(each)).stream())
                .toList();
    }

    private List<Symbol> javaMembers(Type.JavaClass type, boolean areStatic) {
        return describeJava(typing.javaMembers.usable(type, site.file.packageName()).stream()
                .filter(member -> member.is(Trait.STATIC) == areStatic)
                .toList());
    }

    private List<Symbol> describeJava(List<MemberInfo> members) {
        if (members.stream().anyMatch(member -> member.missingClass() != null)) {
            Objects.requireNonNull(site.workspace.indexer).noteMissingClass();
        }
        return members.stream().map(SymbolRecorder::describe).toList();
    }

    private List<Symbol> fields(RecordType type) {
        DeclaredRecord declared = site.workspace.declarationOf(type);
        List<Symbol> fields = new ArrayList<>();
        for (DeclaredType fieldType : declared.fieldTypes()) {
            Name name = declared.syntax.fields().get(fields.size()).name();
            fields.add(inLorax(Symbol.Kind.FIELD, declared.file, name, fieldType + " " + name.text()));
        }
        return fields;
    }

    private Symbol describeTypeParameter(Name name) {
        return inLorax(Symbol.Kind.TYPE_PARAMETER, site.file, name, name.text());
    }

    private Symbol describe(Scopes.Binding binding) {
        return inLorax(Symbol.Kind.LOCAL, site.file, binding.name, typeOf(binding) + " " + binding.name.text());
    }

    private DeclaredType typeOf(Scopes.Binding binding) {
        Local local = binding.local;
        return local == null
                ? new DeclaredType(Type.Simple.ERROR, null)
                : new DeclaredType(local.type(), site.file.degrees().get(local));
    }

    private static Symbol describe(DeclaredGlobal global) {
        Object type = global.global() == null ? Type.Simple.ERROR : global.declaredType();
        return inLorax(
                Symbol.Kind.GLOBAL,
                global.file,
                global.syntax.name(),
                (global.syntax.isFinal() ? "final " : "") + type + " "
                        + global.syntax.name().text());
    }

    private static Symbol describe(DeclaredFunction function) {
        return inLorax(
                Symbol.Kind.FUNCTION, function.file, function.syntax.name(), function.text(UnaryOperator.identity()));
    }

    private static Symbol describe(FileScope home, Declaration.Template function) {
        String parameters = function.parameters().stream().map(Name::text).collect(Collectors.joining(", ", "(", ")"));
        return inLorax(
                Symbol.Kind.FUNCTION, home, function.name(), function.name().text() + parameters);
    }

    private static List<Symbol> describe(@Nullable Owner owner) {
        if (owner instanceof Owner.OfRecord found) {
            DeclaredRecord declared = found.declared();
            return List.of(inLorax(
                    declared.owner == null ? Symbol.Kind.RECORD : Symbol.Kind.CASE,
                    declared.file,
                    declared.syntax.name(),
                    (declared.owner == null ? "record " : declared.owner.type() + ".")
                            + declared.text(UnaryOperator.identity())));
        } else if (owner instanceof Owner.OfEnum found) {
            DeclaredEnum declared = found.declared();
            return List.of(inLorax(
                    Symbol.Kind.ENUM,
                    declared.file,
                    declared.syntax.name(),
                    "enum " + declared.text(UnaryOperator.identity())));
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
                member.isConstructor() ? owner.simpleName() : member.name(),
                member.is(Trait.FIELD) ? member.signature().result() + " " + member.name() : member.toString(),
                new Symbol.InJava(owner.packageName(), owner.nestedName(), member.name(), parameters));
    }

    private static Symbol inLorax(Symbol.Kind kind, FileScope file, Name name, String detail) {
        return new Symbol(kind, name.text(), detail, new Symbol.InLorax(file.source(), name.span()));
    }
}
