package dev.lorax.transpiler.front.lorax.check.scope;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.jvm.ClassInfo;
import dev.lorax.transpiler.jvm.JavaClasses;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves dotted names to files, records and Java classes. */
public final class Owners {
    private final Site site;
    private final Typing typing;

    Owners(Site site) {
        this.site = site;
        this.typing = site.typing;
    }

    Map<String, Owner> imports(List<Path> paths) {
        Map<String, Owner> imports = new HashMap<>();
        Map<String, Path> earlier = new HashMap<>();
        for (Path path : paths) {
            Name head = path.names().get(0);
            Owner start = isCapitalised(head.text()) || path.names().size() == 1 ? inPackage("", head) : null;
            site.symbols.owner(head, start);
            Owner owner = rest(start == null ? new Owner.Prefix(head.text()) : start, path);
            if (owner instanceof Owner.Prefix) {
                site.report.error(
                        CheckCode.UNKNOWN_TYPE,
                        path.span(),
                        "there is no Lorax file or Java class " + quote(path.text()),
                        missingClassHint());
                owner = Owner.BROKEN;
            }
            Path first = earlier.putIfAbsent(path.last().text(), path);
            if (first == null) {
                imports.put(path.last().text(), owner);
            } else if (!first.text().equals(path.text())) {
                site.report.duplicate(path.last(), first.span());
            }
        }
        return imports;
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

    /** What a path means. A {@link Owner.Prefix} means nothing, and has not been reported. */
    Owner resolve(Path path) {
        return rest(first(path.names().get(0)), path);
    }

    private Owner rest(Owner start, Path path) {
        Owner owner = start;
        for (Name name : path.names().subList(1, path.names().size())) {
            Owner next = next(owner, name);
            if (next == null && owner instanceof Owner.Java java && typing.javaCauses.mayBeIncomplete(java.name())) {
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
            return site.isVariable(identifier.name().text()) ? null : first(identifier.name());
        }
        if (expression instanceof Expression.Member member) {
            Owner outer = of(member.owner());
            boolean isVariable = outer instanceof Owner.File file
                    && file.scope().global(member.name().text()) != null;
            return outer == null || isVariable ? null : next(outer, member.name());
        }
        return null;
    }

    private Owner first(Name name) {
        site.symbols.offerNames(name);
        Owner owner = unqualified(name);
        site.symbols.owner(name, owner);
        return owner;
    }

    private Owner unqualified(Name name) {
        FileScope file = site.file;
        DeclaredRecord declared = file.recordNamed(name.text());
        if (declared != null) {
            return new Owner.OfRecord(declared);
        } else if (file.isBroken(name.text())) {
            return Owner.BROKEN;
        }
        Owner owner = file.imports().get(name.text());
        owner = owner != null ? owner : inPackage(file.packageName(), name);
        owner = owner != null ? owner : inPackage("java.lang", name);
        return owner != null ? owner : unread(file.packageName(), name, name.text());
    }

    /** A name that is no class starts a qualified one, unless a file says that it should be a class. */
    private Owner unread(String packageName, Name name, String prefix) {
        ClassName className = new ClassName(packageName, name.text());
        java.nio.file.Path file = isCapitalised(name.text()) ? site.workspace.javaFile(className) : null;
        if (file == null || !JavaClasses.isAvailable()) {
            return new Owner.Prefix(prefix);
        } else if (typing.javaCauses.blamesMistake(className, name.span())) {
            return Owner.BROKEN;
        }
        site.report.error(
                CheckCode.UNUSABLE_JAVA,
                name.span(),
                "the class " + quote(className) + " cannot be read from " + file,
                "see that the file declares this class in this package, and that this JDK can compile against it");
        return Owner.BROKEN;
    }

    private @Nullable Owner next(Owner outer, Name name) {
        site.symbols.offerMembers(name, outer);
        Owner owner = name.text().isEmpty() ? Owner.BROKEN : within(outer, name);
        site.symbols.owner(name, owner);
        return owner;
    }

    private @Nullable Owner within(Owner outer, Name name) {
        if (outer instanceof Owner.Prefix prefix) {
            String packageName = JavaNames.packageName(prefix.text());
            Owner found = inPackage(packageName, name);
            return found != null ? found : unread(packageName, name, prefix.text() + "." + name.text());
        } else if (outer instanceof Owner.File file) {
            DeclaredRecord declared = file.scope().recordNamed(name.text());
            if (declared != null) {
                checkVisible(file.scope(), declared.syntax.isPrivate(), declared.syntax.name(), name);
                return new Owner.OfRecord(declared);
            }
            return file.scope().isBroken(name.text()) ? Owner.BROKEN : null;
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
        if (site.workspace.isCompiled(home) && !site.workspace.isLibrary(site.file)) {
            new Relocations(site, home).check(declared, use);
        }
        if (isPrivate && home != site.file && !site.workspace.isLibrary(site.file)) {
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
        List<String> names = new ArrayList<>(site.file.recordNames());
        names.addAll(site.file.imports().keySet());
        names.addAll(site.workspace.classNames(site.file.packageName()));
        return names;
    }

    /** A hint to import a class of this name from one of the JDK's best-known packages, or null. */
    public @Nullable String importHint(String simpleName) {
        return Stream.of(
                        "util",
                        "io",
                        "nio.file",
                        "math",
                        "time",
                        "util.stream",
                        "util.function",
                        "util.regex",
                        "util.concurrent",
                        "nio.charset")
                .map(packageName -> new ClassName("java." + packageName, simpleName))
                .filter(name -> isCapitalised(simpleName) && typing.classes.find(name) != null)
                .map(name -> "add `import " + name + ";`")
                .findFirst()
                .orElse(null);
    }
}
