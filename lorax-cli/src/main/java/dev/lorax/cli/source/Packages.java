package dev.lorax.cli.source;

import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Relates a file's {@code package} line to the folders round it. */
public final class Packages {
    private static final String GAP = "(?:[\\s\\h]++|//[^\\n]*+|/\\*.*?\\*/)";
    private static final String DIALECT_LINE = "(?:dialect" + GAP + "++\\w++" + GAP + "*+;" + GAP + "*+)?";
    private static final Pattern PACKAGE_LINE = Pattern.compile(
            GAP + "*+" + DIALECT_LINE + "package" + GAP + "((?:[\\p{L}\\p{N}\\p{M}_.]++|" + GAP + ")++);",
            Pattern.DOTALL);

    private Packages() {}

    /** A file's package, as Java spells it, or "". It is needed before the file is parsed. */
    static String of(SourceFile file) {
        String folderPackage = file.folderPackage();
        if (folderPackage != null) {
            return folderPackage;
        } else if (isUnplaced(file)) {
            return "";
        }
        Matcher line = PACKAGE_LINE.matcher(file.text());
        return line.lookingAt() ? JavaNames.packageName(line.group(1).replaceAll("(?s)" + GAP, "")) : "";
    }

    /** Whether no folder has given a file a package, and its language has no line to name one. */
    static boolean isUnplaced(SourceFile file) {
        return file.folderPackage() == null && Language.of(file) != Language.LORAX;
    }

    static Path folder(SourceFile file) {
        return Path.of(file.path()).resolveSibling("");
    }

    /** {@code src} for {@code src/com/acme/a.lrx} in {@code com.acme}; the file's own folder if they disagree. */
    public static Path root(SourceFile file) {
        Path root = folder(file);
        List<String> parts = parts(of(file));
        for (int i = parts.size() - 1; i >= 0; i--) {
            Path name = root.toAbsolutePath().normalize().getFileName();
            if (name == null || !JavaNames.packageName(name.toString()).equals(parts.get(i))) {
                return folder(file);
            }
            root = root.resolve("..").normalize();
        }
        return root;
    }

    static List<String> parts(String packageName) {
        return packageName.isEmpty() ? List.of() : List.of(packageName.split("\\.", -1));
    }
}
