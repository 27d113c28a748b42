package dev.lorax.transpiler.front;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.SourceFile;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The languages that compile in one build. A file's extension says which it is in. */
public enum Language {
    LORAX(".lrx"),
    TREEPP(".tpp"),
    GROOT(".gt"),
    LEFTWRITE(".lr");

    private final String extension;

    Language(String extension) {
        this.extension = extension;
    }

    /** With its dot. */
    public String extension() {
        return extension;
    }

    /** Whether a file that gets no {@code main} can still be run, for what initialising its class does. */
    public boolean runsWithoutMain() {
        return this == GROOT;
    }

    /** The language whose extension a file's name has, or null. */
    public static @Nullable Language ofFile(String fileName) {
        return Arrays.stream(values())
                .filter(language -> fileName.endsWith(language.extension))
                .findFirst()
                .orElse(null);
    }

    /** Letter case does not count. A source with no known extension, such as a script or standard input, is Lorax. */
    public static Language of(SourceFile source) {
        return Objects.requireNonNullElse(ofFile(source.fileName().toLowerCase(Locale.ROOT)), LORAX);
    }

    /** Whether a file is only there to be included, and so becomes no class. */
    public static boolean isFragment(String fileName) {
        return fileName.startsWith("_") && fileName.toLowerCase(Locale.ROOT).endsWith(LEFTWRITE.extension);
    }

    /** The simple name of a file's class: {@code org_chart.lrx} gives {@code OrgChart}. */
    public static String className(String fileName) {
        Language language = ofFile(fileName);
        return JavaNames.className(
                fileName.substring(0, fileName.length() - (language == null ? 0 : language.extension.length())));
    }

    /** The class of a file. Under a source root its folder gives the package, and elsewhere the one that it names. */
    public static ClassName classOf(SourceFile source, String writtenPackage) {
        return new ClassName(
                JavaNames.packageName(Objects.requireNonNullElse(source.folderPackage(), writtenPackage)),
                className(source.fileName()));
    }
}
