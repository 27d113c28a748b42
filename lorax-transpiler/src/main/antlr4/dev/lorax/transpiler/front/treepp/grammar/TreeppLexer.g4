/** The words and signs of Tree++. Any text can be cut into these tokens; Tokenizer reports the faulty ones. */
lexer grammar TreeppLexer;

// What Tokenizer makes of tokens that mean several things, so that the parser needs to see only the next.
tokens {
    // Names that are keywords in the head of a loop, and the name of the function that gives a loop its order.
    IN, RANGE, ORDER,
    // The `func` of a function with a name, and of one without. Any other starts a type.
    FUNCTION, LAMBDA,
    // A `[` before an index, the comma of `(1,)`, and an `else` before `if`.
    INDEX, LAST_COMMA, ELSE_BEFORE_IF
}

INT    : 'int';
FLOAT  : 'float';
BOOL   : 'bool';
CHAR   : 'char';
STRING : 'string';
VOID   : 'void';
TUPLE  : 'tuple';
NODE   : 'node' | 'Node';
FUNC   : 'func';
IF     : 'if';
ELSE   : 'else';
FOR    : 'for';
WHILE  : 'while';
BREAK  : 'break';
RETURN : 'return';
TRUE   : 'true';
FALSE  : 'false';
NULL   : 'NULL';

// SourceStream shows any other letter as `Z`, and any mark or other script's digit as U+0300.
NAME : [A-Za-z_] [A-Za-z_0-9\u0300]*;

// Where a name follows the point, as in `t:3.data`, Tokenizer ends the number before the point.
INTEGER_LITERAL : [0-9]+;
FLOAT_LITERAL   : [0-9]+ '.' [0-9]*;
CHAR_LITERAL    : '\'' (~['\\\n] | ESCAPE)* '\'';
STRING_LITERAL  : '"' (~["\\\n] | ESCAPE)* '"';
fragment ESCAPE : '\\' ~'\n';

// The node operators. Where a `>` closes a type, Tokenizer takes it alone.
ADD     : SHIFT BLANK* '+';
REMOVE  : SHIFT BLANK* '-';
PROMOTE : SHIFT BLANK* '^' '^'?;
SHIFT   : '<<' | '>>';
SWAP    : '^^';

LEFT_PAREN    : '(';
RIGHT_PAREN   : ')';
LEFT_BRACKET  : '[';
RIGHT_BRACKET : ']';
LEFT_BRACE    : '{';
RIGHT_BRACE   : '}';
SEMICOLON     : ';';
COMMA         : ',';
DOT           : '.';
COLON         : ':';
INCREMENT     : '++';
DECREMENT     : '--';
STAR          : '*';
SLASH         : '/';
PERCENT       : '%';
PLUS          : '+';
MINUS         : '-';
LESS          : '<';
LESS_EQUAL    : '<=';
GREATER       : '>';
GREATER_EQUAL : '>=';
EQUAL         : '==';
NOT_EQUAL     : '!=';
NOT           : '!';
AND           : '&&';
OR            : '||';
ASSIGN        : '=';
UPDATE        : [+\-*/%] '=';

SPACE          : BLANK+;
COMMENT_START  : '(*';
fragment BLANK : [ \t\n\f\u000B];

// Mistakes.
FOREIGN_COMMENT : '//' ~'\n'* | '/*' (~'*' | '*'+ ~[*/])* '*'+ '/';
UNCLOSED_QUOTE  : '"' (~["\\\n] | ESCAPE)* '\\'? | '\'' (~['\\\n] | ESCAPE)* '\\'?;
CURLY_QUOTED    : [\u201C-\u201E] ~[\u201C-\u201E"\n]* [\u201C-\u201E"]? | [\u2018-\u201A] ~[\u2018-\u201A'\n]* [\u2018-\u201A']?;
STRAY           : .;
