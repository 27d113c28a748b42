package dev.lorax.transpiler.front.groot.syntax;

import static dev.lorax.transpiler.front.groot.grammar.GrootLexer.INTEGER;

import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.front.antlr.LexicalErrors;
import dev.lorax.transpiler.front.antlr.TokenList;
import dev.lorax.transpiler.front.antlr.TokenScanner;
import dev.lorax.transpiler.front.groot.grammar.GrootLexer;
import dev.lorax.transpiler.source.Span;
import java.util.Set;
import java.util.regex.Pattern;

/** Cuts a text into tokens and comments. What is wrong within a token is reported here, and becomes {@link TokenList#FAULTY}. */
final class Tokenizer extends TokenScanner {

    private static final Set<String> OPERATORS =
            Set.of("+ - * / mod ~ == != < <= > >= =i !=i && || tree elm sib cld".split(" "));
    private static final Pattern INTEGER = Pattern.compile("-?[0-9]+");
    private static final Pattern FEW_DIGITS = Pattern.compile("-?0*[0-9]{1,10}");
    private static final Pattern SHORT_CODE = Pattern.compile("0*[0-9]{1,3}");
    private static final String ESCAPES = "ntrb\\'\" ";
    private static final String ESCAPED = "\n\t\r\b\\'\" ";

    Tokenizer(SyntaxProblems problems) {
        super(GrootLexer::new, problems);
    }

    @Override
    protected void take(int kind, int start, int end) {
        switch (kind) {
            case GrootLexer.BLANKS -> {}
            case GrootLexer.LINE_COMMENT ->
                addComment(text.substring(start, end).replaceFirst(";+", ""), start, end);
            case GrootLexer.COMMENT_START -> blockComment(start);
            case GrootLexer.COMMENT_END ->
                refuse(SyntaxCode.UNEXPECTED_TOKEN, start, end, "ends no comment", "comments do not nest");
            case GrootLexer.VAL, GrootLexer.DEFINE -> definitionWord(kind, start, end);
            case GrootLexer.WORD -> word(start, end);
            case GrootLexer.CHARACTER -> character(start, end);
            case GrootLexer.BAD_CHARACTER ->
                refuse(
                        end == start + 1 ? SyntaxCode.UNCLOSED_QUOTE : SyntaxCode.BAD_CHAR_LITERAL,
                        start,
                        end,
                        "starts neither a character nor a tree",
                        "a character is written `'a'` or `'\\n'`, and a tree `'(1 leaf leaf)`");
            case GrootLexer.STRAY -> stray(start, start, end);
            default -> add(kind, start, end);
        }
    }

    private void definitionWord(int kind, int start, int end) {
        if (tokens.kind(tokens.last()) == GrootLexer.LEFT_PAREN) {
            tokens.relabel(tokens.last(), GrootLexer.DEFINITION_PAREN);
        }
        add(kind, start, end);
    }

    private void refuse(SyntaxCode code, int start, int end, String predicate, String hint) {
        Span span = new Span(start, end);
        problems.report(code, span, problems.quote(span) + " " + predicate, hint);
        add(TokenList.FAULTY, start, end);
    }

    private void blockComment(int start) {
        int close = text.indexOf(";)", start + 2);
        if (close < 0) {
            errors.unclosedComment(start, ";)");
            add(TokenList.FAULTY, start, text.length());
        } else {
            addComment(text.substring(start + 2, close), start, close + 2);
        }
    }

    /** Takes the prefixes off a word, and tells what the rest is. */
    private void word(int start, int end) {
        for (int offset = start; offset < end; offset++) {
            if (text.charAt(offset) > '~') {
                stray(start, offset, end);
                return;
            }
        }
        int rest = start;
        for (; rest < end && isPrefix(rest, end); rest++) {
            add(GrootLexer.PREFIX, rest, rest + 1);
        }
        if (rest < end) {
            bareWord(rest, end);
        }
    }

    private boolean isPrefix(int offset, int end) {
        char sign = text.charAt(offset);
        if (sign != '-' && sign != '!') {
            return false;
        } else if (offset + 1 == end) {
            return text.startsWith("'", end) || (text.startsWith("(", end) && !text.startsWith("(;", end));
        }
        return sign == '-' ? !Character.isDigit(text.charAt(offset + 1)) : !isOperator(offset, end);
    }

    private boolean isOperator(int start, int end) {
        return end - start <= "tree".length() && OPERATORS.contains(text.substring(start, end));
    }

    private void bareWord(int start, int end) {
        String word = text.substring(start, end);
        // After a prefix, the lexer has yet to see whether the rest is a keyword.
        int kind = match(start);
        if (kind != GrootLexer.WORD) {
            add(kind, start, end);
        } else if (isOperator(start, end)) {
            add(GrootLexer.OPERATOR, start, end);
        } else if (INTEGER.matcher(word).matches()) {
            boolean fits = FEW_DIGITS.matcher(word).matches() && Long.parseLong(word) == (int) Long.parseLong(word);
            if (fits) {
                add(GrootLexer.INTEGER, start, end);
            } else {
                String hint = "an `int` is between -2147483648 and 2147483647";
                refuse(SyntaxCode.BAD_NUMBER, start, end, "does not fit an `int`", hint);
            }
        } else if (!Character.isLetter(word.charAt(0))) {
            malformed(word, start, end);
        } else if (word.length() > TextLimits.MAX_NAME_LENGTH) {
            problems.report(TextLimits.nameTooLong(problems.file(), new Span(start, end)));
            add(TokenList.FAULTY, start, end);
        } else {
            add(GrootLexer.NAME, start, end);
        }
    }

    private void malformed(String word, int start, int end) {
        if (word.equals("!")) {
            refuse(SyntaxCode.MISSING_PART, start, end, "must touch what it negates", "write `!b` or `(not b)`");
        } else if (Character.isDigit(word.charAt(word.startsWith("-") ? 1 : 0))) {
            refuse(SyntaxCode.BAD_NUMBER, start, end, "is not an integer", "write decimal digits alone");
        } else {
            String hint = switch (word.charAt(0)) {
                case '#' -> "the truth values are `#t` and `#f`";
                case '"' -> "there are no strings; a character is written `'a'`";
                case '=' -> "equality is `==`";
                case '%' -> "the remainder is `mod`";
                default -> "a name starts with a letter, and a blank follows an operator";
            };
            refuse(SyntaxCode.UNEXPECTED_TOKEN, start, end, "is not a name, a value or an operator", hint);
        }
    }

    private void character(int start, int end) {
        if (text.charAt(start + 1) == '(' && !endsCharacter(end)) {
            add(GrootLexer.QUOTED_PAREN, start, start + 2);
        } else if (valueOf(text.substring(start, end)) >= 0) {
            add(GrootLexer.CHARACTER, start, end);
        } else if (text.charAt(start + 1) == '\\') {
            String hint = "the escapes are `\\n \\t \\r \\b \\\\ \\' \\\"`, `\\` and a space, and a code up to `\\255`";
            refuse(SyntaxCode.BAD_ESCAPE, start, end, "holds no escape", hint);
        } else {
            refuse(SyntaxCode.BAD_CHAR_LITERAL, start, end, "takes two UTF-16 units", "a `char` holds one");
        }
    }

    private boolean endsCharacter(int offset) {
        return offset == text.length()
                || "()[]{};".indexOf(text.charAt(offset)) >= 0
                || Character.isWhitespace(text.charAt(offset))
                || Character.isSpaceChar(text.charAt(offset));
    }

    /** The code of a character between its quotes, or -1 if it has none. */
    static int valueOf(String literal) {
        String inside = literal.substring(1, literal.length() - 1);
        if (inside.charAt(0) != '\\') {
            return inside.length() == 1 ? inside.charAt(0) : -1;
        }
        String escape = inside.substring(1);
        if (SHORT_CODE.matcher(escape).matches()) {
            return Integer.parseInt(escape) <= 255 ? Integer.parseInt(escape) : -1;
        }
        return ESCAPES.contains(escape) ? ESCAPED.charAt(ESCAPES.indexOf(escape)) : -1;
    }

    /** Refuses the token in which a character stands that is no part of the language. */
    private void stray(int start, int offset, int end) {
        int after = text.offsetByCodePoints(offset, 1);
        char culprit = text.charAt(offset);
        if (LexicalErrors.isDash(culprit)) {
            errors.dash(offset, after);
        } else if (LexicalErrors.isCurlyQuote(culprit)) {
            errors.curlyQuotes(offset, after);
        } else {
            problems.report(
                    SyntaxCode.STRAY_CHARACTER,
                    new Span(offset, after),
                    LexicalErrors.describe(text.codePointAt(offset)) + " can only stand in a character or a comment",
                    culprit > '~' ? "names and operators are ASCII" : null);
        }
        add(TokenList.FAULTY, start, end);
    }
}
