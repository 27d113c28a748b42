package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.Checked;
import dev.lorax.lsp.text.Buffers;
import dev.lorax.lsp.text.Positions;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Excerpts;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The edits that mend the diagnostics at a place. */
public record QuickFixes(Analyzer analyzer, Abilities abilities) {
    /** A hint that is one clause says what its fix does. A longer one explains, or names other ways too. */
    private static final Pattern ONE_CLAUSE = Pattern.compile("[^`,;:?\\n]+(`[^`]*`)?");

    public List<CodeAction> in(Checked checked, Range range) {
        Span wanted = Positions.span(checked.file(), range);
        Map<List<Edit>, CodeAction> actions = new LinkedHashMap<>();
        for (Diagnostic problem : checked.diagnostics()) {
            if (problem.span().start() <= wanted.end()
                    && wanted.start() <= problem.span().end()) {
                hints(checked, problem).forEach(hint -> actions.putIfAbsent(hint.fix(), action(problem, hint)));
            }
        }
        return List.copyOf(actions.values());
    }

    private List<Hint> hints(Checked checked, Diagnostic problem) {
        List<Hint> hints = new ArrayList<>();
        if (!problem.fix().isEmpty()) {
            hints.add(new Hint(Objects.requireNonNullElse(problem.hint(), ""), problem.fix()));
        }
        hints.addAll(MissingImports.of(analyzer, checked, problem));
        return hints;
    }

    private CodeAction action(Diagnostic problem, Hint hint) {
        SourceFile file = problem.file();
        Buffers buffers = analyzer.texts().buffers();
        CodeAction action = new CodeAction(title(file, hint));
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(Problems.of(problem, buffers, abilities)));
        action.setEdit(new WorkspaceEdit(Map.of(
                buffers.uri(Path.of(file.path())),
                hint.fix().stream().map(edit -> buffers.edit(file, edit)).toList())));
        return action;
    }

    private static String title(SourceFile file, Hint hint) {
        if (ONE_CLAUSE.matcher(hint.text()).matches()) {
            return Character.toUpperCase(hint.text().charAt(0)) + hint.text().substring(1);
        }
        Span changed = hint.fix()
                .get(0)
                .span()
                .to(hint.fix().get(hint.fix().size() - 1).span());
        String after =
                Edit.apply(hint.fix(), file.text().substring(0, changed.end())).substring(changed.start());
        if (after.isBlank()) {
            return "Remove " + excerpt(file.text(changed));
        }
        return (file.text(changed).isBlank() ? "Insert " : "Change to ") + excerpt(after);
    }

    private static String excerpt(String code) {
        return Excerpts.quote(code.strip().replaceAll("\\s+", " "));
    }
}
