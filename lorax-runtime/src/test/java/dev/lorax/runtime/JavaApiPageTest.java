package dev.lorax.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/java-api.md, compiled as a user would: against the runtime alone, with every warning on. */
class JavaApiPageTest {
    private static final Pattern BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern SHOWN = Pattern.compile("(?m)^(.*); // (.*)$");
    private static final String RUNTIME = Path.of("target", "classes").toString();

    private static final String PROGRAM = """
            package page;

            import dev.lorax.runtime.*;
            import static dev.lorax.runtime.Trees.tree;
            import java.util.*;

            public final class Examples implements java.util.function.Supplier<List<String>> {
                private final List<String> shown = new ArrayList<>();

                public Examples() {}

                private void show(java.util.function.Supplier<Object> expression) {
                    try {
                        shown.add(String.valueOf(expression.get()));
                    } catch (LoraxException fault) {
                        shown.add("throws " + fault.getMessage());
                    }
                }

                @Override
                public List<String> get() {
                    /* examples */
                    return shown;
                }
            }
            """;

    @TempDir
    Path folder;

    private final List<String> expected = new ArrayList<>();
    private Path source;

    @BeforeEach
    void writeTheExamples() throws IOException {
        StringBuilder code = new StringBuilder();
        for (MatchResult block : BLOCK.matcher(Files.readString(Path.of("..", "docs", "java-api.md")))
                .results()
                .toList()) {
            SHOWN.matcher(block.group(1)).results().forEach(line -> expected.add(line.group(2)));
            code.append('{')
                    .append(SHOWN.matcher(block.group(1)).replaceAll("show(() -> $1);"))
                    .append('}');
        }
        source = Files.writeString(folder.resolve("Examples.java"), PROGRAM.replace("/* examples */", code));
    }

    @Test
    void showWhatThePageSays() throws Exception {
        compile("--class-path", RUNTIME, source.toString());
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Tree.class.getClassLoader())) {
            var examples = (Supplier<?>)
                    loader.loadClass("page.Examples").getConstructor().newInstance();
            assertThat(expected).isNotEmpty().isEqualTo(examples.get());
        }
    }

    @Test
    void compileInAModuleThatRequiresOnlyTheRuntime() throws IOException {
        Path module =
                Files.writeString(folder.resolve("module-info.java"), "module page { requires dev.lorax.runtime; }");
        compile("--module-path", RUNTIME, module.toString(), source.toString());
    }

    private void compile(String... arguments) {
        List<String> all = new ArrayList<>(List.of("-Xlint:all", "-Werror", "-proc:none", "-d", folder.toString()));
        all.addAll(List.of(arguments));
        StringWriter messages = new StringWriter();
        PrintWriter out = new PrintWriter(messages, true);
        int status = ToolProvider.findFirst("javac").orElseThrow().run(out, out, all.toArray(String[]::new));
        assertThat(messages.toString()).isEmpty();
        assertThat(status).isZero();
    }
}
