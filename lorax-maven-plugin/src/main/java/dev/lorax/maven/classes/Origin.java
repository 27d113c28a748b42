package dev.lorax.maven.classes;

import dev.lorax.transpiler.ir.Declarations;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/**
 * What a generated class's {@code @LoraxSource} annotation says.
 *
 * @param paths where the source and the files that it includes are under its root, with forward slashes, by the number
 *     of their first line
 * @param lines for a Java line, the Lorax line that holds from there on; 0 means none
 * @param runsWithoutMain whether to run the class is only to initialise it
 */
record Origin(NavigableMap<Integer, String> paths, NavigableMap<Integer, Integer> lines, boolean runsWithoutMain) {
    private static final String ANNOTATION = "Ldev/lorax/runtime/LoraxSource;";
    private static final Pattern PAIR = Pattern.compile("(\\d+):(\\d+)");

    static Origin of(GeneratedClass generated) throws IOException {
        Map<Object, Object> elements = elements(GeneratedClass.read(generated.origin(), ClassReader.SKIP_CODE));
        if (!(elements.get("version") instanceof Integer version && version <= Declarations.NEWEST_VERSION)
                || !(elements.get("file") instanceof String fileName)
                || !(elements.get("lines") instanceof List<?> pieces)) {
            throw new IOException(generated.origin() + " was not made by this version of Lorax; run `mvn clean`");
        }
        NavigableMap<Integer, Integer> lines = new TreeMap<>();
        for (Object piece : pieces) {
            PAIR.matcher(piece.toString())
                    .results()
                    .forEach(pair -> lines.put(Integer.valueOf(pair.group(1)), Integer.valueOf(pair.group(2))));
        }
        String folder = elements.get("folder") instanceof String given ? given + "/" : generated.packageFolder();
        NavigableMap<Integer, String> paths = new TreeMap<>(Map.of(1, folder + fileName));
        for (Object included : elements.get("includes") instanceof List<?> list ? list : List.of()) {
            String[] parts = included.toString().split(" ", 2);
            paths.put(Integer.valueOf(parts[0]), withoutDetours(folder + parts[1]));
        }
        return new Origin(paths, lines, "".equals(elements.get("entry")));
    }

    static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String withoutDetours(String path) {
        String shorter = path.replaceFirst("(^|/)(?!\\.\\./)[^/]+/\\.\\./", "$1");
        return shorter.equals(path) ? path : withoutDetours(shorter);
    }

    private static Map<Object, Object> elements(ClassNode type) {
        Map<Object, Object> elements = new HashMap<>();
        for (AnnotationNode annotation :
                Objects.<List<AnnotationNode>>requireNonNullElse(type.visibleAnnotations, List.of())) {
            if (annotation.desc.equals(ANNOTATION)) {
                for (int i = 0; i < annotation.values.size(); i += 2) {
                    elements.put(annotation.values.get(i), annotation.values.get(i + 1));
                }
            }
        }
        return elements;
    }
}
