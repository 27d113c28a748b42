package dev.lorax.maven.classes;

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
 * @param path where the source is under its root, with forward slashes
 * @param lines for a Java line, the Lorax line that holds from there on; 0 means none
 */
record Origin(String fileName, String path, NavigableMap<Integer, Integer> lines) {
    private static final String ANNOTATION = "Ldev/lorax/runtime/LoraxSource;";
    private static final Integer VERSION = 1;
    private static final Pattern PAIR = Pattern.compile("(\\d+):(\\d+)");

    static Origin of(GeneratedClass generated) throws IOException {
        Map<Object, Object> elements = elements(GeneratedClass.read(generated.origin(), ClassReader.SKIP_CODE));
        if (!VERSION.equals(elements.get("version"))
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
        return new Origin(fileName, folder + fileName, lines);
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
