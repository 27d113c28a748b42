package dev.lorax.maven.classes;

import dev.lorax.maven.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;

/** Writes JSR-45 source maps into class files, from which a debugger learns the Lorax line of each Java line. */
public final class SourceMaps {
    private SourceMaps() {}

    /** Gives each file of a class its map, unless it has that map already, and tells how many files changed. */
    public static int install(GeneratedClass generated, Path scratch) throws IOException {
        Origin origin = Origin.of(generated);
        String javaFileName = generated.name().substring(generated.name().lastIndexOf('.') + 1) + ".java";
        int changed = 0;
        for (Path file : generated.files()) {
            ClassNode type = GeneratedClass.read(file, 0);
            // The file has no line numbers to map (-g:none), or only its name makes it look like a nested class.
            if (!javaFileName.equals(type.sourceFile)) {
                continue;
            }
            String map = map(type, origin);
            if (!map.equals(type.sourceDebug)) {
                type.sourceDebug = map;
                rewrite(file, type, scratch);
                changed++;
            }
        }
        return changed;
    }

    private static String map(ClassNode type, Origin origin) {
        StringBuilder files = new StringBuilder();
        origin.paths().forEach((firstLine, path) -> {
            files.append("+ " + firstLine + " " + oneLine(Origin.fileName(path)) + "\n");
            // A debugger skips the blanks that start a line.
            files.append(oneLine(path.matches("(?s)\\s.*") ? "./" + path : path) + "\n");
        });
        return """
                SMAP
                %s
                Lorax
                *S Lorax
                *F
                %s*L
                %s*E
                """.formatted(type.sourceFile, files, ranges(type, origin));
    }

    /** The format has no escapes, and a line end in a name would spoil the whole map. */
    private static String oneLine(String name) {
        return name.replaceAll("[\\r\\n]", "?");
    }

    /** A line {@code LINE#FILE:JAVA,COUNT} for each range of Java lines with code. A file is known by its first line. */
    private static String ranges(ClassNode type, Origin origin) {
        NavigableMap<Integer, Integer> lastLines = new TreeMap<>();
        type.methods.stream()
                .flatMap(method -> Arrays.stream(method.instructions.toArray()))
                .filter(LineNumberNode.class::isInstance)
                .map(node -> ((LineNumberNode) node).line)
                .forEach(line -> {
                    Map.Entry<Integer, Integer> range = origin.lines().floorEntry(line);
                    if (range != null && range.getValue() != 0) {
                        lastLines.merge(range.getKey(), line, Math::max);
                    }
                });
        StringBuilder ranges = new StringBuilder();
        lastLines.forEach((first, last) -> {
            int line = Objects.requireNonNull(origin.lines().get(first));
            int file = Objects.requireNonNull(origin.paths().floorKey(line));
            ranges.append((line - file + 1) + "#" + file + ":" + first + "," + (last - first + 1) + "\n");
        });
        return ranges.toString();
    }

    private static void rewrite(Path file, ClassNode type, Path scratch) throws IOException {
        // Keeping the constant pool keeps every instruction its size, and so each method within the JVM's limit.
        ClassWriter writer = new ClassWriter(new ClassReader(Files.readAllBytes(file)), 0);
        type.accept(writer);
        // With a new date the compiler plugin would take the class for changed, and recompile what depends on it.
        FileTime compiled = Files.getLastModifiedTime(file);
        Disk.replace(file, writer.toByteArray(), scratch);
        Files.setLastModifiedTime(file, compiled);
    }
}
