package dev.lorax.cli;

import dev.lorax.cli.io.Failure;
import dev.lorax.cli.show.InputFormat;
import dev.lorax.cli.show.OutputFormat;
import dev.lorax.cli.show.Progress;
import dev.lorax.cli.show.TreeFile;
import dev.lorax.cli.source.SourceNames;
import dev.lorax.formats.Csv;
import dev.lorax.formats.Listing;
import dev.lorax.formats.Source;
import dev.lorax.runtime.LoraxException;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Draw a tree file or a folder, or convert it.", sortOptions = false)
final class ShowCommand implements Runnable {
    @Option(
            names = "--from",
            paramLabel = "TYPE", // Options with one label would share their completions.
            description = "${COMPLETION-CANDIDATES}; by default the extension or the content tells.")
    private @Nullable InputFormat from;

    @Option(names = "--to", paramLabel = "FORMAT", description = "${COMPLETION-CANDIDATES}; the first by default.")
    private OutputFormat to = OutputFormat.OUTLINE;

    @Option(names = "--depth", paramLabel = "N", description = "Show only N levels below the top.")
    private int depth = Integer.MAX_VALUE;

    @Option(names = "--id", paramLabel = "COLUMN", description = "A table's column of ids.")
    private String id = "";

    @Option(names = "--parent", paramLabel = "COLUMN", description = "A table's column of the parents' ids.")
    private String parent = "";

    @Option(names = "--label", paramLabel = "COLUMN", description = "The column, or the JSON field, to show.")
    private String label = "";

    @Option(names = "--path", paramLabel = "COLUMN", description = "A table's column of paths.")
    private String path = "";

    @Option(names = "--separator", paramLabel = "TEXT", description = "What stands between the pieces of a path.")
    private String separator = "";

    @Parameters(paramLabel = "FILE", description = "A file, a folder, or - for standard input.")
    private Path file = Path.of("-");

    @Override
    public void run() {
        if (depth < 0) {
            throw Failure.usage("--depth cannot be negative");
        } else if (!(id + parent).isEmpty() && !(path + separator).isEmpty()) {
            throw Failure.usage("give --id and --parent, or --path and --separator, not both");
        }
        TreeFile<?> whole;
        TreeFile<?> shown;
        String text;
        try (Progress progress = Progress.start("reading")) {
            whole = read(new Csv.Columns(id, parent, label, path, separator));
            progress.turnTo("writing " + whole.size() + " nodes");
            shown = to.isPicture() ? whole.abridged(depth) : whole.cut(depth);
            text = write(shown);
        } catch (LoraxException refusal) {
            throw Failure.badInput(String.valueOf(refusal.getMessage()));
        }
        print(text);
        long hidden = to.isPicture() ? 0 : whole.size() - shown.size();
        if (hidden > 0) {
            System.err.println("lorax: --depth=" + depth + " hides " + hidden + " of " + whole.size() + " nodes");
        }
    }

    private TreeFile<?> read(Csv.Columns columns) {
        boolean isStandardInput = SourceNames.isStandardInput(file);
        if (!isStandardInput) {
            checkReadable();
        }
        if (!isStandardInput && Files.isDirectory(file)) {
            if ((from != null && from != InputFormat.PATHS) || !columns.equals(Csv.Columns.USUAL)) {
                throw Failure.usage(file + " is a folder, so it has no format and no columns");
            }
            return new TreeFile<>(List.of(Listing.scan(file)));
        }
        Source source = isStandardInput ? Source.of("<stdin>", System.in) : Source.of(file);
        InputFormat format = from != null ? from : InputFormat.guess(source, columns);
        if (!format.takes(columns)) {
            throw Failure.usage(source.name() + " is read as " + format + ", which has no such columns; see --from");
        }
        TreeFile<?> content = format.read(source, columns);
        if (content.trees().isEmpty()) {
            throw Failure.badInput(source.name() + ": there is no tree here");
        }
        return content;
    }

    private void checkReadable() {
        try {
            file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        }
    }

    private String write(TreeFile<?> shown) {
        try {
            return to.write(shown, SourceNames.isStandardInput(file) ? "Tree" : file.toString());
        } catch (LoraxException refusal) {
            throw Failure.badInput(
                    refusal.getMessage() + (to == OutputFormat.OUTLINE ? "; use --depth=N, or --to=html" : ""));
        }
    }

    private static void print(String text) {
        System.out.print(text);
        if (System.out.checkError()) {
            // A pipe's reader, such as `head`, may leave when it has seen enough.
            boolean isFile = Files.isRegularFile(Path.of("/dev/stdout"));
            throw isFile ? Failure.usage("cannot write all of the output") : Failure.closedPipe();
        }
    }
}
