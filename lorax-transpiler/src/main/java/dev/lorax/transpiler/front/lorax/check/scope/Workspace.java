package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.ClassClashes;
import dev.lorax.transpiler.front.FrontEnd;
import dev.lorax.transpiler.front.Includes;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.Reports;
import dev.lorax.transpiler.front.lorax.check.type.NodeTypes;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.front.lorax.syntax.parser.Parser;
import dev.lorax.transpiler.ir.Declarations;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.JavaClasses;
import dev.lorax.transpiler.jvm.JavaMembers;
import dev.lorax.transpiler.jvm.JavaTypes;
import dev.lorax.transpiler.jvm.Mentions;
import dev.lorax.transpiler.jvm.PackageListings;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import dev.lorax.transpiler.source.Surroundings;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The files and classes of one compilation, and the facts about them that all its files share. */
public final class Workspace implements AutoCloseable {
    private record Search(ClassName wanted, SourceFile from) {}

    private final Dialect dialect;
    final @Nullable Indexer indexer;
    final JavaClasses classes;

    final JavaMembers javaMembers;
    final Reports reports = new Reports();
    public final NodeTypes nodeTypes = new NodeTypes();

    /** The declared degree of a local, a global or a function's result. */
    final IdentityHashMap<Object, Expr> degrees = new IdentityHashMap<>();

    public final Driver driver;
    private final Surroundings surroundings;
    private final UpstreamFiles upstream;
    private final PackageListings ownListings;
    final PackageListings listings;
    private final ClassClashes clashes;
    private final List<FileScope> files = new ArrayList<>();

    /** The files in other languages, each behind the library that Lorax sees of it. */
    private final Map<FileScope, Unit> translated = new HashMap<>();

    private @Nullable List<Unit> units;
    private final Map<ClassName, FileScope> byName = new HashMap<>();
    private final Map<ClassName, DeclaredRecord> records = new HashMap<>();
    private final Map<ClassName, DeclaredEnum> enums = new HashMap<>();
    private final Map<Library, Signature> librarySignatures = new EnumMap<>(Library.class);
    private final Set<ClassName> javaClassesMet = new HashSet<>();
    private final Set<Search> searches = new HashSet<>();
    private final Set<ClassName> mentioned = new HashSet<>();
    private final Map<String, Map<String, String>> stubsGiven = new HashMap<>();

    public Workspace(Dialect dialect, Surroundings surroundings, UpstreamFiles upstream, @Nullable Indexer indexer) {
        this.driver = upstream.driver;
        this.indexer = indexer;
        this.dialect = dialect;
        this.surroundings = surroundings;
        this.upstream = upstream;
        this.ownListings = new PackageListings(surroundings);

        Surroundings visible = surroundings.withUpstreamJava();
        this.listings = new PackageListings(visible);
        this.clashes = new ClassClashes(ownListings, listings);
        this.classes = new JavaClasses(visible, packageName -> stubsGiven.computeIfAbsent(packageName, this::stubs));
        this.javaMembers = new JavaMembers(new JavaTypes(classes));
    }

    /** The files that were given as sources, in order. */
    public List<FileScope> files() {
        return files;
    }

    public List<Diagnostic> finish() {
        reports.later(nodeTypes::reportTreesOfTrees);
        return reports.finish();
    }

    public Signature signature(Library function) {
        return librarySignatures.computeIfAbsent(function, key -> key.entry().signature());
    }

    public void add(SourceFile source) {
        admit(source, null);
    }

    /** Reads a file, unless it turns out not to be the class that is wanted. */
    private void admit(SourceFile source, @Nullable ClassName wanted) {
        FrontEnd other = driver.frontEnd(Language.of(source));
        List<Diagnostic> problems = new ArrayList<>();
        Dialect unlessNamed = surroundings.finder().dialectOf(source, dialect);
        FileSyntax syntax = other == null ? Parser.parse(source, unlessNamed, problems::add) : null;
        ClassName name = syntax == null ? Language.classOf(source, "") : FileScope.classNameOf(syntax);
        if (other != null && Language.isFragment(source.fileName())) {
            if (wanted == null) {
                Reporter report = reports.on(source);
                other.translate(source, name, report, includes(report));
            }
        } else if (wanted == null || wanted.equals(name)) {
            Reporter report = reports.on(source);
            problems.forEach(report::add);
            files.add(
                    syntax != null
                            ? register(syntax, name, FileScope.Kind.SOURCE)
                            : translate(Objects.requireNonNull(other), name, report));
            clashes.check(name, report);
        }
    }

    private FileScope translate(FrontEnd frontEnd, ClassName name, Reporter report) {
        Includes includes = includes(report);
        FrontEnd.Translation translation = frontEnd.translate(report.file(), name, report, includes);
        String fileName = report.file().fileName();
        boolean isSound = !report.hasErrorsSince(0) && !includes.haveErrors();
        FileScope file = isSound
                ? library(name, fileName, translation.declarations().lines(), FileScope.Kind.UNCOMPILED)
                : library(name, fileName, List.of(), FileScope.Kind.UNTRANSLATABLE);
        translated.put(file, unit(includes.whole(), name, translation, new TreeSet<>()));
        if (isSound && indexer != null) {
            translation.definitions().apply(report.file()).forEach(indexer::noteDefinition);
        }

        ClassClashes.checkOpen(name.packageName(), new Span(0, 0), report);
        return file;
    }

    private Includes includes(Reporter report) {
        return new Includes(report, surroundings.finder(), driver::noteIncluded);
    }

    Unit unit(SourceFile source, ClassName name, FrontEnd.Translation code, Set<String> javaWarnings) {
        if (ownListings.sources("").containsKey("module-info")) {
            // A module may export this class, and yet require the runtime without `transitive`.
            javaWarnings.add("exports");
        }
        return new Unit(
                source,
                name,
                code.members(),
                code.comments(),
                code.declarations(),
                code.spelling(),
                javaWarnings,
                simpleName -> packageHas(new ClassName(name.packageName(), simpleName)));
    }

    /** Checks all the files, once. */
    public List<Unit> units() {
        if (units == null) {
            units = driver.units(this);
        }
        return units;
    }

    /** What a file in another language has become; null for a Lorax file. */
    public @Nullable Unit translation(FileScope file) {
        return translated.get(file);
    }

    private FileScope register(FileSyntax syntax, ClassName name, FileScope.Kind kind) {
        reports.allow(syntax.source(), syntax.comments());
        FileScope file = new FileScope(this, syntax, name, kind);
        byName.putIfAbsent(name, file);
        file.recordsAndCases().forEach(declared -> records.put(declared.type().className(), declared));
        file.enums().forEach(declared -> enums.put(declared.type().className(), declared));
        return file;
    }

    /** The Lorax file or the Java class with this name, or null. */
    @Nullable
    Owner findClass(ClassName name, Reporter reporter, Span use) {
        FileScope file = byName.containsKey(name) ? byName.get(name) : findSource(name, reporter.file());
        if (file != null) {
            return file.kind == FileScope.Kind.UNTRANSLATABLE ? Owner.BROKEN : new Owner.File(file);
        }
        SourceFile uncompiled = upstream.source(name);
        if (uncompiled != null) {
            FileScope library = upstreamLibrary(name, uncompiled);
            if (library != null) {
                return new Owner.File(library);
            }
            reporter.error(
                    CheckCode.UNUSABLE_JAVA,
                    use,
                    "the class `" + name + "` cannot be read from " + uncompiled + ", where a declaration has an error",
                    "mend that file first");
            return Owner.BROKEN;
        }
        if (name.equals(Type.JavaClass.STRING.name())) {
            return new Owner.Java(name);
        }
        findSourcesUsedBy(name, reporter.file());
        // A package that has no String of its own need not cost the start of javac.
        if ((name.nestedName().equals("String") && !packageHas(name)) || classes.find(name) == null) {
            return null;
        }
        javaClassesMet.add(name);
        JavaClasses.Origin origin = classes.origin(name);
        if (origin != null && origin.version() > Declarations.NEWEST_VERSION) {
            reporter.error(
                    CheckCode.NEWER_LIBRARY,
                    use,
                    "`" + name + "` was compiled by a newer Lorax: its format is version " + origin.version()
                            + ", and this Lorax reads up to version " + Declarations.NEWEST_VERSION,
                    "upgrade lorax-maven-plugin, or use an older release of the library");
            return Owner.BROKEN;
        }
        return origin == null ? new Owner.Java(name) : new Owner.File(compiledLibrary(name, origin));
    }

    private @Nullable FileScope findSource(ClassName name, SourceFile from) {
        if (!searches.add(new Search(name, from))) {
            return null;
        }
        SourceFile source = surroundings.finder().find(from, name.packageName(), name.nestedName());
        if (source != null) {
            admit(source, name);
        }
        return byName.get(name);
    }

    /** Where files are found on demand, a Java source brings in the Lorax files that it uses, as Lorax files do. */
    private void findSourcesUsedBy(ClassName javaClass, SourceFile from) {
        if (surroundings.finder().equals(Surroundings.NONE.finder())
                || listings.source(javaClass) == null
                || mentioned.contains(javaClass)) {
            return;
        }
        Deque<ClassName> pending = new ArrayDeque<>(List.of(javaClass));
        while (!pending.isEmpty()) {
            ClassName name = pending.remove();
            if (mentioned.add(name) && !byName.containsKey(name) && findSource(name, from) == null) {
                Path source = listings.source(name);
                if (source != null) {
                    pending.addAll(Mentions.in(source, name.packageName(), surroundings.javaEncoding()));
                }
            }
        }
        if (stubsGiven.entrySet().stream().anyMatch(given -> !given.getValue().equals(stubs(given.getKey())))) {
            stubsGiven.clear();
            classes.restart();
        }
    }

    private @Nullable FileScope upstreamLibrary(ClassName name, SourceFile source) {
        List<String> declarations = upstream.declarations(name);
        return declarations == null ? null : library(name, source.fileName(), declarations, FileScope.Kind.UNCOMPILED);
    }

    private FileScope compiledLibrary(ClassName name, JavaClasses.Origin origin) {
        return library(name, origin.fileName(), origin.declarations(), FileScope.Kind.COMPILED);
    }

    private FileScope library(ClassName name, String fileName, List<String> declarations, FileScope.Kind kind) {
        SourceFile source =
                new SourceFile(name + " (compiled from " + fileName + ")", null, String.join("\n", declarations));
        return register(Parser.parseDeclarations(source, reports.on(source)::add), name, kind);
    }

    /** The file that should hold a class which could not be read, or null. */
    @Nullable
    Path javaFile(ClassName name) {
        return listings.file(name.packageName(), name.nestedName());
    }

    /** The Lorax record, enum or case that a Java class is, or null. */
    @Nullable
    Type declaredType(ClassName name) {
        ClassName outer = name.outermost();
        if (!outer.equals(name)
                && !byName.containsKey(outer)
                && !outer.packageName().startsWith("java.")) {
            openLibrary(outer);
        }
        DeclaredRecord declared = records.get(name);
        DeclaredEnum choice = enums.get(name);
        return declared != null ? declared.type() : choice != null ? choice.type() : null;
    }

    private void openLibrary(ClassName name) {
        SourceFile uncompiled = upstream.source(name);
        if (uncompiled != null) {
            upstreamLibrary(name, uncompiled);
            return;
        }
        JavaClasses.Origin origin = classes.origin(name);
        if (origin != null && origin.version() <= Declarations.NEWEST_VERSION) {
            compiledLibrary(name, origin);
        }
    }

    public DeclaredEnum declarationOf(EnumType type) {
        return Objects.requireNonNull(enums.get(type.className()));
    }

    public DeclaredRecord declarationOf(RecordType type) {
        return Objects.requireNonNull(records.get(type.className()));
    }

    private boolean packageHas(ClassName name) {
        return byName.containsKey(name)
                || javaClassesMet.contains(name)
                || upstream.source(name) != null
                || javaFile(name) != null;
    }

    /** The simple names of the Lorax files and Java sources of a package. */
    List<String> classNames(String packageName) {
        List<String> names = new ArrayList<>(listings.sources(packageName).keySet());
        names.addAll(stubs(packageName).keySet());
        return names;
    }

    private Map<String, String> stubs(String packageName) {
        Map<String, String> stubs = new TreeMap<>();
        upstream.filesOf(packageName)
                .forEach(file -> stubs.put(file.className().nestedName(), DeclarationText.javaStub(file)));
        for (FileScope file : files) {
            if (file.className().packageName().equals(packageName)) {
                stubs.put(file.className().nestedName(), DeclarationText.javaStub(file));
            }
        }
        return stubs;
    }

    @Override
    public void close() {
        classes.close();
    }
}
