package dev.lorax.transpiler.front;

import dev.lorax.transpiler.diagnostic.Code;

/** What can be wrong with a file's bytes, its tokens and its syntax. */
public enum SyntaxCode implements Code {
    FILE_TOO_LARGE(100),
    INVALID_BYTES(101),
    UNMARKED_UTF16(102),
    NESTED_TOO_DEEP(103),
    TOO_MANY_ERRORS(104),
    OUT_OF_MEMORY(105),

    STRAY_CHARACTER(110),
    PASTED_PUNCTUATION(111),
    UNCLOSED_COMMENT(112),
    UNCLOSED_QUOTE(113),
    BAD_ESCAPE(114),
    BAD_CHAR_LITERAL(115),
    BAD_NUMBER(116),

    MISSING_TOKEN(120),
    UNCLOSED_BRACKET(121),
    MISSING_PART(122),
    UNEXPECTED_TOKEN(123),
    RESERVED_WORD(124),
    MISPLACED(125),
    FOREIGN_SYNTAX(126),

    BAD_TREE_DECLARATION(130),
    BAD_TREE_LITERAL(131),
    COMPARISON_IN_TUPLE(132),
    LIST_OR_DICT(133),
    BAD_PATTERN(134),

    MISSING_INCLUDE(140),
    INCLUDE_CYCLE(141);

    private final int number;

    SyntaxCode(int number) {
        this.number = number;
    }

    @Override
    public int number() {
        return number;
    }
}
