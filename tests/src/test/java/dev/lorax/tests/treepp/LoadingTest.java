package dev.lorax.tests.treepp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.source.SourceFile;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** A build pays for a grammar only if it has a file in that language. */
class LoadingTest {
    public static final class Transpile implements BiConsumer<String, String> {
        @Override
        public void accept(String name, String text) {
            Transpiler.transpile(Request.of(new SourceFile(name, null, text)));
        }
    }

    @Test
    @SuppressWarnings("unchecked") // It is the class above, in another loader.
    void theGrammarWaitsForItsFirstFile() throws Exception {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        List<String> loaded = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        loaded.add(name);
                        return super.findClass(name);
                    }
                }) {
            var transpile = (BiConsumer<String, String>)
                    loader.loadClass(Transpile.class.getName()).getConstructor().newInstance();
            transpile.accept("main.lrx", "void main() { print(1); }");
            assertThat(loaded).noneMatch(name -> name.contains(".treepp.grammar."));
            transpile.accept("MAIN.TPP", "print(1);");
            assertThat(loaded).anyMatch(name -> name.contains(".treepp.grammar."));
        }
    }
}
