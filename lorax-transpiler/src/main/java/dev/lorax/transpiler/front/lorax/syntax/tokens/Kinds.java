package dev.lorax.transpiler.front.lorax.syntax.tokens;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.*;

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
        return (kind >= IF && kind <= RETURN) || kind == ELSE_BEFORE_IF;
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
            case NAME, INT, FLOAT, CHAR, STRING, LESS, MINUS, NOT, INCREMENT, DECREMENT -> true;
            default -> isLiteral(kind) || isOpener(kind);
        };
    }

    public static boolean startsStatement(int kind) {
        return switch (kind) {
            case IF, FOR, WHILE, BREAK, CONTINUE, RETURN, SEMICOLON -> true;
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
