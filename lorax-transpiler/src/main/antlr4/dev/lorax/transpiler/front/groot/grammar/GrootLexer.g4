/** The words and signs of (g)ROOT. Any text can be cut into these tokens; Tokenizer reports the faulty ones. */
lexer grammar GrootLexer;

// What Tokenizer makes of a WORD, and of the bracket before `val` or `define`.
tokens { NAME, OPERATOR, INTEGER, PREFIX, DEFINITION_PAREN }

VAL     : 'val';
DEFINE  : 'define';
LET     : 'let';
LAMBDA  : 'lambda';
IF      : 'if';
LEAF    : 'leaf';
ANON    : 'anon';
BOOLEAN : '#t' | '#f';
WORD    : [!-&*-:<=>?@A-Z^_`a-z|~]+;

LEFT_PAREN    : '(';
RIGHT_PAREN   : ')';
LEFT_BRACKET  : '[';
RIGHT_BRACKET : ']';
QUOTED_PAREN  : '\'(';

CHARACTER     : '\'' (~[\\\n] | '\\' ([0-9]+ | ~[\n])) '\'';
BAD_CHARACTER : '\'' (~[ \t\n'()[\];]* '\'')?;

COMMENT_START : '(;';
COMMENT_END   : ';)';
LINE_COMMENT  : ';' (~[)\n] ~[\n]*)?;
BLANKS        : [ \t\n\f\u000B]+;
STRAY         : .;
