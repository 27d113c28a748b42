package dev.lorax.maven.generate;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Result;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.DiagnosticRenderer;
import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the transpiler makes of a job. A build with nothing to do never gets here, and so loads none of its phases.
 *
 * @param contents the bytes of each output; none if there is an error
 * @param included the fingerprint of each file that a source has tried to include
 */
record Translation(List<Message> messages, Map<GeneratedFile, byte[]> contents, Map<Path, String> included)
        implements Serializable {
    static Translation of(Job job, List<Source> sources) throws IOException {
        List<SourceFile> files = new ArrayList<>();
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Source source : sources) {
            SourceDecoder.Decoded decoded = source.decode(job.sources().encoding());
            files.add(decoded.file());
            diagnostics.addAll(decoded.problems());
        }
        Map<GeneratedFile, byte[]> contents = new LinkedHashMap<>();
        Map<Path, String> included = Map.of();
        // Without a file that cannot be read, the files that use it would get errors that they do not have.
        if (diagnostics.isEmpty() && !files.isEmpty()) {
            Result result = transpile(job, files);
            diagnostics.addAll(result.diagnostics());
            // After an error, one of them may be unreadable.
            included = result.hasErrors() ? Map.of() : Fingerprint.ofEach(result.included());
            for (JavaFile file : result.files()) {
                // ASCII with escapes compiles whatever the platform's encoding is.
                byte[] bytes = file.bytes(requireNonNullElse(job.environment().javaEncoding(), US_ASCII));
                Path source = Path.of(file.source().path());
                contents.put(new GeneratedFile(source, job.outputRoot(), file.path(), Fingerprint.of(bytes)), bytes);
            }
        }
        return new Translation(diagnostics.stream().map(Translation::message).toList(), contents, included);
    }

    boolean hasErrors() {
        return messages.stream().anyMatch(Message::isError);
    }

    private static Result transpile(Job job, List<SourceFile> files) throws IOException {
        Result result = transpile(job, files, false);
        if (result.hasErrors() && job.environment().upstream().stream().anyMatch(module -> module.classes() != null)) {
            // Only the classes have what an annotation processor or another language adds to a module.
            Result withClasses = transpile(job, files, true);
            return errorCount(withClasses) < errorCount(result) ? withClasses : result;
        }
        return result;
    }

    private static Result transpile(Job job, List<SourceFile> files, boolean prefersClasses) throws IOException {
        Surroundings surroundings = new SurroundingsReader(job.javaRelease(), prefersClasses).read(job.environment());
        return Transpiler.transpile(new Request(files, job.sources().dialect(), surroundings));
    }

    private static long errorCount(Result result) {
        return result.diagnostics().stream().filter(Diagnostic::isError).count();
    }

    private static Message message(Diagnostic diagnostic) {
        String hint = diagnostic.hint() == null ? "" : "\n" + diagnostic.hint();
        return new Message(
                diagnostic.isError(),
                Path.of(diagnostic.file().path()),
                diagnostic.line(),
                diagnostic.column(),
                diagnostic.message() + " [" + diagnostic.code().id() + "]" + hint,
                DiagnosticRenderer.maven(diagnostic));
    }
}
