/** The words and signs of leftwrite. Any text can be cut into these tokens; Tokenizer reports the faulty ones. */
lexer grammar LeftwriteLexer;

options { caseInsensitive = true; }

// What Tokenizer makes of tokens that mean several things, so that the parser needs to see only the next.
tokens {
    // A `-` with space before it and none after, and the `{` before the parameters of a `def`.
    SIGN, PARAMETERS
}

DEF : 'def';
DECL : 'decl';
SET : 'set';
COPY : 'copy';
SWAP : 'swap';
IF : 'if';
ELSE : 'else';
FOR : 'for';
WHILE : 'while';
RETURN : 'return';
DONE : 'done';
HALT : 'halt';
LAMBDA : 'lambda';
OBJECT : 'object';
THIS : 'this';
NULL : 'null';
TRUE : 'true';
FALSE : 'false';
INCLUDE : '_include';

NAME : [a-z_] [a-z_0-9]*;
INTEGER : [0-9]+;
REAL : [0-9]+ '.' [0-9]+;
STRING : '"' ~'"'* '"'?;

LEFT_BRACE : '{';
RIGHT_BRACE : '}';
LEFT_BRACKET : '[';
RIGHT_BRACKET : ']';
LEFT_PARENTHESIS : '(';
RIGHT_PARENTHESIS : ')';
DOT : '.';
QUESTION : '?';
NOT : '!';
MINUS : '-';
OPERATOR : [^%*/+#=<>&|] | '!=' | '<=' | '>=';

LINE_COMMENT : '~' ~'\n'*;
COMMENT_START : '%<';
SPACE : [ \t\n\r\f\u000B]+;
STRAY : .;
