package dev.lorax.transpiler.front.groot.code;

/** What Java knows of the type that is wanted where an expression stands, from the most to the least. */
enum Target {
    /** All of it, as for a variable's value or a result. Only here can a lambda stand. */
    DECLARED,

    /** It is a tree, and other arguments of the same generic call tell of what. */
    FROM_OTHER_ARGUMENTS,

    /** Nothing, and nothing is inferred from it: an operand, a receiver or a statement. */
    STANDALONE,

    /** Nothing, and an enclosing call needs its type before Java looks into any lambda. */
    INFORMS_CALL
}
