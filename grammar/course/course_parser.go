// Code generated from Course.g4 by ANTLR 4.13.1. DO NOT EDIT.

package course // Course
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type CourseParser struct {
	parserBase
}

var CourseParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func courseParserInit() {
	staticData := &CourseParserStaticData
	staticData.LiteralNames = []string{
		"", "", "", "'begin'", "'break'", "'continue'", "", "'downto'", "",
		"'else'", "'end'", "", "", "", "", "'for'", "'from'", "", "'goto'",
		"'halt'", "'havoc'", "", "'is'", "", "", "'program'", "", "'repeat'",
		"'return'", "'skip'", "'then'", "'to'", "", "", "'until'", "", "'while'",
		"", "", "", "", "'<'", "", "'>'", "", "'=='", "", "'='", "", "", "'/='",
		"", "'+'", "", "", "", "", "'('", "')'", "", "", "'['", "", "','", "':'",
		"';'", "'.'", "", "", "", "", "", "'#'",
	}
	staticData.SymbolicNames = []string{
		"", "ANNOTATION", "ASSERT", "BEGIN", "BREAK", "CONTINUE", "DO", "DOWNTO",
		"ELIF", "ELSE", "END", "END_PROGRAM", "FAIL", "FALSE", "FI", "FOR",
		"FROM", "FUN", "GOTO", "HALT", "HAVOC", "IF", "IS", "OD", "PRINT", "PROGRAM",
		"READ", "REPEAT", "RETURN", "SKIP_", "THEN", "TO", "TRUE", "TYPE", "UNTIL",
		"VAR", "WHILE", "TEST", "NOT", "AND", "OR", "LT", "LE", "GT", "GE",
		"EQ", "NE", "EQUALS", "BECOMES", "UPDATE", "SLASH_EQUALS", "STEP", "PLUS",
		"MINUS", "TIMES", "DIVIDE", "REMAINDER", "LPAREN", "RPAREN", "LBRACE",
		"RBRACE", "LBRACKET", "RBRACKET", "COMMA", "COLON", "SEMI", "DOT", "NUMBER",
		"NAME", "STRING", "COMMENT", "OPEN_COMMENT", "HASH", "SPACE", "BAD_NUMBER",
		"ARROW", "STRAY", "CLOSED_IF", "CLOSED_ELIF", "CLOSED_ELSE", "CLOSED_WHILE",
		"CLOSED_FOR", "DO_LOOP", "ARGUMENTS", "POSTFIX", "BARE_PRINT", "OF_TYPE",
		"PROCEDURE", "RETURNS", "TIMES_LOOP", "SCANF", "ERROR",
	}
	staticData.RuleNames = []string{
		"program", "sequence", "label", "heading", "parameters", "statement",
		"block", "body", "declaration", "variable", "named", "prefixed", "input",
		"scan", "print", "jump", "assertion", "conditional", "closedConditional",
		"whileLoop", "forLoop", "counter", "clauses", "clause", "doLoop", "repeatLoop",
		"timesLoop", "arguments", "expression", "conjunction", "negation", "sum",
		"product", "factor", "field",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 91, 491, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 1, 0, 1, 0, 3, 0, 73, 8,
		0, 1, 0, 3, 0, 76, 8, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 84,
		8, 1, 10, 1, 12, 1, 87, 9, 1, 1, 2, 1, 2, 1, 2, 1, 3, 1, 3, 3, 3, 94, 8,
		3, 1, 3, 3, 3, 97, 8, 3, 1, 3, 3, 3, 100, 8, 3, 1, 3, 3, 3, 103, 8, 3,
		1, 3, 1, 3, 3, 3, 107, 8, 3, 1, 3, 1, 3, 3, 3, 111, 8, 3, 1, 3, 3, 3, 114,
		8, 3, 1, 4, 1, 4, 5, 4, 118, 8, 4, 10, 4, 12, 4, 121, 9, 4, 1, 4, 1, 4,
		1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5,
		1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 141, 8, 5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6,
		1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 3, 6,
		159, 8, 6, 1, 7, 1, 7, 3, 7, 163, 8, 7, 1, 8, 1, 8, 3, 8, 167, 8, 8, 1,
		8, 3, 8, 170, 8, 8, 1, 8, 1, 8, 1, 8, 5, 8, 175, 8, 8, 10, 8, 12, 8, 178,
		9, 8, 1, 9, 1, 9, 1, 9, 3, 9, 183, 8, 9, 1, 9, 1, 9, 3, 9, 187, 8, 9, 1,
		10, 1, 10, 1, 10, 5, 10, 192, 8, 10, 10, 10, 12, 10, 195, 9, 10, 1, 10,
		1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 203, 8, 10, 1, 10, 1, 10, 1,
		10, 5, 10, 208, 8, 10, 10, 10, 12, 10, 211, 9, 10, 1, 10, 1, 10, 1, 10,
		1, 10, 3, 10, 217, 8, 10, 1, 10, 1, 10, 3, 10, 221, 8, 10, 1, 11, 1, 11,
		1, 11, 1, 12, 1, 12, 1, 12, 1, 12, 5, 12, 230, 8, 12, 10, 12, 12, 12, 233,
		9, 12, 1, 12, 3, 12, 236, 8, 12, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1,
		13, 4, 13, 244, 8, 13, 11, 13, 12, 13, 245, 1, 13, 1, 13, 1, 14, 1, 14,
		1, 14, 1, 14, 5, 14, 254, 8, 14, 10, 14, 12, 14, 257, 9, 14, 1, 14, 3,
		14, 260, 8, 14, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15,
		1, 15, 3, 15, 271, 8, 15, 1, 16, 1, 16, 1, 16, 1, 17, 1, 17, 1, 17, 3,
		17, 279, 8, 17, 1, 17, 1, 17, 1, 17, 1, 17, 3, 17, 285, 8, 17, 1, 17, 1,
		17, 5, 17, 289, 8, 17, 10, 17, 12, 17, 292, 9, 17, 1, 17, 1, 17, 3, 17,
		296, 8, 17, 1, 18, 1, 18, 1, 18, 3, 18, 301, 8, 18, 1, 18, 1, 18, 1, 18,
		1, 18, 3, 18, 307, 8, 18, 1, 18, 1, 18, 5, 18, 311, 8, 18, 10, 18, 12,
		18, 314, 9, 18, 1, 18, 1, 18, 3, 18, 318, 8, 18, 1, 18, 1, 18, 1, 19, 1,
		19, 1, 19, 3, 19, 325, 8, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 3, 19,
		332, 8, 19, 1, 19, 1, 19, 1, 19, 3, 19, 337, 8, 19, 1, 20, 1, 20, 1, 20,
		3, 20, 342, 8, 20, 1, 20, 3, 20, 345, 8, 20, 1, 20, 1, 20, 1, 20, 1, 20,
		1, 20, 3, 20, 352, 8, 20, 1, 20, 3, 20, 355, 8, 20, 1, 20, 1, 20, 1, 20,
		3, 20, 360, 8, 20, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 22, 1,
		22, 1, 22, 1, 22, 3, 22, 372, 8, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 23,
		1, 23, 1, 23, 1, 23, 1, 23, 3, 23, 383, 8, 23, 1, 24, 1, 24, 1, 24, 3,
		24, 388, 8, 24, 1, 24, 1, 24, 1, 24, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25,
		1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 27, 1, 27, 1, 27, 1, 27, 5,
		27, 408, 8, 27, 10, 27, 12, 27, 411, 9, 27, 3, 27, 413, 8, 27, 1, 27, 1,
		27, 1, 28, 1, 28, 1, 28, 5, 28, 420, 8, 28, 10, 28, 12, 28, 423, 9, 28,
		1, 29, 1, 29, 1, 29, 5, 29, 428, 8, 29, 10, 29, 12, 29, 431, 9, 29, 1,
		30, 1, 30, 1, 30, 1, 30, 1, 30, 3, 30, 438, 8, 30, 3, 30, 440, 8, 30, 1,
		31, 1, 31, 1, 31, 5, 31, 445, 8, 31, 10, 31, 12, 31, 448, 9, 31, 1, 32,
		1, 32, 1, 32, 5, 32, 453, 8, 32, 10, 32, 12, 32, 456, 9, 32, 1, 33, 1,
		33, 1, 33, 1, 33, 1, 33, 1, 33, 5, 33, 464, 8, 33, 10, 33, 12, 33, 467,
		9, 33, 3, 33, 469, 8, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1, 33, 1,
		33, 3, 33, 478, 8, 33, 1, 33, 1, 33, 1, 33, 1, 33, 3, 33, 484, 8, 33, 1,
		34, 1, 34, 1, 34, 3, 34, 489, 8, 34, 1, 34, 0, 0, 35, 0, 2, 4, 6, 8, 10,
		12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46,
		48, 50, 52, 54, 56, 58, 60, 62, 64, 66, 68, 0, 17, 1, 0, 10, 11, 1, 0,
		67, 68, 2, 0, 17, 17, 33, 33, 2, 0, 22, 22, 47, 48, 6, 0, 33, 33, 35, 35,
		63, 63, 65, 65, 68, 68, 86, 86, 1, 0, 47, 48, 2, 0, 20, 20, 26, 26, 2,
		0, 28, 28, 91, 91, 2, 0, 10, 10, 14, 14, 2, 0, 10, 10, 23, 23, 2, 0, 16,
		16, 47, 48, 3, 0, 7, 7, 31, 31, 63, 63, 2, 0, 36, 36, 80, 80, 2, 0, 41,
		47, 50, 50, 1, 0, 52, 53, 1, 0, 54, 56, 2, 0, 26, 26, 68, 68, 557, 0, 70,
		1, 0, 0, 0, 2, 85, 1, 0, 0, 0, 4, 88, 1, 0, 0, 0, 6, 99, 1, 0, 0, 0, 8,
		115, 1, 0, 0, 0, 10, 140, 1, 0, 0, 0, 12, 158, 1, 0, 0, 0, 14, 162, 1,
		0, 0, 0, 16, 169, 1, 0, 0, 0, 18, 179, 1, 0, 0, 0, 20, 188, 1, 0, 0, 0,
		22, 222, 1, 0, 0, 0, 24, 225, 1, 0, 0, 0, 26, 237, 1, 0, 0, 0, 28, 259,
		1, 0, 0, 0, 30, 270, 1, 0, 0, 0, 32, 272, 1, 0, 0, 0, 34, 275, 1, 0, 0,
		0, 36, 297, 1, 0, 0, 0, 38, 336, 1, 0, 0, 0, 40, 359, 1, 0, 0, 0, 42, 361,
		1, 0, 0, 0, 44, 367, 1, 0, 0, 0, 46, 382, 1, 0, 0, 0, 48, 384, 1, 0, 0,
		0, 50, 392, 1, 0, 0, 0, 52, 397, 1, 0, 0, 0, 54, 403, 1, 0, 0, 0, 56, 416,
		1, 0, 0, 0, 58, 424, 1, 0, 0, 0, 60, 439, 1, 0, 0, 0, 62, 441, 1, 0, 0,
		0, 64, 449, 1, 0, 0, 0, 66, 483, 1, 0, 0, 0, 68, 485, 1, 0, 0, 0, 70, 72,
		3, 2, 1, 0, 71, 73, 7, 0, 0, 0, 72, 71, 1, 0, 0, 0, 72, 73, 1, 0, 0, 0,
		73, 75, 1, 0, 0, 0, 74, 76, 5, 66, 0, 0, 75, 74, 1, 0, 0, 0, 75, 76, 1,
		0, 0, 0, 76, 77, 1, 0, 0, 0, 77, 78, 5, 0, 0, 1, 78, 1, 1, 0, 0, 0, 79,
		84, 5, 65, 0, 0, 80, 84, 3, 6, 3, 0, 81, 84, 3, 4, 2, 0, 82, 84, 3, 10,
		5, 0, 83, 79, 1, 0, 0, 0, 83, 80, 1, 0, 0, 0, 83, 81, 1, 0, 0, 0, 83, 82,
		1, 0, 0, 0, 84, 87, 1, 0, 0, 0, 85, 83, 1, 0, 0, 0, 85, 86, 1, 0, 0, 0,
		86, 3, 1, 0, 0, 0, 87, 85, 1, 0, 0, 0, 88, 89, 7, 1, 0, 0, 89, 90, 5, 64,
		0, 0, 90, 5, 1, 0, 0, 0, 91, 93, 5, 25, 0, 0, 92, 94, 5, 87, 0, 0, 93,
		92, 1, 0, 0, 0, 93, 94, 1, 0, 0, 0, 94, 100, 1, 0, 0, 0, 95, 97, 7, 2,
		0, 0, 96, 95, 1, 0, 0, 0, 96, 97, 1, 0, 0, 0, 97, 98, 1, 0, 0, 0, 98, 100,
		5, 87, 0, 0, 99, 91, 1, 0, 0, 0, 99, 96, 1, 0, 0, 0, 100, 102, 1, 0, 0,
		0, 101, 103, 3, 8, 4, 0, 102, 101, 1, 0, 0, 0, 102, 103, 1, 0, 0, 0, 103,
		106, 1, 0, 0, 0, 104, 105, 5, 88, 0, 0, 105, 107, 3, 8, 4, 0, 106, 104,
		1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107, 110, 1, 0, 0, 0, 108, 109, 5, 86,
		0, 0, 109, 111, 5, 33, 0, 0, 110, 108, 1, 0, 0, 0, 110, 111, 1, 0, 0, 0,
		111, 113, 1, 0, 0, 0, 112, 114, 7, 3, 0, 0, 113, 112, 1, 0, 0, 0, 113,
		114, 1, 0, 0, 0, 114, 7, 1, 0, 0, 0, 115, 119, 5, 83, 0, 0, 116, 118, 7,
		4, 0, 0, 117, 116, 1, 0, 0, 0, 118, 121, 1, 0, 0, 0, 119, 117, 1, 0, 0,
		0, 119, 120, 1, 0, 0, 0, 120, 122, 1, 0, 0, 0, 121, 119, 1, 0, 0, 0, 122,
		123, 5, 58, 0, 0, 123, 9, 1, 0, 0, 0, 124, 141, 3, 16, 8, 0, 125, 141,
		3, 20, 10, 0, 126, 141, 3, 22, 11, 0, 127, 141, 3, 24, 12, 0, 128, 141,
		3, 26, 13, 0, 129, 141, 3, 28, 14, 0, 130, 141, 3, 30, 15, 0, 131, 141,
		3, 32, 16, 0, 132, 141, 3, 12, 6, 0, 133, 141, 3, 34, 17, 0, 134, 141,
		3, 36, 18, 0, 135, 141, 3, 38, 19, 0, 136, 141, 3, 40, 20, 0, 137, 141,
		3, 48, 24, 0, 138, 141, 3, 50, 25, 0, 139, 141, 3, 52, 26, 0, 140, 124,
		1, 0, 0, 0, 140, 125, 1, 0, 0, 0, 140, 126, 1, 0, 0, 0, 140, 127, 1, 0,
		0, 0, 140, 128, 1, 0, 0, 0, 140, 129, 1, 0, 0, 0, 140, 130, 1, 0, 0, 0,
		140, 131, 1, 0, 0, 0, 140, 132, 1, 0, 0, 0, 140, 133, 1, 0, 0, 0, 140,
		134, 1, 0, 0, 0, 140, 135, 1, 0, 0, 0, 140, 136, 1, 0, 0, 0, 140, 137,
		1, 0, 0, 0, 140, 138, 1, 0, 0, 0, 140, 139, 1, 0, 0, 0, 141, 11, 1, 0,
		0, 0, 142, 143, 5, 59, 0, 0, 143, 144, 3, 2, 1, 0, 144, 145, 5, 60, 0,
		0, 145, 159, 1, 0, 0, 0, 146, 147, 5, 57, 0, 0, 147, 148, 3, 2, 1, 0, 148,
		149, 5, 58, 0, 0, 149, 159, 1, 0, 0, 0, 150, 151, 5, 61, 0, 0, 151, 152,
		3, 2, 1, 0, 152, 153, 5, 62, 0, 0, 153, 159, 1, 0, 0, 0, 154, 155, 5, 3,
		0, 0, 155, 156, 3, 2, 1, 0, 156, 157, 5, 10, 0, 0, 157, 159, 1, 0, 0, 0,
		158, 142, 1, 0, 0, 0, 158, 146, 1, 0, 0, 0, 158, 150, 1, 0, 0, 0, 158,
		154, 1, 0, 0, 0, 159, 13, 1, 0, 0, 0, 160, 163, 3, 10, 5, 0, 161, 163,
		5, 65, 0, 0, 162, 160, 1, 0, 0, 0, 162, 161, 1, 0, 0, 0, 163, 15, 1, 0,
		0, 0, 164, 166, 5, 35, 0, 0, 165, 167, 5, 33, 0, 0, 166, 165, 1, 0, 0,
		0, 166, 167, 1, 0, 0, 0, 167, 170, 1, 0, 0, 0, 168, 170, 5, 33, 0, 0, 169,
		164, 1, 0, 0, 0, 169, 168, 1, 0, 0, 0, 170, 171, 1, 0, 0, 0, 171, 176,
		3, 18, 9, 0, 172, 173, 5, 63, 0, 0, 173, 175, 3, 18, 9, 0, 174, 172, 1,
		0, 0, 0, 175, 178, 1, 0, 0, 0, 176, 174, 1, 0, 0, 0, 176, 177, 1, 0, 0,
		0, 177, 17, 1, 0, 0, 0, 178, 176, 1, 0, 0, 0, 179, 182, 5, 68, 0, 0, 180,
		181, 5, 86, 0, 0, 181, 183, 5, 33, 0, 0, 182, 180, 1, 0, 0, 0, 182, 183,
		1, 0, 0, 0, 183, 186, 1, 0, 0, 0, 184, 185, 7, 5, 0, 0, 185, 187, 3, 56,
		28, 0, 186, 184, 1, 0, 0, 0, 186, 187, 1, 0, 0, 0, 187, 19, 1, 0, 0, 0,
		188, 193, 5, 68, 0, 0, 189, 190, 5, 63, 0, 0, 190, 192, 5, 68, 0, 0, 191,
		189, 1, 0, 0, 0, 192, 195, 1, 0, 0, 0, 193, 191, 1, 0, 0, 0, 193, 194,
		1, 0, 0, 0, 194, 220, 1, 0, 0, 0, 195, 193, 1, 0, 0, 0, 196, 203, 5, 47,
		0, 0, 197, 203, 5, 48, 0, 0, 198, 199, 5, 41, 0, 0, 199, 203, 5, 53, 0,
		0, 200, 203, 5, 49, 0, 0, 201, 203, 5, 50, 0, 0, 202, 196, 1, 0, 0, 0,
		202, 197, 1, 0, 0, 0, 202, 198, 1, 0, 0, 0, 202, 200, 1, 0, 0, 0, 202,
		201, 1, 0, 0, 0, 203, 204, 1, 0, 0, 0, 204, 209, 3, 56, 28, 0, 205, 206,
		5, 63, 0, 0, 206, 208, 3, 56, 28, 0, 207, 205, 1, 0, 0, 0, 208, 211, 1,
		0, 0, 0, 209, 207, 1, 0, 0, 0, 209, 210, 1, 0, 0, 0, 210, 221, 1, 0, 0,
		0, 211, 209, 1, 0, 0, 0, 212, 213, 5, 86, 0, 0, 213, 216, 5, 33, 0, 0,
		214, 215, 7, 5, 0, 0, 215, 217, 3, 56, 28, 0, 216, 214, 1, 0, 0, 0, 216,
		217, 1, 0, 0, 0, 217, 221, 1, 0, 0, 0, 218, 221, 5, 84, 0, 0, 219, 221,
		3, 54, 27, 0, 220, 202, 1, 0, 0, 0, 220, 212, 1, 0, 0, 0, 220, 218, 1,
		0, 0, 0, 220, 219, 1, 0, 0, 0, 220, 221, 1, 0, 0, 0, 221, 21, 1, 0, 0,
		0, 222, 223, 5, 51, 0, 0, 223, 224, 5, 68, 0, 0, 224, 23, 1, 0, 0, 0, 225,
		235, 7, 6, 0, 0, 226, 231, 5, 68, 0, 0, 227, 228, 5, 63, 0, 0, 228, 230,
		5, 68, 0, 0, 229, 227, 1, 0, 0, 0, 230, 233, 1, 0, 0, 0, 231, 229, 1, 0,
		0, 0, 231, 232, 1, 0, 0, 0, 232, 236, 1, 0, 0, 0, 233, 231, 1, 0, 0, 0,
		234, 236, 3, 54, 27, 0, 235, 226, 1, 0, 0, 0, 235, 234, 1, 0, 0, 0, 236,
		25, 1, 0, 0, 0, 237, 238, 5, 90, 0, 0, 238, 239, 5, 57, 0, 0, 239, 243,
		5, 69, 0, 0, 240, 241, 5, 63, 0, 0, 241, 242, 5, 39, 0, 0, 242, 244, 5,
		68, 0, 0, 243, 240, 1, 0, 0, 0, 244, 245, 1, 0, 0, 0, 245, 243, 1, 0, 0,
		0, 245, 246, 1, 0, 0, 0, 246, 247, 1, 0, 0, 0, 247, 248, 5, 58, 0, 0, 248,
		27, 1, 0, 0, 0, 249, 250, 5, 24, 0, 0, 250, 255, 3, 56, 28, 0, 251, 252,
		5, 63, 0, 0, 252, 254, 3, 56, 28, 0, 253, 251, 1, 0, 0, 0, 254, 257, 1,
		0, 0, 0, 255, 253, 1, 0, 0, 0, 255, 256, 1, 0, 0, 0, 256, 260, 1, 0, 0,
		0, 257, 255, 1, 0, 0, 0, 258, 260, 5, 85, 0, 0, 259, 249, 1, 0, 0, 0, 259,
		258, 1, 0, 0, 0, 260, 29, 1, 0, 0, 0, 261, 271, 5, 29, 0, 0, 262, 271,
		5, 12, 0, 0, 263, 271, 5, 4, 0, 0, 264, 271, 5, 5, 0, 0, 265, 271, 5, 19,
		0, 0, 266, 267, 7, 7, 0, 0, 267, 271, 3, 56, 28, 0, 268, 269, 5, 18, 0,
		0, 269, 271, 7, 1, 0, 0, 270, 261, 1, 0, 0, 0, 270, 262, 1, 0, 0, 0, 270,
		263, 1, 0, 0, 0, 270, 264, 1, 0, 0, 0, 270, 265, 1, 0, 0, 0, 270, 266,
		1, 0, 0, 0, 270, 268, 1, 0, 0, 0, 271, 31, 1, 0, 0, 0, 272, 273, 5, 2,
		0, 0, 273, 274, 3, 56, 28, 0, 274, 33, 1, 0, 0, 0, 275, 276, 5, 21, 0,
		0, 276, 278, 3, 56, 28, 0, 277, 279, 5, 30, 0, 0, 278, 277, 1, 0, 0, 0,
		278, 279, 1, 0, 0, 0, 279, 280, 1, 0, 0, 0, 280, 290, 3, 14, 7, 0, 281,
		282, 5, 8, 0, 0, 282, 284, 3, 56, 28, 0, 283, 285, 5, 30, 0, 0, 284, 283,
		1, 0, 0, 0, 284, 285, 1, 0, 0, 0, 285, 286, 1, 0, 0, 0, 286, 287, 3, 14,
		7, 0, 287, 289, 1, 0, 0, 0, 288, 281, 1, 0, 0, 0, 289, 292, 1, 0, 0, 0,
		290, 288, 1, 0, 0, 0, 290, 291, 1, 0, 0, 0, 291, 295, 1, 0, 0, 0, 292,
		290, 1, 0, 0, 0, 293, 294, 5, 9, 0, 0, 294, 296, 3, 14, 7, 0, 295, 293,
		1, 0, 0, 0, 295, 296, 1, 0, 0, 0, 296, 35, 1, 0, 0, 0, 297, 298, 5, 77,
		0, 0, 298, 300, 3, 56, 28, 0, 299, 301, 5, 30, 0, 0, 300, 299, 1, 0, 0,
		0, 300, 301, 1, 0, 0, 0, 301, 302, 1, 0, 0, 0, 302, 312, 3, 2, 1, 0, 303,
		304, 5, 78, 0, 0, 304, 306, 3, 56, 28, 0, 305, 307, 5, 30, 0, 0, 306, 305,
		1, 0, 0, 0, 306, 307, 1, 0, 0, 0, 307, 308, 1, 0, 0, 0, 308, 309, 3, 2,
		1, 0, 309, 311, 1, 0, 0, 0, 310, 303, 1, 0, 0, 0, 311, 314, 1, 0, 0, 0,
		312, 310, 1, 0, 0, 0, 312, 313, 1, 0, 0, 0, 313, 317, 1, 0, 0, 0, 314,
		312, 1, 0, 0, 0, 315, 316, 5, 79, 0, 0, 316, 318, 3, 2, 1, 0, 317, 315,
		1, 0, 0, 0, 317, 318, 1, 0, 0, 0, 318, 319, 1, 0, 0, 0, 319, 320, 7, 8,
		0, 0, 320, 37, 1, 0, 0, 0, 321, 322, 5, 36, 0, 0, 322, 324, 3, 56, 28,
		0, 323, 325, 5, 6, 0, 0, 324, 323, 1, 0, 0, 0, 324, 325, 1, 0, 0, 0, 325,
		326, 1, 0, 0, 0, 326, 327, 3, 14, 7, 0, 327, 337, 1, 0, 0, 0, 328, 329,
		5, 80, 0, 0, 329, 331, 3, 56, 28, 0, 330, 332, 5, 6, 0, 0, 331, 330, 1,
		0, 0, 0, 331, 332, 1, 0, 0, 0, 332, 333, 1, 0, 0, 0, 333, 334, 3, 2, 1,
		0, 334, 335, 7, 9, 0, 0, 335, 337, 1, 0, 0, 0, 336, 321, 1, 0, 0, 0, 336,
		328, 1, 0, 0, 0, 337, 39, 1, 0, 0, 0, 338, 341, 5, 15, 0, 0, 339, 342,
		3, 42, 21, 0, 340, 342, 3, 44, 22, 0, 341, 339, 1, 0, 0, 0, 341, 340, 1,
		0, 0, 0, 342, 344, 1, 0, 0, 0, 343, 345, 5, 6, 0, 0, 344, 343, 1, 0, 0,
		0, 344, 345, 1, 0, 0, 0, 345, 346, 1, 0, 0, 0, 346, 347, 3, 14, 7, 0, 347,
		360, 1, 0, 0, 0, 348, 351, 5, 81, 0, 0, 349, 352, 3, 42, 21, 0, 350, 352,
		3, 44, 22, 0, 351, 349, 1, 0, 0, 0, 351, 350, 1, 0, 0, 0, 352, 354, 1,
		0, 0, 0, 353, 355, 5, 6, 0, 0, 354, 353, 1, 0, 0, 0, 354, 355, 1, 0, 0,
		0, 355, 356, 1, 0, 0, 0, 356, 357, 3, 2, 1, 0, 357, 358, 7, 9, 0, 0, 358,
		360, 1, 0, 0, 0, 359, 338, 1, 0, 0, 0, 359, 348, 1, 0, 0, 0, 360, 41, 1,
		0, 0, 0, 361, 362, 5, 68, 0, 0, 362, 363, 7, 10, 0, 0, 363, 364, 3, 56,
		28, 0, 364, 365, 7, 11, 0, 0, 365, 366, 3, 56, 28, 0, 366, 43, 1, 0, 0,
		0, 367, 368, 5, 57, 0, 0, 368, 369, 3, 46, 23, 0, 369, 371, 5, 65, 0, 0,
		370, 372, 3, 56, 28, 0, 371, 370, 1, 0, 0, 0, 371, 372, 1, 0, 0, 0, 372,
		373, 1, 0, 0, 0, 373, 374, 5, 65, 0, 0, 374, 375, 3, 46, 23, 0, 375, 376,
		5, 58, 0, 0, 376, 45, 1, 0, 0, 0, 377, 383, 3, 16, 8, 0, 378, 383, 3, 20,
		10, 0, 379, 383, 3, 22, 11, 0, 380, 383, 3, 24, 12, 0, 381, 383, 3, 28,
		14, 0, 382, 377, 1, 0, 0, 0, 382, 378, 1, 0, 0, 0, 382, 379, 1, 0, 0, 0,
		382, 380, 1, 0, 0, 0, 382, 381, 1, 0, 0, 0, 382, 383, 1, 0, 0, 0, 383,
		47, 1, 0, 0, 0, 384, 385, 5, 82, 0, 0, 385, 387, 3, 14, 7, 0, 386, 388,
		5, 65, 0, 0, 387, 386, 1, 0, 0, 0, 387, 388, 1, 0, 0, 0, 388, 389, 1, 0,
		0, 0, 389, 390, 7, 12, 0, 0, 390, 391, 3, 56, 28, 0, 391, 49, 1, 0, 0,
		0, 392, 393, 5, 27, 0, 0, 393, 394, 3, 2, 1, 0, 394, 395, 5, 34, 0, 0,
		395, 396, 3, 56, 28, 0, 396, 51, 1, 0, 0, 0, 397, 398, 5, 89, 0, 0, 398,
		399, 3, 56, 28, 0, 399, 400, 5, 6, 0, 0, 400, 401, 3, 2, 1, 0, 401, 402,
		7, 9, 0, 0, 402, 53, 1, 0, 0, 0, 403, 412, 5, 83, 0, 0, 404, 409, 3, 56,
		28, 0, 405, 406, 5, 63, 0, 0, 406, 408, 3, 56, 28, 0, 407, 405, 1, 0, 0,
		0, 408, 411, 1, 0, 0, 0, 409, 407, 1, 0, 0, 0, 409, 410, 1, 0, 0, 0, 410,
		413, 1, 0, 0, 0, 411, 409, 1, 0, 0, 0, 412, 404, 1, 0, 0, 0, 412, 413,
		1, 0, 0, 0, 413, 414, 1, 0, 0, 0, 414, 415, 5, 58, 0, 0, 415, 55, 1, 0,
		0, 0, 416, 421, 3, 58, 29, 0, 417, 418, 5, 40, 0, 0, 418, 420, 3, 58, 29,
		0, 419, 417, 1, 0, 0, 0, 420, 423, 1, 0, 0, 0, 421, 419, 1, 0, 0, 0, 421,
		422, 1, 0, 0, 0, 422, 57, 1, 0, 0, 0, 423, 421, 1, 0, 0, 0, 424, 429, 3,
		60, 30, 0, 425, 426, 5, 39, 0, 0, 426, 428, 3, 60, 30, 0, 427, 425, 1,
		0, 0, 0, 428, 431, 1, 0, 0, 0, 429, 427, 1, 0, 0, 0, 429, 430, 1, 0, 0,
		0, 430, 59, 1, 0, 0, 0, 431, 429, 1, 0, 0, 0, 432, 433, 5, 38, 0, 0, 433,
		440, 3, 60, 30, 0, 434, 437, 3, 62, 31, 0, 435, 436, 7, 13, 0, 0, 436,
		438, 3, 62, 31, 0, 437, 435, 1, 0, 0, 0, 437, 438, 1, 0, 0, 0, 438, 440,
		1, 0, 0, 0, 439, 432, 1, 0, 0, 0, 439, 434, 1, 0, 0, 0, 440, 61, 1, 0,
		0, 0, 441, 446, 3, 64, 32, 0, 442, 443, 7, 14, 0, 0, 443, 445, 3, 64, 32,
		0, 444, 442, 1, 0, 0, 0, 445, 448, 1, 0, 0, 0, 446, 444, 1, 0, 0, 0, 446,
		447, 1, 0, 0, 0, 447, 63, 1, 0, 0, 0, 448, 446, 1, 0, 0, 0, 449, 454, 3,
		66, 33, 0, 450, 451, 7, 15, 0, 0, 451, 453, 3, 66, 33, 0, 452, 450, 1,
		0, 0, 0, 453, 456, 1, 0, 0, 0, 454, 452, 1, 0, 0, 0, 454, 455, 1, 0, 0,
		0, 455, 65, 1, 0, 0, 0, 456, 454, 1, 0, 0, 0, 457, 458, 5, 53, 0, 0, 458,
		484, 3, 66, 33, 0, 459, 468, 5, 57, 0, 0, 460, 465, 3, 68, 34, 0, 461,
		462, 5, 63, 0, 0, 462, 464, 3, 68, 34, 0, 463, 461, 1, 0, 0, 0, 464, 467,
		1, 0, 0, 0, 465, 463, 1, 0, 0, 0, 465, 466, 1, 0, 0, 0, 466, 469, 1, 0,
		0, 0, 467, 465, 1, 0, 0, 0, 468, 460, 1, 0, 0, 0, 468, 469, 1, 0, 0, 0,
		469, 470, 1, 0, 0, 0, 470, 484, 5, 58, 0, 0, 471, 472, 5, 61, 0, 0, 472,
		473, 3, 56, 28, 0, 473, 474, 5, 62, 0, 0, 474, 484, 1, 0, 0, 0, 475, 477,
		7, 16, 0, 0, 476, 478, 3, 54, 27, 0, 477, 476, 1, 0, 0, 0, 477, 478, 1,
		0, 0, 0, 478, 484, 1, 0, 0, 0, 479, 484, 5, 67, 0, 0, 480, 484, 5, 32,
		0, 0, 481, 484, 5, 13, 0, 0, 482, 484, 5, 69, 0, 0, 483, 457, 1, 0, 0,
		0, 483, 459, 1, 0, 0, 0, 483, 471, 1, 0, 0, 0, 483, 475, 1, 0, 0, 0, 483,
		479, 1, 0, 0, 0, 483, 480, 1, 0, 0, 0, 483, 481, 1, 0, 0, 0, 483, 482,
		1, 0, 0, 0, 484, 67, 1, 0, 0, 0, 485, 488, 3, 56, 28, 0, 486, 487, 5, 64,
		0, 0, 487, 489, 5, 67, 0, 0, 488, 486, 1, 0, 0, 0, 488, 489, 1, 0, 0, 0,
		489, 69, 1, 0, 0, 0, 63, 72, 75, 83, 85, 93, 96, 99, 102, 106, 110, 113,
		119, 140, 158, 162, 166, 169, 176, 182, 186, 193, 202, 209, 216, 220, 231,
		235, 245, 255, 259, 270, 278, 284, 290, 295, 300, 306, 312, 317, 324, 331,
		336, 341, 344, 351, 354, 359, 371, 382, 387, 409, 412, 421, 429, 437, 439,
		446, 454, 465, 468, 477, 483, 488,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// CourseParserInit initializes any static state used to implement CourseParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewCourseParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func CourseParserInit() {
	staticData := &CourseParserStaticData
	staticData.once.Do(courseParserInit)
}

// NewCourseParser produces a new parser instance for the optional input antlr.TokenStream.
func NewCourseParser(input antlr.TokenStream) *CourseParser {
	CourseParserInit()
	this := new(CourseParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &CourseParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Course.g4"

	return this
}

// CourseParser tokens.
const (
	CourseParserEOF          = antlr.TokenEOF
	CourseParserANNOTATION   = 1
	CourseParserASSERT       = 2
	CourseParserBEGIN        = 3
	CourseParserBREAK        = 4
	CourseParserCONTINUE     = 5
	CourseParserDO           = 6
	CourseParserDOWNTO       = 7
	CourseParserELIF         = 8
	CourseParserELSE         = 9
	CourseParserEND          = 10
	CourseParserEND_PROGRAM  = 11
	CourseParserFAIL         = 12
	CourseParserFALSE        = 13
	CourseParserFI           = 14
	CourseParserFOR          = 15
	CourseParserFROM         = 16
	CourseParserFUN          = 17
	CourseParserGOTO         = 18
	CourseParserHALT         = 19
	CourseParserHAVOC        = 20
	CourseParserIF           = 21
	CourseParserIS           = 22
	CourseParserOD           = 23
	CourseParserPRINT        = 24
	CourseParserPROGRAM      = 25
	CourseParserREAD         = 26
	CourseParserREPEAT       = 27
	CourseParserRETURN       = 28
	CourseParserSKIP_        = 29
	CourseParserTHEN         = 30
	CourseParserTO           = 31
	CourseParserTRUE         = 32
	CourseParserTYPE         = 33
	CourseParserUNTIL        = 34
	CourseParserVAR          = 35
	CourseParserWHILE        = 36
	CourseParserTEST         = 37
	CourseParserNOT          = 38
	CourseParserAND          = 39
	CourseParserOR           = 40
	CourseParserLT           = 41
	CourseParserLE           = 42
	CourseParserGT           = 43
	CourseParserGE           = 44
	CourseParserEQ           = 45
	CourseParserNE           = 46
	CourseParserEQUALS       = 47
	CourseParserBECOMES      = 48
	CourseParserUPDATE       = 49
	CourseParserSLASH_EQUALS = 50
	CourseParserSTEP         = 51
	CourseParserPLUS         = 52
	CourseParserMINUS        = 53
	CourseParserTIMES        = 54
	CourseParserDIVIDE       = 55
	CourseParserREMAINDER    = 56
	CourseParserLPAREN       = 57
	CourseParserRPAREN       = 58
	CourseParserLBRACE       = 59
	CourseParserRBRACE       = 60
	CourseParserLBRACKET     = 61
	CourseParserRBRACKET     = 62
	CourseParserCOMMA        = 63
	CourseParserCOLON        = 64
	CourseParserSEMI         = 65
	CourseParserDOT          = 66
	CourseParserNUMBER       = 67
	CourseParserNAME         = 68
	CourseParserSTRING       = 69
	CourseParserCOMMENT      = 70
	CourseParserOPEN_COMMENT = 71
	CourseParserHASH         = 72
	CourseParserSPACE        = 73
	CourseParserBAD_NUMBER   = 74
	CourseParserARROW        = 75
	CourseParserSTRAY        = 76
	CourseParserCLOSED_IF    = 77
	CourseParserCLOSED_ELIF  = 78
	CourseParserCLOSED_ELSE  = 79
	CourseParserCLOSED_WHILE = 80
	CourseParserCLOSED_FOR   = 81
	CourseParserDO_LOOP      = 82
	CourseParserARGUMENTS    = 83
	CourseParserPOSTFIX      = 84
	CourseParserBARE_PRINT   = 85
	CourseParserOF_TYPE      = 86
	CourseParserPROCEDURE    = 87
	CourseParserRETURNS      = 88
	CourseParserTIMES_LOOP   = 89
	CourseParserSCANF        = 90
	CourseParserERROR        = 91
)

// CourseParser rules.
const (
	CourseParserRULE_program           = 0
	CourseParserRULE_sequence          = 1
	CourseParserRULE_label             = 2
	CourseParserRULE_heading           = 3
	CourseParserRULE_parameters        = 4
	CourseParserRULE_statement         = 5
	CourseParserRULE_block             = 6
	CourseParserRULE_body              = 7
	CourseParserRULE_declaration       = 8
	CourseParserRULE_variable          = 9
	CourseParserRULE_named             = 10
	CourseParserRULE_prefixed          = 11
	CourseParserRULE_input             = 12
	CourseParserRULE_scan              = 13
	CourseParserRULE_print             = 14
	CourseParserRULE_jump              = 15
	CourseParserRULE_assertion         = 16
	CourseParserRULE_conditional       = 17
	CourseParserRULE_closedConditional = 18
	CourseParserRULE_whileLoop         = 19
	CourseParserRULE_forLoop           = 20
	CourseParserRULE_counter           = 21
	CourseParserRULE_clauses           = 22
	CourseParserRULE_clause            = 23
	CourseParserRULE_doLoop            = 24
	CourseParserRULE_repeatLoop        = 25
	CourseParserRULE_timesLoop         = 26
	CourseParserRULE_arguments         = 27
	CourseParserRULE_expression        = 28
	CourseParserRULE_conjunction       = 29
	CourseParserRULE_negation          = 30
	CourseParserRULE_sum               = 31
	CourseParserRULE_product           = 32
	CourseParserRULE_factor            = 33
	CourseParserRULE_field             = 34
)

// IProgramContext is an interface to support dynamic dispatch.
type IProgramContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Sequence() ISequenceContext
	EOF() antlr.TerminalNode
	DOT() antlr.TerminalNode
	END() antlr.TerminalNode
	END_PROGRAM() antlr.TerminalNode

	// IsProgramContext differentiates from other interfaces.
	IsProgramContext()
}

type ProgramContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProgramContext() *ProgramContext {
	var p = new(ProgramContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_program
	return p
}

func InitEmptyProgramContext(p *ProgramContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_program
}

func (*ProgramContext) IsProgramContext() {}

func NewProgramContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProgramContext {
	var p = new(ProgramContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_program

	return p
}

func (s *ProgramContext) GetParser() antlr.Parser { return s.parser }

func (s *ProgramContext) Sequence() ISequenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISequenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISequenceContext)
}

func (s *ProgramContext) EOF() antlr.TerminalNode {
	return s.GetToken(CourseParserEOF, 0)
}

func (s *ProgramContext) DOT() antlr.TerminalNode {
	return s.GetToken(CourseParserDOT, 0)
}

func (s *ProgramContext) END() antlr.TerminalNode {
	return s.GetToken(CourseParserEND, 0)
}

func (s *ProgramContext) END_PROGRAM() antlr.TerminalNode {
	return s.GetToken(CourseParserEND_PROGRAM, 0)
}

func (s *ProgramContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProgramContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Program() (localctx IProgramContext) {
	localctx = newContext(NewProgramContext)
	p.EnterRule(localctx, 0, CourseParserRULE_program)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(70)
		p.Sequence()
	}
	p.SetState(72)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserEND || _la == CourseParserEND_PROGRAM {
		{
			p.SetState(71)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CourseParserEND || _la == CourseParserEND_PROGRAM) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}
	p.SetState(75)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserDOT {
		{
			p.SetState(74)
			p.Match(CourseParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(77)
		p.Match(CourseParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISequenceContext is an interface to support dynamic dispatch.
type ISequenceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode
	AllHeading() []IHeadingContext
	Heading(i int) IHeadingContext
	AllLabel() []ILabelContext
	Label(i int) ILabelContext
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsSequenceContext differentiates from other interfaces.
	IsSequenceContext()
}

type SequenceContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySequenceContext() *SequenceContext {
	var p = new(SequenceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_sequence
	return p
}

func InitEmptySequenceContext(p *SequenceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_sequence
}

func (*SequenceContext) IsSequenceContext() {}

func NewSequenceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SequenceContext {
	var p = new(SequenceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_sequence

	return p
}

func (s *SequenceContext) GetParser() antlr.Parser { return s.parser }

func (s *SequenceContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(CourseParserSEMI)
}

func (s *SequenceContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserSEMI, i)
}

func (s *SequenceContext) AllHeading() []IHeadingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IHeadingContext); ok {
			len++
		}
	}

	tst := make([]IHeadingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IHeadingContext); ok {
			tst[i] = t.(IHeadingContext)
			i++
		}
	}

	return tst
}

func (s *SequenceContext) Heading(i int) IHeadingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IHeadingContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IHeadingContext)
}

func (s *SequenceContext) AllLabel() []ILabelContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILabelContext); ok {
			len++
		}
	}

	tst := make([]ILabelContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILabelContext); ok {
			tst[i] = t.(ILabelContext)
			i++
		}
	}

	return tst
}

func (s *SequenceContext) Label(i int) ILabelContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelContext)
}

func (s *SequenceContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *SequenceContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *SequenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SequenceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Sequence() (localctx ISequenceContext) {
	localctx = newContext(NewSequenceContext)
	p.EnterRule(localctx, 2, CourseParserRULE_sequence)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(85)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&3028670862136873020) != 0) || ((int64((_la-65)) & ^0x3f) == 0 && ((int64(1)<<(_la-65))&122916877) != 0) {
		p.SetState(83)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 2, p.GetParserRuleContext()) {
		case 1:
			{
				p.SetState(79)
				p.Match(CourseParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case 2:
			{
				p.SetState(80)
				p.Heading()
			}

		case 3:
			{
				p.SetState(81)
				p.Label()
			}

		case 4:
			{
				p.SetState(82)
				p.Statement()
			}

		case antlr.ATNInvalidAltNumber:
			goto errorExit
		}

		p.SetState(87)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILabelContext is an interface to support dynamic dispatch.
type ILabelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	COLON() antlr.TerminalNode
	NAME() antlr.TerminalNode
	NUMBER() antlr.TerminalNode

	// IsLabelContext differentiates from other interfaces.
	IsLabelContext()
}

type LabelContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabelContext() *LabelContext {
	var p = new(LabelContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_label
	return p
}

func InitEmptyLabelContext(p *LabelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_label
}

func (*LabelContext) IsLabelContext() {}

func NewLabelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelContext {
	var p = new(LabelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_label

	return p
}

func (s *LabelContext) GetParser() antlr.Parser { return s.parser }

func (s *LabelContext) COLON() antlr.TerminalNode {
	return s.GetToken(CourseParserCOLON, 0)
}

func (s *LabelContext) NAME() antlr.TerminalNode {
	return s.GetToken(CourseParserNAME, 0)
}

func (s *LabelContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(CourseParserNUMBER, 0)
}

func (s *LabelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Label() (localctx ILabelContext) {
	localctx = newContext(NewLabelContext)
	p.EnterRule(localctx, 4, CourseParserRULE_label)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(88)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CourseParserNUMBER || _la == CourseParserNAME) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(89)
		p.Match(CourseParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IHeadingContext is an interface to support dynamic dispatch.
type IHeadingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PROGRAM() antlr.TerminalNode
	PROCEDURE() antlr.TerminalNode
	AllParameters() []IParametersContext
	Parameters(i int) IParametersContext
	RETURNS() antlr.TerminalNode
	OF_TYPE() antlr.TerminalNode
	AllTYPE() []antlr.TerminalNode
	TYPE(i int) antlr.TerminalNode
	IS() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	BECOMES() antlr.TerminalNode
	FUN() antlr.TerminalNode

	// IsHeadingContext differentiates from other interfaces.
	IsHeadingContext()
}

type HeadingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyHeadingContext() *HeadingContext {
	var p = new(HeadingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_heading
	return p
}

func InitEmptyHeadingContext(p *HeadingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_heading
}

func (*HeadingContext) IsHeadingContext() {}

func NewHeadingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *HeadingContext {
	var p = new(HeadingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_heading

	return p
}

func (s *HeadingContext) GetParser() antlr.Parser { return s.parser }

func (s *HeadingContext) PROGRAM() antlr.TerminalNode {
	return s.GetToken(CourseParserPROGRAM, 0)
}

func (s *HeadingContext) PROCEDURE() antlr.TerminalNode {
	return s.GetToken(CourseParserPROCEDURE, 0)
}

func (s *HeadingContext) AllParameters() []IParametersContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParametersContext); ok {
			len++
		}
	}

	tst := make([]IParametersContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParametersContext); ok {
			tst[i] = t.(IParametersContext)
			i++
		}
	}

	return tst
}

func (s *HeadingContext) Parameters(i int) IParametersContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *HeadingContext) RETURNS() antlr.TerminalNode {
	return s.GetToken(CourseParserRETURNS, 0)
}

func (s *HeadingContext) OF_TYPE() antlr.TerminalNode {
	return s.GetToken(CourseParserOF_TYPE, 0)
}

func (s *HeadingContext) AllTYPE() []antlr.TerminalNode {
	return s.GetTokens(CourseParserTYPE)
}

func (s *HeadingContext) TYPE(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserTYPE, i)
}

func (s *HeadingContext) IS() antlr.TerminalNode {
	return s.GetToken(CourseParserIS, 0)
}

func (s *HeadingContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CourseParserEQUALS, 0)
}

func (s *HeadingContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(CourseParserBECOMES, 0)
}

func (s *HeadingContext) FUN() antlr.TerminalNode {
	return s.GetToken(CourseParserFUN, 0)
}

func (s *HeadingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *HeadingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Heading() (localctx IHeadingContext) {
	localctx = newContext(NewHeadingContext)
	p.EnterRule(localctx, 6, CourseParserRULE_heading)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(99)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserPROGRAM:
		{
			p.SetState(91)
			p.Match(CourseParserPROGRAM)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(93)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 4, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(92)
				p.Match(CourseParserPROCEDURE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}

	case CourseParserFUN, CourseParserTYPE, CourseParserPROCEDURE:
		p.SetState(96)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CourseParserFUN || _la == CourseParserTYPE {
			{
				p.SetState(95)
				_la = p.GetTokenStream().LA(1)

				if !(_la == CourseParserFUN || _la == CourseParserTYPE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		}
		{
			p.SetState(98)
			p.Match(CourseParserPROCEDURE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(102)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserARGUMENTS {
		{
			p.SetState(101)
			p.Parameters()
		}

	}
	p.SetState(106)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserRETURNS {
		{
			p.SetState(104)
			p.Match(CourseParserRETURNS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(105)
			p.Parameters()
		}

	}
	p.SetState(110)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserOF_TYPE {
		{
			p.SetState(108)
			p.Match(CourseParserOF_TYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(109)
			p.Match(CourseParserTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(113)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&422212469260288) != 0 {
		{
			p.SetState(112)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&422212469260288) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IParametersContext is an interface to support dynamic dispatch.
type IParametersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ARGUMENTS() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllTYPE() []antlr.TerminalNode
	TYPE(i int) antlr.TerminalNode
	AllVAR() []antlr.TerminalNode
	VAR(i int) antlr.TerminalNode
	AllOF_TYPE() []antlr.TerminalNode
	OF_TYPE(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode

	// IsParametersContext differentiates from other interfaces.
	IsParametersContext()
}

type ParametersContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyParametersContext() *ParametersContext {
	var p = new(ParametersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_parameters
	return p
}

func InitEmptyParametersContext(p *ParametersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_parameters
}

func (*ParametersContext) IsParametersContext() {}

func NewParametersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParametersContext {
	var p = new(ParametersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_parameters

	return p
}

func (s *ParametersContext) GetParser() antlr.Parser { return s.parser }

func (s *ParametersContext) ARGUMENTS() antlr.TerminalNode {
	return s.GetToken(CourseParserARGUMENTS, 0)
}

func (s *ParametersContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CourseParserRPAREN, 0)
}

func (s *ParametersContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CourseParserNAME)
}

func (s *ParametersContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserNAME, i)
}

func (s *ParametersContext) AllTYPE() []antlr.TerminalNode {
	return s.GetTokens(CourseParserTYPE)
}

func (s *ParametersContext) TYPE(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserTYPE, i)
}

func (s *ParametersContext) AllVAR() []antlr.TerminalNode {
	return s.GetTokens(CourseParserVAR)
}

func (s *ParametersContext) VAR(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserVAR, i)
}

func (s *ParametersContext) AllOF_TYPE() []antlr.TerminalNode {
	return s.GetTokens(CourseParserOF_TYPE)
}

func (s *ParametersContext) OF_TYPE(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserOF_TYPE, i)
}

func (s *ParametersContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CourseParserCOMMA)
}

func (s *ParametersContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserCOMMA, i)
}

func (s *ParametersContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(CourseParserSEMI)
}

func (s *ParametersContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserSEMI, i)
}

func (s *ParametersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParametersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Parameters() (localctx IParametersContext) {
	localctx = newContext(NewParametersContext)
	p.EnterRule(localctx, 8, CourseParserRULE_parameters)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(115)
		p.Match(CourseParserARGUMENTS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(119)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-33)) & ^0x3f) == 0 && ((int64(1)<<(_la-33))&9007238983188485) != 0 {
		{
			p.SetState(116)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-33)) & ^0x3f) == 0 && ((int64(1)<<(_la-33))&9007238983188485) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

		p.SetState(121)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(122)
		p.Match(CourseParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Declaration() IDeclarationContext
	Named() INamedContext
	Prefixed() IPrefixedContext
	Input() IInputContext
	Scan() IScanContext
	Print_() IPrintContext
	Jump() IJumpContext
	Assertion() IAssertionContext
	Block() IBlockContext
	Conditional() IConditionalContext
	ClosedConditional() IClosedConditionalContext
	WhileLoop() IWhileLoopContext
	ForLoop() IForLoopContext
	DoLoop() IDoLoopContext
	RepeatLoop() IRepeatLoopContext
	TimesLoop() ITimesLoopContext

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) Declaration() IDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *StatementContext) Named() INamedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamedContext)
}

func (s *StatementContext) Prefixed() IPrefixedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrefixedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrefixedContext)
}

func (s *StatementContext) Input() IInputContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInputContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInputContext)
}

func (s *StatementContext) Scan() IScanContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScanContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScanContext)
}

func (s *StatementContext) Print_() IPrintContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrintContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrintContext)
}

func (s *StatementContext) Jump() IJumpContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IJumpContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IJumpContext)
}

func (s *StatementContext) Assertion() IAssertionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssertionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAssertionContext)
}

func (s *StatementContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *StatementContext) Conditional() IConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionalContext)
}

func (s *StatementContext) ClosedConditional() IClosedConditionalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClosedConditionalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClosedConditionalContext)
}

func (s *StatementContext) WhileLoop() IWhileLoopContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhileLoopContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhileLoopContext)
}

func (s *StatementContext) ForLoop() IForLoopContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IForLoopContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IForLoopContext)
}

func (s *StatementContext) DoLoop() IDoLoopContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDoLoopContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDoLoopContext)
}

func (s *StatementContext) RepeatLoop() IRepeatLoopContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRepeatLoopContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRepeatLoopContext)
}

func (s *StatementContext) TimesLoop() ITimesLoopContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITimesLoopContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITimesLoopContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Statement() (localctx IStatementContext) {
	localctx = newContext(NewStatementContext)
	p.EnterRule(localctx, 10, CourseParserRULE_statement)
	p.SetState(140)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserTYPE, CourseParserVAR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(124)
			p.Declaration()
		}

	case CourseParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(125)
			p.Named()
		}

	case CourseParserSTEP:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(126)
			p.Prefixed()
		}

	case CourseParserHAVOC, CourseParserREAD:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(127)
			p.Input()
		}

	case CourseParserSCANF:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(128)
			p.Scan()
		}

	case CourseParserPRINT, CourseParserBARE_PRINT:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(129)
			p.Print_()
		}

	case CourseParserBREAK, CourseParserCONTINUE, CourseParserFAIL, CourseParserGOTO, CourseParserHALT, CourseParserRETURN, CourseParserSKIP_, CourseParserERROR:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(130)
			p.Jump()
		}

	case CourseParserASSERT:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(131)
			p.Assertion()
		}

	case CourseParserBEGIN, CourseParserLPAREN, CourseParserLBRACE, CourseParserLBRACKET:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(132)
			p.Block()
		}

	case CourseParserIF:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(133)
			p.Conditional()
		}

	case CourseParserCLOSED_IF:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(134)
			p.ClosedConditional()
		}

	case CourseParserWHILE, CourseParserCLOSED_WHILE:
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(135)
			p.WhileLoop()
		}

	case CourseParserFOR, CourseParserCLOSED_FOR:
		p.EnterOuterAlt(localctx, 13)
		{
			p.SetState(136)
			p.ForLoop()
		}

	case CourseParserDO_LOOP:
		p.EnterOuterAlt(localctx, 14)
		{
			p.SetState(137)
			p.DoLoop()
		}

	case CourseParserREPEAT:
		p.EnterOuterAlt(localctx, 15)
		{
			p.SetState(138)
			p.RepeatLoop()
		}

	case CourseParserTIMES_LOOP:
		p.EnterOuterAlt(localctx, 16)
		{
			p.SetState(139)
			p.TimesLoop()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACE() antlr.TerminalNode
	Sequence() ISequenceContext
	RBRACE() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	BEGIN() antlr.TerminalNode
	END() antlr.TerminalNode

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CourseParserLBRACE, 0)
}

func (s *BlockContext) Sequence() ISequenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISequenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISequenceContext)
}

func (s *BlockContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CourseParserRBRACE, 0)
}

func (s *BlockContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CourseParserLPAREN, 0)
}

func (s *BlockContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CourseParserRPAREN, 0)
}

func (s *BlockContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(CourseParserLBRACKET, 0)
}

func (s *BlockContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(CourseParserRBRACKET, 0)
}

func (s *BlockContext) BEGIN() antlr.TerminalNode {
	return s.GetToken(CourseParserBEGIN, 0)
}

func (s *BlockContext) END() antlr.TerminalNode {
	return s.GetToken(CourseParserEND, 0)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Block() (localctx IBlockContext) {
	localctx = newContext(NewBlockContext)
	p.EnterRule(localctx, 12, CourseParserRULE_block)
	p.SetState(158)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserLBRACE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(142)
			p.Match(CourseParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(143)
			p.Sequence()
		}
		{
			p.SetState(144)
			p.Match(CourseParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(146)
			p.Match(CourseParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(147)
			p.Sequence()
		}
		{
			p.SetState(148)
			p.Match(CourseParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserLBRACKET:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(150)
			p.Match(CourseParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(151)
			p.Sequence()
		}
		{
			p.SetState(152)
			p.Match(CourseParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserBEGIN:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(154)
			p.Match(CourseParserBEGIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(155)
			p.Sequence()
		}
		{
			p.SetState(156)
			p.Match(CourseParserEND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IBodyContext is an interface to support dynamic dispatch.
type IBodyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Statement() IStatementContext
	SEMI() antlr.TerminalNode

	// IsBodyContext differentiates from other interfaces.
	IsBodyContext()
}

type BodyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBodyContext() *BodyContext {
	var p = new(BodyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_body
	return p
}

func InitEmptyBodyContext(p *BodyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_body
}

func (*BodyContext) IsBodyContext() {}

func NewBodyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BodyContext {
	var p = new(BodyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_body

	return p
}

func (s *BodyContext) GetParser() antlr.Parser { return s.parser }

func (s *BodyContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *BodyContext) SEMI() antlr.TerminalNode {
	return s.GetToken(CourseParserSEMI, 0)
}

func (s *BodyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BodyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Body() (localctx IBodyContext) {
	localctx = newContext(NewBodyContext)
	p.EnterRule(localctx, 14, CourseParserRULE_body)
	p.SetState(162)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserASSERT, CourseParserBEGIN, CourseParserBREAK, CourseParserCONTINUE, CourseParserFAIL, CourseParserFOR, CourseParserGOTO, CourseParserHALT, CourseParserHAVOC, CourseParserIF, CourseParserPRINT, CourseParserREAD, CourseParserREPEAT, CourseParserRETURN, CourseParserSKIP_, CourseParserTYPE, CourseParserVAR, CourseParserWHILE, CourseParserSTEP, CourseParserLPAREN, CourseParserLBRACE, CourseParserLBRACKET, CourseParserNAME, CourseParserCLOSED_IF, CourseParserCLOSED_WHILE, CourseParserCLOSED_FOR, CourseParserDO_LOOP, CourseParserBARE_PRINT, CourseParserTIMES_LOOP, CourseParserSCANF, CourseParserERROR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(160)
			p.Statement()
		}

	case CourseParserSEMI:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(161)
			p.Match(CourseParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllVariable() []IVariableContext
	Variable(i int) IVariableContext
	VAR() antlr.TerminalNode
	TYPE() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) AllVariable() []IVariableContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IVariableContext); ok {
			len++
		}
	}

	tst := make([]IVariableContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IVariableContext); ok {
			tst[i] = t.(IVariableContext)
			i++
		}
	}

	return tst
}

func (s *DeclarationContext) Variable(i int) IVariableContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *DeclarationContext) VAR() antlr.TerminalNode {
	return s.GetToken(CourseParserVAR, 0)
}

func (s *DeclarationContext) TYPE() antlr.TerminalNode {
	return s.GetToken(CourseParserTYPE, 0)
}

func (s *DeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CourseParserCOMMA)
}

func (s *DeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserCOMMA, i)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Declaration() (localctx IDeclarationContext) {
	localctx = newContext(NewDeclarationContext)
	p.EnterRule(localctx, 16, CourseParserRULE_declaration)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(169)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserVAR:
		{
			p.SetState(164)
			p.Match(CourseParserVAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(166)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CourseParserTYPE {
			{
				p.SetState(165)
				p.Match(CourseParserTYPE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case CourseParserTYPE:
		{
			p.SetState(168)
			p.Match(CourseParserTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(171)
		p.Variable()
	}
	p.SetState(176)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CourseParserCOMMA {
		{
			p.SetState(172)
			p.Match(CourseParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(173)
			p.Variable()
		}

		p.SetState(178)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IVariableContext is an interface to support dynamic dispatch.
type IVariableContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	OF_TYPE() antlr.TerminalNode
	TYPE() antlr.TerminalNode
	Expression() IExpressionContext
	EQUALS() antlr.TerminalNode
	BECOMES() antlr.TerminalNode

	// IsVariableContext differentiates from other interfaces.
	IsVariableContext()
}

type VariableContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyVariableContext() *VariableContext {
	var p = new(VariableContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_variable
	return p
}

func InitEmptyVariableContext(p *VariableContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_variable
}

func (*VariableContext) IsVariableContext() {}

func NewVariableContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariableContext {
	var p = new(VariableContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_variable

	return p
}

func (s *VariableContext) GetParser() antlr.Parser { return s.parser }

func (s *VariableContext) NAME() antlr.TerminalNode {
	return s.GetToken(CourseParserNAME, 0)
}

func (s *VariableContext) OF_TYPE() antlr.TerminalNode {
	return s.GetToken(CourseParserOF_TYPE, 0)
}

func (s *VariableContext) TYPE() antlr.TerminalNode {
	return s.GetToken(CourseParserTYPE, 0)
}

func (s *VariableContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *VariableContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CourseParserEQUALS, 0)
}

func (s *VariableContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(CourseParserBECOMES, 0)
}

func (s *VariableContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariableContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Variable() (localctx IVariableContext) {
	localctx = newContext(NewVariableContext)
	p.EnterRule(localctx, 18, CourseParserRULE_variable)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(179)
		p.Match(CourseParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(182)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserOF_TYPE {
		{
			p.SetState(180)
			p.Match(CourseParserOF_TYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(181)
			p.Match(CourseParserTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(186)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserEQUALS || _la == CourseParserBECOMES {
		{
			p.SetState(184)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CourseParserEQUALS || _la == CourseParserBECOMES) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(185)
			p.Expression()
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// INamedContext is an interface to support dynamic dispatch.
type INamedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	OF_TYPE() antlr.TerminalNode
	TYPE() antlr.TerminalNode
	POSTFIX() antlr.TerminalNode
	Arguments() IArgumentsContext
	EQUALS() antlr.TerminalNode
	BECOMES() antlr.TerminalNode
	LT() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	UPDATE() antlr.TerminalNode
	SLASH_EQUALS() antlr.TerminalNode

	// IsNamedContext differentiates from other interfaces.
	IsNamedContext()
}

type NamedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNamedContext() *NamedContext {
	var p = new(NamedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_named
	return p
}

func InitEmptyNamedContext(p *NamedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_named
}

func (*NamedContext) IsNamedContext() {}

func NewNamedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NamedContext {
	var p = new(NamedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_named

	return p
}

func (s *NamedContext) GetParser() antlr.Parser { return s.parser }

func (s *NamedContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CourseParserNAME)
}

func (s *NamedContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserNAME, i)
}

func (s *NamedContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CourseParserCOMMA)
}

func (s *NamedContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserCOMMA, i)
}

func (s *NamedContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *NamedContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *NamedContext) OF_TYPE() antlr.TerminalNode {
	return s.GetToken(CourseParserOF_TYPE, 0)
}

func (s *NamedContext) TYPE() antlr.TerminalNode {
	return s.GetToken(CourseParserTYPE, 0)
}

func (s *NamedContext) POSTFIX() antlr.TerminalNode {
	return s.GetToken(CourseParserPOSTFIX, 0)
}

func (s *NamedContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *NamedContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CourseParserEQUALS, 0)
}

func (s *NamedContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(CourseParserBECOMES, 0)
}

func (s *NamedContext) LT() antlr.TerminalNode {
	return s.GetToken(CourseParserLT, 0)
}

func (s *NamedContext) MINUS() antlr.TerminalNode {
	return s.GetToken(CourseParserMINUS, 0)
}

func (s *NamedContext) UPDATE() antlr.TerminalNode {
	return s.GetToken(CourseParserUPDATE, 0)
}

func (s *NamedContext) SLASH_EQUALS() antlr.TerminalNode {
	return s.GetToken(CourseParserSLASH_EQUALS, 0)
}

func (s *NamedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Named() (localctx INamedContext) {
	localctx = newContext(NewNamedContext)
	p.EnterRule(localctx, 20, CourseParserRULE_named)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(188)
		p.Match(CourseParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(193)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CourseParserCOMMA {
		{
			p.SetState(189)
			p.Match(CourseParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(190)
			p.Match(CourseParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(195)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(220)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case CourseParserLT, CourseParserEQUALS, CourseParserBECOMES, CourseParserUPDATE, CourseParserSLASH_EQUALS:
		p.SetState(202)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CourseParserEQUALS:
			{
				p.SetState(196)
				p.Match(CourseParserEQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CourseParserBECOMES:
			{
				p.SetState(197)
				p.Match(CourseParserBECOMES)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CourseParserLT:
			{
				p.SetState(198)
				p.Match(CourseParserLT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(199)
				p.Match(CourseParserMINUS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CourseParserUPDATE:
			{
				p.SetState(200)
				p.Match(CourseParserUPDATE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CourseParserSLASH_EQUALS:
			{
				p.SetState(201)
				p.Match(CourseParserSLASH_EQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(204)
			p.Expression()
		}
		p.SetState(209)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CourseParserCOMMA {
			{
				p.SetState(205)
				p.Match(CourseParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(206)
				p.Expression()
			}

			p.SetState(211)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CourseParserOF_TYPE:
		{
			p.SetState(212)
			p.Match(CourseParserOF_TYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(213)
			p.Match(CourseParserTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(216)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CourseParserEQUALS || _la == CourseParserBECOMES {
			{
				p.SetState(214)
				_la = p.GetTokenStream().LA(1)

				if !(_la == CourseParserEQUALS || _la == CourseParserBECOMES) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(215)
				p.Expression()
			}

		}

	case CourseParserPOSTFIX:
		{
			p.SetState(218)
			p.Match(CourseParserPOSTFIX)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserARGUMENTS:
		{
			p.SetState(219)
			p.Arguments()
		}

	case CourseParserEOF, CourseParserASSERT, CourseParserBEGIN, CourseParserBREAK, CourseParserCONTINUE, CourseParserELIF, CourseParserELSE, CourseParserEND, CourseParserEND_PROGRAM, CourseParserFAIL, CourseParserFI, CourseParserFOR, CourseParserFUN, CourseParserGOTO, CourseParserHALT, CourseParserHAVOC, CourseParserIF, CourseParserOD, CourseParserPRINT, CourseParserPROGRAM, CourseParserREAD, CourseParserREPEAT, CourseParserRETURN, CourseParserSKIP_, CourseParserTYPE, CourseParserUNTIL, CourseParserVAR, CourseParserWHILE, CourseParserSTEP, CourseParserLPAREN, CourseParserRPAREN, CourseParserLBRACE, CourseParserRBRACE, CourseParserLBRACKET, CourseParserRBRACKET, CourseParserSEMI, CourseParserDOT, CourseParserNUMBER, CourseParserNAME, CourseParserCLOSED_IF, CourseParserCLOSED_ELIF, CourseParserCLOSED_ELSE, CourseParserCLOSED_WHILE, CourseParserCLOSED_FOR, CourseParserDO_LOOP, CourseParserBARE_PRINT, CourseParserPROCEDURE, CourseParserTIMES_LOOP, CourseParserSCANF, CourseParserERROR:

	default:
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IPrefixedContext is an interface to support dynamic dispatch.
type IPrefixedContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	STEP() antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsPrefixedContext differentiates from other interfaces.
	IsPrefixedContext()
}

type PrefixedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrefixedContext() *PrefixedContext {
	var p = new(PrefixedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_prefixed
	return p
}

func InitEmptyPrefixedContext(p *PrefixedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_prefixed
}

func (*PrefixedContext) IsPrefixedContext() {}

func NewPrefixedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrefixedContext {
	var p = new(PrefixedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_prefixed

	return p
}

func (s *PrefixedContext) GetParser() antlr.Parser { return s.parser }

func (s *PrefixedContext) STEP() antlr.TerminalNode {
	return s.GetToken(CourseParserSTEP, 0)
}

func (s *PrefixedContext) NAME() antlr.TerminalNode {
	return s.GetToken(CourseParserNAME, 0)
}

func (s *PrefixedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Prefixed() (localctx IPrefixedContext) {
	localctx = newContext(NewPrefixedContext)
	p.EnterRule(localctx, 22, CourseParserRULE_prefixed)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(222)
		p.Match(CourseParserSTEP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(223)
		p.Match(CourseParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IInputContext is an interface to support dynamic dispatch.
type IInputContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	READ() antlr.TerminalNode
	HAVOC() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	Arguments() IArgumentsContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsInputContext differentiates from other interfaces.
	IsInputContext()
}

type InputContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyInputContext() *InputContext {
	var p = new(InputContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_input
	return p
}

func InitEmptyInputContext(p *InputContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_input
}

func (*InputContext) IsInputContext() {}

func NewInputContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InputContext {
	var p = new(InputContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_input

	return p
}

func (s *InputContext) GetParser() antlr.Parser { return s.parser }

func (s *InputContext) READ() antlr.TerminalNode {
	return s.GetToken(CourseParserREAD, 0)
}

func (s *InputContext) HAVOC() antlr.TerminalNode {
	return s.GetToken(CourseParserHAVOC, 0)
}

func (s *InputContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CourseParserNAME)
}

func (s *InputContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserNAME, i)
}

func (s *InputContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *InputContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CourseParserCOMMA)
}

func (s *InputContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserCOMMA, i)
}

func (s *InputContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InputContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Input() (localctx IInputContext) {
	localctx = newContext(NewInputContext)
	p.EnterRule(localctx, 24, CourseParserRULE_input)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(225)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CourseParserHAVOC || _la == CourseParserREAD) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(235)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserNAME:
		{
			p.SetState(226)
			p.Match(CourseParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(231)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CourseParserCOMMA {
			{
				p.SetState(227)
				p.Match(CourseParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(228)
				p.Match(CourseParserNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(233)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CourseParserARGUMENTS:
		{
			p.SetState(234)
			p.Arguments()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IScanContext is an interface to support dynamic dispatch.
type IScanContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SCANF() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	STRING() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode

	// IsScanContext differentiates from other interfaces.
	IsScanContext()
}

type ScanContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyScanContext() *ScanContext {
	var p = new(ScanContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_scan
	return p
}

func InitEmptyScanContext(p *ScanContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_scan
}

func (*ScanContext) IsScanContext() {}

func NewScanContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ScanContext {
	var p = new(ScanContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_scan

	return p
}

func (s *ScanContext) GetParser() antlr.Parser { return s.parser }

func (s *ScanContext) SCANF() antlr.TerminalNode {
	return s.GetToken(CourseParserSCANF, 0)
}

func (s *ScanContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CourseParserLPAREN, 0)
}

func (s *ScanContext) STRING() antlr.TerminalNode {
	return s.GetToken(CourseParserSTRING, 0)
}

func (s *ScanContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CourseParserRPAREN, 0)
}

func (s *ScanContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CourseParserCOMMA)
}

func (s *ScanContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserCOMMA, i)
}

func (s *ScanContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(CourseParserAND)
}

func (s *ScanContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserAND, i)
}

func (s *ScanContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CourseParserNAME)
}

func (s *ScanContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserNAME, i)
}

func (s *ScanContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScanContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Scan() (localctx IScanContext) {
	localctx = newContext(NewScanContext)
	p.EnterRule(localctx, 26, CourseParserRULE_scan)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(237)
		p.Match(CourseParserSCANF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(238)
		p.Match(CourseParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(239)
		p.Match(CourseParserSTRING)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(243)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == CourseParserCOMMA {
		{
			p.SetState(240)
			p.Match(CourseParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(241)
			p.Match(CourseParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(242)
			p.Match(CourseParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(245)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(247)
		p.Match(CourseParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IPrintContext is an interface to support dynamic dispatch.
type IPrintContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PRINT() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	BARE_PRINT() antlr.TerminalNode

	// IsPrintContext differentiates from other interfaces.
	IsPrintContext()
}

type PrintContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrintContext() *PrintContext {
	var p = new(PrintContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_print
	return p
}

func InitEmptyPrintContext(p *PrintContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_print
}

func (*PrintContext) IsPrintContext() {}

func NewPrintContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrintContext {
	var p = new(PrintContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_print

	return p
}

func (s *PrintContext) GetParser() antlr.Parser { return s.parser }

func (s *PrintContext) PRINT() antlr.TerminalNode {
	return s.GetToken(CourseParserPRINT, 0)
}

func (s *PrintContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *PrintContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *PrintContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CourseParserCOMMA)
}

func (s *PrintContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserCOMMA, i)
}

func (s *PrintContext) BARE_PRINT() antlr.TerminalNode {
	return s.GetToken(CourseParserBARE_PRINT, 0)
}

func (s *PrintContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrintContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Print_() (localctx IPrintContext) {
	localctx = newContext(NewPrintContext)
	p.EnterRule(localctx, 28, CourseParserRULE_print)
	var _la int

	p.SetState(259)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserPRINT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(249)
			p.Match(CourseParserPRINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(250)
			p.Expression()
		}
		p.SetState(255)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CourseParserCOMMA {
			{
				p.SetState(251)
				p.Match(CourseParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(252)
				p.Expression()
			}

			p.SetState(257)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CourseParserBARE_PRINT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(258)
			p.Match(CourseParserBARE_PRINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IJumpContext is an interface to support dynamic dispatch.
type IJumpContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SKIP_() antlr.TerminalNode
	FAIL() antlr.TerminalNode
	BREAK() antlr.TerminalNode
	CONTINUE() antlr.TerminalNode
	HALT() antlr.TerminalNode
	Expression() IExpressionContext
	RETURN() antlr.TerminalNode
	ERROR() antlr.TerminalNode
	GOTO() antlr.TerminalNode
	NAME() antlr.TerminalNode
	NUMBER() antlr.TerminalNode

	// IsJumpContext differentiates from other interfaces.
	IsJumpContext()
}

type JumpContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyJumpContext() *JumpContext {
	var p = new(JumpContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_jump
	return p
}

func InitEmptyJumpContext(p *JumpContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_jump
}

func (*JumpContext) IsJumpContext() {}

func NewJumpContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *JumpContext {
	var p = new(JumpContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_jump

	return p
}

func (s *JumpContext) GetParser() antlr.Parser { return s.parser }

func (s *JumpContext) SKIP_() antlr.TerminalNode {
	return s.GetToken(CourseParserSKIP_, 0)
}

func (s *JumpContext) FAIL() antlr.TerminalNode {
	return s.GetToken(CourseParserFAIL, 0)
}

func (s *JumpContext) BREAK() antlr.TerminalNode {
	return s.GetToken(CourseParserBREAK, 0)
}

func (s *JumpContext) CONTINUE() antlr.TerminalNode {
	return s.GetToken(CourseParserCONTINUE, 0)
}

func (s *JumpContext) HALT() antlr.TerminalNode {
	return s.GetToken(CourseParserHALT, 0)
}

func (s *JumpContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *JumpContext) RETURN() antlr.TerminalNode {
	return s.GetToken(CourseParserRETURN, 0)
}

func (s *JumpContext) ERROR() antlr.TerminalNode {
	return s.GetToken(CourseParserERROR, 0)
}

func (s *JumpContext) GOTO() antlr.TerminalNode {
	return s.GetToken(CourseParserGOTO, 0)
}

func (s *JumpContext) NAME() antlr.TerminalNode {
	return s.GetToken(CourseParserNAME, 0)
}

func (s *JumpContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(CourseParserNUMBER, 0)
}

func (s *JumpContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *JumpContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Jump() (localctx IJumpContext) {
	localctx = newContext(NewJumpContext)
	p.EnterRule(localctx, 30, CourseParserRULE_jump)
	var _la int

	p.SetState(270)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserSKIP_:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(261)
			p.Match(CourseParserSKIP_)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserFAIL:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(262)
			p.Match(CourseParserFAIL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserBREAK:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(263)
			p.Match(CourseParserBREAK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserCONTINUE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(264)
			p.Match(CourseParserCONTINUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserHALT:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(265)
			p.Match(CourseParserHALT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserRETURN, CourseParserERROR:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(266)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CourseParserRETURN || _la == CourseParserERROR) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(267)
			p.Expression()
		}

	case CourseParserGOTO:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(268)
			p.Match(CourseParserGOTO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(269)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CourseParserNUMBER || _la == CourseParserNAME) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IAssertionContext is an interface to support dynamic dispatch.
type IAssertionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ASSERT() antlr.TerminalNode
	Expression() IExpressionContext

	// IsAssertionContext differentiates from other interfaces.
	IsAssertionContext()
}

type AssertionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAssertionContext() *AssertionContext {
	var p = new(AssertionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_assertion
	return p
}

func InitEmptyAssertionContext(p *AssertionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_assertion
}

func (*AssertionContext) IsAssertionContext() {}

func NewAssertionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AssertionContext {
	var p = new(AssertionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_assertion

	return p
}

func (s *AssertionContext) GetParser() antlr.Parser { return s.parser }

func (s *AssertionContext) ASSERT() antlr.TerminalNode {
	return s.GetToken(CourseParserASSERT, 0)
}

func (s *AssertionContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *AssertionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssertionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Assertion() (localctx IAssertionContext) {
	localctx = newContext(NewAssertionContext)
	p.EnterRule(localctx, 32, CourseParserRULE_assertion)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(272)
		p.Match(CourseParserASSERT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(273)
		p.Expression()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConditionalContext is an interface to support dynamic dispatch.
type IConditionalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IF() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllBody() []IBodyContext
	Body(i int) IBodyContext
	AllTHEN() []antlr.TerminalNode
	THEN(i int) antlr.TerminalNode
	AllELIF() []antlr.TerminalNode
	ELIF(i int) antlr.TerminalNode
	ELSE() antlr.TerminalNode

	// IsConditionalContext differentiates from other interfaces.
	IsConditionalContext()
}

type ConditionalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConditionalContext() *ConditionalContext {
	var p = new(ConditionalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_conditional
	return p
}

func InitEmptyConditionalContext(p *ConditionalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_conditional
}

func (*ConditionalContext) IsConditionalContext() {}

func NewConditionalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionalContext {
	var p = new(ConditionalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_conditional

	return p
}

func (s *ConditionalContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionalContext) IF() antlr.TerminalNode {
	return s.GetToken(CourseParserIF, 0)
}

func (s *ConditionalContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ConditionalContext) AllBody() []IBodyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBodyContext); ok {
			len++
		}
	}

	tst := make([]IBodyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBodyContext); ok {
			tst[i] = t.(IBodyContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) Body(i int) IBodyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *ConditionalContext) AllTHEN() []antlr.TerminalNode {
	return s.GetTokens(CourseParserTHEN)
}

func (s *ConditionalContext) THEN(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserTHEN, i)
}

func (s *ConditionalContext) AllELIF() []antlr.TerminalNode {
	return s.GetTokens(CourseParserELIF)
}

func (s *ConditionalContext) ELIF(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserELIF, i)
}

func (s *ConditionalContext) ELSE() antlr.TerminalNode {
	return s.GetToken(CourseParserELSE, 0)
}

func (s *ConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Conditional() (localctx IConditionalContext) {
	localctx = newContext(NewConditionalContext)
	p.EnterRule(localctx, 34, CourseParserRULE_conditional)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(275)
		p.Match(CourseParserIF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(276)
		p.Expression()
	}
	p.SetState(278)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserTHEN {
		{
			p.SetState(277)
			p.Match(CourseParserTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(280)
		p.Body()
	}
	p.SetState(290)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 33, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(281)
				p.Match(CourseParserELIF)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(282)
				p.Expression()
			}
			p.SetState(284)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == CourseParserTHEN {
				{
					p.SetState(283)
					p.Match(CourseParserTHEN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(286)
				p.Body()
			}

		}
		p.SetState(292)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 33, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(295)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 34, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(293)
			p.Match(CourseParserELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(294)
			p.Body()
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IClosedConditionalContext is an interface to support dynamic dispatch.
type IClosedConditionalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CLOSED_IF() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllSequence() []ISequenceContext
	Sequence(i int) ISequenceContext
	FI() antlr.TerminalNode
	END() antlr.TerminalNode
	AllTHEN() []antlr.TerminalNode
	THEN(i int) antlr.TerminalNode
	AllCLOSED_ELIF() []antlr.TerminalNode
	CLOSED_ELIF(i int) antlr.TerminalNode
	CLOSED_ELSE() antlr.TerminalNode

	// IsClosedConditionalContext differentiates from other interfaces.
	IsClosedConditionalContext()
}

type ClosedConditionalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyClosedConditionalContext() *ClosedConditionalContext {
	var p = new(ClosedConditionalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_closedConditional
	return p
}

func InitEmptyClosedConditionalContext(p *ClosedConditionalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_closedConditional
}

func (*ClosedConditionalContext) IsClosedConditionalContext() {}

func NewClosedConditionalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClosedConditionalContext {
	var p = new(ClosedConditionalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_closedConditional

	return p
}

func (s *ClosedConditionalContext) GetParser() antlr.Parser { return s.parser }

func (s *ClosedConditionalContext) CLOSED_IF() antlr.TerminalNode {
	return s.GetToken(CourseParserCLOSED_IF, 0)
}

func (s *ClosedConditionalContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ClosedConditionalContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ClosedConditionalContext) AllSequence() []ISequenceContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISequenceContext); ok {
			len++
		}
	}

	tst := make([]ISequenceContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISequenceContext); ok {
			tst[i] = t.(ISequenceContext)
			i++
		}
	}

	return tst
}

func (s *ClosedConditionalContext) Sequence(i int) ISequenceContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISequenceContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISequenceContext)
}

func (s *ClosedConditionalContext) FI() antlr.TerminalNode {
	return s.GetToken(CourseParserFI, 0)
}

func (s *ClosedConditionalContext) END() antlr.TerminalNode {
	return s.GetToken(CourseParserEND, 0)
}

func (s *ClosedConditionalContext) AllTHEN() []antlr.TerminalNode {
	return s.GetTokens(CourseParserTHEN)
}

func (s *ClosedConditionalContext) THEN(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserTHEN, i)
}

func (s *ClosedConditionalContext) AllCLOSED_ELIF() []antlr.TerminalNode {
	return s.GetTokens(CourseParserCLOSED_ELIF)
}

func (s *ClosedConditionalContext) CLOSED_ELIF(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserCLOSED_ELIF, i)
}

func (s *ClosedConditionalContext) CLOSED_ELSE() antlr.TerminalNode {
	return s.GetToken(CourseParserCLOSED_ELSE, 0)
}

func (s *ClosedConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClosedConditionalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) ClosedConditional() (localctx IClosedConditionalContext) {
	localctx = newContext(NewClosedConditionalContext)
	p.EnterRule(localctx, 36, CourseParserRULE_closedConditional)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(297)
		p.Match(CourseParserCLOSED_IF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(298)
		p.Expression()
	}
	p.SetState(300)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserTHEN {
		{
			p.SetState(299)
			p.Match(CourseParserTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(302)
		p.Sequence()
	}
	p.SetState(312)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CourseParserCLOSED_ELIF {
		{
			p.SetState(303)
			p.Match(CourseParserCLOSED_ELIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(304)
			p.Expression()
		}
		p.SetState(306)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CourseParserTHEN {
			{
				p.SetState(305)
				p.Match(CourseParserTHEN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(308)
			p.Sequence()
		}

		p.SetState(314)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(317)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserCLOSED_ELSE {
		{
			p.SetState(315)
			p.Match(CourseParserCLOSED_ELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(316)
			p.Sequence()
		}

	}
	{
		p.SetState(319)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CourseParserEND || _la == CourseParserFI) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IWhileLoopContext is an interface to support dynamic dispatch.
type IWhileLoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHILE() antlr.TerminalNode
	Expression() IExpressionContext
	Body() IBodyContext
	DO() antlr.TerminalNode
	CLOSED_WHILE() antlr.TerminalNode
	Sequence() ISequenceContext
	OD() antlr.TerminalNode
	END() antlr.TerminalNode

	// IsWhileLoopContext differentiates from other interfaces.
	IsWhileLoopContext()
}

type WhileLoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWhileLoopContext() *WhileLoopContext {
	var p = new(WhileLoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_whileLoop
	return p
}

func InitEmptyWhileLoopContext(p *WhileLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_whileLoop
}

func (*WhileLoopContext) IsWhileLoopContext() {}

func NewWhileLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WhileLoopContext {
	var p = new(WhileLoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_whileLoop

	return p
}

func (s *WhileLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *WhileLoopContext) WHILE() antlr.TerminalNode {
	return s.GetToken(CourseParserWHILE, 0)
}

func (s *WhileLoopContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *WhileLoopContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *WhileLoopContext) DO() antlr.TerminalNode {
	return s.GetToken(CourseParserDO, 0)
}

func (s *WhileLoopContext) CLOSED_WHILE() antlr.TerminalNode {
	return s.GetToken(CourseParserCLOSED_WHILE, 0)
}

func (s *WhileLoopContext) Sequence() ISequenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISequenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISequenceContext)
}

func (s *WhileLoopContext) OD() antlr.TerminalNode {
	return s.GetToken(CourseParserOD, 0)
}

func (s *WhileLoopContext) END() antlr.TerminalNode {
	return s.GetToken(CourseParserEND, 0)
}

func (s *WhileLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WhileLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) WhileLoop() (localctx IWhileLoopContext) {
	localctx = newContext(NewWhileLoopContext)
	p.EnterRule(localctx, 38, CourseParserRULE_whileLoop)
	var _la int

	p.SetState(336)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserWHILE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(321)
			p.Match(CourseParserWHILE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(322)
			p.Expression()
		}
		p.SetState(324)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CourseParserDO {
			{
				p.SetState(323)
				p.Match(CourseParserDO)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(326)
			p.Body()
		}

	case CourseParserCLOSED_WHILE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(328)
			p.Match(CourseParserCLOSED_WHILE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(329)
			p.Expression()
		}
		p.SetState(331)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CourseParserDO {
			{
				p.SetState(330)
				p.Match(CourseParserDO)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(333)
			p.Sequence()
		}
		{
			p.SetState(334)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CourseParserEND || _la == CourseParserOD) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IForLoopContext is an interface to support dynamic dispatch.
type IForLoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	FOR() antlr.TerminalNode
	Body() IBodyContext
	Counter() ICounterContext
	Clauses() IClausesContext
	DO() antlr.TerminalNode
	CLOSED_FOR() antlr.TerminalNode
	Sequence() ISequenceContext
	OD() antlr.TerminalNode
	END() antlr.TerminalNode

	// IsForLoopContext differentiates from other interfaces.
	IsForLoopContext()
}

type ForLoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyForLoopContext() *ForLoopContext {
	var p = new(ForLoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_forLoop
	return p
}

func InitEmptyForLoopContext(p *ForLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_forLoop
}

func (*ForLoopContext) IsForLoopContext() {}

func NewForLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ForLoopContext {
	var p = new(ForLoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_forLoop

	return p
}

func (s *ForLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *ForLoopContext) FOR() antlr.TerminalNode {
	return s.GetToken(CourseParserFOR, 0)
}

func (s *ForLoopContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *ForLoopContext) Counter() ICounterContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICounterContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICounterContext)
}

func (s *ForLoopContext) Clauses() IClausesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClausesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClausesContext)
}

func (s *ForLoopContext) DO() antlr.TerminalNode {
	return s.GetToken(CourseParserDO, 0)
}

func (s *ForLoopContext) CLOSED_FOR() antlr.TerminalNode {
	return s.GetToken(CourseParserCLOSED_FOR, 0)
}

func (s *ForLoopContext) Sequence() ISequenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISequenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISequenceContext)
}

func (s *ForLoopContext) OD() antlr.TerminalNode {
	return s.GetToken(CourseParserOD, 0)
}

func (s *ForLoopContext) END() antlr.TerminalNode {
	return s.GetToken(CourseParserEND, 0)
}

func (s *ForLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ForLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) ForLoop() (localctx IForLoopContext) {
	localctx = newContext(NewForLoopContext)
	p.EnterRule(localctx, 40, CourseParserRULE_forLoop)
	var _la int

	p.SetState(359)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserFOR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(338)
			p.Match(CourseParserFOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(341)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CourseParserNAME:
			{
				p.SetState(339)
				p.Counter()
			}

		case CourseParserLPAREN:
			{
				p.SetState(340)
				p.Clauses()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(344)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CourseParserDO {
			{
				p.SetState(343)
				p.Match(CourseParserDO)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(346)
			p.Body()
		}

	case CourseParserCLOSED_FOR:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(348)
			p.Match(CourseParserCLOSED_FOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(351)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CourseParserNAME:
			{
				p.SetState(349)
				p.Counter()
			}

		case CourseParserLPAREN:
			{
				p.SetState(350)
				p.Clauses()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(354)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CourseParserDO {
			{
				p.SetState(353)
				p.Match(CourseParserDO)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(356)
			p.Sequence()
		}
		{
			p.SetState(357)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CourseParserEND || _la == CourseParserOD) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ICounterContext is an interface to support dynamic dispatch.
type ICounterContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	EQUALS() antlr.TerminalNode
	BECOMES() antlr.TerminalNode
	FROM() antlr.TerminalNode
	TO() antlr.TerminalNode
	DOWNTO() antlr.TerminalNode
	COMMA() antlr.TerminalNode

	// IsCounterContext differentiates from other interfaces.
	IsCounterContext()
}

type CounterContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCounterContext() *CounterContext {
	var p = new(CounterContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_counter
	return p
}

func InitEmptyCounterContext(p *CounterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_counter
}

func (*CounterContext) IsCounterContext() {}

func NewCounterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CounterContext {
	var p = new(CounterContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_counter

	return p
}

func (s *CounterContext) GetParser() antlr.Parser { return s.parser }

func (s *CounterContext) NAME() antlr.TerminalNode {
	return s.GetToken(CourseParserNAME, 0)
}

func (s *CounterContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *CounterContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *CounterContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CourseParserEQUALS, 0)
}

func (s *CounterContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(CourseParserBECOMES, 0)
}

func (s *CounterContext) FROM() antlr.TerminalNode {
	return s.GetToken(CourseParserFROM, 0)
}

func (s *CounterContext) TO() antlr.TerminalNode {
	return s.GetToken(CourseParserTO, 0)
}

func (s *CounterContext) DOWNTO() antlr.TerminalNode {
	return s.GetToken(CourseParserDOWNTO, 0)
}

func (s *CounterContext) COMMA() antlr.TerminalNode {
	return s.GetToken(CourseParserCOMMA, 0)
}

func (s *CounterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CounterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Counter() (localctx ICounterContext) {
	localctx = newContext(NewCounterContext)
	p.EnterRule(localctx, 42, CourseParserRULE_counter)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(361)
		p.Match(CourseParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(362)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&422212465131520) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(363)
		p.Expression()
	}
	{
		p.SetState(364)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9223372034707292032) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(365)
		p.Expression()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IClausesContext is an interface to support dynamic dispatch.
type IClausesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	AllClause() []IClauseContext
	Clause(i int) IClauseContext
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Expression() IExpressionContext

	// IsClausesContext differentiates from other interfaces.
	IsClausesContext()
}

type ClausesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyClausesContext() *ClausesContext {
	var p = new(ClausesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_clauses
	return p
}

func InitEmptyClausesContext(p *ClausesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_clauses
}

func (*ClausesContext) IsClausesContext() {}

func NewClausesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClausesContext {
	var p = new(ClausesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_clauses

	return p
}

func (s *ClausesContext) GetParser() antlr.Parser { return s.parser }

func (s *ClausesContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CourseParserLPAREN, 0)
}

func (s *ClausesContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *ClausesContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClauseContext)
}

func (s *ClausesContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(CourseParserSEMI)
}

func (s *ClausesContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserSEMI, i)
}

func (s *ClausesContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CourseParserRPAREN, 0)
}

func (s *ClausesContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ClausesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClausesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Clauses() (localctx IClausesContext) {
	localctx = newContext(NewClausesContext)
	p.EnterRule(localctx, 44, CourseParserRULE_clauses)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(367)
		p.Match(CourseParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(368)
		p.Clause()
	}
	{
		p.SetState(369)
		p.Match(CourseParserSEMI)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(371)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&126400956274843649) != 0 {
		{
			p.SetState(370)
			p.Expression()
		}

	}
	{
		p.SetState(373)
		p.Match(CourseParserSEMI)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(374)
		p.Clause()
	}
	{
		p.SetState(375)
		p.Match(CourseParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IClauseContext is an interface to support dynamic dispatch.
type IClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Declaration() IDeclarationContext
	Named() INamedContext
	Prefixed() IPrefixedContext
	Input() IInputContext
	Print_() IPrintContext

	// IsClauseContext differentiates from other interfaces.
	IsClauseContext()
}

type ClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyClauseContext() *ClauseContext {
	var p = new(ClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_clause
	return p
}

func InitEmptyClauseContext(p *ClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_clause
}

func (*ClauseContext) IsClauseContext() {}

func NewClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClauseContext {
	var p = new(ClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_clause

	return p
}

func (s *ClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *ClauseContext) Declaration() IDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *ClauseContext) Named() INamedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamedContext)
}

func (s *ClauseContext) Prefixed() IPrefixedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrefixedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrefixedContext)
}

func (s *ClauseContext) Input() IInputContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInputContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInputContext)
}

func (s *ClauseContext) Print_() IPrintContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrintContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrintContext)
}

func (s *ClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Clause() (localctx IClauseContext) {
	localctx = newContext(NewClauseContext)
	p.EnterRule(localctx, 46, CourseParserRULE_clause)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(382)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case CourseParserTYPE, CourseParserVAR:
		{
			p.SetState(377)
			p.Declaration()
		}

	case CourseParserNAME:
		{
			p.SetState(378)
			p.Named()
		}

	case CourseParserSTEP:
		{
			p.SetState(379)
			p.Prefixed()
		}

	case CourseParserHAVOC, CourseParserREAD:
		{
			p.SetState(380)
			p.Input()
		}

	case CourseParserPRINT, CourseParserBARE_PRINT:
		{
			p.SetState(381)
			p.Print_()
		}

	case CourseParserRPAREN, CourseParserSEMI:

	default:
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IDoLoopContext is an interface to support dynamic dispatch.
type IDoLoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DO_LOOP() antlr.TerminalNode
	Body() IBodyContext
	Expression() IExpressionContext
	WHILE() antlr.TerminalNode
	CLOSED_WHILE() antlr.TerminalNode
	SEMI() antlr.TerminalNode

	// IsDoLoopContext differentiates from other interfaces.
	IsDoLoopContext()
}

type DoLoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDoLoopContext() *DoLoopContext {
	var p = new(DoLoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_doLoop
	return p
}

func InitEmptyDoLoopContext(p *DoLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_doLoop
}

func (*DoLoopContext) IsDoLoopContext() {}

func NewDoLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DoLoopContext {
	var p = new(DoLoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_doLoop

	return p
}

func (s *DoLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *DoLoopContext) DO_LOOP() antlr.TerminalNode {
	return s.GetToken(CourseParserDO_LOOP, 0)
}

func (s *DoLoopContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *DoLoopContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *DoLoopContext) WHILE() antlr.TerminalNode {
	return s.GetToken(CourseParserWHILE, 0)
}

func (s *DoLoopContext) CLOSED_WHILE() antlr.TerminalNode {
	return s.GetToken(CourseParserCLOSED_WHILE, 0)
}

func (s *DoLoopContext) SEMI() antlr.TerminalNode {
	return s.GetToken(CourseParserSEMI, 0)
}

func (s *DoLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DoLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) DoLoop() (localctx IDoLoopContext) {
	localctx = newContext(NewDoLoopContext)
	p.EnterRule(localctx, 48, CourseParserRULE_doLoop)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(384)
		p.Match(CourseParserDO_LOOP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(385)
		p.Body()
	}
	p.SetState(387)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserSEMI {
		{
			p.SetState(386)
			p.Match(CourseParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(389)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CourseParserWHILE || _la == CourseParserCLOSED_WHILE) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(390)
		p.Expression()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IRepeatLoopContext is an interface to support dynamic dispatch.
type IRepeatLoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	REPEAT() antlr.TerminalNode
	Sequence() ISequenceContext
	UNTIL() antlr.TerminalNode
	Expression() IExpressionContext

	// IsRepeatLoopContext differentiates from other interfaces.
	IsRepeatLoopContext()
}

type RepeatLoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRepeatLoopContext() *RepeatLoopContext {
	var p = new(RepeatLoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_repeatLoop
	return p
}

func InitEmptyRepeatLoopContext(p *RepeatLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_repeatLoop
}

func (*RepeatLoopContext) IsRepeatLoopContext() {}

func NewRepeatLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RepeatLoopContext {
	var p = new(RepeatLoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_repeatLoop

	return p
}

func (s *RepeatLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *RepeatLoopContext) REPEAT() antlr.TerminalNode {
	return s.GetToken(CourseParserREPEAT, 0)
}

func (s *RepeatLoopContext) Sequence() ISequenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISequenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISequenceContext)
}

func (s *RepeatLoopContext) UNTIL() antlr.TerminalNode {
	return s.GetToken(CourseParserUNTIL, 0)
}

func (s *RepeatLoopContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *RepeatLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RepeatLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) RepeatLoop() (localctx IRepeatLoopContext) {
	localctx = newContext(NewRepeatLoopContext)
	p.EnterRule(localctx, 50, CourseParserRULE_repeatLoop)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(392)
		p.Match(CourseParserREPEAT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(393)
		p.Sequence()
	}
	{
		p.SetState(394)
		p.Match(CourseParserUNTIL)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(395)
		p.Expression()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ITimesLoopContext is an interface to support dynamic dispatch.
type ITimesLoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TIMES_LOOP() antlr.TerminalNode
	Expression() IExpressionContext
	DO() antlr.TerminalNode
	Sequence() ISequenceContext
	OD() antlr.TerminalNode
	END() antlr.TerminalNode

	// IsTimesLoopContext differentiates from other interfaces.
	IsTimesLoopContext()
}

type TimesLoopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTimesLoopContext() *TimesLoopContext {
	var p = new(TimesLoopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_timesLoop
	return p
}

func InitEmptyTimesLoopContext(p *TimesLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_timesLoop
}

func (*TimesLoopContext) IsTimesLoopContext() {}

func NewTimesLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TimesLoopContext {
	var p = new(TimesLoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_timesLoop

	return p
}

func (s *TimesLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *TimesLoopContext) TIMES_LOOP() antlr.TerminalNode {
	return s.GetToken(CourseParserTIMES_LOOP, 0)
}

func (s *TimesLoopContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *TimesLoopContext) DO() antlr.TerminalNode {
	return s.GetToken(CourseParserDO, 0)
}

func (s *TimesLoopContext) Sequence() ISequenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISequenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISequenceContext)
}

func (s *TimesLoopContext) OD() antlr.TerminalNode {
	return s.GetToken(CourseParserOD, 0)
}

func (s *TimesLoopContext) END() antlr.TerminalNode {
	return s.GetToken(CourseParserEND, 0)
}

func (s *TimesLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TimesLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) TimesLoop() (localctx ITimesLoopContext) {
	localctx = newContext(NewTimesLoopContext)
	p.EnterRule(localctx, 52, CourseParserRULE_timesLoop)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(397)
		p.Match(CourseParserTIMES_LOOP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(398)
		p.Expression()
	}
	{
		p.SetState(399)
		p.Match(CourseParserDO)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(400)
		p.Sequence()
	}
	{
		p.SetState(401)
		_la = p.GetTokenStream().LA(1)

		if !(_la == CourseParserEND || _la == CourseParserOD) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IArgumentsContext is an interface to support dynamic dispatch.
type IArgumentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ARGUMENTS() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsArgumentsContext differentiates from other interfaces.
	IsArgumentsContext()
}

type ArgumentsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArgumentsContext() *ArgumentsContext {
	var p = new(ArgumentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = new(ArgumentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) ARGUMENTS() antlr.TerminalNode {
	return s.GetToken(CourseParserARGUMENTS, 0)
}

func (s *ArgumentsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CourseParserRPAREN, 0)
}

func (s *ArgumentsContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentsContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ArgumentsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CourseParserCOMMA)
}

func (s *ArgumentsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserCOMMA, i)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Arguments() (localctx IArgumentsContext) {
	localctx = newContext(NewArgumentsContext)
	p.EnterRule(localctx, 54, CourseParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(403)
		p.Match(CourseParserARGUMENTS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(412)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&126400956274843649) != 0 {
		{
			p.SetState(404)
			p.Expression()
		}
		p.SetState(409)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CourseParserCOMMA {
			{
				p.SetState(405)
				p.Match(CourseParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(406)
				p.Expression()
			}

			p.SetState(411)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(414)
		p.Match(CourseParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConjunction() []IConjunctionContext
	Conjunction(i int) IConjunctionContext
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) AllConjunction() []IConjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConjunctionContext); ok {
			len++
		}
	}

	tst := make([]IConjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConjunctionContext); ok {
			tst[i] = t.(IConjunctionContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Conjunction(i int) IConjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConjunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConjunctionContext)
}

func (s *ExpressionContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(CourseParserOR)
}

func (s *ExpressionContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserOR, i)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Expression() (localctx IExpressionContext) {
	localctx = newContext(NewExpressionContext)
	p.EnterRule(localctx, 56, CourseParserRULE_expression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(416)
		p.Conjunction()
	}
	p.SetState(421)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CourseParserOR {
		{
			p.SetState(417)
			p.Match(CourseParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(418)
			p.Conjunction()
		}

		p.SetState(423)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConjunctionContext is an interface to support dynamic dispatch.
type IConjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllNegation() []INegationContext
	Negation(i int) INegationContext
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsConjunctionContext differentiates from other interfaces.
	IsConjunctionContext()
}

type ConjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConjunctionContext() *ConjunctionContext {
	var p = new(ConjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_conjunction
	return p
}

func InitEmptyConjunctionContext(p *ConjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_conjunction
}

func (*ConjunctionContext) IsConjunctionContext() {}

func NewConjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConjunctionContext {
	var p = new(ConjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_conjunction

	return p
}

func (s *ConjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *ConjunctionContext) AllNegation() []INegationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INegationContext); ok {
			len++
		}
	}

	tst := make([]INegationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INegationContext); ok {
			tst[i] = t.(INegationContext)
			i++
		}
	}

	return tst
}

func (s *ConjunctionContext) Negation(i int) INegationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INegationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INegationContext)
}

func (s *ConjunctionContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(CourseParserAND)
}

func (s *ConjunctionContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserAND, i)
}

func (s *ConjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Conjunction() (localctx IConjunctionContext) {
	localctx = newContext(NewConjunctionContext)
	p.EnterRule(localctx, 58, CourseParserRULE_conjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(424)
		p.Negation()
	}
	p.SetState(429)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CourseParserAND {
		{
			p.SetState(425)
			p.Match(CourseParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(426)
			p.Negation()
		}

		p.SetState(431)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// INegationContext is an interface to support dynamic dispatch.
type INegationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NOT() antlr.TerminalNode
	Negation() INegationContext
	AllSum() []ISumContext
	Sum(i int) ISumContext
	LT() antlr.TerminalNode
	LE() antlr.TerminalNode
	GT() antlr.TerminalNode
	GE() antlr.TerminalNode
	EQ() antlr.TerminalNode
	NE() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	SLASH_EQUALS() antlr.TerminalNode

	// IsNegationContext differentiates from other interfaces.
	IsNegationContext()
}

type NegationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNegationContext() *NegationContext {
	var p = new(NegationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_negation
	return p
}

func InitEmptyNegationContext(p *NegationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_negation
}

func (*NegationContext) IsNegationContext() {}

func NewNegationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NegationContext {
	var p = new(NegationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_negation

	return p
}

func (s *NegationContext) GetParser() antlr.Parser { return s.parser }

func (s *NegationContext) NOT() antlr.TerminalNode {
	return s.GetToken(CourseParserNOT, 0)
}

func (s *NegationContext) Negation() INegationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INegationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INegationContext)
}

func (s *NegationContext) AllSum() []ISumContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISumContext); ok {
			len++
		}
	}

	tst := make([]ISumContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISumContext); ok {
			tst[i] = t.(ISumContext)
			i++
		}
	}

	return tst
}

func (s *NegationContext) Sum(i int) ISumContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISumContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISumContext)
}

func (s *NegationContext) LT() antlr.TerminalNode {
	return s.GetToken(CourseParserLT, 0)
}

func (s *NegationContext) LE() antlr.TerminalNode {
	return s.GetToken(CourseParserLE, 0)
}

func (s *NegationContext) GT() antlr.TerminalNode {
	return s.GetToken(CourseParserGT, 0)
}

func (s *NegationContext) GE() antlr.TerminalNode {
	return s.GetToken(CourseParserGE, 0)
}

func (s *NegationContext) EQ() antlr.TerminalNode {
	return s.GetToken(CourseParserEQ, 0)
}

func (s *NegationContext) NE() antlr.TerminalNode {
	return s.GetToken(CourseParserNE, 0)
}

func (s *NegationContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CourseParserEQUALS, 0)
}

func (s *NegationContext) SLASH_EQUALS() antlr.TerminalNode {
	return s.GetToken(CourseParserSLASH_EQUALS, 0)
}

func (s *NegationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NegationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Negation() (localctx INegationContext) {
	localctx = newContext(NewNegationContext)
	p.EnterRule(localctx, 60, CourseParserRULE_negation)
	var _la int

	p.SetState(439)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserNOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(432)
			p.Match(CourseParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(433)
			p.Negation()
		}

	case CourseParserFALSE, CourseParserREAD, CourseParserTRUE, CourseParserMINUS, CourseParserLPAREN, CourseParserLBRACKET, CourseParserNUMBER, CourseParserNAME, CourseParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(434)
			p.Sum()
		}
		p.SetState(437)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1405175860297728) != 0 {
			{
				p.SetState(435)
				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1405175860297728) != 0) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(436)
				p.Sum()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISumContext is an interface to support dynamic dispatch.
type ISumContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllProduct() []IProductContext
	Product(i int) IProductContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode

	// IsSumContext differentiates from other interfaces.
	IsSumContext()
}

type SumContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySumContext() *SumContext {
	var p = new(SumContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_sum
	return p
}

func InitEmptySumContext(p *SumContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_sum
}

func (*SumContext) IsSumContext() {}

func NewSumContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SumContext {
	var p = new(SumContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_sum

	return p
}

func (s *SumContext) GetParser() antlr.Parser { return s.parser }

func (s *SumContext) AllProduct() []IProductContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProductContext); ok {
			len++
		}
	}

	tst := make([]IProductContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProductContext); ok {
			tst[i] = t.(IProductContext)
			i++
		}
	}

	return tst
}

func (s *SumContext) Product(i int) IProductContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProductContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProductContext)
}

func (s *SumContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(CourseParserPLUS)
}

func (s *SumContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserPLUS, i)
}

func (s *SumContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(CourseParserMINUS)
}

func (s *SumContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserMINUS, i)
}

func (s *SumContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SumContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Sum() (localctx ISumContext) {
	localctx = newContext(NewSumContext)
	p.EnterRule(localctx, 62, CourseParserRULE_sum)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(441)
		p.Product()
	}
	p.SetState(446)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CourseParserPLUS || _la == CourseParserMINUS {
		{
			p.SetState(442)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CourseParserPLUS || _la == CourseParserMINUS) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(443)
			p.Product()
		}

		p.SetState(448)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IProductContext is an interface to support dynamic dispatch.
type IProductContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllFactor() []IFactorContext
	Factor(i int) IFactorContext
	AllTIMES() []antlr.TerminalNode
	TIMES(i int) antlr.TerminalNode
	AllDIVIDE() []antlr.TerminalNode
	DIVIDE(i int) antlr.TerminalNode
	AllREMAINDER() []antlr.TerminalNode
	REMAINDER(i int) antlr.TerminalNode

	// IsProductContext differentiates from other interfaces.
	IsProductContext()
}

type ProductContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProductContext() *ProductContext {
	var p = new(ProductContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_product
	return p
}

func InitEmptyProductContext(p *ProductContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_product
}

func (*ProductContext) IsProductContext() {}

func NewProductContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProductContext {
	var p = new(ProductContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_product

	return p
}

func (s *ProductContext) GetParser() antlr.Parser { return s.parser }

func (s *ProductContext) AllFactor() []IFactorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFactorContext); ok {
			len++
		}
	}

	tst := make([]IFactorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFactorContext); ok {
			tst[i] = t.(IFactorContext)
			i++
		}
	}

	return tst
}

func (s *ProductContext) Factor(i int) IFactorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFactorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFactorContext)
}

func (s *ProductContext) AllTIMES() []antlr.TerminalNode {
	return s.GetTokens(CourseParserTIMES)
}

func (s *ProductContext) TIMES(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserTIMES, i)
}

func (s *ProductContext) AllDIVIDE() []antlr.TerminalNode {
	return s.GetTokens(CourseParserDIVIDE)
}

func (s *ProductContext) DIVIDE(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserDIVIDE, i)
}

func (s *ProductContext) AllREMAINDER() []antlr.TerminalNode {
	return s.GetTokens(CourseParserREMAINDER)
}

func (s *ProductContext) REMAINDER(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserREMAINDER, i)
}

func (s *ProductContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProductContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Product() (localctx IProductContext) {
	localctx = newContext(NewProductContext)
	p.EnterRule(localctx, 64, CourseParserRULE_product)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(449)
		p.Factor()
	}
	p.SetState(454)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&126100789566373888) != 0 {
		{
			p.SetState(450)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&126100789566373888) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(451)
			p.Factor()
		}

		p.SetState(456)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IFactorContext is an interface to support dynamic dispatch.
type IFactorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	MINUS() antlr.TerminalNode
	Factor() IFactorContext
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllField() []IFieldContext
	Field(i int) IFieldContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	Expression() IExpressionContext
	RBRACKET() antlr.TerminalNode
	NAME() antlr.TerminalNode
	READ() antlr.TerminalNode
	Arguments() IArgumentsContext
	NUMBER() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	STRING() antlr.TerminalNode

	// IsFactorContext differentiates from other interfaces.
	IsFactorContext()
}

type FactorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFactorContext() *FactorContext {
	var p = new(FactorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_factor
	return p
}

func InitEmptyFactorContext(p *FactorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_factor
}

func (*FactorContext) IsFactorContext() {}

func NewFactorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FactorContext {
	var p = new(FactorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_factor

	return p
}

func (s *FactorContext) GetParser() antlr.Parser { return s.parser }

func (s *FactorContext) MINUS() antlr.TerminalNode {
	return s.GetToken(CourseParserMINUS, 0)
}

func (s *FactorContext) Factor() IFactorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFactorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFactorContext)
}

func (s *FactorContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CourseParserLPAREN, 0)
}

func (s *FactorContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CourseParserRPAREN, 0)
}

func (s *FactorContext) AllField() []IFieldContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFieldContext); ok {
			len++
		}
	}

	tst := make([]IFieldContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFieldContext); ok {
			tst[i] = t.(IFieldContext)
			i++
		}
	}

	return tst
}

func (s *FactorContext) Field(i int) IFieldContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldContext)
}

func (s *FactorContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CourseParserCOMMA)
}

func (s *FactorContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CourseParserCOMMA, i)
}

func (s *FactorContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(CourseParserLBRACKET, 0)
}

func (s *FactorContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *FactorContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(CourseParserRBRACKET, 0)
}

func (s *FactorContext) NAME() antlr.TerminalNode {
	return s.GetToken(CourseParserNAME, 0)
}

func (s *FactorContext) READ() antlr.TerminalNode {
	return s.GetToken(CourseParserREAD, 0)
}

func (s *FactorContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *FactorContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(CourseParserNUMBER, 0)
}

func (s *FactorContext) TRUE() antlr.TerminalNode {
	return s.GetToken(CourseParserTRUE, 0)
}

func (s *FactorContext) FALSE() antlr.TerminalNode {
	return s.GetToken(CourseParserFALSE, 0)
}

func (s *FactorContext) STRING() antlr.TerminalNode {
	return s.GetToken(CourseParserSTRING, 0)
}

func (s *FactorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FactorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Factor() (localctx IFactorContext) {
	localctx = newContext(NewFactorContext)
	p.EnterRule(localctx, 66, CourseParserRULE_factor)
	var _la int

	p.SetState(483)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CourseParserMINUS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(457)
			p.Match(CourseParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(458)
			p.Factor()
		}

	case CourseParserLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(459)
			p.Match(CourseParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(468)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&126400956274843649) != 0 {
			{
				p.SetState(460)
				p.Field()
			}
			p.SetState(465)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == CourseParserCOMMA {
				{
					p.SetState(461)
					p.Match(CourseParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(462)
					p.Field()
				}

				p.SetState(467)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(470)
			p.Match(CourseParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserLBRACKET:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(471)
			p.Match(CourseParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(472)
			p.Expression()
		}
		{
			p.SetState(473)
			p.Match(CourseParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserREAD, CourseParserNAME:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(475)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CourseParserREAD || _la == CourseParserNAME) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(477)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CourseParserARGUMENTS {
			{
				p.SetState(476)
				p.Arguments()
			}

		}

	case CourseParserNUMBER:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(479)
			p.Match(CourseParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserTRUE:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(480)
			p.Match(CourseParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserFALSE:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(481)
			p.Match(CourseParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CourseParserSTRING:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(482)
			p.Match(CourseParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IFieldContext is an interface to support dynamic dispatch.
type IFieldContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext
	COLON() antlr.TerminalNode
	NUMBER() antlr.TerminalNode

	// IsFieldContext differentiates from other interfaces.
	IsFieldContext()
}

type FieldContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFieldContext() *FieldContext {
	var p = new(FieldContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_field
	return p
}

func InitEmptyFieldContext(p *FieldContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CourseParserRULE_field
}

func (*FieldContext) IsFieldContext() {}

func NewFieldContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldContext {
	var p = new(FieldContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CourseParserRULE_field

	return p
}

func (s *FieldContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *FieldContext) COLON() antlr.TerminalNode {
	return s.GetToken(CourseParserCOLON, 0)
}

func (s *FieldContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(CourseParserNUMBER, 0)
}

func (s *FieldContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *CourseParser) Field() (localctx IFieldContext) {
	localctx = newContext(NewFieldContext)
	p.EnterRule(localctx, 68, CourseParserRULE_field)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(485)
		p.Expression()
	}
	p.SetState(488)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CourseParserCOLON {
		{
			p.SetState(486)
			p.Match(CourseParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(487)
			p.Match(CourseParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}
