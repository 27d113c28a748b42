package dev.lorax.cli.lsp.project;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/**
 * The files of one root, and all that they can refer to.
 *
 * @param loraxRoots the root itself, then the others that it sees
 */
public record SourceSet(List<Root> loraxRoots, List<Path> javaRoots, Charset javaEncoding, List<Path> classPath) {
    public Root own() {
        return loraxRoots.get(0);
    }
}
