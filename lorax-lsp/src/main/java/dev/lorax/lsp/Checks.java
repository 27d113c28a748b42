package dev.lorax.lsp;

import dev.lorax.lsp.project.Projects;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Keeps the diagnostics of the open files up to date. Checks wait for a pause, so a burst of edits costs one. */
final class Checks {
    private final Worker worker;
    private final Buffers buffers;
    private final Projects projects;
    private final Analyzer analyzer;
    private final Consumer<PublishDiagnosticsParams> client;
    private final Map<Path, Set<String>> needs = new HashMap<>();
    private final Deque<Path> due = new ArrayDeque<>();
    private boolean isScheduled;

    Checks(
            Worker worker,
            Buffers buffers,
            Projects projects,
            Analyzer analyzer,
            Consumer<PublishDiagnosticsParams> client) {
        this.worker = worker;
        this.buffers = buffers;
        this.projects = projects;
        this.analyzer = analyzer;
        this.client = client;
    }

    /** Checks a file first, and then the open files that depend on it. */
    void changed(Path path) {
        due.remove(path);
        due.addFirst(path);
        String className = Finder.className(path);
        needs.forEach((other, classes) -> {
            if (classes.contains(className)) {
                recheck(other);
            }
        });
        schedule();
    }

    void close(String uri) {
        Path path = Buffers.pathOf(uri);
        buffers.remove(path);
        needs.remove(path);
        client.accept(new PublishDiagnosticsParams(uri, List.of()));
        changed(path);
    }

    void recheckAll() {
        buffers.paths().forEach(this::recheck);
        schedule();
    }

    void refreshProjects() {
        if (projects.refresh()) {
            recheckAll();
        }
    }

    private void recheck(Path path) {
        if (!due.contains(path)) {
            due.add(path);
        }
    }

    private void schedule() {
        if (!isScheduled && !due.isEmpty()) {
            isScheduled = true;
            worker.runWhenIdle(this::checkNext);
        }
    }

    private void checkNext() {
        refreshProjects();
        Path path = due.remove();
        isScheduled = false;
        schedule();
        Buffers.Buffer buffer = buffers.get(path);
        if (buffer != null) {
            client.accept(new PublishDiagnosticsParams(buffer.uri(), diagnose(path), buffer.version()));
        }
    }

    private List<org.eclipse.lsp4j.Diagnostic> diagnose(Path path) {
        try {
            Checked checked = analyzer.check(path);
            needs.put(path, checked.needs());
            return checked.diagnostics().stream()
                    .map(found -> Problems.of(found, buffers))
                    .toList();
        } catch (RuntimeException | Error bug) {
            return List.of(Problems.atStart(Worker.describe(bug)));
        }
    }
}
