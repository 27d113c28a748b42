/** One top-level form of (g)ROOT. The next token makes every choice; where two alternatives could take it, the first does. */
parser grammar GrootParser;

options { tokenVocab = GrootLexer; }

form   : (DEFINITION_PAREN (val | define) | expression) EOF;
val    : VAL name expression ')';
define : DEFINE ('(' name parameters | name '(' parameters) expression ')';

expression
    : PREFIX expression
    | '(' (conditional | let | lambda | call)
    | QUOTED_PAREN triple
    | atom
    ;

conditional : IF expression expression expression ')';
let         : LET ('(' ('[' binding ']')+ ')' | binding) expression ')';
binding     : name expression;
lambda      : LAMBDA '(' parameters expression ')';
call        : expression+ ')';

triple : expression branch branch ')';
branch : '(' triple | expression;

parameters : name* ')';
name       : NAME;
atom       : INTEGER | BOOLEAN | CHARACTER | LEAF | NAME | OPERATOR;
