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
    COMMA(",");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
