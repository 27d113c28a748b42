package dev.lorax.lsp.project;

import dev.lorax.lsp.maven.Maven;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the Maven build that a file belongs to: the outermost of those round it that has it among its sources. */
public final class Projects {
    private final Maven maven;
    private final Executor background;
    private final Runnable whenAnswered;
    private final Consumer<String> warnings;
    private final Map<Path, Build> builds = new LinkedHashMap<>();

    /** Since the last refresh, which comes before each check and request. */
    private final Map<Path, Placement> places = new HashMap<>();

    /** The troubles that the user has been told of, for as long as they last, and whose they are. */
    private final Map<String, Build> warned = new HashMap<>();

    /** {@code whenAnswered} runs in the background, when there is something to {@link #refresh}. */
    public Projects(Maven maven, Executor background, Runnable whenAnswered, Consumer<String> warnings) {
        this.maven = maven;
        this.background = background;
        this.whenAnswered = whenAnswered;
        this.warnings = warnings;
    }

    /** Takes in Maven's answers and notices changed POMs. Tells whether there were any. */
    public boolean refresh() {
        places.clear();
        boolean hasChanged = false;
        for (Build build : builds.values()) {
            List<String> found = new ArrayList<>();
            if (build.refresh(found::add)) {
                hasChanged = true;
                if (build.isCurrent()) {
                    warned.entrySet()
                            .removeIf(topic -> topic.getValue() == build
                                    && !found.contains(topic.getKey())
                                    && !build.troubles().contains(topic.getKey()));
                }
                found.forEach(warning -> warnOnce(List.of(warning), build, warning));
            }
        }
        return hasChanged;
    }

    /** Waits for the run of Maven that a file depends on, if any. Tells whether that left something to refresh. */
    public boolean await(Path file) {
        return place(file).certainty() == Certainty.AWAITED
                && builds.values().stream().anyMatch(Build::await);
    }

    /** Completes when {@link #await} would not wait. */
    public CompletableFuture<Void> whenKnown(Path file) {
        if (place(file).certainty() != Certainty.AWAITED) {
            return CompletableFuture.completedFuture(null);
        }
        return CompletableFuture.allOf(
                builds.values().stream().map(Build::answeredOrOverdue).toArray(CompletableFuture<?>[]::new));
    }

    /** Answers at once from what is known, and starts Maven if that is not enough. */
    public Placement place(Path file) {
        return places.computeIfAbsent(file, this::find);
    }

    private Placement find(Path file) {
        List<Path> poms = pomsAbove(file);
        List<Build> asked = new ArrayList<>();
        Build failed = null;
        for (Path pom : Stream.concat(knownToCompile(file, poms), poms.stream()).toList()) {
            if (asked.stream().anyMatch(outer -> outer.has(Links.real(pom)))) {
                continue;
            }
            Build build = builds.computeIfAbsent(pom, Build::new);
            asked.add(build);
            build.ask(maven, background, whenAnswered);
            Placement place = placeIn(build, file);
            if (!build.isCurrent()) {
                return Objects.requireNonNullElseGet(place, () -> guess(file, poms))
                        .with(Certainty.AWAITED);
            } else if (build.failure != null) {
                failed = build;
            }
            if (place != null && failed != null && failed != build && build.inherits(failed)) {
                // On its own, a module sees its siblings as they were installed, or not at all.
                warnAbout(failed);
                return place.with(Certainty.GUESSED);
            } else if (place != null && build.failure == null && place.certainty() == Certainty.SURE) {
                return place;
            } else if (place != null) {
                warnAbout(Objects.requireNonNullElse(failed, build));
                return place.with(Certainty.INCOMPLETE);
            }
        }
        // A faulty POM further out has no say in a project that Maven can read by itself.
        if (failed == null || asked.get(asked.size() - 1).failure == null) {
            return Placement.outside(file, Certainty.SURE);
        }
        warnAbout(failed);
        return guess(file, poms).with(Certainty.GUESSED);
    }

    /** Outermost first, by the file's path and by its real one. */
    private static List<Path> pomsAbove(Path file) {
        return Stream.of(file, Links.real(file))
                .distinct()
                .flatMap(Maven::foldersAbove)
                .filter(folder -> Files.isRegularFile(folder.resolve("pom.xml")))
                .map(folder -> Links.real(folder).resolve("pom.xml"))
                .distinct()
                .sorted(Comparator.comparingInt(Path::getNameCount))
                .toList();
    }

    /** A build may have modules and sources outside its own folder. */
    private Stream<Path> knownToCompile(Path file, List<Path> except) {
        return builds.values().stream()
                .filter(build -> !except.contains(build.pom) && placeIn(build, file) != null)
                .map(build -> build.pom)
                .filter(Files::isRegularFile);
    }

    private static @Nullable Placement placeIn(Build build, Path file) {
        return build.reactor == null ? null : build.reactor.place(file);
    }

    private static Placement guess(Path file, List<Path> poms) {
        return poms.stream()
                .flatMap(pom -> Stream.ofNullable(Reactor.guess(pom).place(file)))
                .findFirst()
                .orElse(Placement.outside(file, Certainty.GUESSED));
    }

    private void warnAbout(Build build) {
        List<String> troubles = build.troubles();
        String others = troubles.size() > 1 ? " and " + (troubles.size() - 1) + " more" : "";
        String warning = build.failure != null
                ? build.failure.replaceFirst("[.\\s]+$", "")
                : build.pom + " needs " + troubles.get(0) + others
                        + ", which the local Maven repository lacks; run `mvn test-compile` to fetch what it needs";
        warnOnce(troubles, build, warning + ". Meanwhile, names that are not found are not reported.");
    }

    private void warnOnce(List<String> topics, Build build, String warning) {
        if (!warned.keySet().containsAll(topics)) {
            topics.forEach(topic -> warned.putIfAbsent(topic, build));
            warnings.accept(warning);
        }
    }
}
