/** The syntax of leftwrite. The next token makes every choice; where two alternatives could take it, the first does. */
parser grammar LeftwriteParser;

options { tokenVocab = LeftwriteLexer; }

file : statement* EOF;

statement
    : DEF path (PARAMETERS NAME* '}' body | item)
    | DECL path
    | SET path item
    | (COPY | SWAP) path path
    | IF unary branch (ELSE branch)?
    | WHILE unary branch
    | FOR '(' NAME unary unary expression ')' branch
    | RETURN expression?
    | DONE
    | HALT
    | INCLUDE STRING
    | expression
    ;

branch : body | statement;

body : '{' statement* '}';

// SyntaxBuilder groups the operators by their levels.
expression : unary ((OPERATOR | MINUS | SIGN) unary)*;

item : unary ((OPERATOR | MINUS) unary)*;

unary
    : (INTEGER | REAL | STRING | TRUE | FALSE | NULL | OBJECT | THIS)
    | path (QUESTION | list)?
    | list
    | '[' item* ']'
    | LAMBDA '{' NAME* '}' body list?
    | '(' expression ')'
    | (NOT | MINUS | SIGN) unary
    ;

list : '{' item* '}';

path : NAME ('.' NAME)*;
