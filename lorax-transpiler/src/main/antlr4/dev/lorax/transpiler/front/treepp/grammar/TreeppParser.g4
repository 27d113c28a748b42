/** The syntax of Tree++. The next token makes every choice; where two alternatives could take it, the first does. */
parser grammar TreeppParser;

options { tokenVocab = TreeppLexer; }

file : statement* EOF;

statement
    : variables ';'
    | FUNCTION name function ';'?
    | block
    | ifChain
    | whileLoop
    | FOR (forLoop | eachLoop)
    | BREAK ';'
    | RETURN expression? ';'
    | expression ';'  // `continue` among them, which is no reserved word
    | ';'
    ;

variables : type variable (',' variable)*;
variable  : name ('=' expression)?;
function  : '<' type '>' '(' (parameter (',' parameter)*)? ')' block;
parameter : type name;

block     : '{' statement* '}';
body      : statement;
ifChain   : branch (ELSE_BEFORE_IF branch)* (ELSE body)?;
branch    : IF '(' expression ')' body;
whileLoop : WHILE '(' expression ')' body;
forLoop   : '(' (variables | first=expressions)? ';' expression? ';' step=expressions? ')' body;
eachLoop  : name IN (ORDER '(' ')')? source body;
source    : RANGE '(' expression ',' expression ')' | expression;

type
    : word=(INT | FLOAT | BOOL | CHAR | STRING | VOID)
    | word=(TUPLE | NODE) '<' type '>'
    | word=FUNC ('<' type '>' '(' (type (',' type)*)? ')')?
    ;

expression
    : (INTEGER_LITERAL | FLOAT_LITERAL | CHAR_LITERAL | STRING_LITERAL | TRUE | FALSE | NULL)  # literal
    | NAME                                                          # identifier
    | '(' (expressions LAST_COMMA?)? ')'                            # parentheses
    | '[' (expression ',' expression)? ']'                          # nodeLiteral
    | LAMBDA function                                               # lambda
    | expression '(' expressions? ')'                               # call
    | expression index                                              # item
    | expression '.' name                                           # member
    | expression ':' position                                       # select
    | expression op=('++' | '--')                                   # step
    | op=('-' | '!') expression                                     # unary
    | expression op=('*' | '/' | '%') expression                    # binary
    | expression op=('+' | '-') expression                          # binary
    | expression op=ADD index? expression                           # add
    | expression (op=(REMOVE | PROMOTE | SHIFT) index? | op='^^')   # shift
    | expression op=('<' | '<=' | '>' | '>=') expression            # binary
    | expression op=('==' | '!=') expression                        # binary
    | expression op='&&' expression                                 # binary
    | expression op='||' expression                                 # binary
    | <assoc=right> expression op=('=' | UPDATE) expression         # assign
    ;

expressions : expression (',' expression)*;
index       : INDEX expression ']';
position    : INTEGER_LITERAL | NAME | '(' expression ')';
name        : NAME;
