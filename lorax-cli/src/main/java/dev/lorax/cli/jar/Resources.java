package dev.lorax.cli.jar;

import dev.lorax.cli.io.Failure;
import dev.lorax.cli.io.FolderWalk;
import dev.lorax.cli.source.SourceNames;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the files of class-path folders that go into a jar. Such a folder may be {@code .}, and hold anything. */
public final class Resources {
    private final Set<Path> jars = new HashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();

    /** The jars are the one being written and those merged into it, which it should not hold as files too. */
    public Resources(List<Path> jars) {
        jars.stream().filter(Files::exists).forEach(jar -> this.jars.add(real(jar)));
    }

    /** The classes and resources of a folder, by the names that a class loader knows them by. */
    public Map<String, Path> in(Path folder) {
        FolderWalk walk = FolderWalk.byEveryName(folder);
        walk.hidden().forEach(entry -> leftOut.add(entry.normalize() + ", which is hidden"));
        Map<String, Path> files = new LinkedHashMap<>();
        for (Path file : walk.files()) {
            if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
                leftOut.add(file.normalize() + ", which is not a readable file");
            } else if (!SourceNames.isSource(file.toString()) && !jars.contains(real(file))) {
                files.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), file);
            }
        }
        return files;
    }

    /** What the program might miss, and why. */
    public Set<String> leftOut() {
        return leftOut;
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        }
    }
}
