package dev.lorax.transpiler.front.groot.code;

/** What Java knows of the type that is wanted where an expression stands, from the most to the least. */
enum Place {
    /** All of it, as for a variable's value or a result. Only here can a lambda stand. */
    DECLARED,

    /** It is a tree, and other arguments of the same generic call tell of what. */
    SETTLED,

    /** Nothing, and nothing is inferred from it: an operand, a receiver or a statement. */
    ALONE,

    /** Nothing, and an enclosing call needs its type before Java looks into any lambda. */
    TELLING
}
