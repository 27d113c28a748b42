package dev.lorax.transpiler.diagnostic;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays a diagnostic out for a reader, in several lines with no final line end.
 *
 * <pre>
 * sum.lrx:2:18: error: expected `)` after `2` [L121]
 *  2 |     return (1 + 2;
 *    |                  ^
 * sum.lrx:2:12: note: to close this `(`
 *  2 |     return (1 + 2;
 *    |            -
 * </pre>
 */
public final class DiagnosticRenderer {
    private static final int MESSAGE_LENGTH = 300;
    private static final String BOLD = "1";
    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String BLUE = "1;34";
    private static final String CYAN = "1;36";

    private final Diagnostic diagnostic;
    private final boolean isForMaven;
    private final boolean hasColour;
    private final int gutter;
    private final List<String> lines = new ArrayList<>();

    private DiagnosticRenderer(Diagnostic diagnostic, boolean isForMaven, boolean hasColour) {
        this.diagnostic = diagnostic;
        this.isForMaven = isForMaven;
        this.hasColour = hasColour;
        int lastLine = diagnostic.line();
        for (Diagnostic.Related related : diagnostic.related()) {
            lastLine = Math.max(lastLine, related.file().line(related.span().start()));
        }
        this.gutter = Integer.toString(lastLine).length() + 1;
    }

    /** The form that starts with {@code FILE:LINE:COLUMN: error: message [L123]}. */
    public static String terminal(Diagnostic diagnostic, boolean colour) {
        return new DiagnosticRenderer(diagnostic, false, colour).render();
    }

    /** The form that starts with {@code FILE:[LINE,COLUMN] message [L123]}; Maven's log adds the severity. */
    public static String maven(Diagnostic diagnostic) {
        return new DiagnosticRenderer(diagnostic, true, false).render();
    }

    private String render() {
        String colour = diagnostic.isError() ? RED : YELLOW;
        String severity = isForMaven ? "" : paint(colour, diagnostic.isError() ? "error:" : "warning:") + " ";
        String message = paint(BOLD, oneLine(diagnostic.message())) + " ["
                + diagnostic.code().id() + "]";
        place(diagnostic.file(), diagnostic.span(), severity + message, "^", colour);
        for (Diagnostic.Related related : diagnostic.related()) {
            place(related.file(), related.span(), paint(CYAN, "note:") + " " + oneLine(related.label()), "-", CYAN);
        }
        String hint = diagnostic.hint();
        if (hint != null) {
            String label = paint(BLUE, "=") + " " + paint(BOLD, "hint:");
            for (String line : hint.lines().toList()) {
                lines.add((" ".repeat(gutter + 1) + label + " " + oneLine(line)).stripTrailing());
                label = " ".repeat("= hint:".length());
            }
        }
        return String.join("\n", lines);
    }

    private void place(SourceFile file, Span span, String heading, String marker, String colour) {
        int line = file.line(span.start());
        int column = file.column(span.start());
        String position = isForMaven ? ":[" + line + "," + column + "]" : ":" + line + ":" + column + ":";
        lines.add(paint(BOLD, Excerpts.harmless(file.path()) + position) + " " + heading);
        if (!file.text().isEmpty()) {
            Snippet snippet = Snippet.of(file, span);
            lines.add((margin(Integer.toString(line)) + snippet.text()).stripTrailing());
            lines.add(margin("") + " ".repeat(snippet.indent()) + paint(colour, marker.repeat(snippet.width())));
        }
    }

    private String margin(String number) {
        return paint(BLUE, " ".repeat(gutter - number.length()) + number + " |") + " ";
    }

    /** Whoever words a message, it cannot flood or command the terminal. */
    private static String oneLine(String text) {
        return Excerpts.shortened(Excerpts.harmless(text), MESSAGE_LENGTH);
    }

    private String paint(String colour, String text) {
        return hasColour ? "\u001B[" + colour + "m" + text + "\u001B[0m" : text;
    }
}
