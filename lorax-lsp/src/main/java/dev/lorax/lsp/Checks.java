package dev.lorax.lsp;

import dev.lorax.lsp.Buffers.Buffer;
import dev.lorax.lsp.project.Certainty;
import dev.lorax.lsp.project.Place;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Keeps the diagnostics of the open documents up to date. Checks wait for a pause, so a burst of edits costs one. */
final class Checks {
    private final Worker worker;
    private final Buffers buffers;
    private final Analyzer analyzer;
    private final Abilities abilities;
    private final Consumer<PublishDiagnosticsParams> client;
    private final Map<String, Set<String>> needs = new HashMap<>();
    private final Deque<String> due = new ArrayDeque<>();

    /** The documents that show syntax errors from while Maven was running. */
    private final Set<String> provisional = new HashSet<>();

    private boolean isScheduled;

    Checks(Worker worker, Analyzer analyzer, Abilities abilities, Consumer<PublishDiagnosticsParams> client) {
        this.worker = worker;
        this.buffers = analyzer.texts().buffers();
        this.analyzer = analyzer;
        this.abilities = abilities;
        this.client = client;
    }

    /** Checks a document first, and then the open ones that depend on it. */
    void changed(Buffer buffer) {
        due.remove(buffer.uri());
        due.addFirst(buffer.uri());
        recheckUsers(buffer);
    }

    void close(Buffer buffer) {
        buffers.remove(buffer);
        needs.remove(buffer.uri());
        due.remove(buffer.uri());
        provisional.remove(buffer.uri());
        client.accept(new PublishDiagnosticsParams(buffer.uri(), List.of()));
        recheckUsers(buffer);
    }

    private void recheckUsers(Buffer buffer) {
        String asNamed = Finder.className(buffer.path());
        String real = Finder.className(buffer.real());
        needs.forEach((other, classes) -> {
            if (classes.contains(asNamed) || classes.contains(real)) {
                recheck(other);
            }
        });
        schedule();
    }

    void recheckAll() {
        buffers.all().forEach(buffer -> recheck(buffer.uri()));
        schedule();
    }

    void refreshProjects() {
        if (analyzer.projects().refresh()) {
            recheckAll();
        }
    }

    private void recheck(String uri) {
        if (!due.contains(uri)) {
            due.add(uri);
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
        String uri = due.poll();
        isScheduled = false;
        schedule();
        if (uri != null) {
            buffers.named(uri).ifPresent(this::check);
        }
    }

    private void check(Buffer buffer) {
        try {
            Analyzer own = analyzer.trying(Map.of(buffer.real(), buffer.text()));
            Place place = analyzer.projects().place(buffer.path());
            if (place.certainty() == Certainty.AWAITED) {
                showSyntaxErrors(buffer, Findings.ofSyntax(place.path(), own));
            } else {
                Checked checked = own.check(place.path());
                needs.put(buffer.uri(), checked.needs());
                provisional.remove(buffer.uri());
                show(buffer, Findings.thatHold(checked, place.certainty(), own));
            }
        } catch (RuntimeException | Error bug) {
            publish(buffer, List.of(Problems.atStart(Worker.describe(bug))));
        }
    }

    /** Having none is no news: the document may yet be wrong. */
    private void showSyntaxErrors(Buffer buffer, List<Diagnostic> errors) {
        if (!errors.isEmpty()) {
            provisional.add(buffer.uri());
        }
        if (provisional.contains(buffer.uri())) {
            show(buffer, errors);
        }
    }

    private void show(Buffer buffer, List<Diagnostic> diagnostics) {
        publish(
                buffer,
                diagnostics.stream()
                        .map(found -> Problems.of(found, buffers, abilities))
                        .toList());
    }

    private void publish(Buffer buffer, List<org.eclipse.lsp4j.Diagnostic> problems) {
        client.accept(new PublishDiagnosticsParams(buffer.uri(), problems, buffer.version()));
    }
}
