package dev.lorax.transpiler.front.lorax.syntax;

/** The operators that stand between two operands. */
public enum Operator {
    TIMES("*"),
    DIVIDE("/"),
    MOD("mod"),
    PLUS("+"),
    MINUS("-"),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    EQUAL("=="),
    NOT_EQUAL("!="),
    AND("&&"),
    OR("||"),
    BIT_AND("&"),
    BIT_OR("|"),
    BIT_XOR("^"),
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT(">>"),
    UNSIGNED_SHIFT_RIGHT(">>>"),
    COMMA(",");

    private static final Operator[] ALL = values();

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    /** The operator that is written so. */
    public static Operator of(String symbol) {
        for (Operator operator : ALL) {
            if (operator.symbol.equals(symbol)) {
                return operator;
            }
        }
        throw new IllegalArgumentException("no operator: " + symbol);
    }

    public boolean isArithmetic() {
        return switch (this) {
            case PLUS, MINUS, TIMES, DIVIDE, MOD -> true;
            default -> false;
        };
    }

    public boolean isBitwise() {
        return switch (this) {
            case BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT -> true;
            default -> false;
        };
    }

    public boolean isEquality() {
        return this == EQUAL || this == NOT_EQUAL;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
