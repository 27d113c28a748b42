package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.CheckedFile;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.project.Root;
import dev.lorax.lsp.project.SourceSet;
import dev.lorax.lsp.text.MaskedText;
import dev.lorax.lsp.text.Parsing;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.lorax.check.scope.ImportHints;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;

/** Finds the imports that would bring an unknown name: from the project, its class path, or the JDK. */
final class MissingImports {
    /** Each costs a check of the file. */
    private static final int MOST_TRIED = 12;

    private static final Pattern FIRST_NAME = Pattern.compile(MaskedText.NAME_PART + "+");

    private final Analyzer analyzer;
    private final CheckedFile checked;
    private final String name;

    private MissingImports(Analyzer analyzer, CheckedFile checked, String name) {
        this.analyzer = analyzer;
        this.checked = checked;
        this.name = name;
    }

    /** Whether a diagnostic is about an unknown name in Lorax. */
    static boolean mayMend(Diagnostic problem) {
        return (problem.code() == CheckCode.UNKNOWN_NAME || problem.code() == CheckCode.UNKNOWN_TYPE)
                && Language.of(problem.file()) == Language.LORAX;
    }

    /** Only those that a trial shows to work. */
    static List<Hint> of(Analyzer analyzer, CheckedFile checked, Diagnostic problem) {
        Matcher name = FIRST_NAME.matcher(checked.file().text(problem.span()));
        if (!name.lookingAt()) {
            return List.of();
        }
        MissingImports search = new MissingImports(analyzer, checked, name.group());
        FileSyntax syntax = Parsing.of(checked.file(), analyzer.dialectOf(checked.path()));
        return search.candidates().stream()
                .distinct()
                .limit(MOST_TRIED)
                .map(imported -> ImportHints.adding(imported, syntax))
                .filter(hint -> search.mends(problem, hint.fix().get(0)))
                .toList();
    }

    private List<String> candidates() {
        List<String> found = new ArrayList<>();
        SourceSet visible = checked.sourceSet();
        for (Root root : visible.loraxRoots()) {
            List<Path> others = analyzer.texts()
                    .walkNearby(root, path -> LoraxFiles.becomesClass(path) && !path.equals(checked.path()));
            analyzer.texts().readAll(others, root).forEach(file -> found.addAll(offeredBy(file, root)));
        }
        if (!Character.isLowerCase(name.codePointAt(0))) {
            for (Path folder : visible.javaRoots()) {
                Root root = visible.own().at(folder);
                analyzer.texts()
                        .walkNearby(root, path -> path.endsWith(name + ".java"))
                        .forEach(path -> found.add(JavaNames.qualified(root.packageAt(path), name)));
            }
            found.addAll(CompiledClasses.named(name, visible.classPath()));
        }
        return found;
    }

    private List<String> offeredBy(SourceFile file, Root root) {
        Path path = Path.of(file.path());
        String className = JavaNames.qualified(root.packageAt(path), LoraxFiles.className(path));
        if (LoraxFiles.className(path).equals(name)) {
            return List.of(className);
        } else if (!file.text().contains(name)) {
            return List.of();
        }
        List<String> found = new ArrayList<>();
        for (DocumentSymbol member : Outline.of(file, root.dialect())) {
            boolean isEnum = member.getKind() == SymbolKind.Enum;
            if (member.getName().equals(name)) {
                found.add((isEnum || member.getKind() == SymbolKind.Struct ? "" : "static ") + className + "." + name);
            } else if (isEnum
                    && member.getChildren().stream()
                            .anyMatch(each -> each.getName().equals(name))) {
                found.add("static " + className + "." + member.getName() + "." + name);
            }
        }
        return found;
    }

    /** Whether neither the import nor the name is then in error. */
    private boolean mends(Diagnostic problem, Edit line) {
        String text = Edit.apply(List.of(line), checked.file().text());
        int added = line.replacement().length();
        Span imported = new Span(line.span().start(), line.span().start() + added - 1);
        return analyzer.trying(Map.of(checked.path(), text)).check(checked.path()).errors().stream()
                .noneMatch(error -> imported.touches(error.span().start())
                        || error.message().equals(problem.message()));
    }
}
