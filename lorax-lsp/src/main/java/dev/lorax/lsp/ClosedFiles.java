package dev.lorax.lsp;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.Dependents;
import dev.lorax.lsp.analysis.Findings;
import dev.lorax.lsp.project.Certainty;
import dev.lorax.lsp.project.Links;
import dev.lorax.lsp.project.Place;
import dev.lorax.lsp.project.Root;
import dev.lorax.lsp.text.Buffers;
import dev.lorax.lsp.text.Buffers.Buffer;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps up the diagnostics of the files that a change may have broken, while they are not open. */
final class ClosedFiles {
    private final Analyzer analyzer;
    private final Buffers buffers;
    private final Publisher publisher;

    /** The changes whose dependents have yet to be looked for. */
    private final Set<Path> changed = new LinkedHashSet<>();

    /** The documents in whose builds to look. */
    private final Set<Path> documents = new LinkedHashSet<>();

    /** A file is a suspect from a change that may break it until it is found sound on disk. By real path. */
    private final Map<Path, Path> suspects = new LinkedHashMap<>();

    /** The name under which each file has diagnostics, by its real path. */
    private final Map<Path, String> shown = new HashMap<>();

    private final Set<Path> due = new LinkedHashSet<>();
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
        show(buffer.real(), List.of());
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
            Path file = due.iterator().next();
            due.remove(file);
            check(file);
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
        for (Path file : Dependents.of(changes, roots, analyzer.texts())) {
            suspects.put(Links.real(file), file);
            due.add(file);
        }
    }

    private void check(Path file) {
        Place place = analyzer.projects().place(file);
        if (buffers.of(file).isPresent() || place.certainty() == Certainty.AWAITED) {
            return;
        }
        List<Diagnostic> found = Files.isReadable(file)
                ? Findings.thatHold(analyzer.check(place.path()), place.certainty(), analyzer)
                : List.of();
        show(file, found);
        if (found.isEmpty()) {
            suspects.remove(Links.real(file));
        }
    }

    private void show(Path file, List<Diagnostic> diagnostics) {
        Path real = Links.real(file);
        String uri = diagnostics.isEmpty() ? shown.remove(real) : shown.computeIfAbsent(real, key -> buffers.uri(file));
        if (uri != null) {
            publisher.show(uri, null, diagnostics);
        }
    }
}
