package dev.lorax.lsp;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.CheckedFile;
import dev.lorax.lsp.analysis.Dependents;
import dev.lorax.lsp.analysis.ReliableDiagnostics;
import dev.lorax.lsp.project.Certainty;
import dev.lorax.lsp.project.Links;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.project.Placement;
import dev.lorax.lsp.project.Root;
import dev.lorax.lsp.text.Buffers;
import dev.lorax.lsp.text.Buffers.Buffer;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps up the diagnostics of the files that a change may have broken, while they are not open. */
final class ClosedFiles {
    /** A file, from a change that may break it until it is found sound on disk. */
    private static final class Suspect {
        final Path path;
        final Path real;

        /** The name under which it has diagnostics. */
        @Nullable
        String uri;

        /** The simple names of the classes that those rest on. */
        Set<String> needs = Set.of();

        Suspect(Path path, Path real) {
            this.path = path;
            this.real = real;
        }

        boolean isGone() {
            return !Files.isRegularFile(path)
                    || !Files.isReadable(path)
                    || !Links.real(path).equals(real);
        }
    }

    private final Analyzer analyzer;
    private final Buffers buffers;
    private final Publisher publisher;

    /** The changes whose dependents have yet to be looked for. */
    private final Set<Path> changed = new LinkedHashSet<>();

    /** The documents in whose builds to look. */
    private final Set<Path> documents = new LinkedHashSet<>();

    /** By real path. */
    private final Map<Path, Suspect> suspects = new LinkedHashMap<>();

    private final Set<Suspect> due = new LinkedHashSet<>();
    private boolean awaitsMaven;

    ClosedFiles(Analyzer analyzer, Publisher publisher) {
        this.analyzer = analyzer;
        this.buffers = analyzer.texts().buffers();
        this.publisher = publisher;
    }

    void changed(Path file) {
        changed.add(file);
        buffers.all().forEach(buffer -> documents.add(buffer.path()));
    }

    /** The editor shows the document's diagnostics from now on, perhaps under another name. */
    void opened(Buffer buffer) {
        Optional.ofNullable(suspects.get(buffer.real())).ifPresent(this::clear);
    }

    void closed(Buffer buffer) {
        Optional.ofNullable(suspects.get(buffer.real())).ifPresent(due::add);
    }

    void recheckAll() {
        due.addAll(suspects.values());
        awaitsMaven = false;
    }

    boolean hasWork() {
        return !awaitsMaven && !(changed.isEmpty() && due.isEmpty());
    }

    /** Does a little of the work, so that requests need not wait for all of it. */
    void step() {
        if (!changed.isEmpty()) {
            findSuspects();
        } else {
            Suspect next = due.iterator().next();
            due.remove(next);
            check(next);
        }
    }

    private void findSuspects() {
        awaitsMaven = documents.stream()
                .anyMatch(path -> analyzer.projects().place(path).certainty() == Certainty.AWAITED);
        if (awaitsMaven) {
            return;
        }
        Set<Path> changes = Set.copyOf(changed);
        List<Path> around = documents.stream()
                .filter(path -> buffers.of(path).isPresent() || Files.isRegularFile(path))
                .toList();
        changed.clear();
        documents.clear();
        Set<Root> roots = new LinkedHashSet<>();
        around.forEach(path -> roots.addAll(
                analyzer.rootsAround(analyzer.projects().place(path).path())));
        // What mends a file need not be named in it, and no editor reports the files of a folder that is deleted.
        Set<String> classes = changes.stream()
                .flatMap(file -> LoraxFiles.classNames(file).stream())
                .collect(Collectors.toSet());
        suspects.values().stream()
                .filter(suspect -> !Collections.disjoint(suspect.needs, classes) || suspect.isGone())
                .forEach(due::add);
        for (Path file : Dependents.of(changes, roots, analyzer.texts())) {
            due.add(suspects.computeIfAbsent(Links.real(file), real -> new Suspect(file, real)));
        }
    }

    private void check(Suspect suspect) {
        if (buffers.of(suspect.real).isPresent()) {
            return;
        } else if (suspect.isGone()) {
            forget(suspect);
            return;
        }
        Placement place = analyzer.projects().place(suspect.path);
        if (place.certainty() == Certainty.AWAITED) {
            return;
        }
        try {
            CheckedFile checked = analyzer.check(place.path());
            suspect.needs = checked.needs();
            List<Diagnostic> found = diagnostics(checked, place.certainty());
            if (found.isEmpty()) {
                forget(suspect);
            } else {
                publisher.show(uriOf(suspect), null, found);
            }
        } catch (RuntimeException | Error bug) {
            publisher.showBug(uriOf(suspect), null, bug);
        }
    }

    /** As in the build, a file that cannot be decoded has no other errors. Only Maven knows the encoding. */
    private List<Diagnostic> diagnostics(CheckedFile checked, Certainty certainty) {
        List<Diagnostic> undecodable = analyzer.texts()
                .decodingErrors(checked.path(), checked.sourceSet().own());
        if (undecodable.isEmpty()) {
            return ReliableDiagnostics.of(checked, certainty, analyzer);
        }
        return certainty == Certainty.GUESSED ? List.of() : undecodable;
    }

    private String uriOf(Suspect suspect) {
        if (suspect.uri == null) {
            suspect.uri = buffers.uri(suspect.path);
        }
        return suspect.uri;
    }

    private void forget(Suspect suspect) {
        clear(suspect);
        suspects.remove(suspect.real);
    }

    private void clear(Suspect suspect) {
        if (suspect.uri != null) {
            publisher.show(suspect.uri, null, List.of());
            suspect.uri = null;
        }
    }
}
