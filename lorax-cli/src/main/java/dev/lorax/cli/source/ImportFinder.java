package dev.lorax.cli.source;

import dev.lorax.cli.io.Failure;
import dev.lorax.cli.io.FolderWalk;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for a source beside the one that names it, then under that one's package root, then on the class path. */
public final class ImportFinder implements Surroundings.Finder {
    private final Sources sources;
    private final List<Path> classPath;
    private final Map<Path, Listing> listings = new HashMap<>();
    private final Set<Diagnostic> problems = new LinkedHashSet<>();
    private @Nullable Failure failure;

    /** A folder's sources by their class, and its other entries by the package that they would be. */
    private record Listing(Map<String, List<Path>> files, Map<String, List<Path>> folders) {}

    public ImportFinder(Sources sources, List<Path> classPath) {
        this.sources = sources;
        this.classPath = classPath;
    }

    @Override
    public @Nullable SourceFile find(SourceFile from, String packageName, String className) {
        try {
            List<Path> own = foldersOf(packageName, from);
            for (Path folder : Stream.concat(Stream.of(Packages.folder(from)), own.stream())
                    .distinct()
                    .toList()) {
                String implied = own.contains(folder) ? packageName : Packages.of(from);
                SourceFile found = findIn(folder, implied, packageName, className);
                if (found != null) {
                    return found;
                }
            }
        } catch (Failure e) {
            failure = e;
        }
        return null;
    }

    /**
     * Why files that were found could not be given to the transpiler. This explains a missing import better than the
     * transpiler can.
     *
     * @throws Failure if one could not be read, or two fitted
     */
    public List<Diagnostic> problems() {
        if (failure != null) {
            throw failure;
        }
        return List.copyOf(problems);
    }

    private List<Path> foldersOf(String packageName, SourceFile from) {
        List<Path> places = Stream.concat(Stream.of(Packages.root(from)), classPath.stream())
                .toList();
        for (String part : Packages.parts(packageName)) {
            places = places.stream()
                    .flatMap(place -> list(place).folders().getOrDefault(part, List.of()).stream())
                    .toList();
        }
        return places;
    }

    /** A file that cannot name its package has the one that its folder implies. */
    private @Nullable SourceFile findIn(Path folder, String implied, String packageName, String className) {
        List<SourceDecoder.Decoded> fitting = list(folder).files().getOrDefault(className, List.of()).stream()
                .filter(Files::isRegularFile)
                .map(sources::read)
                .filter(source -> !source.problems().isEmpty()
                        || packageName.equals(
                                Packages.isUnplaced(source.file()) ? implied : Packages.of(source.file())))
                .toList();
        if (fitting.isEmpty()) {
            return null;
        }
        SourceDecoder.Decoded first = fitting.get(0);
        if (fitting.size() > 1) {
            throw Failure.usage(first.file() + " and " + fitting.get(1).file() + " would both be the class " + className
                    + "; rename one");
        }
        problems.addAll(first.problems());
        return first.problems().isEmpty() ? sources.placeIn(packageName, first.file()) : null;
    }

    private Listing list(Path folder) {
        return listings.computeIfAbsent(folder, ImportFinder::readListing);
    }

    private static Listing readListing(Path folder) {
        Listing listing = new Listing(new HashMap<>(), new HashMap<>());
        String[] names = folder.toAbsolutePath().toFile().list();
        if (names == null) {
            return listing;
        }
        Arrays.sort(names);
        for (String name : names) {
            if (FolderWalk.isHidden(name) || Language.isFragment(name)) {
                continue;
            }
            boolean isSource = SourceNames.isTranspiled(name);
            (isSource ? listing.files() : listing.folders())
                    .computeIfAbsent(
                            isSource ? Language.className(name) : JavaNames.packageName(name), key -> new ArrayList<>())
                    .add(folder.resolve(name));
        }
        return listing;
    }
}
