package dev.lorax.maven.generate;

import dev.lorax.maven.files.Disk;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.source.Dialect;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.codehaus.plexus.util.DirectoryScanner;
import org.codehaus.plexus.util.MatchPatterns;

/**
 * The source files of one execution, in any language.
 *
 * @param names paths under {@code root} with forward slashes, sorted
 */
public record SourceFolder(Path root, List<String> names, Charset encoding, Dialect dialect) implements Serializable {
    /** Finds the files that Ant patterns choose. No {@code includes} means all. */
    public static SourceFolder scan(
            Path root, List<String> includes, List<String> excludes, Charset encoding, Dialect dialect)
            throws IOException {
        Patterns patterns = new Patterns(includes, excludes);
        List<String> names = Disk.filesIn(root, folder -> patterns.mayChooseBelow(root.relativize(folder))).stream()
                .map(root::relativize)
                .filter(file -> Language.ofFile(file.toString()) != null && patterns.choose(file))
                .map(file -> file.toString().replace(File.separatorChar, '/'))
                .sorted()
                .toList();
        return new SourceFolder(root, names, encoding, dialect);
    }

    /** Patterns as other plugins read them. The scanner's own walk would go round every loop of links. */
    private static final class Patterns extends DirectoryScanner {
        private final MatchPatterns excludedFolders;

        Patterns(List<String> wanted, List<String> unwanted) {
            setIncludes(wanted.isEmpty() ? null : wanted.toArray(String[]::new));
            setExcludes(unwanted.toArray(String[]::new));
            addDefaultExcludes();
            setupDefaultFilters();
            setupMatchPatterns();
            excludedFolders = MatchPatterns.from(Arrays.stream(excludes)
                    .filter(pattern -> pattern.endsWith("**"))
                    .toList());
        }

        boolean mayChooseBelow(Path folder) {
            return couldHoldIncluded(folder.toString()) && !excludedFolders.matches(folder.toString(), true);
        }

        boolean choose(Path file) {
            return isIncluded(file.toString()) && !isExcluded(file.toString());
        }
    }
}
