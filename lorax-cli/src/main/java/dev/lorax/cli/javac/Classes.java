package dev.lorax.cli.javac;

import dev.lorax.runtime.Launcher;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Class files in memory, by binary name. */
public record Classes(Map<String, byte[]> byName) {
    /** A new loader that sees the JDK, the runtime, these classes and a class path, and none of our own libraries. */
    public ClassLoader loader(List<Path> classPath) {
        return new Loader(classPath.stream().map(Classes::url).toArray(URL[]::new));
    }

    private static URL url(Path path) {
        try {
            return path.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Loader extends URLClassLoader {
        Loader(URL[] classPath) {
            super(classPath, ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = byName.get(name);
            if (bytes != null) {
                return defineClass(name, bytes, 0, bytes.length);
            }
            // Even if the class path holds the runtime too, the program must share the launcher's.
            return name.startsWith(Launcher.class.getPackageName() + ".")
                    ? Class.forName(name, false, Launcher.class.getClassLoader())
                    : super.findClass(name);
        }
    }
}
