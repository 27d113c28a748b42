package dev.lorax.lsp.analysis;

import dev.lorax.lsp.project.SourceSet;
import dev.lorax.lsp.text.Positions;
import dev.lorax.transpiler.Analysis;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.index.Index;
import dev.lorax.transpiler.index.Index.Occurrence;
import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;

/**
 * What the checker found in one file.
 *
 * @param occurrences in the order of the text
 * @param needs the simple names of the classes that these findings rest on
 * @param lacksClasses whether a Java signature mentions a class that was not found
 */
public record CheckedFile(
        SourceFile file,
        SourceSet sourceSet,
        List<Diagnostic> diagnostics,
        List<Occurrence> occurrences,
        List<Index.InferredType> inferredTypes,
        List<Symbol> candidates,
        Set<String> needs,
        boolean lacksClasses) {
    static List<CheckedFile> split(Analysis analysis, List<SourceFile> files, SourceSet sourceSet, Set<String> needs) {
        Map<SourceFile, List<Diagnostic>> diagnostics = analysis.diagnostics().stream()
                .map(CheckedFile::atUse)
                .flatMap(CheckedFile::withCalls)
                .flatMap(CheckedFile::withInclusions)
                .collect(Collectors.groupingBy(Diagnostic::file));
        Map<SourceFile, List<Occurrence>> occurrences = analysis.index().occurrences().stream()
                .sorted(Comparator.comparingInt(occurrence -> occurrence.span().start()))
                .collect(Collectors.groupingBy(Occurrence::file));
        Map<SourceFile, List<Index.InferredType>> inferredTypes =
                analysis.index().inferredTypes().stream().collect(Collectors.groupingBy(Index.InferredType::file));
        return files.stream()
                .map(file -> new CheckedFile(
                        file,
                        sourceSet,
                        diagnostics.getOrDefault(file, List.of()),
                        occurrences.getOrDefault(file, List.of()),
                        inferredTypes.getOrDefault(file, List.of()),
                        analysis.index().candidates(),
                        needs,
                        analysis.index().lacksClasses()))
                .toList();
    }

    /** The server speaks only of Lorax files, so a mistake in a Java source is shown where Lorax runs into it. */
    private static Diagnostic atUse(Diagnostic found) {
        if (found.code() != CheckCode.JAVA_SOURCE_ERROR) {
            return found;
        }
        Diagnostic.Related use = found.related().get(0);
        return at(use, found, place -> use.label() + ", but " + place + " has an error: ");
    }

    /** An error in an untyped function may be its caller's, whose file may be the only one that is open. */
    private static Stream<Diagnostic> withCalls(Diagnostic found) {
        Stream<Diagnostic> atCalls = found.related().stream()
                .filter(call -> call.file() != found.file() && call.label().endsWith("called here"))
                .map(call -> at(call, found, place -> "this call leads to an error at " + place + ": "));
        return Stream.concat(Stream.of(found), atCalls);
    }

    private static Stream<Diagnostic> withInclusions(Diagnostic found) {
        Stream<Diagnostic> atStatements = found.related().stream()
                .filter(Diagnostic.Related::isInclusion)
                .map(statement -> at(statement, found, place -> "this includes an error at " + place + ": "));
        return Stream.concat(Stream.of(found), atStatements);
    }

    private static Diagnostic at(Diagnostic.Related use, Diagnostic found, UnaryOperator<String> lead) {
        String place = Positions.describe(found.file(), found.span().start());
        String message = lead.apply(place) + found.message();
        return Diagnostic.of(found.code(), use.file(), use.span(), message)
                .withRelated(found.file(), found.span(), found.message())
                .withHint(found.hint());
    }

    /** Whether the same text has other inferred types than before, as a change to another file can bring about. */
    public boolean hasOtherTypesThan(CheckedFile before) {
        return file.text().equals(before.file.text()) && !typeNames().equals(before.typeNames());
    }

    private List<String> typeNames() {
        return inferredTypes.stream().map(Index.InferredType::type).toList();
    }

    public CheckedFile with(List<Diagnostic> others) {
        return new CheckedFile(file, sourceSet, others, occurrences, inferredTypes, candidates, needs, lacksClasses);
    }

    public Path path() {
        return Path.of(file.path());
    }

    public List<Diagnostic> errors() {
        return diagnostics.stream().filter(Diagnostic::isError).toList();
    }

    /** The name that a cursor is in or right beside. */
    public Optional<Occurrence> at(Position position) {
        int offset = Positions.offset(file, position);
        return occurrences.stream()
                .filter(occurrence -> occurrence.span().touches(offset))
                .min(Comparator.comparingInt(occurrence ->
                        occurrence.span().end() - occurrence.span().start()));
    }
}
