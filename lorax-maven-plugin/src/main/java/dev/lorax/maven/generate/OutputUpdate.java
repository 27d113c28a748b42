package dev.lorax.maven.generate;

import dev.lorax.maven.classes.GeneratedClass;
import dev.lorax.maven.files.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The way from what is on disk to what a clean build would leave, touching nothing that is another's. */
final class OutputUpdate {
    private final Job job;
    private final Ledger ledger;
    private final Map<GeneratedFile, byte[]> contents;
    private final List<GeneratedFile> former = new ArrayList<>();
    private final List<GeneratedFile> others;

    OutputUpdate(Job job, Ledger ledger, Map<GeneratedFile, byte[]> contents) throws IOException {
        this.job = job;
        this.ledger = ledger;
        this.contents = contents;
        // An execution that has yet to run may still list the output of a source that has moved away from it.
        this.others = ledger.othersOutputs().stream()
                .filter(output -> Files.exists(output.source()))
                .toList();
        Optional<Receipt> receipt = ledger.receipt();
        former.addAll(receipt.isPresent() ? receipt.get().outputs() : unrecordedOutputs());
        former.addAll(ledger.abandonedOutputs());
    }

    /** What is left of builds whose receipt was lost. Outside the build folder, such a file may be there on purpose. */
    private List<GeneratedFile> unrecordedOutputs() throws IOException {
        Path root = job.outputRoot();
        List<GeneratedFile> outputs = new ArrayList<>();
        if (ledger.isRemovedByClean(root)) {
            for (Path file : Disk.filesIn(root, ".java")) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '/');
                GeneratedFile output = new GeneratedFile(file, root, name, "");
                if (output.isGenerated()) {
                    outputs.add(output);
                }
            }
        }
        return outputs;
    }

    /** Errors for the outputs whose place is taken. */
    List<Message> clashes() throws IOException {
        Map<String, GeneratedFile> othersByName = new HashMap<>();
        others.forEach(other -> othersByName.put(other.name().toLowerCase(Locale.ROOT), other));
        Set<Path> formerFiles = filesOf(former.stream());
        List<Message> errors = new ArrayList<>();
        for (GeneratedFile output : contents.keySet()) {
            GeneratedFile other = othersByName.get(output.name().toLowerCase(Locale.ROOT));
            if (other != null && !other.source().equals(output.source())) {
                errors.add(Message.error(
                        output.source(),
                        "this file becomes the class `%s`, and another execution makes `%s` of %s; rename one of them"
                                .formatted(output.className(), other.className(), other.source())));
            } else if (!formerFiles.contains(output.file()) && Files.exists(output.file()) && !output.isGenerated()) {
                errors.add(Message.error(
                        output.source(),
                        "this file becomes %s, which exists and was not written by Lorax; rename one of them"
                                .formatted(output.file())));
            }
        }
        return errors;
    }

    /** Whether the execution neither has nor had any output. */
    boolean isIdle() {
        return contents.isEmpty() && former.isEmpty();
    }

    /** Every output that may be on disk at some moment of the update. */
    List<GeneratedFile> involvedOutputs() {
        return Stream.concat(former.stream(), contents.keySet().stream())
                .distinct()
                .toList();
    }

    /** Deletes the outputs that no source gives any more, and the classes of those and of the ones about to change. */
    List<Path> deleteStale() throws IOException {
        Set<Path> wanted = filesOf(Stream.concat(contents.keySet().stream(), others.stream()));
        Set<String> outdatedClasses = new HashSet<>();
        List<Path> deleted = new ArrayList<>();
        for (GeneratedFile output : former) {
            if (!wanted.contains(output.file())) {
                outdatedClasses.add(output.className());
                if (output.isGenerated()) {
                    Disk.delete(output.file(), output.root());
                    deleted.add(output.file());
                }
            }
        }
        for (GeneratedFile output : contents.keySet()) {
            if (!output.isIntact()) {
                outdatedClasses.add(output.className());
            }
        }
        // The compiler plugin leaves classes behind when the last source goes, and in some of its modes always.
        for (GeneratedClass compiled : GeneratedClass.findAll(job.classesRoot())) {
            if (outdatedClasses.contains(compiled.name())) {
                for (Path file : compiled.files()) {
                    Disk.delete(file, job.classesRoot());
                    deleted.add(file);
                }
            }
        }
        return deleted;
    }

    List<Path> writeChanged() throws IOException {
        List<Path> written = new ArrayList<>();
        for (Map.Entry<GeneratedFile, byte[]> content : contents.entrySet()) {
            GeneratedFile output = content.getKey();
            if (!output.isIntact()) {
                Disk.replace(output.file(), content.getValue(), ledger.scratch());
                written.add(output.file());
            }
        }
        return written;
    }

    private static Set<Path> filesOf(Stream<GeneratedFile> outputs) {
        return outputs.map(GeneratedFile::file).collect(Collectors.toSet());
    }
}
