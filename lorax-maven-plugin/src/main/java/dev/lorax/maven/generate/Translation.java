package dev.lorax.maven.generate;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.lorax.transpiler.JavaFile;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Result;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.DiagnosticRenderer;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import dev.lorax.transpiler.syntax.SourceDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the transpiler makes of a job. A build with nothing to do never gets here, and so loads none of its phases.
 *
 * @param contents the bytes of each output; none if there is an error
 */
record Translation(List<Message> messages, Map<Output, byte[]> contents) {
    static Translation of(Job job, List<Source> sources) {
        List<SourceFile> files = new ArrayList<>();
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Source source : sources) {
            SourceDecoder.Decoded decoded = SourceDecoder.decode(
                    source.path().toString(), source.folderPackage(), source.bytes(), job.encoding());
            files.add(decoded.file());
            diagnostics.addAll(decoded.problems());
        }
        Map<Output, byte[]> contents = new LinkedHashMap<>();
        // Without a file that cannot be read, the files that use it would get errors that they do not have.
        if (diagnostics.isEmpty() && !files.isEmpty()) {
            Result result = Transpiler.transpile(new Request(files, job.dialect(), surroundings(job)));
            diagnostics.addAll(result.diagnostics());
            for (JavaFile file : result.files()) {
                // ASCII with escapes compiles whatever the platform's encoding is.
                byte[] bytes = file.bytes(requireNonNullElse(job.javaEncoding(), US_ASCII));
                Path source = Path.of(file.source().path());
                contents.put(new Output(source, job.outputRoot(), file.path(), Fingerprint.of(bytes)), bytes);
            }
        }
        return new Translation(diagnostics.stream().map(Translation::message).toList(), contents);
    }

    boolean hasErrors() {
        return messages.stream().anyMatch(Message::isError);
    }

    private static Surroundings surroundings(Job job) {
        return new Surroundings(
                Surroundings.NONE.finder(),
                job.javaSourceRoots(),
                requireNonNullElse(job.javaEncoding(), UTF_8),
                job.classPath(),
                job.javaRelease());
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
