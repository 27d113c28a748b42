package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.CheckedFile;
import dev.lorax.lsp.text.Buffers;
import dev.lorax.lsp.text.MaskedText;
import dev.lorax.lsp.text.Positions;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Excerpts;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The edits that mend the diagnostics at a place. */
public record QuickFixes(Analyzer analyzer, Abilities abilities) {
    /** The search for a name's imports reads the project, and editors ask at each change of a selection. */
    private static final int MOST_NAMES_SOUGHT = 3;

    /** A hint to add an import or cases, which says more than the start of the added text would. */
    private static final Pattern ADDITION = Pattern.compile("add (`[^`]*`|the [a-z ]+)");

    private static final Pattern LAST_WORD =
            Pattern.compile("(?<!" + MaskedText.NAME_PART + ")" + MaskedText.NAME_PART + "*\\S\\z");

    public List<CodeAction> in(CheckedFile checked, Range range) {
        Span wanted = Positions.span(checked.file(), range);
        Map<List<Edit>, CodeAction> actions = new LinkedHashMap<>();
        Set<String> sought = new HashSet<>();
        for (Diagnostic problem : checked.diagnostics()) {
            if (problem.span().end() < wanted.start()
                    || wanted.end() < problem.span().start()) {
                continue;
            }
            List<Hint> hints = new ArrayList<>();
            if (!problem.fix().isEmpty()) {
                hints.add(new Hint(Objects.requireNonNullElse(problem.hint(), ""), problem.fix()));
            }
            if (MissingImports.mayMend(problem) && sought.size() < MOST_NAMES_SOUGHT && sought.add(problem.message())) {
                hints.addAll(MissingImports.of(analyzer, checked, problem));
            }
            hints.forEach(hint -> actions.putIfAbsent(hint.fix(), action(problem, hint)));
        }
        return List.copyOf(actions.values());
    }

    private CodeAction action(Diagnostic problem, Hint hint) {
        SourceFile file = problem.file();
        Buffers buffers = analyzer.texts().buffers();
        CodeAction action = new CodeAction(title(file, hint));
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(LspDiagnostics.of(problem, buffers, abilities)));
        action.setEdit(new WorkspaceEdit(Map.of(
                buffers.uri(Path.of(file.path())),
                hint.fix().stream()
                        .map(edit -> buffers.edit(file, hint.fix().size() == 1 ? tidied(edit, file) : edit))
                        .toList())));
        return action;
    }

    /** A removal takes along the line, or the space, that it would leave over. */
    private static Edit tidied(Edit edit, SourceFile file) {
        if (!edit.replacement().isEmpty()) {
            return edit;
        }
        Span span = edit.span();
        Span lines = file.lineSpan(file.line(span.start())).to(file.lineSpan(file.line(span.end())));
        String before = file.text().substring(lines.start(), span.start());
        String after = file.text().substring(span.end(), lines.end());
        if (before.isBlank()) {
            return after.isBlank() && lines.start() > 0 ? new Edit(new Span(lines.start() - 1, lines.end()), "") : edit;
        }
        return before.endsWith(" ") && after.matches("([ ,;)\\]].*)?")
                ? new Edit(new Span(span.start() - 1, span.end()), "")
                : edit;
    }

    /** Says what the edits do. Most hints explain instead, name other ways too, or use names of their own. */
    private static String title(SourceFile file, Hint hint) {
        if (ADDITION.matcher(hint.text()).matches()) {
            return hint.text().replaceFirst("add", "Add");
        }
        List<Edit> edits = hint.fix();
        Span changed = edits.get(0).span().to(edits.get(edits.size() - 1).span());
        String before = file.text(changed);
        String after =
                Edit.apply(edits, file.text().substring(0, changed.end())).substring(changed.start());
        if (after.isBlank()) {
            return "Remove " + excerpt(before);
        } else if (!before.isBlank()) {
            return "Change " + excerpt(before) + " to " + excerpt(after);
        }
        Matcher word = LAST_WORD
                .matcher(file.text())
                .region(file.lineSpan(file.line(changed.start())).start(), changed.start());
        return "Insert " + excerpt(after) + (word.find() ? " after " + excerpt(word.group()) : "");
    }

    private static String excerpt(String code) {
        return Excerpts.quote(code.strip().replaceAll("\\s+", " "));
    }
}
