package dev.lorax.lsp.analysis;

import dev.lorax.lsp.project.Certainty;
import dev.lorax.lsp.project.Links;
import dev.lorax.lsp.project.LooseFiles;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.project.Projects;
import dev.lorax.lsp.project.Root;
import dev.lorax.lsp.project.SourceSet;
import dev.lorax.lsp.text.Parsing;
import dev.lorax.lsp.text.Refusal;
import dev.lorax.lsp.text.Texts;
import dev.lorax.transpiler.Analysis;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.index.Index;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs the transpiler's checker on files, each in the surroundings that its build gives it.
 *
 * @param runtime the server's own runtime jar, which stands for a project's
 */
public record Analyzer(Texts texts, Projects projects, LooseFiles loose, Path runtime) {
    /** An analyzer that sees these texts in place of their files. */
    public Analyzer trying(Map<Path, String> trials) {
        return new Analyzer(texts.trying(trials), projects, loose, runtime);
    }

    public SourceSet sourceSetOf(Path path) {
        SourceSet built = projects.place(path).sourceSet();
        SourceSet found = built != null ? built : loose.sourceSetOf(read(path, loose.root(path.resolveSibling(""))));
        return found.preferring(runtime);
    }

    /** The roots that a file sees, and those that may see it. */
    public Set<Root> rootsAround(Path path) {
        SourceSet own = sourceSetOf(path);
        Set<Root> roots = new LinkedHashSet<>(own.loraxRoots());
        if (own.own().isLoose()) {
            roots.addAll(sourceSetOf(Links.real(path)).loraxRoots());
        }
        projects.place(path).around().forEach(layout -> roots.addAll(layout.loraxRoots()));
        return roots;
    }

    public SourceFile read(Path path) {
        return read(path, sourceSetOf(path).own());
    }

    private SourceFile read(Path path, Root root) {
        return texts.read(path, root).orElseThrow(() -> new Refusal("cannot read " + path));
    }

    /** The dialect of a file unless it names another. Until Maven has told, the text is the only witness. */
    public Dialect dialectOf(Path path) {
        Certainty certainty = projects.place(path).certainty();
        boolean isGuess = certainty == Certainty.AWAITED || certainty == Certainty.GUESSED;
        return isGuess && Parsing.seemsUntyped(read(path))
                ? Dialect.PROPOSAL
                : sourceSetOf(path).own().dialect();
    }

    public CheckedFile check(Path path) {
        return checkAt(path, null);
    }

    CheckedFile checkAs(Path path, Dialect dialect) {
        return check(sourceSetOf(path), dialect, List.of(path), null).get(0);
    }

    /** Also finds the candidates for the name at an offset. */
    public CheckedFile checkAt(Path path, @Nullable Integer offset) {
        return check(sourceSetOf(path), dialectOf(path), List.of(path), offset).get(0);
    }

    public List<CheckedFile> checkAll(Collection<Path> paths) {
        record Group(SourceSet sourceSet, Dialect dialect) {}
        Map<Group, List<Path>> groups = paths.stream()
                .map(path -> projects.place(path).path())
                .collect(Collectors.groupingBy(
                        path -> new Group(sourceSetOf(path), dialectOf(path)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<CheckedFile> all = new ArrayList<>();
        groups.forEach((group, members) -> all.addAll(check(group.sourceSet, group.dialect, members, null)));
        return all;
    }

    private List<CheckedFile> check(SourceSet sourceSet, Dialect dialect, List<Path> paths, @Nullable Integer cursor) {
        Root own = sourceSet.own();
        Map<Path, SourceFile> sources = new LinkedHashMap<>();
        // A clash is reported in the later of two files.
        paths.forEach(path -> add(namesakes(path, own), own, sources));
        paths.forEach(path -> sources.putIfAbsent(path, read(path, own)));
        List<SourceFile> wanted =
                paths.stream().map(sources::get).map(Objects::requireNonNull).toList();

        SourceFinder finder = new SourceFinder(texts, sourceSet);
        new Callers(texts, own, dialect).addTo(sources, finder::note);
        Surroundings surroundings = new Surroundings(
                finder,
                sourceSet.javaRoots(),
                sourceSet.javaEncoding(),
                sourceSet.classPath(),
                sourceSet.javaRelease());
        Index.Cursor place = cursor == null ? null : new Index.Cursor(wanted.get(0), cursor);
        Supplier<Analysis> run =
                () -> Transpiler.analyze(new Request(List.copyOf(sources.values()), dialect, surroundings), place);
        Analysis analysis = run.get();
        if (analysis.index().lacksClasses() && !own.isLoose()) {
            // A Java signature may name a Lorax file that no Lorax code has asked for.
            sourceSet.loraxRoots().forEach(root -> add(texts.walk(root.folder(), LoraxFiles::includes), root, sources));
            analysis = run.get();
        }
        sources.keySet().forEach(finder::note);
        return CheckedFile.split(analysis, wanted, sourceSet, finder.sought);
    }

    private void add(List<Path> paths, Root root, Map<Path, SourceFile> sources) {
        texts.readAll(paths, root).forEach(file -> sources.putIfAbsent(Path.of(file.path()), file));
    }

    /** The other files of a build that would become the same class. */
    private List<Path> namesakes(Path path, Root root) {
        String name = LoraxFiles.className(path);
        return root.isLoose() || !LoraxFiles.becomesClass(path)
                ? List.of()
                : texts.list(path.resolveSibling("")).stream()
                        .filter(LoraxFiles::becomesClass)
                        .filter(other -> LoraxFiles.className(other).equalsIgnoreCase(name) && !other.equals(path))
                        .toList();
    }
}
