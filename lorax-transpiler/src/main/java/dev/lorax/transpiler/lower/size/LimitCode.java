package dev.lorax.transpiler.lower.size;

import dev.lorax.transpiler.diagnostic.Code;

/** What is refused because the JVM cannot hold it. */
public enum LimitCode implements Code {
    FUNCTION_TOO_LARGE(701),
    FILE_TOO_LARGE(702),
    TOO_MANY_PARAMETERS(703),
    LITERAL_TOO_WIDE(704),
    TYPE_TOO_LARGE(705);

    private final int number;

    LimitCode(int number) {
        this.number = number;
    }

    @Override
    public int number() {
        return number;
    }
}
