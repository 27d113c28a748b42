package dev.lorax.lsp.project;

import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How to read files outside Maven projects: as the command does.
 *
 * @param packageRoot gives the folder under which a file's imports are looked for
 */
public record LooseFiles(
        Dialect dialect, Charset encoding, List<Path> classPath, Function<SourceFile, Path> packageRoot) {
    public Root root(Path folder) {
        return new Root(folder.toAbsolutePath().normalize(), true, dialect, encoding, List.of(), List.of());
    }

    public SourceSet sourceSetOf(SourceFile file) {
        List<Root> roots = Stream.concat(
                        Stream.of(packageRoot.apply(file)), classPath.stream().filter(Files::isDirectory))
                .map(this::root)
                .toList();
        return new SourceSet(
                roots,
                roots.stream().map(Root::folder).toList(),
                encoding,
                classPath,
                Runtime.version().feature());
    }
}
