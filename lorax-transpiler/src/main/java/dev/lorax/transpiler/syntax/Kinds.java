package dev.lorax.transpiler.syntax;

import static dev.lorax.transpiler.syntax.grammar.LoraxLexer.*;

/** Families of token kinds. */
final class Kinds {
    static final int END = -1;

    private Kinds() {}

    static boolean isReserved(int kind) {
        return kind >= INT && kind <= NULL;
    }

    static boolean isTypeWord(int kind) {
        return kind >= INT && kind <= TREE;
    }

    static boolean isStatementWord(int kind) {
        return (kind >= IF && kind <= RETURN) || kind == ELSE_BEFORE_IF;
    }

    static boolean isNumber(int kind) {
        return kind == INTEGER_LITERAL || kind == FLOAT_LITERAL;
    }

    /** Whether the token is a literal all by itself. */
    static boolean isLiteral(int kind) {
        return (kind >= INTEGER_LITERAL && kind <= STRING_LITERAL) || (kind >= TRUE && kind <= NULL);
    }

    static boolean isOpener(int kind) {
        return kind == LEFT_PAREN || kind == LEFT_BRACKET || kind == LEFT_BRACE;
    }

    static boolean isCloser(int kind) {
        return kind == RIGHT_PAREN || kind == RIGHT_BRACKET || kind == RIGHT_BRACE;
    }

    static boolean startsExpression(int kind) {
        return switch (kind) {
            case NAME, INT, FLOAT, CHAR, STRING, LESS, MINUS, NOT, INCREMENT, DECREMENT -> true;
            default -> isLiteral(kind) || isOpener(kind);
        };
    }

    static boolean startsStatement(int kind) {
        return switch (kind) {
            case IF, FOR, WHILE, BREAK, CONTINUE, RETURN, SEMICOLON -> true;
            default -> isTypeWord(kind) || startsExpression(kind);
        };
    }

    /** Whether the token can be part of a literal made of constants. */
    static boolean fitsConstant(int kind) {
        return switch (kind) {
            case COMMA, COLON, MINUS, SIGN, STAR, LESS, GREATER, TUPLE_END, AT_DEGREE, AT_ELEMENT_TYPE -> true;
            default -> isLiteral(kind) || isOpener(kind) || isCloser(kind) || isTypeWord(kind);
        };
    }
}
