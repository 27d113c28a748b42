package dev.lorax.transpiler.front.lorax.syntax.tokens;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.*;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.BLOCK_COMMENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CHAR_LITERAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CURLY_QUOTED;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ELSE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ELSE_BEFORE_IF;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FLOAT_LITERAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.HASH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.IF;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.INTEGER_LITERAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LINE_COMMENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.MINUS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.PERCENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SPACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STRAY;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STRING_LITERAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.UNCLOSED_COMMENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.UNCLOSED_QUOTE;

import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.antlr.LexicalErrors;
import dev.lorax.transpiler.front.antlr.Quoted;
import dev.lorax.transpiler.front.antlr.SourceStream;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer;
import dev.lorax.transpiler.ir.Declarations;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Runs the lexer over a file. A faulty token is reported, and replaced by what its author most likely meant. */
public final class Scanner {
    private final String text;
    private final Tokens tokens;
    private final SyntaxProblems problems;
    private final LexicalErrors errors;
    private final SourceStream stream;
    private final boolean hasQuotedNames;
    private final List<Comment> comments = new ArrayList<>();

    public Scanner(Tokens tokens, boolean hasQuotedNames, SyntaxProblems problems) {
        this.hasQuotedNames = hasQuotedNames;
        this.text = tokens.file().text();
        this.tokens = tokens;
        this.problems = problems;
        this.errors = new LexicalErrors(problems);
        this.stream = new SourceStream(text);
    }

    public List<Comment> comments() {
        return List.copyOf(comments);
    }

    /** Fills the tokens. Gives false if it stopped early, at a token that is nested far too deep. */
    public boolean scan() {
        LoraxLexer lexer = new LoraxLexer(stream);
        Brackets brackets = new Brackets(tokens);
        if (text.startsWith("#!")) {
            stream.seek(tokens.file().lineSpan(1).end());
        }
        // The lexer's simulator is asked directly, as its token objects would only be thrown away.
        while (stream.index() < text.length()) {
            int start = stream.index();
            int kind = lexer.getInterpreter().match(stream, DEFAULT_MODE);
            int token = tokens.size();
            take(kind, start, stream.index());
            if (tokens.size() > token && brackets.isTooDeepAfter(token)) {
                return false;
            }
        }
        tokens.settleDialect();
        if (tokens.dialect() != Dialect.PROPOSAL) {
            new Keywords(tokens).relabel();
        }
        return true;
    }

    private void take(int kind, int start, int end) {
        switch (kind) {
            case SPACE -> {}
            case LINE_COMMENT -> comments.add(new Comment(text.substring(start + 2, end), false, new Span(start, end)));
            case BLOCK_COMMENT ->
                comments.add(new Comment(text.substring(start + 2, end - 2), true, new Span(start, end)));
            case INTEGER_LITERAL, FLOAT_LITERAL -> number(kind, start, end);
            case IF -> {
                if (tokens.kind(tokens.size() - 1) == ELSE) {
                    tokens.relabel(tokens.size() - 1, ELSE_BEFORE_IF);
                }
                tokens.add(kind, start, end);
            }
            case CHAR_LITERAL, STRING_LITERAL -> {
                int token = tokens.add(kind, start, end);
                if (!Quoted.check(text, start, end, Quoted.ESCAPES, problems)) {
                    tokens.markFaulty(token);
                }
            }
            case UNCLOSED_COMMENT -> {
                errors.unclosedComment(start, "*/");
                // Whatever the comment has swallowed is not missing as well.
                tokens.markFaulty(tokens.size());
            }
            case UNCLOSED_QUOTE, CURLY_QUOTED -> addFaulty(STRING_LITERAL, start, errors.badlyQuoted(start, end, "//"));
            case STRAY -> stray(start, end);
            default -> tokens.add(kind, start, end);
        }
    }

    private void number(int kind, int start, int end) {
        int point = start;
        while (point < end && ((text.charAt(point) >= '0' && text.charAt(point) <= '9') || text.charAt(point) == '_')) {
            point++;
        }
        if (point > start && point < end && text.charAt(point) == '.' && nameFollows(point, end)) {
            stream.seek(point);
            tokens.add(INTEGER_LITERAL, start, point);
            return;
        }
        int wordEnd = errors.endOfWord(end);
        if (wordEnd == end || (wordEnd == end + 3 && text.startsWith("mod", end))) {
            tokens.add(kind, start, end);
        } else {
            badNumber(start, end, wordEnd);
            addFaulty(kind, start, wordEnd);
        }
    }

    /** Whether a number's point is that of a member. {@code 4.e3} is a float, but {@code xs#4.e3} is a member. */
    private boolean nameFollows(int point, int end) {
        int previous = tokens.kind(tokens.size() - 1);
        boolean isIndex = previous == HASH || previous == PERCENT || previous == AT;
        int next = point + 1;
        while (isIndex && next < text.length() && isSpace(text.charAt(next))) {
            next++;
        }
        boolean startsName =
                next < text.length() && (text.charAt(next) == '_' || Character.isLetter(text.codePointAt(next)));
        return startsName && (isIndex || end == next || errors.endOfWord(end) > end);
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    private void stray(int start, int end) {
        int previous = tokens.size() - 1;
        int close =
                hasQuotedNames && text.charAt(start) == Declarations.QUOTE ? text.indexOf(Declarations.QUOTE, end) : -1;
        if (close > 0) {
            tokens.add(NAME, end, errors.endOfWord(end));
            stream.seek(close + 1);
        } else if (LexicalErrors.isDash(text.charAt(start))) {
            errors.dash(start, end);
            addFaulty(MINUS, start, end);
        } else if (tokens.kind(previous) == STRAY && tokens.end(previous) == start) {
            tokens.extend(previous, end);
        } else {
            errors.stray(start, end);
            addFaulty(STRAY, start, end);
        }
    }

    private void badNumber(int start, int end, int wordEnd) {
        Span span = new Span(start, wordEnd);
        String hint = switch (Character.toLowerCase(text.charAt(end))) {
            case 'x', 'b', 'o' ->
                "a number is decimal, or written as in `0xFF` or `0b101`; a name cannot start with a digit";
            case '_' -> "a `_` in a number stands between two digits";
            case 'e' -> "an exponent needs digits, as in `1.5e3`";
            case 'l' -> "only an integer takes the suffix `L`";
            default -> "a name cannot start with a digit";
        };
        problems.report(SyntaxCode.BAD_NUMBER, span, problems.quote(span) + " is not a number", hint);
    }

    private void addFaulty(int kind, int start, int end) {
        tokens.markFaulty(tokens.add(kind, start, end));
        stream.seek(end);
    }
}
