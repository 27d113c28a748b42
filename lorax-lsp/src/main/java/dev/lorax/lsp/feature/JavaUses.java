package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.CheckedFile;
import dev.lorax.lsp.text.MaskedText;
import dev.lorax.lsp.text.Parsing;
import dev.lorax.lsp.text.Positions;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for Java code that a rename would break. It goes by words, so it errs on the side of finding some. */
final class JavaUses {
    private JavaUses() {}

    /** The first place that has the symbol's name, in a file that also names the class of its home. */
    static Optional<String> first(Analyzer analyzer, CheckedFile start, Symbol symbol, Symbol.InLorax home) {
        if (References.isLocal(symbol) || isPrivate(home)) {
            return Optional.empty();
        }
        List<Path> roots = new ArrayList<>(
                start.sourceSet().own().isLoose() ? start.sourceSet().javaRoots() : List.of());
        analyzer.projects().place(start.path()).around().forEach(layout -> roots.addAll(layout.writtenJava()));
        String className = Language.className(home.file().fileName());
        String javaName = JavaNames.free(symbol.name(), taken -> false);
        return roots.stream()
                .flatMap(root ->
                        analyzer.texts().walk(root, path -> path.toString().endsWith(".java")).stream())
                .flatMap(path ->
                        analyzer.texts().read(path, null, start.sourceSet().javaEncoding()).stream())
                .filter(file -> file.text().contains(javaName) && !file.text().contains(JavaNames.ORIGIN))
                .flatMap(file -> uses(file, className, javaName, symbol.kind()))
                .findFirst();
    }

    private static Stream<String> uses(SourceFile file, String className, String name, Symbol.Kind kind) {
        MaskedText code = new MaskedText(file.text());
        boolean namesClass = !code.find(className).isEmpty();
        boolean importsAll = code.text.contains(className + ".*");
        // A value can reach a file that never names its class, and be asked for a field or switched on there.
        return code.find(name).stream()
                .filter(offset -> switch (kind) {
                    case FIELD ->
                        (code.previous(offset) == '.' && code.text.startsWith("()", offset + name.length()))
                                || (namesClass && code.previous(offset) == ':');
                    case CASE -> namesClass || code.isInCase(offset);
                    default -> importsAll || (namesClass && follows(code, offset, className));
                })
                .map(offset -> Positions.describe(file, offset));
    }

    /** As in {@code Heaps.push}, {@code Heaps::push} and {@code Heaps.<T>push}. */
    private static boolean follows(MaskedText code, int offset, String className) {
        int end = code.previousEnd(offset);
        return switch (code.previous(offset)) {
            case '.' -> code.previousWord(end - 1).equals(className);
            case ':' -> code.previousWord(Math.max(0, end - 2)).equals(className);
            case '>' -> true;
            default -> false;
        };
    }

    private static boolean isPrivate(Symbol.InLorax home) {
        return Parsing.likeliest(home.file()).declarations().stream()
                .filter(declaration -> declaration.span().touches(home.name().start()))
                .anyMatch(declaration -> (declaration instanceof Declaration.Function function && function.isPrivate())
                        || (declaration instanceof Declaration.Template template && template.isPrivate())
                        || (declaration instanceof Declaration.Variables group && group.isPrivate()));
    }
}
