package dev.lorax.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.cli.Main;
import dev.lorax.cli.javac.RuntimeJar;
import dev.lorax.tests.harness.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Nothing that a release made public may go. {@code src/test/released} lists it all. */
class ReleasedTest {
    @Test
    void theRuntimeHasAllThatItHad() throws Exception {
        verify("runtime.txt", RuntimeSurface.of(RuntimeJar.path()));
    }

    @Test
    void thePluginHasItsGoalsAndParameters() throws Exception {
        Path descriptor = Folders.CHECKOUT.resolve("lorax-maven-plugin/target/classes/META-INF/maven/plugin.xml");
        verify("plugin.txt", PluginSurface.of(descriptor));
    }

    @Test
    void theCommandHasItsSubcommandsAndOptions() throws IOException {
        verify("command.txt", CommandSurface.of(Main.class));
    }

    private static void verify(String name, Surface today) throws IOException {
        Path list = Path.of("src/test/released", name);
        List<String> promises = Files.readAllLines(list);
        assertThat(promises).isNotEmpty();
        assertThat(promises.stream().filter(promise -> !today.keeps(promise)))
                .as("the lines of %s that no longer hold", list)
                .isEmpty();
        if (Boolean.getBoolean("released.extend")) {
            SortedSet<String> all = new TreeSet<>(today.stated());
            all.addAll(promises);
            Files.writeString(list, String.join("\n", all) + "\n");
        }
    }
}
