package dev.lorax.lsp.feature;

import dev.lorax.lsp.text.MaskedText;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.jspecify.annotations.Nullable;

/** The stretches of a Lorax file that can be folded away: brackets, runs of comments, and the imports. */
public final class Folds {
    private final SourceFile file;
    private final String code;

    /** By first line. An editor takes one fold for each. */
    private final Map<Integer, FoldingRange> folds = new TreeMap<>();

    private Folds(SourceFile file) {
        this.file = file;
        this.code = new MaskedText(file.text()).text;
    }

    public static List<FoldingRange> of(FileSyntax syntax) {
        Folds found = new Folds(syntax.source());
        found.addRuns(
                syntax.comments().stream()
                        .map(Comment::span)
                        .filter(span -> found.lineBefore(span.start()).isBlank())
                        .toList(),
                FoldingRangeKind.Comment);
        found.addRuns(syntax.imports().stream().map(line -> line.path().span()).toList(), FoldingRangeKind.Imports);
        found.addBrackets();
        found.untangle();
        return List.copyOf(found.folds.values());
    }

    /** A run ends at a line that has none of the spans. */
    private void addRuns(List<Span> spans, String kind) {
        int first = 0;
        int last = -1;
        for (Span span : spans) {
            first = file.line(span.start()) > last + 1 ? file.line(span.start()) : first;
            last = file.line(span.end());
            add(first, last, kind);
        }
    }

    /** Closing brackets that start their line stay in view. */
    private void addBrackets() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < code.length(); i++) {
            char sign = code.charAt(i);
            // A brace also ends what half-typed code has left open inside it.
            while (sign == '}' && !open.isEmpty() && code.charAt(open.element()) != '{') {
                open.pop();
            }
            int closer = ")]}".indexOf(sign);
            if ("([{".indexOf(sign) >= 0) {
                open.push(i);
            } else if (closer >= 0 && !open.isEmpty() && code.charAt(open.element()) == "([{".charAt(closer)) {
                int first = file.line(open.pop());
                if (first < file.line(i)) {
                    add(first, file.line(i) - (lineBefore(i).matches("[\\s)\\]}]*") ? 1 : 0), null);
                }
            }
        }
    }

    /** Ends each fold above a line on which another starts. Of two folds that cross, an editor drops the second. */
    private void untangle() {
        for (FoldingRange fold : folds.values()) {
            if (folds.containsKey(fold.getEndLine())) {
                fold.setEndLine(fold.getEndLine() - 1);
            }
        }
        folds.values().removeIf(fold -> fold.getStartLine() == fold.getEndLine());
    }

    private String lineBefore(int offset) {
        return code.substring(file.lineSpan(file.line(offset)).start(), offset);
    }

    private void add(int first, int last, @Nullable String kind) {
        if (first < last) {
            FoldingRange fold = new FoldingRange(first - 1, last - 1);
            fold.setKind(kind);
            folds.put(fold.getStartLine(), fold);
        }
    }
}
