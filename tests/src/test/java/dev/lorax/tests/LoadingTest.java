package dev.lorax.tests;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A build pays for a grammar only if it has a file in that language. */
class LoadingTest {
    public static final class Transpile implements BiConsumer<String, String> {
        @Override
        public void accept(String name, String text) {
            Transpiler.transpile(Request.of(new SourceFile(name, null, text)));
        }
    }

    @ParameterizedTest
    @CsvSource({"treepp, MAIN.TPP, print(1);", "groot, main.gt, (printi 1)", "leftwrite, main.lr, pt{1}"})
    @SuppressWarnings("unchecked") // It is the class above, in another loader.
    void theGrammarWaitsForItsFirstFile(String language, String fileName, String text) throws Exception {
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
            assertThat(loaded).noneMatch(name -> name.contains("." + language + ".grammar."));
            transpile.accept(fileName, text);
            assertThat(loaded).anyMatch(name -> name.contains("." + language + ".grammar."));
        }
    }
}
