package dev.lorax.maven.classes;

import dev.lorax.maven.files.Disk;
import dev.lorax.transpiler.source.JavaNames;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * The class files that one Lorax file became.
 *
 * @param name the qualified name of the top-level class
 * @param origin the file of the nested type that carries the line table
 * @param files those of all nested classes and of the top-level one, with {@code origin} last: a deletion that is
 *     cut short then leaves a class that is found again
 */
public record GeneratedClass(String name, Path topLevel, Path origin, List<Path> files) {
    private static final String ORIGIN_ENDING = "$" + JavaNames.ORIGIN + ".class";

    /** The generated classes in a folder, which need not exist. Only the names of files are read. */
    public static List<GeneratedClass> findAll(Path root) throws IOException {
        NavigableSet<String> names = new TreeSet<>();
        Disk.filesIn(root, ".class")
                .forEach(file -> names.add(root.relativize(file).toString()));
        List<GeneratedClass> classes = new ArrayList<>();
        for (String origin : names) {
            if (origin.endsWith(ORIGIN_ENDING)) {
                String stem = origin.substring(0, origin.length() - ORIGIN_ENDING.length());
                // '%' follows '$', so this is every name that starts with the stem and a '$'.
                List<String> members = new ArrayList<>(names.subSet(stem + "$", stem + "%"));
                members.remove(origin);
                members.addAll(List.of(stem + ".class", origin));
                classes.add(new GeneratedClass(
                        stem.replace(File.separatorChar, '.'),
                        root.resolve(stem + ".class"),
                        root.resolve(origin),
                        members.stream()
                                .filter(names::contains)
                                .map(root::resolve)
                                .toList()));
            }
        }
        return classes;
    }

    /** As in {@code com/acme/}; empty without a package. */
    String packageFolder() {
        return name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/');
    }

    public boolean isProgram() throws IOException {
        int publicStatic = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
        return read(topLevel, ClassReader.SKIP_CODE).methods.stream()
                .anyMatch(method -> method.name.equals("main")
                        && method.desc.equals("([Ljava/lang/String;)V")
                        && (method.access & publicStatic) == publicStatic);
    }

    /** Whether the class can be run although it is no program, as that of any (g)ROOT file can. */
    public boolean runsWithoutMain() throws IOException {
        return Origin.of(this).runsWithoutMain();
    }

    static ClassNode read(Path file, int options) throws IOException {
        ClassNode node = new ClassNode();
        try {
            new ClassReader(Files.readAllBytes(file)).accept(node, options);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException(file + " is damaged, or compiled for a newer Java than this plugin knows", e);
        }
        return node;
    }
}
