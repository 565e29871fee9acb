// The text format of Bril. docs/bril.md is the manual.
//
// One token decides every choice. No word is reserved: opcodes, types and the
// literals true, false and nullptr are names, and the front end checks them.
grammar Bril;

options { superClass = parserBase; }

program     : function* EOF ;
function    : FUNCTION (LPAREN (parameter (COMMA parameter)*)? RPAREN)? annotation? LBRACE (label | instruction)* RBRACE ;
parameter   : NAME annotation ;
annotation  : COLON typeName ;
typeName    : NAME (LT typeName GT)? ;
label       : LABEL COLON ;

// The first name is the destination if an assignment follows, and else the opcode.
instruction : NAME assignment? operand* SEMI ;
assignment  : annotation? EQUALS NAME ;
operand     : NAME | FUNCTION | LABEL | NUMBER | CHARACTER ;

LPAREN : '(' ;
RPAREN : ')' ;
LBRACE : '{' ;
RBRACE : '}' ;
LT     : '<' ;
GT     : '>' ;
COMMA  : ',' ;
COLON  : ':' ;
SEMI   : ';' ;
EQUALS : '=' ;

NAME      : WORD ;
FUNCTION  : '@' WORD ;
LABEL     : '.' WORD ;
NUMBER    : [+-]? (DIGIT+ ('.' DIGIT*)? | '.' DIGIT+) ([eE] [+-]? DIGIT+)? ;
CHARACTER : '\'' (~'\n' | '\\' [0abtnvfr]) '\'' ;

COMMENT : '#' ~'\n'* -> skip ;
SPACE   : [ \t\f\r\n]+ -> skip ;

fragment WORD  : [a-zA-Z_%] [a-zA-Z0-9_%.]* ;
fragment DIGIT : [0-9] ;
