package dev.lorax.maven.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.maven.files.BuildFolder;
import dev.lorax.maven.files.Disk;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The receipts of all executions in one project, as one of those executions sees them. */
public final class Ledger {
    private static final String ENDING = ".receipt";

    private final Path project;
    private final BuildFolder buildFolder;
    private final Path goalFolder;
    private final Path own;
    private final Path copies;
    private final Set<Path> declared;

    /** @param declaredExecutions the ids of the executions that the POM has for the goal */
    public Ledger(
            Path project, BuildFolder buildFolder, String goal, String execution, Set<String> declaredExecutions) {
        this.project = project;
        this.buildFolder = buildFolder;
        this.goalFolder = buildFolder.status().resolve(goal);
        this.own = fileOf(execution);
        this.copies = buildFolder.sourceCopies().resolve(goal + "_" + fileName(execution));
        this.declared = declaredExecutions.stream().map(this::fileOf).collect(Collectors.toUnmodifiableSet());
    }

    private Path fileOf(String execution) {
        return goalFolder.resolve(fileName(execution) + ENDING);
    }

    private static String fileName(String execution) {
        return URLEncoder.encode(execution, UTF_8).replace("*", "%2A");
    }

    Optional<Receipt> receipt() throws IOException {
        return read(own);
    }

    /**
     * The outputs of the POM's other executions, of either goal, which are theirs to delete. An unfinished receipt is
     * no proof of that, and its execution will write everything again anyway.
     */
    List<GeneratedFile> othersOutputs() throws IOException {
        List<Path> files = Disk.filesIn(buildFolder.status(), ENDING).stream()
                .filter(file -> !file.equals(own) && (declared.contains(file) || !file.startsWith(goalFolder)))
                .toList();
        return outputsOf(files, Receipt::isFinished);
    }

    /** The outputs of executions that were renamed, removed or run from the command line, which fall to this one. */
    List<GeneratedFile> abandonedOutputs() throws IOException {
        return outputsOf(abandonedFiles(), receipt -> true);
    }

    /** Stores this execution's receipt, which from now on answers for the abandoned outputs too. */
    void store(Receipt receipt) throws IOException {
        Disk.replace(own, receipt.encode(project), scratch());
        for (Path file : abandonedFiles()) {
            Files.delete(file);
        }
    }

    Path scratch() {
        return goalFolder.resolve("scratch");
    }

    Path copiesFolder() {
        return copies;
    }

    boolean isRemovedByClean(Path path) {
        return path.startsWith(buildFolder.root());
    }

    private List<Path> abandonedFiles() throws IOException {
        return Disk.filesIn(goalFolder, ENDING).stream()
                .filter(file -> !file.equals(own) && !declared.contains(file))
                .toList();
    }

    private List<GeneratedFile> outputsOf(List<Path> files, Predicate<Receipt> counts) throws IOException {
        List<GeneratedFile> outputs = new ArrayList<>();
        for (Path file : files) {
            read(file).filter(counts).ifPresent(receipt -> outputs.addAll(receipt.outputs()));
        }
        return outputs;
    }

    private Optional<Receipt> read(Path file) throws IOException {
        return Files.isRegularFile(file) ? Receipt.decode(Files.readAllBytes(file), project) : Optional.empty();
    }
}
