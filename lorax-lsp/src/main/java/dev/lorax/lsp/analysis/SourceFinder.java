package dev.lorax.lsp.analysis;

import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.project.Root;
import dev.lorax.lsp.project.SourceSet;
import dev.lorax.lsp.text.Parsing;
import dev.lorax.lsp.text.Texts;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the sources that one analysis refers to, and notes where it looked. */
public final class SourceFinder implements Surroundings.Finder {
    /** The classes that were asked for, found or not. A change to a file of another name changes nothing. */
    final Set<String> sought = new HashSet<>();

    private final Texts texts;
    private final SourceSet sourceSet;
    private final Map<Path, List<Path>> listings = new HashMap<>();
    private final Map<Path, Map<String, List<Path>>> classes = new HashMap<>();

    public SourceFinder(Texts texts, SourceSet sourceSet) {
        this.texts = texts;
        this.sourceSet = sourceSet;
    }

    /** Notes that a file is used. */
    void note(Path file) {
        sought.addAll(LoraxFiles.classNames(file));
    }

    @Override
    public @Nullable SourceFile find(SourceFile from, String packageName, String className) {
        sought.add(className);
        for (Root root : sourceSet.loraxRoots()) {
            List<Path> own = folders(root, packageName);
            List<Path> folders = new ArrayList<>(own);
            if (root.isLoose() && Texts.isSource(from)) {
                folders.add(Path.of(from.path()).resolveSibling(""));
            }
            for (Path folder : folders) {
                for (Path path : classesIn(folder).getOrDefault(className, List.of())) {
                    SourceFile source = root.isLoose() || root.holds(path)
                            ? texts.read(path, root).orElse(null)
                            : null;
                    if (source != null) {
                        note(path);
                        return root.isLoose() && !LoraxFiles.isLorax(path)
                                ? placed(source, own.contains(folder) ? packageName : packageOf(from))
                                : source;
                    }
                }
            }
        }
        return null;
    }

    @Override
    public @Nullable SourceFile unsaved(Path included) {
        note(included);
        return texts.unsaved(included);
    }

    @Override
    public Dialect dialectOf(SourceFile file, Dialect requested) {
        return sourceSet.loraxRoots().stream()
                .filter(root -> root.holds(Path.of(file.path())))
                .findFirst()
                .filter(root -> !root.equals(sourceSet.own()))
                .map(Root::dialect)
                .orElse(requested);
    }

    /** Outside a build, a file that cannot name its package has the one in which it is found. */
    private static SourceFile placed(SourceFile file, String packageName) {
        return new SourceFile(file.path(), packageName, file.text(), file.encoding());
    }

    private String packageOf(SourceFile file) {
        var line = Parsing.of(file, sourceSet.own().dialect()).packageLine();
        return line == null ? "" : line.text();
    }

    /** The classes of the sources in a package. */
    public List<String> classNames(String packageName) {
        return sourceSet.loraxRoots().stream()
                .flatMap(root -> folders(root, packageName).stream()
                        .flatMap(folder -> list(folder).stream())
                        .filter(root::holds))
                .filter(LoraxFiles::becomesClass)
                .map(LoraxFiles::className)
                .toList();
    }

    private List<Path> folders(Root root, String packageName) {
        List<Path> folders = List.of(root.folder());
        for (String part : packageName.isEmpty() ? new String[0] : packageName.split("\\.", -1)) {
            folders = folders.stream()
                    .flatMap(folder -> list(folder).stream())
                    .filter(entry -> JavaNames.packageName(String.valueOf(entry.getFileName()))
                            .equals(part))
                    .toList();
        }
        return folders;
    }

    private Map<String, List<Path>> classesIn(Path folder) {
        return classes.computeIfAbsent(
                folder,
                key -> list(folder).stream()
                        .filter(LoraxFiles::becomesClass)
                        .collect(Collectors.groupingBy(LoraxFiles::className)));
    }

    private List<Path> list(Path folder) {
        return listings.computeIfAbsent(folder, texts::list);
    }
}
