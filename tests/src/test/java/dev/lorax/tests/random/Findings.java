package dev.lorax.tests.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.tests.harness.Harness;
import dev.lorax.tests.harness.Outcome;
import dev.lorax.tests.random.model.Verdict;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.source.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The programs that went wrong in a run. Each is saved under {@code target/findings}, with what happened. */
final class Findings {
    private static final Path FOLDER = Path.of("target/findings");

    private final List<String> summaries = new ArrayList<>();

    void add(SourceFile source, String problem) {
        Path file = FOLDER.resolve(source.fileName());
        try {
            Files.createDirectories(FOLDER);
            Files.write(file, source.text().getBytes(UTF_8));
            Files.write(Path.of(file + ".txt"), problem.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        summaries.add(file + ": " + problem.lines().limit(2).collect(Collectors.joining(" ")));
    }

    /** Runs a compiled program. An output or a status other than the model's is a finding. */
    void checkRun(ClassLoader loader, JavaFile file, Verdict verdict) {
        Outcome outcome = Harness.launch(loader, file);
        if (outcome.status() != verdict.status() || !outcome.out().equals(verdict.out())) {
            add(file.source(), "the run differs\n" + outcome + "\n" + verdict + "\n" + file.text());
        }
    }

    List<String> summaries() {
        return summaries;
    }
}
