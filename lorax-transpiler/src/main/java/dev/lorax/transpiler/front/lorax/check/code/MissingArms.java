package dev.lorax.transpiler.front.lorax.check.code;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.stream.Collectors;

/** Words the patterns that a {@code switch} lacks, and writes their arms. A last {@code _} stands for all the rest. */
final class MissingArms {
    private static final int MOST_SHOWN = 8;
    private static final String INDENT = "    ";

    private MissingArms() {}

    static String listed(List<String> patterns) {
        List<String> shown = patterns.stream()
                .filter(pattern -> !pattern.equals("_"))
                .limit(MOST_SHOWN)
                .map(Reporter::quote)
                .toList();
        return String.join(", ", shown) + (shown.size() < patterns.size() ? ", and more" : "");
    }

    /** Its fix adds an arm for each pattern, each on a line of its own if the closing brace has one. */
    static Hint hint(List<String> patterns, String body, Expression.Switch syntax, SourceFile file) {
        int brace = syntax.span().end() - 1;
        if (file.text().charAt(brace) != '}') {
            return Hint.of(advice(patterns));
        }
        int lineStart = file.lineSpan(file.line(brace)).start();
        boolean hasOwnLine = file.text().substring(lineStart, brace).isBlank();
        String before = hasOwnLine ? armIndent(syntax, file) : "";
        String arms = patterns.stream()
                .map(pattern -> before + (pattern.equals("_") ? "default" : "case " + pattern) + " -> " + body
                        + (hasOwnLine ? "\n" : " "))
                .collect(Collectors.joining());
        int place = hasOwnLine ? lineStart : brace;
        return Hint.of(advice(patterns), new Edit(Span.at(place), arms));
    }

    private static String advice(List<String> patterns) {
        if (patterns.equals(List.of("_"))) {
            return "add `default -> ...`";
        }
        return patterns.size() > MOST_SHOWN || patterns.contains("_")
                ? "add the missing cases"
                : "add `case " + String.join(", ", patterns) + " -> ...`";
    }

    private static String armIndent(Expression.Switch syntax, SourceFile file) {
        int line = file.line(syntax.span().start());
        int armLine = syntax.arms().isEmpty()
                ? line
                : file.line(syntax.arms().get(0).span().start());
        String indent = file.text(file.lineSpan(armLine)).replaceFirst("(?s)\\S.*", "");
        return armLine != line ? indent : indent + (indent.startsWith("\t") ? "\t" : INDENT);
    }
}
