package dev.lorax.transpiler.front.lorax.syntax.tokens;

import dev.lorax.transpiler.diagnostic.Excerpts;
import dev.lorax.transpiler.front.Problems;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.source.Span;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The wording of errors within a token. */
final class LexicalErrors {
    private static final String PASTED = "word processors and PDF files put these in; ";

    private final String text;
    private final Problems problems;

    LexicalErrors(String text, Problems problems) {
        this.text = text;
        this.problems = problems;
    }

    static boolean isDash(char character) {
        return (character >= '\u2010' && character <= '\u2015') || character == '\u2212';
    }

    void unclosedComment(int start) {
        problems.report(
                SyntaxCode.UNCLOSED_COMMENT,
                new Span(start, start + 2),
                "this comment is never closed",
                "end it with `*/`");
    }

    void unclosedQuote(int start, int end) {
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

    void curlyQuotes(int start, int end) {
        char straight = text.charAt(start) >= '\u201C' ? '"' : '\'';
        problems.report(
                SyntaxCode.PASTED_PUNCTUATION,
                new Span(start, end),
                describe(text.charAt(start)) + " is a curly quote",
                PASTED + "type the straight quote `" + straight + "`");
    }

    void dash(int start, int end) {
        problems.report(
                SyntaxCode.PASTED_PUNCTUATION,
                new Span(start, end),
                describe(text.charAt(start)) + " is a typographic dash",
                PASTED + "type `-`, or `--` if it stands for two");
    }

    void badNumber(int start, int end, int wordEnd) {
        Span span = new Span(start, wordEnd);
        String hint = switch (Character.toLowerCase(text.charAt(end))) {
            case 'x', 'b', 'o' -> "numbers are decimal, and a name cannot start with a digit";
            case '_' -> "write the digits without `_`";
            case 'f', 'd' ->
                wordEnd == end + 1
                        ? "leave out the suffix: a number with a point is a `float`, or a `double` where one is wanted"
                        : "a name cannot start with a digit";
            case 'e' -> "an exponent needs digits, as in `1.5e3`";
            case 'l' -> "only an integer takes the suffix `L`";
            default -> "a name cannot start with a digit";
        };
        problems.report(SyntaxCode.BAD_NUMBER, span, problems.quote(span) + " is not a number", hint);
    }

    void stray(int start, int end) {
        int character = text.codePointAt(start);
        Span span = new Span(start, end);
        switch (character) {
            case '&' -> foreignOperator(span, "\"and\" is `&&`; there are no operators on bits");
            case '|' -> foreignOperator(span, "\"or\" is `||`; there are no operators on bits");
            case '^' -> foreignOperator(span, "a power is `pow(a, b)`, and \"exclusive or\" on `bool`s is `!=`");
            case '~' -> foreignOperator(span, "\"not\" is `!`; there are no operators on bits");
            default ->
                problems.report(
                        SyntaxCode.STRAY_CHARACTER,
                        span,
                        describe(character) + " can only stand in a string, a character literal or a comment",
                        strayHint(character));
        }
    }

    private void foreignOperator(Span span, String hint) {
        problems.report(SyntaxCode.FOREIGN_SYNTAX, span, "Lorax has no operator " + problems.quote(span), hint);
    }

    private static @Nullable String strayHint(int character) {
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
            return "did you mean `" + plain + "`?";
        }
        if (character == '$') {
            return "a name is made of letters, digits and `_`";
        }
        return Excerpts.isInvisible(character) ? "it is invisible in most editors; delete it" : null;
    }

    private static String describe(int character) {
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
