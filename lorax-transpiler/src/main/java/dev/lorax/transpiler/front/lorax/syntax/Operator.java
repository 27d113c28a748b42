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

    @Override
    public String toString() {
        return symbol;
    }
}
