package dev.lorax.transpiler.front.leftwrite.syntax;

import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.COMMENT_START;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.DEF;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.DOT;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.INTEGER;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.LEFT_BRACKET;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.LEFT_PARENTHESIS;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.LINE_COMMENT;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.MINUS;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.NAME;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.PARAMETERS;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.RIGHT_BRACKET;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.RIGHT_PARENTHESIS;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.SIGN;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.SPACE;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.STRAY;
import static dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer.STRING;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.front.antlr.LexicalErrors;
import dev.lorax.transpiler.front.antlr.TokenScanner;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer;
import dev.lorax.transpiler.source.Span;
import org.antlr.v4.runtime.misc.IntegerStack;

/** Cuts a file into tokens and comments. It gives up at the first error. */
final class Tokenizer extends TokenScanner {
    private static final String COMMENT_MARK = "%<";

    private final IntegerStack openBraces = new IntegerStack();
    private int openBrackets;
    private int lastClosedBrace;

    Tokenizer(SyntaxProblems problems) {
        super(LeftwriteLexer::new, problems);
    }

    @Override
    protected void take(int kind, int start, int end) {
        Span span = new Span(start, end);
        switch (kind) {
            case SPACE -> {}
            case LINE_COMMENT -> addComment(text.substring(start + 1, end), start, end);
            case COMMENT_START -> blockComment(span);
            case STRAY -> throw stray(start);
            case MINUS -> add(isSign(span) ? SIGN : MINUS, start, end);
            default -> {
                check(kind, span);
                nest(kind, span);
                add(kind, start, end);
            }
        }
    }

    /** One that is never closed runs to the end of the file. */
    private void blockComment(Span opener) {
        int closer = text.indexOf(COMMENT_MARK, opener.end());
        if (closer < 0) {
            addComment(text.substring(opener.end()), opener.start(), text.length());
        } else {
            addComment(text.substring(opener.end(), closer), opener.start(), closer + COMMENT_MARK.length());
        }
    }

    /** A comment counts as white space. */
    private boolean isSign(Span minus) {
        int next = stream.LA(1);
        boolean isSpaceAfter =
                Character.isWhitespace(next) || next == '~' || text.startsWith(COMMENT_MARK, minus.end());
        return !isSpaceAfter && tokens.last() >= 0 && tokens.span(tokens.last()).end() < minus.start();
    }

    private void check(int kind, Span span) {
        if (kind == STRING && (span.end() - span.start() == 1 || text.charAt(span.end() - 1) != '"')) {
            Span quote = new Span(span.start(), span.start() + 1);
            throw problems.giveUp(problems.error(SyntaxCode.UNCLOSED_QUOTE, quote, "this string is never closed")
                    .withHint("end it with `\"`; a string has no escapes"));
        } else if (kind == INTEGER && Double.parseDouble(problems.file().text(span)) > Integer.MAX_VALUE) {
            throw problems.giveUp(problems.error(SyntaxCode.BAD_NUMBER, span, "an integer is at most 2147483647")
                    .withHint("add `.0` to make it a real"));
        } else if (kind == NAME) {
            if (span.end() - span.start() > TextLimits.MAX_NAME_LENGTH) {
                throw problems.giveUp(TextLimits.nameTooLong(problems.file(), span));
            }
            // The lexer takes the letters of every script.
            for (int offset = span.start(); offset < span.end(); offset++) {
                if (text.charAt(offset) > '~') {
                    throw stray(offset);
                }
            }
        }
    }

    private SyntaxProblems.GivenUp stray(int offset) {
        int character = text.codePointAt(offset);
        Span span = new Span(offset, offset + Character.charCount(character));
        Hint hint = switch (character) {
            case ',', ';' ->
                Hint.of(
                        "white space alone parts items and statements",
                        new Edit(span, text.startsWith(" ", span.end()) ? "" : " "));
            case '\'', '\u2018', '\u2019', '\u201C', '\u201D' -> Hint.of("a string stands between two straight `\"`");
            default ->
                LexicalErrors.isDash(text.charAt(offset)) ? Hint.of("did you mean `-`?", new Edit(span, "-")) : null;
        };
        return problems.giveUp(problems.error(
                        SyntaxCode.STRAY_CHARACTER,
                        span,
                        LexicalErrors.describe(character) + " can only stand in a string or a comment")
                .with(hint));
    }

    private void nest(int kind, Span span) {
        if (kind == LEFT_BRACE) {
            if (tokens.kind(tokens.last()) == RIGHT_BRACE && followsDefinedPath(lastClosedBrace)) {
                tokens.relabel(lastClosedBrace, PARAMETERS);
            }
            openBraces.push(tokens.last() + 1);
        } else if (kind == RIGHT_BRACE) {
            lastClosedBrace = openBraces.isEmpty() ? 0 : openBraces.pop();
        } else if (kind == LEFT_BRACKET || kind == LEFT_PARENTHESIS) {
            openBrackets++;
        } else if (kind == RIGHT_BRACKET || kind == RIGHT_PARENTHESIS) {
            openBrackets--;
        }
        if (Math.max(openBraces.size(), openBrackets) > TextLimits.MAX_NESTING) {
            throw problems.tooDeep(kind == LEFT_BRACE ? "braces" : "expressions", span);
        }
    }

    private boolean followsDefinedPath(int brace) {
        int name = brace - 1;
        while (tokens.kind(name) == NAME && tokens.kind(name - 1) == DOT) {
            name -= 2;
        }
        return tokens.kind(name) == NAME && tokens.kind(name - 1) == DEF;
    }
}
