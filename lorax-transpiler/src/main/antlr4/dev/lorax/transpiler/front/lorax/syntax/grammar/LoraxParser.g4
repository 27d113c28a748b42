/**
 * The syntax of Lorax.
 *
 * One token decides every choice, so parsing is linear and an error is found where it stands. Where the next token of
 * the text would not do, Disambiguator looks ahead and puts a marker before it: a token named AT_..., which has no
 * text. To read the syntax, ignore the markers. Words in capitals, such as IMPORT and SWITCH, are not reserved:
 * Keywords and Disambiguator tell them from the names that they are everywhere else.
 */
parser grammar LoraxParser;

options { tokenVocab = LoraxLexer; }

// Files

file        : packageLine? (importLine | declaration)* EOF;
packageLine : PACKAGE path ';';
importLine  : IMPORT STATIC? path (DOT_BEFORE_STAR '*')? ';';
path        : word ('.' word)*;

/** A name in a place where a reserved word counts as one: `big.mod(m)`, `com.acme.tree`. */
word : NAME;

declaration    : PRIVATE? (recordType | enumType | AT_FUNCTION function | AT_TEMPLATE template | variables ';');
recordType     : RECORD NAME parameters ';';
enumType       : ENUM NAME '{' enumCase (',' enumCase?)* ';'? '}';
enumCase       : NAME parameters?;
function       : typeParameters? type NAME parameters block;
typeParameters : '<' NAME (',' NAME)* '>';
parameters     : '(' (parameter (',' parameter)*)? ')';
parameter      : FINAL? type declaredName;

/** A function of the proposal dialect, in which the names of types are plain names. */
template : NAME '(' (NAME (',' NAME)*)? ')' block;

variables  : FINAL? type declarator (',' declarator)*;
declarator : declaredName ('=' expression)?;

/** A tree's element type and degree may follow the name: `tree t <int>(2)`. */
declaredName : NAME elementType? degree?;

/** The variable of a lambda or of `for (x in e)`, whose type may be left out. */
binding : AT_DECLARATION parameter | NAME;

/** The names for the parts of a tuple, a record or a dict's entry. */
partNames : '(' NAME (',' NAME)* ')';

// Types

type          : plainType | treeType | functionType | namedType;
plainType     : 'int' | 'float' | 'bool' | 'char' | 'string';
treeType      : 'tree' elementType? degree?;
functionType  : FUNC '<' type '(' (type (',' type)*)? ')' '>';
namedType     : NAME ('.' word)* typeArguments?;
typeArguments : '<' (type (',' type)*)? '>';
elementType   : '<' type '>';
degree        : AT_DEGREE '(' ('*' | sequence) ')';

// Statements

/** Where both readings parse, a block wins over a list, and a declaration over a comparison. */
statement
    : AT_BLOCK block
    | simpleStatement ';'
    | ifChain
    | whileLoop
    | forLoop
    | doLoop ';'
    | AT_SWITCH switchBlock
    | tryStatement
    | unpacking ';'
    | jump ';'
    | ';'
    ;

block           : '{' statement* '}';
simpleStatement : AT_DECLARATION variables | sequence;
jump            : 'break' | 'continue' | 'return' sequence? | (YIELD | THROW) expression;
ifChain         : branch (ELSE_BEFORE_IF branch)* ('else' body)?;
branch          : 'if' condition body;
whileLoop       : 'while' condition body;
forLoop         : 'for' (AT_EACH eachHeader | forHeader) body;
doLoop          : DO body 'while' condition;
unpacking       : VAR partNames '=' expression;
body            : statement;

condition  : '(' sequence ')';
eachHeader : '(' (binding | VAR? partNames) IN sequence ')';
forHeader  : '(' simpleStatement? ';' test = sequence? ';' step = sequence? ')';

tryStatement   : TRY resources? block catchClause* (FINALLY block)?;
resources      : '(' resource (';' resource?)* ')';
resource       : variables | AT_VARIABLE NAME;
catchClause    : CATCH catchParameter block;
catchParameter : '(' FINAL? type ('|' type)* NAME ')';

// Patterns

switchBlock : SWITCH condition arms;
arms        : '{' (arm | ';')* '}';
arm         : (CASE pattern (',' pattern)* (WHEN expression)? | DEFAULT) ARM_ARROW body;

pattern       : valuePattern slotPatterns? (AS NAME)?;
valuePattern  : literal | AT_TUPLE tuplePattern | AT_DECLARATION type NAME? | namedPattern;
namedPattern  : NAME ('.' word)* (fieldPatterns | OR_EMPTY)?;
tuplePattern  : '<' pattern (',' pattern)* '>';
fieldPatterns : '(' (pattern (',' pattern)*)? ')';
slotPatterns  : '[' (slotPattern (',' slotPattern)*)? ']';
slotPattern   : pattern | '...' NAME?;

// Expressions

/** The comma operator. */
sequence : expression (',' expression)*;

/** Tightest first. A prefix operator may start any operand, so `a == !b` is fine. */
expression
    : operand                                                                          # postfixed
    | ('-' | '~' | '++' | '--') expression                                             # prefixed
    | AT_CAST castType expression                                                      # cast
    | expression ('*' | '/' | 'mod') expression                                        # binary
    | expression ('+' | '-') expression                                                # binary
    | expression SHIFT JOINED+ expression                                              # binary
    | expression ('<' | '<=' | '>' '='?) expression                                    # binary
    | expression INSTANCEOF pattern                                                    # instanceTest
    | expression ('==' | '!=') expression                                              # binary
    | '!' expression                                                                   # prefixed
    | expression '&' expression                                                        # binary
    | expression '^' expression                                                        # binary
    | expression '|' expression                                                        # binary
    | expression '&&' expression                                                       # binary
    | expression '||' expression                                                       # binary
    | <assoc = right> expression whenTrue expression                                   # conditional
    | <assoc = right> expression assignSign expression                                 # assignment
    | AT_LAMBDA lambdaParameters '->' (AT_BLOCK block | expression)                    # lambda
    ;

assignSign       : '=' | '+=' | '-=' | '*=' | '/=' | OTHER_ASSIGN | SHIFT_ASSIGN JOINED+;
castType         : '(' type ')';
whenTrue         : '?' expression ':';
lambdaParameters : NAME | '(' (binding (',' binding)*)? ')';

/** The element type belongs to the first tree literal that the suffixes make: `<int>6[](2)`. */
operand : (AT_ELEMENT_TYPE '<' plainType '>')? primary suffix*;

suffix
    : arguments
    | slots
    | ('%' | '#') index
    | '@' INTEGER_LITERAL?
    | '.' word
    | '++'
    | '--'
    ;

/** Slots with no value before them are the empty tree: `[](4)`. */
primary    : literal | NAME | conversion | group | slots | creation | switchBlock;
index      : literal | NAME (AT_ARGUMENTS arguments)? | conversion | group;
conversion : ('int' | 'float' | 'char' | 'string') arguments;
creation   : NEW namedType arguments;
group      : '(' sequence ')';
arguments  : '(' (expression (',' expression)*)? ')';
slots      : '[' (expression (',' expression)*)? ']' degree?;

literal
    : SIGN? (INTEGER_LITERAL | FLOAT_LITERAL)
    | CHAR_LITERAL
    | STRING_LITERAL
    | 'true'
    | 'false'
    | 'null'
    | tuple
    | collection
    ;

tuple      : '<' expression (',' expression)* TUPLE_END;
collection : '{' (item (',' item)*)? '}';
item       : expression (':' expression)?;
