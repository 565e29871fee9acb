// The while-language. docs/language.md is its manual.
//
// One token decides every choice, so parsing is linear. The only ambiguity is
// the dangling else, which goes to the nearest if. Sequences, else-if chains
// and runs of operators are loops, so only true nesting makes the parser recurse.
//
// Line ends are not tokens. The front end checks that statements on one line
// are separated, that var comes first, and that no condition is used as a value.
grammar While;

options { caseInsensitive = true; superClass = parserBase; }

// The front end's token stream makes these: ELSE_IF from `else if`, and LABEL
// from a name before a colon. It also drops spare semicolons, among them the
// one in `if b p; else q`.
//
// The other tokens here are names and signs that mean more in one place only.
// The front end marks them as the parser gets there, so the words stay free to
// be names: INPUT, FOR, TO (to or downto), NO_TEST (the ;; of a for), STEP (the
// first sign of ++ or --) and UPDATE (the first of += and its kin).
tokens { ELSE_IF, LABEL, INPUT, FOR, TO, NO_TEST, STEP, UPDATE }

program     : sequence EOF ;
sequence    : (SEMI | declaration | label | statement | doLoop)* ;
declaration : VAR variable (COMMA variable)* ;
variable    : NAME ((EQUALS | BECOMES) value)? ;
label       : LABEL COLON ;

statement   : simple | conditional | whileLoop | forLoop | block ;
block       : LBRACE sequence RBRACE ;
group       : LPAREN sequence RPAREN ;

simple
    : NAME (arguments | (EQUALS | BECOMES) value | STEP (PLUS | MINUS) | UPDATE EQUALS value)?
    | QUOTED
    | INPUT target (COMMA target)*
    | PRINT arguments
    | ASSERT condition
    | GOTO (NAME | QUOTED)
    | SKIP_ | FAIL | BREAK | CONTINUE | RETURN
    ;
target      : NAME ;

conditional
    : IF condition (THEN arm | bareArm)
      (ELSE_IF condition (THEN arm | bareArm))*
      (ELSE arm)?
    ;
whileLoop   : WHILE condition (DO arm | bareBody) ;
doLoop      : DO arm SEMI? WHILE condition ;
forLoop     : FOR (clauses | bounds) (DO arm | bareBody) ;
clauses     : LPAREN simple? forTest simple? RPAREN ;
forTest     : SEMI condition SEMI | NO_TEST ;
bounds      : counter TO value ;
counter     : NAME (EQUALS | BECOMES) value ;

// Only after a keyword may parentheses group statements, and a do that follows
// a loop's guard never starts a loop of its own.
arm         : group | label* (statement | doLoop) ;
bareArm     : label* (statement | doLoop) ;
bareBody    : statement | label+ (statement | doLoop) ;

// A QUOTED that is a whole argument of print is a string.
condition   : disjunction ;
value       : disjunction ;
arguments   : LPAREN (value (COMMA value)*)? RPAREN ;

disjunction : conjunction (OR conjunction)* ;
conjunction : negation (AND negation)* ;
negation    : NOT negation | sum ((LT | LE | GT | GE | EQ | NE | EQUALS) sum)? ;
sum         : product ((PLUS | MINUS) product)* ;
product     : factor ((TIMES | DIVIDE | REMAINDER) factor)* ;
factor
    : MINUS factor
    | LPAREN disjunction RPAREN
    | NAME arguments?
    | QUOTED | NUMBER | TRUE | FALSE
    ;

ASSERT   : 'assert' ;
BREAK    : 'break' ;
CONTINUE : 'continue' ;
DO       : 'do' ;
ELSE     : 'else' ;
FAIL     : 'fail' ;
FALSE    : 'false' ;
GOTO     : 'goto' ;
IF       : 'if' ;
PRINT    : 'print' ;
RETURN   : 'return' ;
SKIP_    : 'skip' ;
THEN     : 'then' ;
TRUE     : 'true' ;
VAR      : 'var' ;
WHILE    : 'while' ;

NOT : '!' | 'not' | '\u00AC' ;
AND : '&&' | 'and' | '\u2227' ;
OR  : '||' | 'or' | '\u2228' ;
LT  : '<' ;
LE  : '<=' | '\u2264' ;
GT  : '>' ;
GE  : '>=' | '\u2265' ;
EQ  : '==' ;
NE  : '!=' | '\u2260' ;

EQUALS    : '=' ;
BECOMES   : ':=' ;
PLUS      : '+' ;
MINUS     : '-' ;
TIMES     : '*' ;
DIVIDE    : '/' ;
REMAINDER : '%' ;
LPAREN    : '(' ;
RPAREN    : ')' ;
LBRACE    : '{' ;
RBRACE    : '}' ;
COMMA     : ',' ;
COLON     : ':' ;
SEMI      : ';' ;

NUMBER : [0-9]+ | '0x' [0-9a-f]+ ;
NAME options { caseInsensitive = false; } : [\p{L}_] [\p{L}\p{M}\p{Nd}_\u200C\u200D]* ;
QUOTED : '"' (~["\\\n] | '\\' ~'\n')* '"' ;

COMMENT : (('//' | '#') ~'\n'* | '/*' .*? '*/') -> channel(HIDDEN) ;
SPACE   : [\t\n\u000B\f\r\u001A\p{Zs}\u200B\u2060\uFEFF]+ -> channel(HIDDEN) ;

// No rule of the parser takes these, so each fault has a token to be reported at.
BAD_NUMBER   : [0-9] [0-9a-z_.]* ;
OPEN_COMMENT : '/*' ;
STRAY        : . ;
