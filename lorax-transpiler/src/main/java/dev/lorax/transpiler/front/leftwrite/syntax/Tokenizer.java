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

import dev.lorax.transpiler.front.Problems;
import dev.lorax.transpiler.front.SourceStream;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.antlr.LexicalErrors;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteLexer;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntegerStack;

/** Cuts a file into tokens and comments. It gives up at the first error. */
final class Tokenizer {
    private static final String COMMENT_MARK = "%<";

    final List<CommonToken> tokens = new ArrayList<>();
    final List<Comment> comments = new ArrayList<>();

    private final SourceFile file;
    private final String text;
    private final Problems problems;
    private final SourceStream stream;
    private final IntegerStack openBraces = new IntegerStack();
    private int openBrackets;
    private int lastClosedBrace;

    Tokenizer(SourceFile file, Problems problems) {
        this.file = file;
        this.text = file.text();
        this.problems = problems;
        this.stream = new SourceStream(text);
    }

    void scan() {
        Lexer lexer = new LeftwriteLexer(stream);
        while (stream.index() < text.length()) {
            int start = stream.index();
            int kind = lexer.getInterpreter().match(stream, Lexer.DEFAULT_MODE);
            take(kind, new Span(start, stream.index()));
        }
        add(Token.EOF, new Span(text.length(), text.length()));
    }

    private void take(int kind, Span span) {
        switch (kind) {
            case SPACE -> {}
            case LINE_COMMENT -> comments.add(new Comment(text.substring(span.start() + 1, span.end()), false, span));
            case COMMENT_START -> blockComment(span);
            case STRAY -> throw stray(span.start());
            case MINUS -> add(isSign(span) ? SIGN : MINUS, span);
            default -> {
                check(kind, span);
                nest(kind, span);
                add(kind, span);
            }
        }
    }

    private void add(int kind, Span span) {
        CommonToken token = new CommonToken(kind, file.text(span));
        token.setStartIndex(span.start());
        token.setStopIndex(span.end() - 1);
        tokens.add(token);
    }

    private int kind(int token) {
        return token < 0 ? Token.EOF : tokens.get(token).getType();
    }

    private void blockComment(Span opener) {
        int closer = text.indexOf(COMMENT_MARK, opener.end());
        String words = text.substring(opener.end(), closer < 0 ? text.length() : closer);
        int end = closer < 0 ? text.length() : closer + COMMENT_MARK.length();
        comments.add(new Comment(words, words.contains("\n"), new Span(opener.start(), end)));
        stream.seek(end);
    }

    /** A comment counts as white space. */
    private boolean isSign(Span minus) {
        int next = stream.LA(1);
        boolean isSpaceAfter =
                Character.isWhitespace(next) || next == '~' || text.startsWith(COMMENT_MARK, minus.end());
        return !isSpaceAfter
                && !tokens.isEmpty()
                && tokens.get(tokens.size() - 1).getStopIndex() + 1 < minus.start();
    }

    private void check(int kind, Span span) {
        if (kind == STRING && (span.end() - span.start() == 1 || text.charAt(span.end() - 1) != '"')) {
            Span quote = new Span(span.start(), span.start() + 1);
            throw problems.giveUp(problems.error(SyntaxCode.UNCLOSED_QUOTE, quote, "this string is never closed")
                    .withHint("end it with `\"`; a string has no escapes"));
        } else if (kind == INTEGER && Double.parseDouble(file.text(span)) > Integer.MAX_VALUE) {
            throw problems.giveUp(problems.error(SyntaxCode.BAD_NUMBER, span, "an integer is at most 2147483647")
                    .withHint("add `.0` to make it a real"));
        } else if (kind == NAME) {
            if (span.end() - span.start() > Problems.LONGEST_NAME) {
                throw problems.giveUp(problems.nameTooLong(span));
            }
            // The lexer takes the letters of every script.
            for (int offset = span.start(); offset < span.end(); offset++) {
                if (text.charAt(offset) > '~') {
                    throw stray(offset);
                }
            }
        }
    }

    private Problems.GivenUp stray(int offset) {
        int character = text.codePointAt(offset);
        String hint = switch (character) {
            case ',', ';' -> "white space alone parts items and statements";
            case '\'', '\u2018', '\u2019', '\u201C', '\u201D' -> "a string stands between two straight `\"`";
            default -> LexicalErrors.isDash(text.charAt(offset)) ? "did you mean `-`?" : null;
        };
        return problems.giveUp(problems.error(
                        SyntaxCode.STRAY_CHARACTER,
                        new Span(offset, offset + Character.charCount(character)),
                        LexicalErrors.describe(character) + " can only stand in a string or a comment")
                .withHint(hint));
    }

    private void nest(int kind, Span span) {
        if (kind == LEFT_BRACE) {
            if (kind(tokens.size() - 1) == RIGHT_BRACE && followsDefinedPath(lastClosedBrace)) {
                tokens.get(lastClosedBrace).setType(PARAMETERS);
            }
            openBraces.push(tokens.size());
        } else if (kind == RIGHT_BRACE) {
            lastClosedBrace = openBraces.isEmpty() ? 0 : openBraces.pop();
        } else if (kind == LEFT_BRACKET || kind == LEFT_PARENTHESIS) {
            openBrackets++;
        } else if (kind == RIGHT_BRACKET || kind == RIGHT_PARENTHESIS) {
            openBrackets--;
        }
        if (Math.max(openBraces.size(), openBrackets) > Problems.DEEPEST) {
            throw problems.tooDeep(kind == LEFT_BRACE ? "braces" : "expressions", span);
        }
    }

    private boolean followsDefinedPath(int brace) {
        int name = brace - 1;
        while (kind(name) == NAME && kind(name - 1) == DOT) {
            name -= 2;
        }
        return kind(name) == NAME && kind(name - 1) == DEF;
    }
}
