/** The words and signs of Lorax. Any text can be cut into these tokens; Scanner reports the faulty ones. */
lexer grammar LoraxLexer;

tokens {
    // Names that are keywords in one place only.
    PACKAGE, IMPORT, STATIC, PRIVATE, FINAL, RECORD, ENUM, FUNC, NEW, IN, VAR, DO, TRY, CATCH, FINALLY, THROW,
    SWITCH, CASE, DEFAULT, WHEN, YIELD, INSTANCEOF, AS,

    // An `else` before `if`, a minus before a number, and the `>` that ends a tuple.
    ELSE_BEFORE_IF, SIGN, TUPLE_END,

    // The dot of an import's `.*`, the arrow after a case's patterns, and the `?` of a pattern.
    DOT_BEFORE_STAR, ARM_ARROW, OR_EMPTY,

    // `<` and `>` are brackets too, so a shift is several tokens: its first, and those that are joined to it.
    SHIFT, SHIFT_ASSIGN, JOINED,

    // Markers, which have no text. See LoraxParser.g4.
    AT_FUNCTION, AT_TEMPLATE, AT_DECLARATION, AT_BLOCK, AT_EACH, AT_LAMBDA, AT_ELEMENT_TYPE, AT_DEGREE, AT_ARGUMENTS,
    AT_SWITCH, AT_CAST, AT_TUPLE, AT_VARIABLE
}

// The reserved words. There will never be more.
INT      : 'int';
FLOAT    : 'float';
BOOL     : 'bool';
CHAR     : 'char';
STRING   : 'string';
TREE     : 'tree';
IF       : 'if';
ELSE     : 'else';
FOR      : 'for';
WHILE    : 'while';
BREAK    : 'break';
CONTINUE : 'continue';
RETURN   : 'return';
MOD      : 'mod';
TRUE     : 'true';
FALSE    : 'false';
NULL     : 'null';

NAME : (LETTER | '_') (LETTER | [0-9] | MARK | '_')*;

// Unicode's sets are slow to load and to match, so SourceStream shows the lexer one member for each.
fragment LETTER : [A-Za-z];  // and any other letter
fragment MARK   : '\u0300';  // any combining mark, and any other script's digit

// Where a name follows the point, as in `xs#0.pay`, Scanner ends the number before the point.
INTEGER_LITERAL : (DIGITS | '0' [xX] HEX ('_'* HEX)* | '0' [bB] [01] ('_'* [01])*) [Ll]?;
FLOAT_LITERAL   : ((DIGITS '.' DIGITS? | '.' DIGITS) EXPONENT? | DIGITS EXPONENT) [fFdD]? | DIGITS [fFdD];
CHAR_LITERAL    : '\'' (~['\\\n] | ESCAPE)* '\'';
STRING_LITERAL  : '"' (~["\\\n] | ESCAPE)* '"';

fragment DIGITS   : [0-9] ('_'* [0-9])*;
fragment HEX      : [0-9a-fA-F];
fragment EXPONENT : [eE] [+\-]? DIGITS;
fragment ESCAPE   : '\\' ~'\n';

LEFT_PAREN    : '(';
RIGHT_PAREN   : ')';
LEFT_BRACKET  : '[';
RIGHT_BRACKET : ']';
LEFT_BRACE    : '{';
RIGHT_BRACE   : '}';
SEMICOLON     : ';';
COMMA         : ',';
DOT           : '.';
PERCENT       : '%';
AT            : '@';
HASH          : '#';
INCREMENT     : '++';
DECREMENT     : '--';
STAR          : '*';
SLASH         : '/';
PLUS          : '+';
MINUS         : '-';
LESS          : '<';
LESS_EQUAL    : '<=';
GREATER       : '>';  // `>=` is two tokens, since a `>` that closes a bracket is never part of it
EQUAL         : '==';
NOT_EQUAL     : '!=';
NOT           : '!';
AND           : '&&';
OR            : '||';
QUESTION      : '?';
COLON         : ':';
ASSIGN        : '=';
PLUS_ASSIGN   : '+=';
MINUS_ASSIGN  : '-=';
STAR_ASSIGN   : '*=';
SLASH_ASSIGN  : '/=';
OTHER_ASSIGN  : [%&|^] '=';
ARROW         : '->';
AMPERSAND     : '&';
BAR           : '|';
CARET         : '^';
TILDE         : '~';
ELLIPSIS      : '...';

SPACE         : [ \t\n\f\u000B\p{Zs}]+ -> skip;
LINE_COMMENT  : '//' ~'\n'*;
BLOCK_COMMENT : '/*' COMMENT_TEXT '*'+ '/';

fragment COMMENT_TEXT : (~'*' | '*'+ ~[*/])*;

// Mistakes.
UNCLOSED_COMMENT : '/*' COMMENT_TEXT '*'*;
UNCLOSED_QUOTE   : '"' (~["\\\n] | ESCAPE)* '\\'? | '\'' (~['\\\n] | ESCAPE)* '\\'?;
CURLY_QUOTED     : [\u201C-\u201E] ~[\u201C-\u201E"\n]* [\u201C-\u201E"]? | [\u2018-\u201A] ~[\u2018-\u201A'\n]* [\u2018-\u201A']?;
STRAY            : .;
