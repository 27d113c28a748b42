package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.parser.Parser;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Upstream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files upstream of a compilation. Each module is declared in a workspace of its own, and gives the very text
 * that its classes would carry, so that sources and classes cannot lead to different Java.
 */
public final class UpstreamFiles implements AutoCloseable {
    private record Place(Upstream module, SourceFile source) {}

    private final Map<String, Map<String, Place>> byPackage = new HashMap<>();

    /** Shared by all the modules of a compilation, since several may depend on one. */
    private final IdentityHashMap<Upstream, Workspace> workspaces;

    final Driver driver;

    public UpstreamFiles(List<Upstream> modules, Driver driver) {
        this(modules, driver, new IdentityHashMap<>());
    }

    private UpstreamFiles(List<Upstream> modules, Driver driver, IdentityHashMap<Upstream, Workspace> workspaces) {
        this.driver = driver;
        this.workspaces = workspaces;
        for (Upstream module : modules) {
            for (SourceFile source : withClasses(module)) {
                ClassName name = Language.classOf(source, "");
                byPackage
                        .computeIfAbsent(name.packageName(), key -> new HashMap<>())
                        .putIfAbsent(name.nestedName(), new Place(module, source));
            }
        }
    }

    private static List<SourceFile> withClasses(Upstream module) {
        return module.sources().stream()
                .filter(source -> !Language.isFragment(source.fileName()))
                .toList();
    }

    /** The file that will become a class, or null. */
    @Nullable
    SourceFile source(ClassName name) {
        Place place = placesIn(name.packageName()).get(name.nestedName());
        return place == null ? null : place.source;
    }

    List<FileScope> filesOf(String packageName) {
        return placesIn(packageName).values().stream().map(this::declared).toList();
    }

    /** What a class that has a {@link #source} will carry, or null if an error leaves that unknown. */
    @Nullable
    List<String> declarations(ClassName name) {
        FileScope file =
                declared(Objects.requireNonNull(placesIn(name.packageName()).get(name.nestedName())));
        Unit translation = file.workspace().translation(file);
        if (translation != null) {
            return file.kind == FileScope.Kind.UNTRANSLATABLE
                    ? null
                    : translation.declarations().lines();
        } else if (file.dialect() == Dialect.PROPOSAL) {
            // What it declares depends on the calls in all the files of its module.
            Unit unit = file.workspace().units().get(file.workspace().files().indexOf(file));
            boolean isSound =
                    !file.workspace().reports.has(problem -> problem.isError() && problem.file() == file.source());
            return isSound ? unit.declarations().lines() : null;
        } else if (hasLostNames(file) || carriedTypes(file).anyMatch(Types::isError)) {
            return null;
        }
        List<String> lines = DeclarationText.of(file).lines();
        // What the parser made of a broken head need not be Lorax.
        List<Diagnostic> problems = new ArrayList<>();
        Parser.parse(new SourceFile(file.source().path(), null, String.join("\n", lines)), problems::add);
        return problems.stream().anyMatch(Diagnostic::isError) ? null : lines;
    }

    /** Whether a name stands in a declaration that did not parse, or in two. */
    private static boolean hasLostNames(FileScope file) {
        int declared = file.functions().size()
                + file.records().size()
                + file.enums().size()
                + file.globals().size();
        return file.memberNames().size() < declared
                || file.enums().stream()
                        .anyMatch(choice -> Set.copyOf(choice.caseNames()).size() < choice.cases.size())
                || file.syntax().declarations().stream()
                        .anyMatch(declaration -> declaration instanceof Declaration.Invalid invalid
                                && !invalid.declared().isEmpty());
    }

    private static Stream<Type> carriedTypes(FileScope file) {
        return Stream.concat(
                file.recordsAndCases().stream().flatMap(declared -> RecordType.fieldTypes(declared.type()).stream()),
                file.publicTypes());
    }

    private Map<String, Place> placesIn(String packageName) {
        return byPackage.getOrDefault(packageName, Map.of());
    }

    private FileScope declared(Place place) {
        Upstream module = place.module;
        Workspace workspace = workspaces.get(module);
        if (workspace == null) {
            UpstreamFiles above = new UpstreamFiles(module.surroundings().upstream(), driver, workspaces);
            workspace = new Workspace(module.dialect(), module.surroundings(), above, null);
            workspaces.put(module, workspace);
            withClasses(module).forEach(workspace::add);
        }
        return workspace.files().get(withClasses(module).indexOf(place.source));
    }

    @Override
    public void close() {
        workspaces.values().forEach(Workspace::close);
    }
}
