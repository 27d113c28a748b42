package dev.lorax.transpiler.front;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.io.File;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The diagnostics of one compilation, which its reporters add to. */
public final class Reports {
    private final List<Reporter> reporters = new ArrayList<>();
    private final Suppressions suppressions = new Suppressions();
    private final Deque<Runnable> postponed = new ArrayDeque<>();

    /** A reporter that can take back what it has said, whatever the others say meanwhile. */
    public Reporter on(SourceFile file) {
        Reporter reporter = new Reporter(this, file);
        reporters.add(reporter);
        return reporter;
    }

    /** Leaves out the warnings that a file's comments allow. */
    public void allow(SourceFile file, List<Comment> comments) {
        suppressions.read(file, comments);
    }

    /** Puts off a check until everything has been resolved. */
    public void later(Runnable check) {
        postponed.add(check);
    }

    public boolean has(Predicate<Diagnostic> test) {
        return reporters.stream().flatMap(Reporter::said).anyMatch(test);
    }

    public boolean hasErrorsIn(SourceFile file) {
        return reporters.stream().anyMatch(reporter -> reporter.file() == file && reporter.hasErrorsSince(0));
    }

    public List<Diagnostic> finish() {
        while (!postponed.isEmpty()) {
            postponed.remove().run();
        }
        return distinct(reporters.stream()
                .flatMap(Reporter::said)
                .filter(found -> !suppressions.covers(found))
                .toList());
    }

    /** Each diagnostic once. A file that several others include has been read for each, perhaps by another path. */
    public static List<Diagnostic> distinct(List<Diagnostic> diagnostics) {
        Set<Gist> said = new HashSet<>();
        return diagnostics.stream().filter(found -> said.add(Gist.of(found))).toList();
    }

    private record Gist(String message, List<Place> places) {
        static Gist of(Diagnostic found) {
            List<Place> places = new ArrayList<>(List.of(Place.of(found.file(), found.span())));
            found.related().stream()
                    .filter(related -> !related.isInclusion())
                    .forEach(related -> places.add(Place.of(related.file(), related.span())));
            return new Gist(found.message(), places);
        }
    }

    /** The file is a URI, since not every name of a source is a valid path. */
    private record Place(URI file, Span span) {
        static Place of(SourceFile file, Span span) {
            return new Place(new File(file.path()).toURI().normalize(), span);
        }
    }
}
