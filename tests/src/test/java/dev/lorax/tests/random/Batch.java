package dev.lorax.tests.random;

import dev.lorax.cli.javac.Classes;
import dev.lorax.tests.harness.Harness;
import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Result;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Generated classes that share one run of {@code javac}, which costs far less than a run for each. */
final class Batch {
    static final int SIZE = 100;

    private final List<JavaFile> files = new ArrayList<>();
    private final Findings findings;

    Batch(Findings findings) {
        this.findings = findings;
    }

    /** Transpiles a source whose file name no other in the batch has. An exception is a finding, and gives null. */
    Result add(Request request) {
        try {
            Result result = Transpiler.transpile(request);
            Harness.diagnostics(result);
            files.addAll(result.files());
            return result;
        } catch (RuntimeException | StackOverflowError | AssertionError crash) {
            List<StackTraceElement> frames =
                    Stream.of(crash.getStackTrace()).limit(6).toList();
            findings.add(request.sources().get(0), "the transpiler threw " + crash + " at " + frames);
            return null;
        }
    }

    /** Transpiles many valid sources at once, to read the JDK only once. One that Lorax refuses is a finding. */
    void addValid(List<SourceFile> sources) {
        try {
            files.addAll(Harness.transpile(together(sources)));
        } catch (RuntimeException | StackOverflowError | AssertionError failure) {
            sources.forEach(this::addValid);
        }
    }

    private void addValid(SourceFile source) {
        Result result = add(together(List.of(source)));
        if (result != null && result.hasErrors()) {
            List<Diagnostic> errors =
                    result.diagnostics().stream().filter(Diagnostic::isError).toList();
            findings.add(
                    source,
                    "Lorax refused the program:\n" + Harness.diagnostics(new Result(errors, List.of(), Set.of())));
        }
    }

    /** Transpiles those of many sources that Lorax accepts. Together they read the JDK twice, not once each. */
    void addAccepted(List<SourceFile> sources) {
        try {
            Set<SourceFile> refused = Transpiler.check(together(sources)).diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .map(Diagnostic::file)
                    .collect(Collectors.toSet());
            files.addAll(Harness.transpile(together(
                    sources.stream().filter(source -> !refused.contains(source)).toList())));
        } catch (RuntimeException | StackOverflowError | AssertionError crash) {
            if (sources.size() == 1) {
                add(together(sources));
            } else {
                addAccepted(sources.subList(0, sources.size() / 2));
                addAccepted(sources.subList(sources.size() / 2, sources.size()));
            }
        }
    }

    private static Request together(List<SourceFile> sources) {
        return new Request(sources, Dialect.STANDARD, Harness.PLAIN);
    }

    /** The classes that {@code javac} takes. Each that it does not is a finding, and leaves {@link #files}. */
    Classes compile() {
        try {
            return files.isEmpty() ? new Classes(Map.of()) : Harness.compile(files);
        } catch (AssertionError rejection) {
            List<JavaFile> named = files.stream()
                    .filter(file -> rejection.getMessage().contains("--- " + file.path()))
                    .toList();
            List<JavaFile> refused = (named.isEmpty() ? files : named)
                    .stream().filter(this::isRefused).toList();
            if (refused.isEmpty()) {
                throw rejection;
            }
            files.removeAll(refused);
            return compile();
        }
    }

    private boolean isRefused(JavaFile file) {
        try {
            Harness.compile(List.of(file));
            return false;
        } catch (AssertionError rejection) {
            findings.add(file.source(), rejection.getMessage());
            return true;
        }
    }

    List<JavaFile> files() {
        return files;
    }
}
