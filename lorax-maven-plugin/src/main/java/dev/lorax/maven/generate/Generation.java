package dev.lorax.maven.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Brings the output of a job up to date. If nothing that could matter has changed, it does nothing. Otherwise it
 * transpiles every source, so that the result is that of a clean build, and writes only the files that differ.
 */
public final class Generation {
    private Generation() {}

    /**
     * What came of a job.
     *
     * @param messages errors and warnings, the same whether or not there was work to do
     * @param deleted the stale Java and class files
     */
    public record Outcome(boolean transpiled, List<Message> messages, List<Path> written, List<Path> deleted) {
        static Outcome upToDate(List<Message> warnings) {
            return new Outcome(false, warnings, List.of(), List.of());
        }

        static Outcome failed(List<Message> messages) {
            return new Outcome(true, messages, List.of(), List.of());
        }
    }

    public static Outcome run(Job job, Ledger ledger) throws IOException {
        Optional<Receipt> receipt = ledger.receipt();
        List<GeneratedFile> abandoned = ledger.abandonedOutputs();
        List<Source> sources = Source.readAll(job.sources());
        String fingerprint = sources.isEmpty() ? "no sources" : Fingerprint.of(job, sources);
        if (abandoned.isEmpty() && receipt.isPresent() && receipt.get().vouchesFor(fingerprint)) {
            return Outcome.upToDate(receipt.get().warnings());
        }

        boolean needsNewerJdk = !sources.isEmpty() && job.jdk().feature() > Jdk.RUNNING.feature();
        Translation translation =
                needsNewerJdk ? ForkedTranslation.translate(job, sources) : Translation.of(job, sources);
        if (translation.hasErrors()) {
            return Outcome.failed(translation.messages());
        }
        OutputUpdate update = new OutputUpdate(job, ledger, translation.contents());
        List<Message> clashes = update.clashes();
        if (!clashes.isEmpty()) {
            return Outcome.failed(clashes);
        }
        if (update.isIdle()) {
            return Outcome.upToDate(List.of());
        }

        ledger.store(Receipt.unfinished(update.involvedOutputs()));
        List<Path> deleted = update.deleteStale();
        List<Path> written = update.writeChanged();
        ledger.store(new Receipt(
                fingerprint,
                List.copyOf(translation.contents().keySet()),
                translation.messages(),
                translation.included()));
        return new Outcome(true, translation.messages(), written, deleted);
    }
}
