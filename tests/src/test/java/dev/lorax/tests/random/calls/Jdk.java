package dev.lorax.tests.random.calls;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The JDK's public signatures, as reflection shows them. */
final class Jdk {
    private static final List<String> PACKAGES = List.of(
            "java/io",
            "java/lang",
            "java/lang/invoke",
            "java/lang/ref",
            "java/lang/reflect",
            "java/math",
            "java/net",
            "java/nio",
            "java/nio/charset",
            "java/nio/file",
            "java/nio/file/attribute",
            "java/security",
            "java/text",
            "java/time",
            "java/time/chrono",
            "java/time/temporal",
            "java/util",
            "java/util/concurrent",
            "java/util/concurrent/atomic",
            "java/util/function",
            "java/util/regex",
            "java/util/stream");

    /** Every public class of those packages. */
    static final List<Class<?>> CLASSES = classes();

    private static final Map<Class<?>, List<Executable>> MEMBERS = new HashMap<>();

    private Jdk() {}

    private static List<Class<?>> classes() {
        Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
        List<Class<?>> classes = new ArrayList<>();
        for (String folder : PACKAGES) {
            try (Stream<Path> files = Files.list(base.resolve(folder))) {
                files.map(file -> base.relativize(file).toString())
                        .filter(name -> name.endsWith(".class"))
                        .sorted()
                        .map(name -> Class.forName(
                                Object.class.getModule(),
                                name.replace(".class", "").replace('/', '.')))
                        .filter(type -> type != null && Modifier.isPublic(type.getModifiers()))
                        .forEach(classes::add);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return classes;
    }

    /** The constructors and methods of a class, in a fixed order. {@code Object}'s would crowd out the others. */
    static List<Executable> members(Class<?> type) {
        return MEMBERS.computeIfAbsent(
                type,
                key -> Stream.<Executable[]>of(type.getConstructors(), type.getMethods())
                        .flatMap(Arrays::stream)
                        .filter(member -> !member.isSynthetic())
                        .filter(member -> type == Object.class || member.getDeclaringClass() != Object.class)
                        .sorted(Comparator.comparing(Executable::toGenericString))
                        .toList());
    }

    static boolean needsReceiver(Executable member) {
        return member instanceof Method && !Modifier.isStatic(member.getModifiers());
    }

    static Class<?> result(Executable member) {
        return member instanceof Method method ? method.getReturnType() : member.getDeclaringClass();
    }

    /** The method that a lambda of this type implements, or null. */
    static Method lambdaMethod(Class<?> type) {
        return !type.isAnnotationPresent(FunctionalInterface.class)
                ? null
                : Arrays.stream(type.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers())
                                && !method.getName().equals("equals"))
                        .findFirst()
                        .orElse(null);
    }
}
