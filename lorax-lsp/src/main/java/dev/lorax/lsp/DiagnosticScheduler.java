package dev.lorax.lsp;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.CheckedFile;
import dev.lorax.lsp.analysis.ReliableDiagnostics;
import dev.lorax.lsp.project.Certainty;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.project.Placement;
import dev.lorax.lsp.text.Buffers;
import dev.lorax.lsp.text.Buffers.Buffer;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps diagnostics up to date: first those of the open documents, and in a pause those of the other files. */
final class DiagnosticScheduler {
    private static final Duration PAUSE = Duration.ofMillis(400);

    private final Worker worker;
    private final Buffers buffers;
    private final Analyzer analyzer;
    private final Publisher publisher;
    private final ClosedFiles closedFiles;

    /** What each document shows. */
    private final Map<String, CheckedFile> latest = new HashMap<>();

    private final Deque<String> due = new ArrayDeque<>();

    /** The documents that show syntax errors from while Maven was running. */
    private final Set<String> provisional = new HashSet<>();

    private int recentChanges;
    private boolean isScheduled;

    DiagnosticScheduler(Worker worker, Analyzer analyzer, Publisher publisher) {
        this.worker = worker;
        this.buffers = analyzer.texts().buffers();
        this.analyzer = analyzer;
        this.publisher = publisher;
        this.closedFiles = new ClosedFiles(analyzer, publisher);
    }

    /** An editor may open a document with a text that it has kept unsaved. */
    void opened(Buffer buffer) {
        closedFiles.opened(buffer);
        if (analyzer.texts().isUnsaved(buffer)) {
            noteChange(buffer.path());
        }
        checkFirst(buffer);
    }

    void changed(Buffer buffer) {
        noteChange(buffer.path());
        checkFirst(buffer);
    }

    void changedOnDisk(List<Path> files) {
        files.forEach(this::noteChange);
        recheckAll();
    }

    void closed(Buffer buffer) {
        if (analyzer.texts().isUnsaved(buffer)) {
            noteChange(buffer.path());
        }
        buffers.remove(buffer);
        latest.remove(buffer.uri());
        due.remove(buffer.uri());
        provisional.remove(buffer.uri());
        publisher.show(buffer.uri(), null, List.of());
        closedFiles.closed(buffer);
        recheckUsers(buffer);
    }

    /** What an open document shows, once that is up to date. Empty if Maven is still awaited, or the check failed. */
    Optional<CheckedFile> shown(Buffer buffer) {
        if (due.remove(buffer.uri())) {
            check(buffer);
        }
        return Optional.ofNullable(latest.get(buffer.uri()));
    }

    void recheckAll() {
        buffers.all().forEach(buffer -> recheck(buffer.uri()));
        closedFiles.recheckAll();
        schedule();
    }

    void refreshProjects() {
        if (analyzer.projects().refresh()) {
            recheckAll();
            publisher.inlayHintsHaveChanged();
        }
    }

    private void noteChange(Path file) {
        closedFiles.changed(file);
        recentChanges++;
        worker.runAfter(PAUSE, () -> {
            recentChanges--;
            schedule();
        });
    }

    private void checkFirst(Buffer buffer) {
        due.remove(buffer.uri());
        due.addFirst(buffer.uri());
        recheckUsers(buffer);
    }

    private void recheckUsers(Buffer buffer) {
        Set<String> classes = LoraxFiles.classNames(buffer.path());
        latest.forEach((other, checked) -> {
            if (!Collections.disjoint(checked.needs(), classes)) {
                recheck(other);
            }
        });
        schedule();
    }

    private void recheck(String uri) {
        if (!due.contains(uri)) {
            due.add(uri);
        }
    }

    private boolean mayCheckClosedFiles() {
        return recentChanges == 0 && closedFiles.hasWork();
    }

    /** Checks wait until no message does, so a burst of edits costs one. */
    private void schedule() {
        if (!isScheduled && (!due.isEmpty() || mayCheckClosedFiles())) {
            isScheduled = true;
            worker.runWhenIdle(this::checkNext);
        }
    }

    private void checkNext() {
        refreshProjects();
        try {
            if (!due.isEmpty()) {
                buffers.named(due.remove()).ifPresent(this::check);
            } else if (mayCheckClosedFiles()) {
                closedFiles.step();
            }
        } finally {
            isScheduled = false;
            schedule();
        }
    }

    private void check(Buffer buffer) {
        CheckedFile before = latest.remove(buffer.uri());
        try {
            Analyzer own = analyzer.trying(Map.of(buffer.real(), buffer.text()));
            Placement place = analyzer.projects().place(buffer.path());
            if (place.certainty() == Certainty.AWAITED) {
                showSyntaxErrors(buffer, ReliableDiagnostics.ofSyntax(place.path(), own));
                return;
            }
            CheckedFile checked = own.check(place.path());
            List<Diagnostic> diagnostics = ReliableDiagnostics.of(checked, place.certainty(), own);
            latest.put(buffer.uri(), checked.with(diagnostics));
            provisional.remove(buffer.uri());
            publisher.show(buffer.uri(), buffer.version(), diagnostics);
            if (before != null && checked.hasOtherTypesThan(before)) {
                publisher.inlayHintsHaveChanged();
            }
        } catch (RuntimeException | Error bug) {
            publisher.showBug(buffer.uri(), buffer.version(), bug);
        }
    }

    /** Having none is no news: the document may yet be wrong. */
    private void showSyntaxErrors(Buffer buffer, List<Diagnostic> errors) {
        if (!errors.isEmpty()) {
            provisional.add(buffer.uri());
        }
        if (provisional.contains(buffer.uri())) {
            publisher.show(buffer.uri(), buffer.version(), errors);
        }
    }
}
