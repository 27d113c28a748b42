package dev.lorax.lsp.project;

import dev.lorax.lsp.maven.Maven;
import dev.lorax.lsp.maven.Report;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Maven has said of one POM. It changes only in {@link #refresh}, so it holds still during a request. */
final class Build {
    /** How long into a run of Maven a request still waits for it. */
    private static final int WAIT_SECONDS = 30;

    private static final Pattern PATH = Pattern.compile("(?<!\\S)(/|\\w:\\\\)[^\\s:]+");
    private static final Pattern ABSENT_MODULE = Pattern.compile("Child subproject (.+) of (.+) does not exist");

    final Path pom;

    /** The last good answer. */
    @Nullable
    Reactor reactor;

    @Nullable
    String failure;

    private final Set<Path> members = new HashSet<>();
    private final Set<File> inputs = new HashSet<>();
    private FileStamps stamps = new FileStamps();
    private boolean isCurrent;
    private @Nullable CompletableFuture<Report> answer;
    private CompletableFuture<?> answeredOrOverdue = CompletableFuture.completedFuture(null);

    Build(Path pom) {
        this.pom = pom;
    }

    boolean isCurrent() {
        return isCurrent;
    }

    /** Whether a POM is that of a module, as far as is known. */
    boolean has(Path other) {
        return members.contains(other);
    }

    /** Whether another POM is a parent of one of its own, as far as is known. */
    boolean inherits(Build other) {
        return inputs.contains(other.pom.toFile());
    }

    /** The failure, or else the coordinates of what is not downloaded. */
    List<String> troubles() {
        return failure != null ? List.of(failure) : reactor != null ? reactor.missing() : List.of();
    }

    /** Starts Maven, unless its answer is in or on its way. */
    void ask(Maven maven, Executor background, Runnable whenAnswered) {
        if (!isCurrent && answer == null) {
            stamps = new FileStamps();
            maven.configurationOf(pom).forEach(stamps::watch);
            inputs.forEach(input -> stamps.watch(input.toPath()));
            answer = CompletableFuture.supplyAsync(() -> maven.ask(pom), background)
                    .exceptionally(bug -> Report.failed("Could not ask Maven about " + pom + ": " + bug.getCause()));
            answeredOrOverdue = answer.thenRun(whenAnswered).completeOnTimeout(null, WAIT_SECONDS, TimeUnit.SECONDS);
        }
    }

    /** Completes when {@link #await} would not wait. */
    CompletableFuture<?> answeredOrOverdue() {
        return answeredOrOverdue;
    }

    /** Waits for a running Maven, and tells whether its answer has come. */
    boolean await() {
        answeredOrOverdue.join();
        return answer != null && answer.isDone();
    }

    /** Takes in an answer, or notices that the last is out of date. Tells whether it did either. */
    boolean refresh(Consumer<String> warnings) {
        boolean isAnswered = answer != null && answer.isDone();
        if (answer != null && isAnswered) {
            accept(answer.join(), warnings);
            answer = null;
            isCurrent = true;
        }
        boolean isOutdated = isCurrent && stamps.haveChanged();
        isCurrent &= !isOutdated;
        return isAnswered || isOutdated;
    }

    /** A failure may come before Maven has seen all files, so it only adds to those that are known. */
    private void accept(Report report, Consumer<String> warnings) {
        failure = report.failure();
        if (failure == null) {
            reactor = new Reactor(report.modules(), warnings);
            members.clear();
            inputs.clear();
        } else {
            // What Maven could not read or find, it names only in its complaint.
            Stream.concat(
                            PATH.matcher(failure).results().map(path -> new File(path.group())),
                            ABSENT_MODULE
                                    .matcher(failure)
                                    .results()
                                    .map(module -> new File(module.group(2), module.group(1))))
                    .forEach(path -> inputs.addAll(List.of(path, new File(path, "pom.xml"))));
        }
        report.poms().forEach(member -> members.add(Links.real(member.toPath())));
        Stream.concat(report.poms().stream(), report.inputs().stream()).forEach(inputs::add);
        inputs.forEach(stamps::watchLate);
    }
}
