package dev.lorax.transpiler.front.lorax.syntax.tokens;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.*;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_DEGREE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_ELEMENT_TYPE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.BREAK;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CHAR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COMMA;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CONTINUE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DECREMENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DO;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ELSE_BEFORE_IF;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FINAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FLOAT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FLOAT_LITERAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FOR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.GREATER;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.IF;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.INCREMENT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.INT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.INTEGER_LITERAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.MINUS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NOT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NULL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RETURN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SIGN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STAR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STRING;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STRING_LITERAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SWITCH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.THROW;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TILDE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TREE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TRUE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TRY;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TUPLE_END;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.VAR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.WHILE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.YIELD;

/** Families of token kinds. */
public final class Kinds {
    public static final int END = -1;

    private Kinds() {}

    public static boolean isReserved(int kind) {
        return kind >= INT && kind <= NULL;
    }

    public static boolean isTypeWord(int kind) {
        return kind >= INT && kind <= TREE;
    }

    public static boolean isStatementWord(int kind) {
        return (kind >= IF && kind <= RETURN)
                || kind == ELSE_BEFORE_IF
                || kind == DO
                || kind == TRY
                || kind == THROW
                || kind == YIELD;
    }

    public static boolean isNumber(int kind) {
        return kind == INTEGER_LITERAL || kind == FLOAT_LITERAL;
    }

    /** Whether the token is a literal all by itself. */
    public static boolean isLiteral(int kind) {
        return (kind >= INTEGER_LITERAL && kind <= STRING_LITERAL) || (kind >= TRUE && kind <= NULL);
    }

    static boolean isOpener(int kind) {
        return kind == LEFT_PAREN || kind == LEFT_BRACKET || kind == LEFT_BRACE;
    }

    public static boolean isCloser(int kind) {
        return kind == RIGHT_PAREN || kind == RIGHT_BRACKET || kind == RIGHT_BRACE;
    }

    public static boolean startsExpression(int kind) {
        return switch (kind) {
            case NAME, INT, FLOAT, CHAR, STRING, LESS, MINUS, NOT, TILDE, INCREMENT, DECREMENT, SWITCH -> true;
            default -> isLiteral(kind) || isOpener(kind);
        };
    }

    public static boolean startsStatement(int kind) {
        return switch (kind) {
            case IF, FOR, WHILE, BREAK, CONTINUE, RETURN, SEMICOLON, DO, TRY, THROW, YIELD, FINAL, VAR -> true;
            default -> isTypeWord(kind) || startsExpression(kind);
        };
    }

    /** Whether the token can be part of a literal made of constants. */
    public static boolean fitsConstant(int kind) {
        return switch (kind) {
            case COMMA, COLON, MINUS, SIGN, STAR, LESS, GREATER, TUPLE_END, AT_DEGREE, AT_ELEMENT_TYPE -> true;
            default -> isLiteral(kind) || isOpener(kind) || isCloser(kind) || isTypeWord(kind);
        };
    }
}
