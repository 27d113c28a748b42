package dev.lorax.transpiler.front;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** The diagnostics of one compilation, which its reporters add to. */
public final class Reports {
    private final List<Reporter> reporters = new ArrayList<>();
    private final Deque<Runnable> postponed = new ArrayDeque<>();

    /** A reporter that can take back what it has said, whatever the others say meanwhile. */
    public Reporter on(SourceFile file) {
        Reporter reporter = new Reporter(this, file);
        reporters.add(reporter);
        return reporter;
    }

    /** Puts off a check until everything has been resolved. */
    public void later(Runnable check) {
        postponed.add(check);
    }

    public boolean has(Predicate<Diagnostic> test) {
        return reporters.stream().flatMap(Reporter::said).anyMatch(test);
    }

    public List<Diagnostic> finish() {
        while (!postponed.isEmpty()) {
            postponed.remove().run();
        }
        return reporters.stream().flatMap(Reporter::said).distinct().toList();
    }
}
