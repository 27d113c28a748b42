package dev.lorax.transpiler.front.lorax.check.scope;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.ClassInfo;
import dev.lorax.transpiler.jvm.JavaClasses;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves dotted names to files, records, enums and Java classes. */
public final class Owners {

    private final Site site;
    private final Typing typing;

    Owners(Site site) {
        this.site = site;
        this.typing = site.typing;
    }

    /** What an import line names, which may be a package if {@code .*} follows. */
    Owner imported(Path path, boolean mayBePackage) {
        Name head = path.names().get(0);
        Owner start = isCapitalised(head.text()) || path.names().size() == 1 ? inPackage("", head) : null;

        site.symbols.owner(head, start);
        Owner owner = resolveRest(start == null ? new Owner.Prefix(head.text()) : start, path);
        if (!(owner instanceof Owner.Prefix) || (mayBePackage && mayExist(path))) {
            return owner;
        }
        site.report.error(
                CheckCode.UNKNOWN_TYPE,
                path.span(),
                (mayBePackage ? "there is no package " : "there is no Lorax file or Java class ") + quote(path.text()),
                missingClassHint());
        return Owner.BROKEN;
    }

    /** Lorax files are found one by one, when they are named, so only a package of the JDK is known to be missing. */
    private boolean mayExist(Path path) {
        return !isCapitalised(path.last().text())
                && (!path.text().startsWith("java.") || typing.classes.hasPackage(path.text()));
    }

    private static boolean isCapitalised(String name) {
        return !Character.isLowerCase(name.codePointAt(0));
    }

    private static String missingClassHint() {
        return JavaClasses.isAvailable()
                ? "check the spelling and the dependencies; a class that only an annotation processor generates cannot"
                        + " be seen, since Lorax is compiled first"
                : "this Java has no compiler, which Lorax needs to read Java classes; use a JDK";
    }

    /** As {@link #resolve}, and a name that means nothing else may be a case. */
    Owner ofType(Path path) {
        Owner owner = resolve(path);
        Owner home = owner instanceof Owner.Prefix && path.names().size() == 1 ? homeOfCase(path.last()) : null;
        return home == null ? owner : Objects.requireNonNullElse(resolveNext(home, path.last()), Owner.BROKEN);
    }

    /** What a path means. A {@link Owner.Prefix} means nothing, and has not been reported. */
    public Owner resolve(Path path) {
        return resolveRest(resolveFirst(path.names().get(0)), path);
    }

    private Owner resolveRest(Owner start, Path path) {
        Owner owner = start;
        for (Name name : path.names().subList(1, path.names().size())) {
            Owner next = resolveNext(owner, name);
            if (next == null && owner instanceof Owner.Java java && typing.sourceErrors.mayBeIncomplete(java.name())) {
                site.javaAccess.missing(Type.JavaClass.of(java.name()), name, false);
                return Owner.BROKEN;
            } else if (next == null) {
                return new Owner.Prefix(path.text());
            }
            owner = next;
        }
        return owner;
    }

    /** What an expression names if it is no value, else null. */
    public @Nullable Owner of(Expression expression) {
        if (expression instanceof Expression.Identifier identifier) {
            Name name = identifier.name();
            Owner owner = site.isVariable(name.text()) ? null : resolveFirst(name);
            return owner instanceof Owner.Prefix
                            && (!site.file.cases(name.text()).isEmpty()
                                    || !importedHomes(name).isEmpty())
                    ? null
                    : owner;
        }
        if (expression instanceof Expression.Member member) {
            Owner outer = of(member.owner());
            boolean isVariable = outer instanceof Owner.File file
                    && file.scope().global(member.name().text()) != null;
            Owner inner = outer == null || isVariable ? null : resolveNext(outer, member.name());
            return inner instanceof Owner.OfRecord found && found.declared().isBareCase() ? null : inner;
        }
        return null;
    }

    private Owner resolveFirst(Name name) {
        site.symbols.offerNames(name);
        Owner owner = unqualified(name);
        site.symbols.owner(name, owner);
        return owner;
    }

    private Owner unqualified(Name name) {
        FileScope file = site.file;
        Owner declared = file.typeNamed(name.text());
        if (declared != null) {
            return declared;
        } else if (file.isBroken(name.text())) {
            return Owner.BROKEN;
        }
        Owner owner = file.imports().types().get(name.text());
        owner = owner != null ? owner : inPackage(file.packageName(), name);
        owner = owner != null ? owner : onDemand(name);
        owner = owner != null ? owner : inPackage("java.lang", name);
        owner = owner != null || !name.text().equals("LoraxException")
                ? owner
                : inPackage(ClassName.RUNTIME_PACKAGE, name);
        return owner != null ? owner : prefixOrUnreadable(file.packageName(), name, name.text());
    }

    /** The class, file, record or enum that an import with {@code .*} brings, or null. */
    public @Nullable Owner onDemand(Name name) {
        List<Owner> found = site.file.imports().typesOnDemand().stream()
                .map(home -> visibleIn(home, name))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return found.isEmpty() ? null : theOnly(found, name);
    }

    /** A star passes over what this file could not use, so that it clashes with nothing. A case is no type here. */
    private @Nullable Owner visibleIn(Owner home, Name name) {
        Owner owner = null;
        if (home instanceof Owner.Prefix prefix) {
            ClassName wanted = new ClassName(JavaNames.packageName(prefix.text()), name.text());
            owner = site.workspace.findClass(wanted, site.report, name.span());
        } else if (home instanceof Owner.Java java) {
            ClassName nested = typing.javaMembers.nestedClass(java.name(), name.text());
            owner = nested == null ? null : new Owner.Java(nested);
        } else if (!(home instanceof Owner.OfEnum
                || (home instanceof Owner.File file && isPrivate(file.scope().typeNamed(name.text()))))) {
            owner = within(home, name);
        }
        if (!(owner instanceof Owner.Java java)) {
            return owner;
        }
        return typing.javaTypes.isHidden(Type.JavaClass.of(java.name()), site.file.packageName())
                ? null
                : accessible(java.name(), name);
    }

    private static boolean isPrivate(@Nullable Owner type) {
        return (type instanceof Owner.OfRecord found && found.declared().syntax.isPrivate())
                || (type instanceof Owner.OfEnum choice
                        && choice.declared().syntax.isPrivate());
    }

    /** The enum of this file that has a case of this name, or null. */
    public @Nullable Owner homeOfCase(Name name) {
        List<Owner> enums = site.file.cases(name.text()).stream()
                .<Owner>map(each -> new Owner.OfEnum(Objects.requireNonNull(each.owner)))
                .toList();
        return enums.isEmpty() ? null : theOnly(enums, name);
    }

    /** The file, class or enum from which a static import brings a name, or null. */
    public @Nullable Owner homeOfImported(Name name) {
        List<Owner> homes = importedHomes(name);
        return homes.isEmpty() ? null : theOnly(homes, name);
    }

    public List<Owner> importedHomes(Name name) {
        return site.file.imports().homesOf(name.text()).stream()
                .filter(home -> hasMember(home, name.text()))
                .distinct()
                .toList();
    }

    boolean hasMember(Owner owner, String name) {
        if (owner instanceof Owner.File file) {
            DeclaredGlobal global = file.scope().global(name);
            Declaration.Template template = file.scope().template(name);
            return (global != null && !global.isPrivate())
                    || (template != null && !template.isPrivate())
                    || file.scope().functions(name).stream().anyMatch(function -> !function.syntax.isPrivate());
        } else if (owner instanceof Owner.Java java) {
            Type.JavaClass type = Type.JavaClass.of(java.name());
            return Stream.concat(
                            typing.javaMembers.methods(type, name).stream(),
                            Stream.ofNullable(typing.javaMembers.field(type, name)))
                    .anyMatch(member -> member.is(Trait.STATIC) && member.isAccessibleFrom(site.file.packageName()));
        }
        return owner instanceof Owner.OfEnum found
                ? found.declared().caseNamed(name) != null
                : owner instanceof Owner.Broken;
    }

    private Owner theOnly(List<Owner> found, Name name) {
        if (found.contains(Owner.BROKEN)) {
            return Owner.BROKEN;
        } else if (found.size() == 1) {
            return found.get(0);
        }
        List<String> choices =
                found.stream().map(owner -> fullName(owner, name.text())).toList();
        site.report.advise(
                CheckCode.AMBIGUOUS_NAME,
                name.span(),
                quote(name.text()) + " could be "
                        + choices.stream().map(Reporter::quote).collect(Collectors.joining(" or ")),
                Hint.of("say which, as in " + quote(choices.get(0)), new Edit(name.span(), choices.get(0))));
        return Owner.BROKEN;
    }

    /** How to write a name that is an owner's own, or that of one of its members. */
    private String fullName(Owner owner, String name) {
        String whole;
        if (owner instanceof Owner.Java java) {
            whole = java.name().toString();
        } else if (owner instanceof Owner.File file) {
            whole = file.scope().className().toString();
        } else if (owner instanceof Owner.OfEnum found) {
            whole = inFile(found.declared().file, found.declared().type());
        } else {
            whole = inFile(((Owner.OfRecord) owner).declared().file, name);
        }
        return whole.endsWith("." + name) ? whole : whole + "." + name;
    }

    private String inFile(FileScope home, Object name) {
        return home == site.file ? name.toString() : home.className() + "." + name;
    }

    /** A name that is no class starts a qualified one, unless a file says that it should be a class. */
    private Owner prefixOrUnreadable(String packageName, Name name, String prefix) {
        ClassName className = new ClassName(packageName, name.text());
        java.nio.file.Path file = isCapitalised(name.text()) ? site.workspace.javaFile(className) : null;
        if (file == null || !JavaClasses.isAvailable()) {
            return new Owner.Prefix(prefix);
        } else if (typing.sourceErrors.blamesMistake(className, name.span())) {
            return Owner.BROKEN;
        }
        site.report.error(
                CheckCode.UNUSABLE_JAVA,
                name.span(),
                "the class " + quote(className) + " cannot be read from " + file,
                "see that the file declares this class in this package, and that this JDK can compile against it");
        return Owner.BROKEN;
    }

    private @Nullable Owner resolveNext(Owner outer, Name name) {
        site.symbols.offerMembers(name, outer);
        Owner owner = name.text().isEmpty() ? Owner.BROKEN : within(outer, name);
        site.symbols.owner(name, owner);
        return owner;
    }

    @Nullable
    Owner within(Owner outer, Name name) {
        if (outer instanceof Owner.Prefix prefix) {
            String packageName = JavaNames.packageName(prefix.text());
            Owner found = inPackage(packageName, name);
            return found != null ? found : prefixOrUnreadable(packageName, name, prefix.text() + "." + name.text());
        } else if (outer instanceof Owner.File file) {
            Owner type = file.scope().typeNamed(name.text());
            if (type instanceof Owner.OfRecord found) {
                checkVisible(
                        file.scope(), isPrivate(type), found.declared().syntax.name(), name);
            } else if (type instanceof Owner.OfEnum found) {
                checkVisible(
                        file.scope(), isPrivate(type), found.declared().syntax.name(), name);
            }
            return type == null && file.scope().isBroken(name.text()) ? Owner.BROKEN : type;
        } else if (outer instanceof Owner.OfEnum found) {
            DeclaredRecord chosen = found.declared().caseNamed(name.text());
            return chosen == null ? null : new Owner.OfRecord(chosen);
        } else if (outer instanceof Owner.Java java) {
            ClassName nested = typing.javaMembers.nestedClass(java.name(), name.text());
            return nested == null ? null : accessible(nested, name);
        }
        return outer instanceof Owner.Broken ? outer : null;
    }

    private @Nullable Owner inPackage(String packageName, Name name) {
        Owner owner = site.workspace.findClass(new ClassName(packageName, name.text()), site.report, name.span());
        return owner instanceof Owner.Java java ? accessible(java.name(), name) : owner;
    }

    private Owner accessible(ClassName name, Name use) {
        if (name.equals(Type.JavaClass.STRING.name())) {
            return new Owner.Java(name);
        }
        ClassInfo info = typing.classes.find(name);
        if (info == null || typing.javaTypes.isHidden(Type.JavaClass.of(name), site.file.packageName())) {
            site.report.error(CheckCode.NOT_ACCESSIBLE, use.span(), quote(name) + " is not public");
            return Owner.BROKEN;
        } else if (info.is(Trait.PREVIEW)) {
            site.javaAccess.reportPreview(name.toString(), use.span());
            return Owner.BROKEN;
        }
        typing.javaValues.noteUse(info.traits());
        return new Owner.Java(name);
    }

    public void checkVisible(FileScope home, boolean isPrivate, Name declared, Name use) {
        if (home.kind == FileScope.Kind.COMPILED && !site.file.isLibrary()) {
            new Relocations(site, home).check(declared, use);
        }
        if (isPrivate && home != site.file && !site.file.isLibrary()) {
            site.report.add(Diagnostic.of(
                            CheckCode.NOT_ACCESSIBLE,
                            site.report.file(),
                            use.span(),
                            quote(use.text()) + " is private to "
                                    + quote(home.className().nestedName()))
                    .withRelated(home.source(), declared.span(), "declared here"));
        }
    }

    /** The simple names of files, records and classes that are at hand, for hints. */
    public List<String> knownNames() {
        List<String> names = new ArrayList<>(site.file.typeNames());
        names.addAll(site.file.imports().types().keySet());
        names.addAll(site.workspace.classNames(site.file.packageName()));
        return names;
    }

    /** A hint to import a class of this name from one of the usual packages, or null. */
    public @Nullable Hint importHint(String simpleName) {
        return ImportHints.USUAL_PACKAGES.stream()
                .map(packageName -> new ClassName(packageName, simpleName))
                .filter(name -> isCapitalised(simpleName) && typing.classes.find(name) != null)
                .filter(name -> !typing.javaTypes.isHidden(Type.JavaClass.of(name), site.file.packageName()))
                .map(name -> ImportHints.adding(name.toString(), site.file.syntax()))
                .findFirst()
                .orElse(null);
    }
}
