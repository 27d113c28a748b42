package dev.lorax.transpiler.front.antlr;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Excerpts;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.source.Span;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The wording of errors within a token. */
public final class LexicalErrors {
    private static final String PASTED = "word processors and PDF files put these in; ";

    private final String text;
    private final SyntaxProblems problems;
    private int lastBadlyQuotedLine = -1;

    public LexicalErrors(SyntaxProblems problems) {
        this.text = problems.file().text();
        this.problems = problems;
    }

    public static boolean isDash(char character) {
        return (character >= '\u2010' && character <= '\u2015') || character == '\u2212';
    }

    public static boolean isCurlyQuote(int character) {
        return character >= '\u2018' && character <= '\u201E';
    }

    /** Reports a literal that is not closed, or that starts with a curly quote, and gives its likely end. */
    public int badlyQuoted(int start, int matchEnd, String commentStart) {
        int end = likelyEnd(start, matchEnd, commentStart);
        int line = problems.file().line(start);
        // A lone quote on the next line is the other end of the same literal.
        boolean isOtherEnd = end == start + 1 && line == lastBadlyQuotedLine + 1;
        if (text.charAt(start) != '"' && text.charAt(start) != '\'') {
            curlyQuotes(start, end);
        } else if (!isOtherEnd) {
            unclosedQuote(start, end);
        }
        lastBadlyQuotedLine = line;
        return end;
    }

    /** An unclosed literal leaves the punctuation that ends its line to the code, or a swallowed brace would be missed. */
    private int likelyEnd(int start, int matchEnd, String commentStart) {
        int end = matchEnd;
        if (end == text.length() || text.charAt(end) == '\n') {
            int comment = text.substring(start, end).lastIndexOf(" " + commentStart + " ");
            end = comment > 0 ? start + comment : end;
            while (")];{} \t".indexOf(text.charAt(end - 1)) >= 0) {
                end--;
            }
        }
        return end;
    }

    /** Where the letters and digits that start at an offset end. */
    public int endOfWord(int from) {
        int end = from;
        while (end < text.length() && (text.charAt(end) == '_' || Character.isLetterOrDigit(text.codePointAt(end)))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    public void unclosedComment(int start, String closer) {
        problems.report(
                SyntaxCode.UNCLOSED_COMMENT,
                new Span(start, start + 2),
                "this comment is never closed",
                "end it with `" + closer + "`");
    }

    private void unclosedQuote(int start, int end) {
        char quote = text.charAt(start);
        for (int offset = start; offset < end; offset++) {
            if (quote == '"' ? text.charAt(offset) == '\u201D' : text.charAt(offset) == '\u2019') {
                curlyQuotes(offset, offset + 1);
                return;
            }
        }
        String hint = text.startsWith("\\" + quote, end - 2)
                ? "`\\" + quote + "` is a quote within the text; a backslash is written `\\\\`"
                : "end it with `" + quote + "`; a line break within it is written `\\n`";
        String message = "this " + (quote == '"' ? "string" : "character literal") + " is not closed on its line";
        problems.report(SyntaxCode.UNCLOSED_QUOTE, new Span(start, end), message, hint);
    }

    public void curlyQuotes(int start, int end) {
        char straight = text.charAt(start) >= '\u201C' ? '"' : '\'';
        problems.report(
                SyntaxCode.PASTED_PUNCTUATION,
                new Span(start, end),
                describe(text.charAt(start)) + " is a curly quote",
                Hint.of(
                        PASTED + "type the straight quote `" + straight + "`",
                        new Edit(
                                new Span(start, end),
                                text.substring(start, end)
                                        .replaceAll("^[\u2018-\u201F]|[\u2018-\u201F]$", String.valueOf(straight)))));
    }

    public void dash(int start, int end) {
        problems.report(
                SyntaxCode.PASTED_PUNCTUATION,
                new Span(start, end),
                describe(text.charAt(start)) + " is a typographic dash",
                Hint.of(PASTED + "type `-`, or `--` if it stands for two", new Edit(new Span(start, end), "-")));
    }

    public void stray(int start, int end) {
        int character = text.codePointAt(start);
        problems.report(
                SyntaxCode.STRAY_CHARACTER,
                new Span(start, end),
                describe(character) + " can only stand in a string, a character literal or a comment",
                strayHint(character, new Span(start, end)));
    }

    private static @Nullable Hint strayHint(int character, Span span) {
        String plain = switch (character) {
            case '\u00D7', '\u2217' -> "*";
            case '\u00F7' -> "/";
            case '\u2264' -> "<=";
            case '\u2265' -> ">=";
            case '\u2260' -> "!=";
            case '\u2192' -> "->";
            case '`', '\u00B4', '\u00AB', '\u00BB' -> "\"";
            default -> Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC);
        };
        if (plain.codePointAt(0) != character && plain.chars().allMatch(unit -> unit > ' ' && unit < 0x7F)) {
            return Hint.of("did you mean `" + plain + "`?", new Edit(span, plain));
        }
        if (character == '$') {
            return Hint.of("a name is made of letters, digits and `_`");
        }
        return Excerpts.isInvisible(character) ? Hint.remove("it is invisible in most editors; delete it", span) : null;
    }

    public static String describe(int character) {
        if (character == '`') {
            return "a backtick";
        }
        if (character > ' ' && character < 0x7F) {
            return "`" + (char) character + "`";
        }
        String name = Character.getName(character);
        String code = String.format(Locale.ROOT, "U+%04X", character)
                + (name == null ? "" : " " + name.toLowerCase(Locale.ROOT));
        return Excerpts.isInvisible(character) ? code : "`" + Character.toString(character) + "` (" + code + ")";
    }
}
