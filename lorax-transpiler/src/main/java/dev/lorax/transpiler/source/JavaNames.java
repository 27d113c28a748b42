package dev.lorax.transpiler.source;

import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** The rules by which Lorax's names become Java's. Java callers rely on them, so they never change. */
public final class JavaNames {
    private static final Pattern SEPARATORS = Pattern.compile("[_\\-.\\s]+");
    private static final Set<String> NO_TYPE_NAMES = Set.of("var", "yield", "record", "sealed", "permits");

    /** The nested type that carries a generated class's line table and declarations. */
    public static final String ORIGIN = "LoraxOrigin";

    private JavaNames() {}

    /** The simple name of a class, from its file's without the extension: {@code org_chart} gives {@code OrgChart}. */
    public static String className(String stem) {
        StringBuilder name = new StringBuilder();
        for (String word : SEPARATORS.split(stem, -1)) {
            int start = name.length();
            word.codePoints().forEach(letter -> {
                int cased = name.length() == start ? Character.toUpperCase(letter) : letter;
                boolean fits = Character.isJavaIdentifierPart(cased) && !Character.isIdentifierIgnorable(cased);
                name.appendCodePoint(fits ? cased : '_');
            });
        }
        if (name.isEmpty() || !Character.isJavaIdentifierStart(name.codePointAt(0))) {
            name.insert(0, '_');
        }
        return free(name.toString(), ORIGIN::equals);
    }

    /** The package for a folder's: {@code com.2d.native} gives {@code com._2d.native_}. */
    public static String packageName(String dottedFolders) {
        if (dottedFolders.isEmpty()) {
            return "";
        }
        StringBuilder name = new StringBuilder();
        for (String folder : dottedFolders.split("\\.", -1)) {
            String part = folder.replaceAll("[^\\p{javaJavaIdentifierPart}]|\\p{javaIdentifierIgnorable}", "_");
            boolean startsWell = !part.isEmpty() && Character.isJavaIdentifierStart(part.codePointAt(0));
            name.append(name.isEmpty() ? "" : ".").append(free(startsWell ? part : "_" + part, taken -> false));
        }
        return name.toString();
    }

    /** The name, with {@code _} appended until it is neither a Java keyword nor taken. */
    public static String free(String name, Predicate<String> isTaken) {
        String candidate = name;
        while (SourceVersion.isKeyword(candidate, SourceVersion.RELEASE_17) || isTaken.test(candidate)) {
            candidate += "_";
        }
        return candidate;
    }

    /** Whether Java takes the name for a variable but not for a type. */
    public static boolean isNoTypeName(String name) {
        return NO_TYPE_NAMES.contains(name);
    }

    /** Whether a variable or a type of this name would hide the file's own class, or a package from qualified names. */
    public static boolean hidesClass(String name, String ownClass) {
        return name.equals("java") || name.equals("dev") || name.equals(ownClass);
    }

    public static String qualified(String packageName, String simpleName) {
        return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    }
}
