// While-programs as courses and textbooks write them. docs/course.md is the manual.
//
// Two tokens decide every choice, so parsing is linear. The only ambiguity is
// the dangling else, which goes to the nearest if.
grammar Course;

options { caseInsensitive = true; superClass = parserBase; }

// Some words have two roles, and the front end gives the second its own token.
tokens {
    // In a file whose ifs or loops end in a closer such as fi, od or end.
    CLOSED_IF, CLOSED_ELIF, CLOSED_ELSE, CLOSED_WHILE, CLOSED_FOR,
    DO_LOOP,    // a do that follows no guard
    ARGUMENTS,  // a ( after a name on its line
    POSTFIX,    // a ++ or -- after a name on its line
    BARE_PRINT, // a print with no value on its line
    OF_TYPE,    // a colon before a type
    PROCEDURE,  // the name in a heading
    RETURNS,    // the word before the results in a heading
    TIMES_LOOP, // the loop of LOOP x DO ... END
    SCANF,      // a scanf that is called
    ERROR       // an error before a value on its line
}

program     : sequence (END | END_PROGRAM)? DOT? EOF ;
sequence    : (SEMI | heading | label | statement)* ;
label       : (NAME | NUMBER) COLON ;
heading     : (PROGRAM PROCEDURE? | (FUN | TYPE)? PROCEDURE) parameters? (RETURNS parameters)? (OF_TYPE TYPE)? (IS | EQUALS | BECOMES)? ;
parameters  : ARGUMENTS (NAME | TYPE | VAR | OF_TYPE | COMMA | SEMI)* RPAREN ;

statement
    : declaration | named | prefixed | input | scan | print | jump | assertion
    | block | conditional | closedConditional | whileLoop | forLoop | doLoop | repeatLoop | timesLoop
    ;
block       : LBRACE sequence RBRACE | LPAREN sequence RPAREN | LBRACKET sequence RBRACKET | BEGIN sequence END ;
body        : statement | SEMI ;

declaration : (VAR TYPE? | TYPE) variable (COMMA variable)* ;
variable    : NAME (OF_TYPE TYPE)? ((EQUALS | BECOMES) expression)? ;
// An assignment, a call, or a declaration such as y, z : integer.
named
    : NAME (COMMA NAME)*
      ( (EQUALS | BECOMES | LT MINUS | UPDATE | SLASH_EQUALS) expression (COMMA expression)*
      | OF_TYPE TYPE ((EQUALS | BECOMES) expression)?
      | POSTFIX
      | arguments
      )?
    ;
prefixed    : STEP NAME ;
input       : (READ | HAVOC) (NAME (COMMA NAME)* | arguments) ;
scan        : SCANF LPAREN STRING (COMMA AND NAME)+ RPAREN ;
print       : PRINT expression (COMMA expression)* | BARE_PRINT ;
jump        : SKIP_ | FAIL | BREAK | CONTINUE | HALT | (RETURN | ERROR) expression | GOTO (NAME | NUMBER) ;
assertion   : ASSERT expression ;

conditional : IF expression THEN? body (ELIF expression THEN? body)* (ELSE body)? ;
closedConditional
    : CLOSED_IF expression THEN? sequence (CLOSED_ELIF expression THEN? sequence)* (CLOSED_ELSE sequence)? (FI | END)
    ;
whileLoop   : WHILE expression DO? body | CLOSED_WHILE expression DO? sequence (OD | END) ;
forLoop     : FOR (counter | clauses) DO? body | CLOSED_FOR (counter | clauses) DO? sequence (OD | END) ;
counter     : NAME (EQUALS | BECOMES | FROM) expression (TO | DOWNTO | COMMA) expression ;
clauses     : LPAREN clause SEMI expression? SEMI clause RPAREN ;
clause      : (declaration | named | prefixed | input | print)? ;
doLoop      : DO_LOOP body SEMI? (WHILE | CLOSED_WHILE) expression ;
repeatLoop  : REPEAT sequence UNTIL expression ;
timesLoop   : TIMES_LOOP expression DO sequence (OD | END) ;

arguments   : ARGUMENTS (expression (COMMA expression)*)? RPAREN ;
expression  : conjunction (OR conjunction)* ;
conjunction : negation (AND negation)* ;
negation    : NOT negation | sum ((LT | LE | GT | GE | EQ | NE | EQUALS | SLASH_EQUALS) sum)? ;
sum         : product ((PLUS | MINUS) product)* ;
product     : factor ((TIMES | DIVIDE | REMAINDER) factor)* ;
factor
    : MINUS factor
    | LPAREN (field (COMMA field)*)? RPAREN
    | LBRACKET expression RBRACKET
    | (NAME | READ) arguments?
    | NUMBER | TRUE | FALSE | STRING
    ;
field       : expression (COLON NUMBER)? ; // with the width of Pascal's write(x:4)

ANNOTATION  : 'invariant' | 'inv' | 'variant' | 'decreases' | 'requires' | 'ensures' ;
ASSERT      : 'assert' | 'assume' ;
BEGIN       : 'begin' ;
BREAK       : 'break' ;
CONTINUE    : 'continue' ;
DO          : 'do' | 'loop' ;
DOWNTO      : 'downto' ;
ELIF        : 'elif' | 'elsif' | 'elseif' ;
ELSE        : 'else' ;
END         : 'end' ;
END_PROGRAM : 'end' '_'? 'program' ;
FAIL        : 'fail' | 'abort' ;
FALSE       : 'false' | 'ff' | '\u22A5' ;
FI          : 'fi' | 'end' '_'? 'if' ;
FOR         : 'for' ;
FROM        : 'from' ;
FUN         : 'fun' | 'func' | 'function' | 'proc' | 'procedure' | 'def' | 'fn' | 'method' | 'definition' ;
GOTO        : 'goto' ;
HALT        : 'halt' ;
HAVOC       : 'havoc' ;
IF          : 'if' | 'ifb' ;
IS          : 'is' ;
OD          : 'od' | 'done' | 'wend' | 'end' '_'? ('while' | 'for' | 'do' | 'loop') ;
PRINT       : 'print' | 'println' | 'write' | 'writeln' | 'output' ;
PROGRAM     : 'program' ;
READ        : 'read' | 'readln' | 'input' ;
REPEAT      : 'repeat' ;
RETURN      : 'return' ;
SKIP_       : 'skip' ;
THEN        : 'then' ;
TO          : 'to' ;
TRUE        : 'true' | 'tt' | '\u22A4' ;
TYPE        : 'int' | 'integer' | 'longint' | 'long' | 'nat' | 'bool' | 'boolean' | 'void' | 'com' | 'let' | 'const' ;
UNTIL       : 'until' ;
VAR         : 'var' | 'vars' | 'local' ;
WHILE       : 'while' ;
TEST options { caseInsensitive = false; } : 'TEST' ; // the if of Software Foundations

NOT : '!' | '~' | 'not' | '\u00AC' ;
AND : '&&' | '&' | '/\\' | 'and' | '\u2227' ;
OR  : '||' | '|' | '\\/' | 'or' | '\u2228' ;
LT  : '<' ;
LE  : '<=' | '=<' | '\u2264' | '\u2A7D' ;
GT  : '>' ;
GE  : '>=' | '\u2265' | '\u2A7E' ;
EQ  : '==' ;
NE  : '!=' | '<>' | '~=' | '=/=' | '\u2260' ;

EQUALS       : '=' ;
BECOMES      : ':=' | '::=' | '\u2190' | '\u2254' ;
UPDATE       : [+\-*%] '=' ;
SLASH_EQUALS : '/=' ; // divides in a statement, and compares in an expression
STEP         : '++' | '--' ;
PLUS         : '+' ;
MINUS        : '-' | '\u2212' ;
TIMES        : '*' | '\u00D7' | '\u2217' | '\u00B7' | '\u22C6' ;
DIVIDE       : '/' | 'div' | '\u00F7' ;
REMAINDER    : '%' | 'mod' ;
LPAREN       : '(' ;
RPAREN       : ')' ;
LBRACE       : '{' | '<{' ;
RBRACE       : '}' | '}>' ;
LBRACKET     : '[' ;
RBRACKET     : ']' (' '* '^' ' '* ([0-9a-z_'\u2113]+ | '{' [0-9a-z_']+ '}') | '_'? [0-9]+ | [\u00B9\u00B2\u00B3\u2070-\u2089]+)? ;
COMMA        : ',' ;
COLON        : ':' ;
SEMI         : ';' ;
DOT          : '.' ;

NUMBER : [0-9]+ | '0x' [0-9a-f]+ ;
NAME options { caseInsensitive = false; } : [\p{L}_] [\p{L}\p{M}\p{Nd}_\u200C\u200D']* ;
STRING : '"' (~["\\\n] | '\\' ~'\n')* '"' | '\'' (~['\n] | '\'\'')* '\'' ;

// What stands round #, % and -- decides whether they begin a comment, and (* nests.
COMMENT      : '//' ~'\n'* | '/*' .*? '*/' ;
OPEN_COMMENT : '(*' | '/*' ;
HASH         : '#' ;
SPACE        : [\t\n\u000B\f\r\u001A\p{Zs}\u200B\u2060\uFEFF]+ ;

// No rule of the parser takes these, so each fault has a token to be reported at.
BAD_NUMBER : [0-9]+ ('.' [0-9] | [a-z_]) [0-9a-z_]* ;
ARROW      : '->' | '\u2192' ;
STRAY      : . ;
