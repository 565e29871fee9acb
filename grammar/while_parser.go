// Code generated from While.g4 by ANTLR 4.13.1. DO NOT EDIT.

package grammar // While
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

type WhileParser struct {
	parserBase
}

var WhileParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func whileParserInit() {
	staticData := &WhileParserStaticData
	staticData.LiteralNames = []string{
		"", "'assert'", "'break'", "'continue'", "'do'", "'else'", "'fail'",
		"'false'", "'goto'", "'if'", "'print'", "'return'", "'skip'", "'then'",
		"'true'", "'var'", "'while'", "", "", "", "'<'", "", "'>'", "", "'=='",
		"", "'='", "':='", "'+'", "'-'", "'*'", "'/'", "'%'", "'('", "')'",
		"'{'", "'}'", "','", "':'", "';'", "", "", "", "", "", "", "'/*'",
	}
	staticData.SymbolicNames = []string{
		"", "ASSERT", "BREAK", "CONTINUE", "DO", "ELSE", "FAIL", "FALSE", "GOTO",
		"IF", "PRINT", "RETURN", "SKIP_", "THEN", "TRUE", "VAR", "WHILE", "NOT",
		"AND", "OR", "LT", "LE", "GT", "GE", "EQ", "NE", "EQUALS", "BECOMES",
		"PLUS", "MINUS", "TIMES", "DIVIDE", "REMAINDER", "LPAREN", "RPAREN",
		"LBRACE", "RBRACE", "COMMA", "COLON", "SEMI", "NUMBER", "NAME", "QUOTED",
		"COMMENT", "SPACE", "BAD_NUMBER", "OPEN_COMMENT", "STRAY", "ELSE_IF",
		"LABEL", "INPUT", "FOR", "TO", "NO_TEST", "STEP", "UPDATE",
	}
	staticData.RuleNames = []string{
		"program", "sequence", "declaration", "variable", "label", "statement",
		"block", "group", "simple", "target", "conditional", "whileLoop", "doLoop",
		"forLoop", "clauses", "forTest", "bounds", "counter", "arm", "bareArm",
		"bareBody", "condition", "value", "arguments", "disjunction", "conjunction",
		"negation", "sum", "product", "factor",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 55, 324, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 1, 0, 1, 0, 1, 0, 1, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 69, 8, 1, 10, 1, 12, 1, 72, 9, 1, 1, 2, 1,
		2, 1, 2, 1, 2, 5, 2, 78, 8, 2, 10, 2, 12, 2, 81, 9, 2, 1, 3, 1, 3, 1, 3,
		3, 3, 86, 8, 3, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 96,
		8, 5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8,
		1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 115, 8, 8, 1, 8, 1, 8, 1, 8,
		1, 8, 1, 8, 5, 8, 122, 8, 8, 10, 8, 12, 8, 125, 9, 8, 1, 8, 1, 8, 1, 8,
		1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 138, 8, 8, 1, 9,
		1, 9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 147, 8, 10, 1, 10, 1, 10,
		1, 10, 1, 10, 1, 10, 3, 10, 154, 8, 10, 5, 10, 156, 8, 10, 10, 10, 12,
		10, 159, 9, 10, 1, 10, 1, 10, 3, 10, 163, 8, 10, 1, 11, 1, 11, 1, 11, 1,
		11, 1, 11, 3, 11, 170, 8, 11, 1, 12, 1, 12, 1, 12, 3, 12, 175, 8, 12, 1,
		12, 1, 12, 1, 12, 1, 13, 1, 13, 1, 13, 3, 13, 183, 8, 13, 1, 13, 1, 13,
		1, 13, 3, 13, 188, 8, 13, 1, 14, 1, 14, 3, 14, 192, 8, 14, 1, 14, 1, 14,
		3, 14, 196, 8, 14, 1, 14, 1, 14, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 3,
		15, 205, 8, 15, 1, 16, 1, 16, 1, 16, 1, 16, 1, 17, 1, 17, 1, 17, 1, 17,
		1, 18, 1, 18, 5, 18, 217, 8, 18, 10, 18, 12, 18, 220, 9, 18, 1, 18, 1,
		18, 3, 18, 224, 8, 18, 3, 18, 226, 8, 18, 1, 19, 5, 19, 229, 8, 19, 10,
		19, 12, 19, 232, 9, 19, 1, 19, 1, 19, 3, 19, 236, 8, 19, 1, 20, 1, 20,
		4, 20, 240, 8, 20, 11, 20, 12, 20, 241, 1, 20, 1, 20, 3, 20, 246, 8, 20,
		3, 20, 248, 8, 20, 1, 21, 1, 21, 1, 22, 1, 22, 1, 23, 1, 23, 1, 23, 1,
		23, 5, 23, 258, 8, 23, 10, 23, 12, 23, 261, 9, 23, 3, 23, 263, 8, 23, 1,
		23, 1, 23, 1, 24, 1, 24, 1, 24, 5, 24, 270, 8, 24, 10, 24, 12, 24, 273,
		9, 24, 1, 25, 1, 25, 1, 25, 5, 25, 278, 8, 25, 10, 25, 12, 25, 281, 9,
		25, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 3, 26, 288, 8, 26, 3, 26, 290, 8,
		26, 1, 27, 1, 27, 1, 27, 5, 27, 295, 8, 27, 10, 27, 12, 27, 298, 9, 27,
		1, 28, 1, 28, 1, 28, 5, 28, 303, 8, 28, 10, 28, 12, 28, 306, 9, 28, 1,
		29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 3, 29, 316, 8, 29,
		1, 29, 1, 29, 1, 29, 1, 29, 3, 29, 322, 8, 29, 1, 29, 0, 0, 30, 0, 2, 4,
		6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42,
		44, 46, 48, 50, 52, 54, 56, 58, 0, 5, 1, 0, 26, 27, 1, 0, 28, 29, 1, 0,
		41, 42, 1, 0, 20, 26, 1, 0, 30, 32, 353, 0, 60, 1, 0, 0, 0, 2, 70, 1, 0,
		0, 0, 4, 73, 1, 0, 0, 0, 6, 82, 1, 0, 0, 0, 8, 87, 1, 0, 0, 0, 10, 95,
		1, 0, 0, 0, 12, 97, 1, 0, 0, 0, 14, 101, 1, 0, 0, 0, 16, 137, 1, 0, 0,
		0, 18, 139, 1, 0, 0, 0, 20, 141, 1, 0, 0, 0, 22, 164, 1, 0, 0, 0, 24, 171,
		1, 0, 0, 0, 26, 179, 1, 0, 0, 0, 28, 189, 1, 0, 0, 0, 30, 204, 1, 0, 0,
		0, 32, 206, 1, 0, 0, 0, 34, 210, 1, 0, 0, 0, 36, 225, 1, 0, 0, 0, 38, 230,
		1, 0, 0, 0, 40, 247, 1, 0, 0, 0, 42, 249, 1, 0, 0, 0, 44, 251, 1, 0, 0,
		0, 46, 253, 1, 0, 0, 0, 48, 266, 1, 0, 0, 0, 50, 274, 1, 0, 0, 0, 52, 289,
		1, 0, 0, 0, 54, 291, 1, 0, 0, 0, 56, 299, 1, 0, 0, 0, 58, 321, 1, 0, 0,
		0, 60, 61, 3, 2, 1, 0, 61, 62, 5, 0, 0, 1, 62, 1, 1, 0, 0, 0, 63, 69, 5,
		39, 0, 0, 64, 69, 3, 4, 2, 0, 65, 69, 3, 8, 4, 0, 66, 69, 3, 10, 5, 0,
		67, 69, 3, 24, 12, 0, 68, 63, 1, 0, 0, 0, 68, 64, 1, 0, 0, 0, 68, 65, 1,
		0, 0, 0, 68, 66, 1, 0, 0, 0, 68, 67, 1, 0, 0, 0, 69, 72, 1, 0, 0, 0, 70,
		68, 1, 0, 0, 0, 70, 71, 1, 0, 0, 0, 71, 3, 1, 0, 0, 0, 72, 70, 1, 0, 0,
		0, 73, 74, 5, 15, 0, 0, 74, 79, 3, 6, 3, 0, 75, 76, 5, 37, 0, 0, 76, 78,
		3, 6, 3, 0, 77, 75, 1, 0, 0, 0, 78, 81, 1, 0, 0, 0, 79, 77, 1, 0, 0, 0,
		79, 80, 1, 0, 0, 0, 80, 5, 1, 0, 0, 0, 81, 79, 1, 0, 0, 0, 82, 85, 5, 41,
		0, 0, 83, 84, 7, 0, 0, 0, 84, 86, 3, 44, 22, 0, 85, 83, 1, 0, 0, 0, 85,
		86, 1, 0, 0, 0, 86, 7, 1, 0, 0, 0, 87, 88, 5, 49, 0, 0, 88, 89, 5, 38,
		0, 0, 89, 9, 1, 0, 0, 0, 90, 96, 3, 16, 8, 0, 91, 96, 3, 20, 10, 0, 92,
		96, 3, 22, 11, 0, 93, 96, 3, 26, 13, 0, 94, 96, 3, 12, 6, 0, 95, 90, 1,
		0, 0, 0, 95, 91, 1, 0, 0, 0, 95, 92, 1, 0, 0, 0, 95, 93, 1, 0, 0, 0, 95,
		94, 1, 0, 0, 0, 96, 11, 1, 0, 0, 0, 97, 98, 5, 35, 0, 0, 98, 99, 3, 2,
		1, 0, 99, 100, 5, 36, 0, 0, 100, 13, 1, 0, 0, 0, 101, 102, 5, 33, 0, 0,
		102, 103, 3, 2, 1, 0, 103, 104, 5, 34, 0, 0, 104, 15, 1, 0, 0, 0, 105,
		114, 5, 41, 0, 0, 106, 115, 3, 46, 23, 0, 107, 108, 7, 0, 0, 0, 108, 115,
		3, 44, 22, 0, 109, 110, 5, 54, 0, 0, 110, 115, 7, 1, 0, 0, 111, 112, 5,
		55, 0, 0, 112, 113, 5, 26, 0, 0, 113, 115, 3, 44, 22, 0, 114, 106, 1, 0,
		0, 0, 114, 107, 1, 0, 0, 0, 114, 109, 1, 0, 0, 0, 114, 111, 1, 0, 0, 0,
		114, 115, 1, 0, 0, 0, 115, 138, 1, 0, 0, 0, 116, 138, 5, 42, 0, 0, 117,
		118, 5, 50, 0, 0, 118, 123, 3, 18, 9, 0, 119, 120, 5, 37, 0, 0, 120, 122,
		3, 18, 9, 0, 121, 119, 1, 0, 0, 0, 122, 125, 1, 0, 0, 0, 123, 121, 1, 0,
		0, 0, 123, 124, 1, 0, 0, 0, 124, 138, 1, 0, 0, 0, 125, 123, 1, 0, 0, 0,
		126, 127, 5, 10, 0, 0, 127, 138, 3, 46, 23, 0, 128, 129, 5, 1, 0, 0, 129,
		138, 3, 42, 21, 0, 130, 131, 5, 8, 0, 0, 131, 138, 7, 2, 0, 0, 132, 138,
		5, 12, 0, 0, 133, 138, 5, 6, 0, 0, 134, 138, 5, 2, 0, 0, 135, 138, 5, 3,
		0, 0, 136, 138, 5, 11, 0, 0, 137, 105, 1, 0, 0, 0, 137, 116, 1, 0, 0, 0,
		137, 117, 1, 0, 0, 0, 137, 126, 1, 0, 0, 0, 137, 128, 1, 0, 0, 0, 137,
		130, 1, 0, 0, 0, 137, 132, 1, 0, 0, 0, 137, 133, 1, 0, 0, 0, 137, 134,
		1, 0, 0, 0, 137, 135, 1, 0, 0, 0, 137, 136, 1, 0, 0, 0, 138, 17, 1, 0,
		0, 0, 139, 140, 5, 41, 0, 0, 140, 19, 1, 0, 0, 0, 141, 142, 5, 9, 0, 0,
		142, 146, 3, 42, 21, 0, 143, 144, 5, 13, 0, 0, 144, 147, 3, 36, 18, 0,
		145, 147, 3, 38, 19, 0, 146, 143, 1, 0, 0, 0, 146, 145, 1, 0, 0, 0, 147,
		157, 1, 0, 0, 0, 148, 149, 5, 48, 0, 0, 149, 153, 3, 42, 21, 0, 150, 151,
		5, 13, 0, 0, 151, 154, 3, 36, 18, 0, 152, 154, 3, 38, 19, 0, 153, 150,
		1, 0, 0, 0, 153, 152, 1, 0, 0, 0, 154, 156, 1, 0, 0, 0, 155, 148, 1, 0,
		0, 0, 156, 159, 1, 0, 0, 0, 157, 155, 1, 0, 0, 0, 157, 158, 1, 0, 0, 0,
		158, 162, 1, 0, 0, 0, 159, 157, 1, 0, 0, 0, 160, 161, 5, 5, 0, 0, 161,
		163, 3, 36, 18, 0, 162, 160, 1, 0, 0, 0, 162, 163, 1, 0, 0, 0, 163, 21,
		1, 0, 0, 0, 164, 165, 5, 16, 0, 0, 165, 169, 3, 42, 21, 0, 166, 167, 5,
		4, 0, 0, 167, 170, 3, 36, 18, 0, 168, 170, 3, 40, 20, 0, 169, 166, 1, 0,
		0, 0, 169, 168, 1, 0, 0, 0, 170, 23, 1, 0, 0, 0, 171, 172, 5, 4, 0, 0,
		172, 174, 3, 36, 18, 0, 173, 175, 5, 39, 0, 0, 174, 173, 1, 0, 0, 0, 174,
		175, 1, 0, 0, 0, 175, 176, 1, 0, 0, 0, 176, 177, 5, 16, 0, 0, 177, 178,
		3, 42, 21, 0, 178, 25, 1, 0, 0, 0, 179, 182, 5, 51, 0, 0, 180, 183, 3,
		28, 14, 0, 181, 183, 3, 32, 16, 0, 182, 180, 1, 0, 0, 0, 182, 181, 1, 0,
		0, 0, 183, 187, 1, 0, 0, 0, 184, 185, 5, 4, 0, 0, 185, 188, 3, 36, 18,
		0, 186, 188, 3, 40, 20, 0, 187, 184, 1, 0, 0, 0, 187, 186, 1, 0, 0, 0,
		188, 27, 1, 0, 0, 0, 189, 191, 5, 33, 0, 0, 190, 192, 3, 16, 8, 0, 191,
		190, 1, 0, 0, 0, 191, 192, 1, 0, 0, 0, 192, 193, 1, 0, 0, 0, 193, 195,
		3, 30, 15, 0, 194, 196, 3, 16, 8, 0, 195, 194, 1, 0, 0, 0, 195, 196, 1,
		0, 0, 0, 196, 197, 1, 0, 0, 0, 197, 198, 5, 34, 0, 0, 198, 29, 1, 0, 0,
		0, 199, 200, 5, 39, 0, 0, 200, 201, 3, 42, 21, 0, 201, 202, 5, 39, 0, 0,
		202, 205, 1, 0, 0, 0, 203, 205, 5, 53, 0, 0, 204, 199, 1, 0, 0, 0, 204,
		203, 1, 0, 0, 0, 205, 31, 1, 0, 0, 0, 206, 207, 3, 34, 17, 0, 207, 208,
		5, 52, 0, 0, 208, 209, 3, 44, 22, 0, 209, 33, 1, 0, 0, 0, 210, 211, 5,
		41, 0, 0, 211, 212, 7, 0, 0, 0, 212, 213, 3, 44, 22, 0, 213, 35, 1, 0,
		0, 0, 214, 226, 3, 14, 7, 0, 215, 217, 3, 8, 4, 0, 216, 215, 1, 0, 0, 0,
		217, 220, 1, 0, 0, 0, 218, 216, 1, 0, 0, 0, 218, 219, 1, 0, 0, 0, 219,
		223, 1, 0, 0, 0, 220, 218, 1, 0, 0, 0, 221, 224, 3, 10, 5, 0, 222, 224,
		3, 24, 12, 0, 223, 221, 1, 0, 0, 0, 223, 222, 1, 0, 0, 0, 224, 226, 1,
		0, 0, 0, 225, 214, 1, 0, 0, 0, 225, 218, 1, 0, 0, 0, 226, 37, 1, 0, 0,
		0, 227, 229, 3, 8, 4, 0, 228, 227, 1, 0, 0, 0, 229, 232, 1, 0, 0, 0, 230,
		228, 1, 0, 0, 0, 230, 231, 1, 0, 0, 0, 231, 235, 1, 0, 0, 0, 232, 230,
		1, 0, 0, 0, 233, 236, 3, 10, 5, 0, 234, 236, 3, 24, 12, 0, 235, 233, 1,
		0, 0, 0, 235, 234, 1, 0, 0, 0, 236, 39, 1, 0, 0, 0, 237, 248, 3, 10, 5,
		0, 238, 240, 3, 8, 4, 0, 239, 238, 1, 0, 0, 0, 240, 241, 1, 0, 0, 0, 241,
		239, 1, 0, 0, 0, 241, 242, 1, 0, 0, 0, 242, 245, 1, 0, 0, 0, 243, 246,
		3, 10, 5, 0, 244, 246, 3, 24, 12, 0, 245, 243, 1, 0, 0, 0, 245, 244, 1,
		0, 0, 0, 246, 248, 1, 0, 0, 0, 247, 237, 1, 0, 0, 0, 247, 239, 1, 0, 0,
		0, 248, 41, 1, 0, 0, 0, 249, 250, 3, 48, 24, 0, 250, 43, 1, 0, 0, 0, 251,
		252, 3, 48, 24, 0, 252, 45, 1, 0, 0, 0, 253, 262, 5, 33, 0, 0, 254, 259,
		3, 44, 22, 0, 255, 256, 5, 37, 0, 0, 256, 258, 3, 44, 22, 0, 257, 255,
		1, 0, 0, 0, 258, 261, 1, 0, 0, 0, 259, 257, 1, 0, 0, 0, 259, 260, 1, 0,
		0, 0, 260, 263, 1, 0, 0, 0, 261, 259, 1, 0, 0, 0, 262, 254, 1, 0, 0, 0,
		262, 263, 1, 0, 0, 0, 263, 264, 1, 0, 0, 0, 264, 265, 5, 34, 0, 0, 265,
		47, 1, 0, 0, 0, 266, 271, 3, 50, 25, 0, 267, 268, 5, 19, 0, 0, 268, 270,
		3, 50, 25, 0, 269, 267, 1, 0, 0, 0, 270, 273, 1, 0, 0, 0, 271, 269, 1,
		0, 0, 0, 271, 272, 1, 0, 0, 0, 272, 49, 1, 0, 0, 0, 273, 271, 1, 0, 0,
		0, 274, 279, 3, 52, 26, 0, 275, 276, 5, 18, 0, 0, 276, 278, 3, 52, 26,
		0, 277, 275, 1, 0, 0, 0, 278, 281, 1, 0, 0, 0, 279, 277, 1, 0, 0, 0, 279,
		280, 1, 0, 0, 0, 280, 51, 1, 0, 0, 0, 281, 279, 1, 0, 0, 0, 282, 283, 5,
		17, 0, 0, 283, 290, 3, 52, 26, 0, 284, 287, 3, 54, 27, 0, 285, 286, 7,
		3, 0, 0, 286, 288, 3, 54, 27, 0, 287, 285, 1, 0, 0, 0, 287, 288, 1, 0,
		0, 0, 288, 290, 1, 0, 0, 0, 289, 282, 1, 0, 0, 0, 289, 284, 1, 0, 0, 0,
		290, 53, 1, 0, 0, 0, 291, 296, 3, 56, 28, 0, 292, 293, 7, 1, 0, 0, 293,
		295, 3, 56, 28, 0, 294, 292, 1, 0, 0, 0, 295, 298, 1, 0, 0, 0, 296, 294,
		1, 0, 0, 0, 296, 297, 1, 0, 0, 0, 297, 55, 1, 0, 0, 0, 298, 296, 1, 0,
		0, 0, 299, 304, 3, 58, 29, 0, 300, 301, 7, 4, 0, 0, 301, 303, 3, 58, 29,
		0, 302, 300, 1, 0, 0, 0, 303, 306, 1, 0, 0, 0, 304, 302, 1, 0, 0, 0, 304,
		305, 1, 0, 0, 0, 305, 57, 1, 0, 0, 0, 306, 304, 1, 0, 0, 0, 307, 308, 5,
		29, 0, 0, 308, 322, 3, 58, 29, 0, 309, 310, 5, 33, 0, 0, 310, 311, 3, 48,
		24, 0, 311, 312, 5, 34, 0, 0, 312, 322, 1, 0, 0, 0, 313, 315, 5, 41, 0,
		0, 314, 316, 3, 46, 23, 0, 315, 314, 1, 0, 0, 0, 315, 316, 1, 0, 0, 0,
		316, 322, 1, 0, 0, 0, 317, 322, 5, 42, 0, 0, 318, 322, 5, 40, 0, 0, 319,
		322, 5, 14, 0, 0, 320, 322, 5, 7, 0, 0, 321, 307, 1, 0, 0, 0, 321, 309,
		1, 0, 0, 0, 321, 313, 1, 0, 0, 0, 321, 317, 1, 0, 0, 0, 321, 318, 1, 0,
		0, 0, 321, 319, 1, 0, 0, 0, 321, 320, 1, 0, 0, 0, 322, 59, 1, 0, 0, 0,
		37, 68, 70, 79, 85, 95, 114, 123, 137, 146, 153, 157, 162, 169, 174, 182,
		187, 191, 195, 204, 218, 223, 225, 230, 235, 241, 245, 247, 259, 262, 271,
		279, 287, 289, 296, 304, 315, 321,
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

// WhileParserInit initializes any static state used to implement WhileParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewWhileParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func WhileParserInit() {
	staticData := &WhileParserStaticData
	staticData.once.Do(whileParserInit)
}

// NewWhileParser produces a new parser instance for the optional input antlr.TokenStream.
func NewWhileParser(input antlr.TokenStream) *WhileParser {
	WhileParserInit()
	this := new(WhileParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &WhileParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "While.g4"

	return this
}

// WhileParser tokens.
const (
	WhileParserEOF          = antlr.TokenEOF
	WhileParserASSERT       = 1
	WhileParserBREAK        = 2
	WhileParserCONTINUE     = 3
	WhileParserDO           = 4
	WhileParserELSE         = 5
	WhileParserFAIL         = 6
	WhileParserFALSE        = 7
	WhileParserGOTO         = 8
	WhileParserIF           = 9
	WhileParserPRINT        = 10
	WhileParserRETURN       = 11
	WhileParserSKIP_        = 12
	WhileParserTHEN         = 13
	WhileParserTRUE         = 14
	WhileParserVAR          = 15
	WhileParserWHILE        = 16
	WhileParserNOT          = 17
	WhileParserAND          = 18
	WhileParserOR           = 19
	WhileParserLT           = 20
	WhileParserLE           = 21
	WhileParserGT           = 22
	WhileParserGE           = 23
	WhileParserEQ           = 24
	WhileParserNE           = 25
	WhileParserEQUALS       = 26
	WhileParserBECOMES      = 27
	WhileParserPLUS         = 28
	WhileParserMINUS        = 29
	WhileParserTIMES        = 30
	WhileParserDIVIDE       = 31
	WhileParserREMAINDER    = 32
	WhileParserLPAREN       = 33
	WhileParserRPAREN       = 34
	WhileParserLBRACE       = 35
	WhileParserRBRACE       = 36
	WhileParserCOMMA        = 37
	WhileParserCOLON        = 38
	WhileParserSEMI         = 39
	WhileParserNUMBER       = 40
	WhileParserNAME         = 41
	WhileParserQUOTED       = 42
	WhileParserCOMMENT      = 43
	WhileParserSPACE        = 44
	WhileParserBAD_NUMBER   = 45
	WhileParserOPEN_COMMENT = 46
	WhileParserSTRAY        = 47
	WhileParserELSE_IF      = 48
	WhileParserLABEL        = 49
	WhileParserINPUT        = 50
	WhileParserFOR          = 51
	WhileParserTO           = 52
	WhileParserNO_TEST      = 53
	WhileParserSTEP         = 54
	WhileParserUPDATE       = 55
)

// WhileParser rules.
const (
	WhileParserRULE_program     = 0
	WhileParserRULE_sequence    = 1
	WhileParserRULE_declaration = 2
	WhileParserRULE_variable    = 3
	WhileParserRULE_label       = 4
	WhileParserRULE_statement   = 5
	WhileParserRULE_block       = 6
	WhileParserRULE_group       = 7
	WhileParserRULE_simple      = 8
	WhileParserRULE_target      = 9
	WhileParserRULE_conditional = 10
	WhileParserRULE_whileLoop   = 11
	WhileParserRULE_doLoop      = 12
	WhileParserRULE_forLoop     = 13
	WhileParserRULE_clauses     = 14
	WhileParserRULE_forTest     = 15
	WhileParserRULE_bounds      = 16
	WhileParserRULE_counter     = 17
	WhileParserRULE_arm         = 18
	WhileParserRULE_bareArm     = 19
	WhileParserRULE_bareBody    = 20
	WhileParserRULE_condition   = 21
	WhileParserRULE_value       = 22
	WhileParserRULE_arguments   = 23
	WhileParserRULE_disjunction = 24
	WhileParserRULE_conjunction = 25
	WhileParserRULE_negation    = 26
	WhileParserRULE_sum         = 27
	WhileParserRULE_product     = 28
	WhileParserRULE_factor      = 29
)

// IProgramContext is an interface to support dynamic dispatch.
type IProgramContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Sequence() ISequenceContext
	EOF() antlr.TerminalNode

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
	p.RuleIndex = WhileParserRULE_program
	return p
}

func InitEmptyProgramContext(p *ProgramContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_program
}

func (*ProgramContext) IsProgramContext() {}

func NewProgramContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProgramContext {
	var p = new(ProgramContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_program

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
	return s.GetToken(WhileParserEOF, 0)
}

func (s *ProgramContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProgramContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Program() (localctx IProgramContext) {
	localctx = newContext(p, NewProgramContext)
	p.EnterRule(localctx, 0, WhileParserRULE_program)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(60)
		p.Sequence()
	}
	{
		p.SetState(61)
		p.Match(WhileParserEOF)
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
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext
	AllLabel() []ILabelContext
	Label(i int) ILabelContext
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext
	AllDoLoop() []IDoLoopContext
	DoLoop(i int) IDoLoopContext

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
	p.RuleIndex = WhileParserRULE_sequence
	return p
}

func InitEmptySequenceContext(p *SequenceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_sequence
}

func (*SequenceContext) IsSequenceContext() {}

func NewSequenceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SequenceContext {
	var p = new(SequenceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_sequence

	return p
}

func (s *SequenceContext) GetParser() antlr.Parser { return s.parser }

func (s *SequenceContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(WhileParserSEMI)
}

func (s *SequenceContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserSEMI, i)
}

func (s *SequenceContext) AllDeclaration() []IDeclarationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclarationContext); ok {
			len++
		}
	}

	tst := make([]IDeclarationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclarationContext); ok {
			tst[i] = t.(IDeclarationContext)
			i++
		}
	}

	return tst
}

func (s *SequenceContext) Declaration(i int) IDeclarationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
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

	return t.(IDeclarationContext)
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

func (s *SequenceContext) AllDoLoop() []IDoLoopContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDoLoopContext); ok {
			len++
		}
	}

	tst := make([]IDoLoopContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDoLoopContext); ok {
			tst[i] = t.(IDoLoopContext)
			i++
		}
	}

	return tst
}

func (s *SequenceContext) DoLoop(i int) IDoLoopContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDoLoopContext); ok {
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

	return t.(IDoLoopContext)
}

func (s *SequenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SequenceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Sequence() (localctx ISequenceContext) {
	localctx = newContext(p, NewSequenceContext)
	p.EnterRule(localctx, 2, WhileParserRULE_sequence)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(70)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&3947830859374430) != 0 {
		p.SetState(68)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case WhileParserSEMI:
			{
				p.SetState(63)
				p.Match(WhileParserSEMI)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case WhileParserVAR:
			{
				p.SetState(64)
				p.Declaration()
			}

		case WhileParserLABEL:
			{
				p.SetState(65)
				p.Label()
			}

		case WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserFAIL, WhileParserGOTO, WhileParserIF, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserWHILE, WhileParserLBRACE, WhileParserNAME, WhileParserQUOTED, WhileParserINPUT, WhileParserFOR:
			{
				p.SetState(66)
				p.Statement()
			}

		case WhileParserDO:
			{
				p.SetState(67)
				p.DoLoop()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(72)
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

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	VAR() antlr.TerminalNode
	AllVariable() []IVariableContext
	Variable(i int) IVariableContext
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
	p.RuleIndex = WhileParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) VAR() antlr.TerminalNode {
	return s.GetToken(WhileParserVAR, 0)
}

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

func (s *DeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(WhileParserCOMMA)
}

func (s *DeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserCOMMA, i)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Declaration() (localctx IDeclarationContext) {
	localctx = newContext(p, NewDeclarationContext)
	p.EnterRule(localctx, 4, WhileParserRULE_declaration)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(73)
		p.Match(WhileParserVAR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(74)
		p.Variable()
	}
	p.SetState(79)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WhileParserCOMMA {
		{
			p.SetState(75)
			p.Match(WhileParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(76)
			p.Variable()
		}

		p.SetState(81)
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
	Value() IValueContext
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
	p.RuleIndex = WhileParserRULE_variable
	return p
}

func InitEmptyVariableContext(p *VariableContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_variable
}

func (*VariableContext) IsVariableContext() {}

func NewVariableContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariableContext {
	var p = new(VariableContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_variable

	return p
}

func (s *VariableContext) GetParser() antlr.Parser { return s.parser }

func (s *VariableContext) NAME() antlr.TerminalNode {
	return s.GetToken(WhileParserNAME, 0)
}

func (s *VariableContext) Value() IValueContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueContext)
}

func (s *VariableContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(WhileParserEQUALS, 0)
}

func (s *VariableContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(WhileParserBECOMES, 0)
}

func (s *VariableContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariableContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Variable() (localctx IVariableContext) {
	localctx = newContext(p, NewVariableContext)
	p.EnterRule(localctx, 6, WhileParserRULE_variable)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(82)
		p.Match(WhileParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(85)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == WhileParserEQUALS || _la == WhileParserBECOMES {
		{
			p.SetState(83)
			_la = p.GetTokenStream().LA(1)

			if !(_la == WhileParserEQUALS || _la == WhileParserBECOMES) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(84)
			p.Value()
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

// ILabelContext is an interface to support dynamic dispatch.
type ILabelContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LABEL() antlr.TerminalNode
	COLON() antlr.TerminalNode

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
	p.RuleIndex = WhileParserRULE_label
	return p
}

func InitEmptyLabelContext(p *LabelContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_label
}

func (*LabelContext) IsLabelContext() {}

func NewLabelContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelContext {
	var p = new(LabelContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_label

	return p
}

func (s *LabelContext) GetParser() antlr.Parser { return s.parser }

func (s *LabelContext) LABEL() antlr.TerminalNode {
	return s.GetToken(WhileParserLABEL, 0)
}

func (s *LabelContext) COLON() antlr.TerminalNode {
	return s.GetToken(WhileParserCOLON, 0)
}

func (s *LabelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Label() (localctx ILabelContext) {
	localctx = newContext(p, NewLabelContext)
	p.EnterRule(localctx, 8, WhileParserRULE_label)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(87)
		p.Match(WhileParserLABEL)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(88)
		p.Match(WhileParserCOLON)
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
	Simple() ISimpleContext
	Conditional() IConditionalContext
	WhileLoop() IWhileLoopContext
	ForLoop() IForLoopContext
	Block() IBlockContext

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
	p.RuleIndex = WhileParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) Simple() ISimpleContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISimpleContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISimpleContext)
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

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Statement() (localctx IStatementContext) {
	localctx = newContext(p, NewStatementContext)
	p.EnterRule(localctx, 10, WhileParserRULE_statement)
	p.SetState(95)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserFAIL, WhileParserGOTO, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserNAME, WhileParserQUOTED, WhileParserINPUT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(90)
			p.Simple()
		}

	case WhileParserIF:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(91)
			p.Conditional()
		}

	case WhileParserWHILE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(92)
			p.WhileLoop()
		}

	case WhileParserFOR:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(93)
			p.ForLoop()
		}

	case WhileParserLBRACE:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(94)
			p.Block()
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
	p.RuleIndex = WhileParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(WhileParserLBRACE, 0)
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
	return s.GetToken(WhileParserRBRACE, 0)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Block() (localctx IBlockContext) {
	localctx = newContext(p, NewBlockContext)
	p.EnterRule(localctx, 12, WhileParserRULE_block)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(97)
		p.Match(WhileParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(98)
		p.Sequence()
	}
	{
		p.SetState(99)
		p.Match(WhileParserRBRACE)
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

// IGroupContext is an interface to support dynamic dispatch.
type IGroupContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	Sequence() ISequenceContext
	RPAREN() antlr.TerminalNode

	// IsGroupContext differentiates from other interfaces.
	IsGroupContext()
}

type GroupContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGroupContext() *GroupContext {
	var p = new(GroupContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_group
	return p
}

func InitEmptyGroupContext(p *GroupContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_group
}

func (*GroupContext) IsGroupContext() {}

func NewGroupContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GroupContext {
	var p = new(GroupContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_group

	return p
}

func (s *GroupContext) GetParser() antlr.Parser { return s.parser }

func (s *GroupContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(WhileParserLPAREN, 0)
}

func (s *GroupContext) Sequence() ISequenceContext {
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

func (s *GroupContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(WhileParserRPAREN, 0)
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Group() (localctx IGroupContext) {
	localctx = newContext(p, NewGroupContext)
	p.EnterRule(localctx, 14, WhileParserRULE_group)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(101)
		p.Match(WhileParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(102)
		p.Sequence()
	}
	{
		p.SetState(103)
		p.Match(WhileParserRPAREN)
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

// ISimpleContext is an interface to support dynamic dispatch.
type ISimpleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	Arguments() IArgumentsContext
	Value() IValueContext
	STEP() antlr.TerminalNode
	UPDATE() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	BECOMES() antlr.TerminalNode
	PLUS() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	QUOTED() antlr.TerminalNode
	INPUT() antlr.TerminalNode
	AllTarget() []ITargetContext
	Target(i int) ITargetContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	PRINT() antlr.TerminalNode
	ASSERT() antlr.TerminalNode
	Condition() IConditionContext
	GOTO() antlr.TerminalNode
	SKIP_() antlr.TerminalNode
	FAIL() antlr.TerminalNode
	BREAK() antlr.TerminalNode
	CONTINUE() antlr.TerminalNode
	RETURN() antlr.TerminalNode

	// IsSimpleContext differentiates from other interfaces.
	IsSimpleContext()
}

type SimpleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySimpleContext() *SimpleContext {
	var p = new(SimpleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_simple
	return p
}

func InitEmptySimpleContext(p *SimpleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_simple
}

func (*SimpleContext) IsSimpleContext() {}

func NewSimpleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SimpleContext {
	var p = new(SimpleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_simple

	return p
}

func (s *SimpleContext) GetParser() antlr.Parser { return s.parser }

func (s *SimpleContext) NAME() antlr.TerminalNode {
	return s.GetToken(WhileParserNAME, 0)
}

func (s *SimpleContext) Arguments() IArgumentsContext {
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

func (s *SimpleContext) Value() IValueContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueContext)
}

func (s *SimpleContext) STEP() antlr.TerminalNode {
	return s.GetToken(WhileParserSTEP, 0)
}

func (s *SimpleContext) UPDATE() antlr.TerminalNode {
	return s.GetToken(WhileParserUPDATE, 0)
}

func (s *SimpleContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(WhileParserEQUALS, 0)
}

func (s *SimpleContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(WhileParserBECOMES, 0)
}

func (s *SimpleContext) PLUS() antlr.TerminalNode {
	return s.GetToken(WhileParserPLUS, 0)
}

func (s *SimpleContext) MINUS() antlr.TerminalNode {
	return s.GetToken(WhileParserMINUS, 0)
}

func (s *SimpleContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(WhileParserQUOTED, 0)
}

func (s *SimpleContext) INPUT() antlr.TerminalNode {
	return s.GetToken(WhileParserINPUT, 0)
}

func (s *SimpleContext) AllTarget() []ITargetContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITargetContext); ok {
			len++
		}
	}

	tst := make([]ITargetContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITargetContext); ok {
			tst[i] = t.(ITargetContext)
			i++
		}
	}

	return tst
}

func (s *SimpleContext) Target(i int) ITargetContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITargetContext); ok {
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

	return t.(ITargetContext)
}

func (s *SimpleContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(WhileParserCOMMA)
}

func (s *SimpleContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserCOMMA, i)
}

func (s *SimpleContext) PRINT() antlr.TerminalNode {
	return s.GetToken(WhileParserPRINT, 0)
}

func (s *SimpleContext) ASSERT() antlr.TerminalNode {
	return s.GetToken(WhileParserASSERT, 0)
}

func (s *SimpleContext) Condition() IConditionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionContext)
}

func (s *SimpleContext) GOTO() antlr.TerminalNode {
	return s.GetToken(WhileParserGOTO, 0)
}

func (s *SimpleContext) SKIP_() antlr.TerminalNode {
	return s.GetToken(WhileParserSKIP_, 0)
}

func (s *SimpleContext) FAIL() antlr.TerminalNode {
	return s.GetToken(WhileParserFAIL, 0)
}

func (s *SimpleContext) BREAK() antlr.TerminalNode {
	return s.GetToken(WhileParserBREAK, 0)
}

func (s *SimpleContext) CONTINUE() antlr.TerminalNode {
	return s.GetToken(WhileParserCONTINUE, 0)
}

func (s *SimpleContext) RETURN() antlr.TerminalNode {
	return s.GetToken(WhileParserRETURN, 0)
}

func (s *SimpleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SimpleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Simple() (localctx ISimpleContext) {
	localctx = newContext(p, NewSimpleContext)
	p.EnterRule(localctx, 16, WhileParserRULE_simple)
	var _la int

	p.SetState(137)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WhileParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(105)
			p.Match(WhileParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(114)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case WhileParserLPAREN:
			{
				p.SetState(106)
				p.Arguments()
			}

		case WhileParserEQUALS, WhileParserBECOMES:
			{
				p.SetState(107)
				_la = p.GetTokenStream().LA(1)

				if !(_la == WhileParserEQUALS || _la == WhileParserBECOMES) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(108)
				p.Value()
			}

		case WhileParserSTEP:
			{
				p.SetState(109)
				p.Match(WhileParserSTEP)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(110)
				_la = p.GetTokenStream().LA(1)

				if !(_la == WhileParserPLUS || _la == WhileParserMINUS) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case WhileParserUPDATE:
			{
				p.SetState(111)
				p.Match(WhileParserUPDATE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(112)
				p.Match(WhileParserEQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(113)
				p.Value()
			}

		case WhileParserEOF, WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserDO, WhileParserELSE, WhileParserFAIL, WhileParserGOTO, WhileParserIF, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserVAR, WhileParserWHILE, WhileParserRPAREN, WhileParserLBRACE, WhileParserRBRACE, WhileParserSEMI, WhileParserNAME, WhileParserQUOTED, WhileParserELSE_IF, WhileParserLABEL, WhileParserINPUT, WhileParserFOR, WhileParserNO_TEST:

		default:
		}

	case WhileParserQUOTED:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(116)
			p.Match(WhileParserQUOTED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case WhileParserINPUT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(117)
			p.Match(WhileParserINPUT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(118)
			p.Target()
		}
		p.SetState(123)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == WhileParserCOMMA {
			{
				p.SetState(119)
				p.Match(WhileParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(120)
				p.Target()
			}

			p.SetState(125)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case WhileParserPRINT:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(126)
			p.Match(WhileParserPRINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(127)
			p.Arguments()
		}

	case WhileParserASSERT:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(128)
			p.Match(WhileParserASSERT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(129)
			p.Condition()
		}

	case WhileParserGOTO:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(130)
			p.Match(WhileParserGOTO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(131)
			_la = p.GetTokenStream().LA(1)

			if !(_la == WhileParserNAME || _la == WhileParserQUOTED) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case WhileParserSKIP_:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(132)
			p.Match(WhileParserSKIP_)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case WhileParserFAIL:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(133)
			p.Match(WhileParserFAIL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case WhileParserBREAK:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(134)
			p.Match(WhileParserBREAK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case WhileParserCONTINUE:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(135)
			p.Match(WhileParserCONTINUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case WhileParserRETURN:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(136)
			p.Match(WhileParserRETURN)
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

// ITargetContext is an interface to support dynamic dispatch.
type ITargetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode

	// IsTargetContext differentiates from other interfaces.
	IsTargetContext()
}

type TargetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTargetContext() *TargetContext {
	var p = new(TargetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_target
	return p
}

func InitEmptyTargetContext(p *TargetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_target
}

func (*TargetContext) IsTargetContext() {}

func NewTargetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TargetContext {
	var p = new(TargetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_target

	return p
}

func (s *TargetContext) GetParser() antlr.Parser { return s.parser }

func (s *TargetContext) NAME() antlr.TerminalNode {
	return s.GetToken(WhileParserNAME, 0)
}

func (s *TargetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TargetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Target() (localctx ITargetContext) {
	localctx = newContext(p, NewTargetContext)
	p.EnterRule(localctx, 18, WhileParserRULE_target)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(139)
		p.Match(WhileParserNAME)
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

// IConditionalContext is an interface to support dynamic dispatch.
type IConditionalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IF() antlr.TerminalNode
	AllCondition() []IConditionContext
	Condition(i int) IConditionContext
	AllTHEN() []antlr.TerminalNode
	THEN(i int) antlr.TerminalNode
	AllArm() []IArmContext
	Arm(i int) IArmContext
	AllBareArm() []IBareArmContext
	BareArm(i int) IBareArmContext
	AllELSE_IF() []antlr.TerminalNode
	ELSE_IF(i int) antlr.TerminalNode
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
	p.RuleIndex = WhileParserRULE_conditional
	return p
}

func InitEmptyConditionalContext(p *ConditionalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_conditional
}

func (*ConditionalContext) IsConditionalContext() {}

func NewConditionalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionalContext {
	var p = new(ConditionalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_conditional

	return p
}

func (s *ConditionalContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionalContext) IF() antlr.TerminalNode {
	return s.GetToken(WhileParserIF, 0)
}

func (s *ConditionalContext) AllCondition() []IConditionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConditionContext); ok {
			len++
		}
	}

	tst := make([]IConditionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConditionContext); ok {
			tst[i] = t.(IConditionContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) Condition(i int) IConditionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionContext); ok {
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

	return t.(IConditionContext)
}

func (s *ConditionalContext) AllTHEN() []antlr.TerminalNode {
	return s.GetTokens(WhileParserTHEN)
}

func (s *ConditionalContext) THEN(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserTHEN, i)
}

func (s *ConditionalContext) AllArm() []IArmContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArmContext); ok {
			len++
		}
	}

	tst := make([]IArmContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArmContext); ok {
			tst[i] = t.(IArmContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) Arm(i int) IArmContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArmContext); ok {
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

	return t.(IArmContext)
}

func (s *ConditionalContext) AllBareArm() []IBareArmContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBareArmContext); ok {
			len++
		}
	}

	tst := make([]IBareArmContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBareArmContext); ok {
			tst[i] = t.(IBareArmContext)
			i++
		}
	}

	return tst
}

func (s *ConditionalContext) BareArm(i int) IBareArmContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBareArmContext); ok {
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

	return t.(IBareArmContext)
}

func (s *ConditionalContext) AllELSE_IF() []antlr.TerminalNode {
	return s.GetTokens(WhileParserELSE_IF)
}

func (s *ConditionalContext) ELSE_IF(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserELSE_IF, i)
}

func (s *ConditionalContext) ELSE() antlr.TerminalNode {
	return s.GetToken(WhileParserELSE, 0)
}

func (s *ConditionalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Conditional() (localctx IConditionalContext) {
	localctx = newContext(p, NewConditionalContext)
	p.EnterRule(localctx, 20, WhileParserRULE_conditional)
	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(141)
		p.Match(WhileParserIF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(142)
		p.Condition()
	}
	p.SetState(146)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WhileParserTHEN:
		{
			p.SetState(143)
			p.Match(WhileParserTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(144)
			p.Arm()
		}

	case WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserDO, WhileParserFAIL, WhileParserGOTO, WhileParserIF, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserWHILE, WhileParserLBRACE, WhileParserNAME, WhileParserQUOTED, WhileParserLABEL, WhileParserINPUT, WhileParserFOR:
		{
			p.SetState(145)
			p.BareArm()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(157)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 10, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(148)
				p.Match(WhileParserELSE_IF)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(149)
				p.Condition()
			}
			p.SetState(153)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case WhileParserTHEN:
				{
					p.SetState(150)
					p.Match(WhileParserTHEN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(151)
					p.Arm()
				}

			case WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserDO, WhileParserFAIL, WhileParserGOTO, WhileParserIF, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserWHILE, WhileParserLBRACE, WhileParserNAME, WhileParserQUOTED, WhileParserLABEL, WhileParserINPUT, WhileParserFOR:
				{
					p.SetState(152)
					p.BareArm()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		}
		p.SetState(159)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 10, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(162)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 11, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(160)
			p.Match(WhileParserELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(161)
			p.Arm()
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

// IWhileLoopContext is an interface to support dynamic dispatch.
type IWhileLoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHILE() antlr.TerminalNode
	Condition() IConditionContext
	DO() antlr.TerminalNode
	Arm() IArmContext
	BareBody() IBareBodyContext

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
	p.RuleIndex = WhileParserRULE_whileLoop
	return p
}

func InitEmptyWhileLoopContext(p *WhileLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_whileLoop
}

func (*WhileLoopContext) IsWhileLoopContext() {}

func NewWhileLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WhileLoopContext {
	var p = new(WhileLoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_whileLoop

	return p
}

func (s *WhileLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *WhileLoopContext) WHILE() antlr.TerminalNode {
	return s.GetToken(WhileParserWHILE, 0)
}

func (s *WhileLoopContext) Condition() IConditionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionContext)
}

func (s *WhileLoopContext) DO() antlr.TerminalNode {
	return s.GetToken(WhileParserDO, 0)
}

func (s *WhileLoopContext) Arm() IArmContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArmContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArmContext)
}

func (s *WhileLoopContext) BareBody() IBareBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBareBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBareBodyContext)
}

func (s *WhileLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WhileLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) WhileLoop() (localctx IWhileLoopContext) {
	localctx = newContext(p, NewWhileLoopContext)
	p.EnterRule(localctx, 22, WhileParserRULE_whileLoop)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(164)
		p.Match(WhileParserWHILE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(165)
		p.Condition()
	}
	p.SetState(169)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WhileParserDO:
		{
			p.SetState(166)
			p.Match(WhileParserDO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(167)
			p.Arm()
		}

	case WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserFAIL, WhileParserGOTO, WhileParserIF, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserWHILE, WhileParserLBRACE, WhileParserNAME, WhileParserQUOTED, WhileParserLABEL, WhileParserINPUT, WhileParserFOR:
		{
			p.SetState(168)
			p.BareBody()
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

// IDoLoopContext is an interface to support dynamic dispatch.
type IDoLoopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DO() antlr.TerminalNode
	Arm() IArmContext
	WHILE() antlr.TerminalNode
	Condition() IConditionContext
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
	p.RuleIndex = WhileParserRULE_doLoop
	return p
}

func InitEmptyDoLoopContext(p *DoLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_doLoop
}

func (*DoLoopContext) IsDoLoopContext() {}

func NewDoLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DoLoopContext {
	var p = new(DoLoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_doLoop

	return p
}

func (s *DoLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *DoLoopContext) DO() antlr.TerminalNode {
	return s.GetToken(WhileParserDO, 0)
}

func (s *DoLoopContext) Arm() IArmContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArmContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArmContext)
}

func (s *DoLoopContext) WHILE() antlr.TerminalNode {
	return s.GetToken(WhileParserWHILE, 0)
}

func (s *DoLoopContext) Condition() IConditionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionContext)
}

func (s *DoLoopContext) SEMI() antlr.TerminalNode {
	return s.GetToken(WhileParserSEMI, 0)
}

func (s *DoLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DoLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) DoLoop() (localctx IDoLoopContext) {
	localctx = newContext(p, NewDoLoopContext)
	p.EnterRule(localctx, 24, WhileParserRULE_doLoop)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(171)
		p.Match(WhileParserDO)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(172)
		p.Arm()
	}
	p.SetState(174)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == WhileParserSEMI {
		{
			p.SetState(173)
			p.Match(WhileParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(176)
		p.Match(WhileParserWHILE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(177)
		p.Condition()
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
	Clauses() IClausesContext
	Bounds() IBoundsContext
	DO() antlr.TerminalNode
	Arm() IArmContext
	BareBody() IBareBodyContext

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
	p.RuleIndex = WhileParserRULE_forLoop
	return p
}

func InitEmptyForLoopContext(p *ForLoopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_forLoop
}

func (*ForLoopContext) IsForLoopContext() {}

func NewForLoopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ForLoopContext {
	var p = new(ForLoopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_forLoop

	return p
}

func (s *ForLoopContext) GetParser() antlr.Parser { return s.parser }

func (s *ForLoopContext) FOR() antlr.TerminalNode {
	return s.GetToken(WhileParserFOR, 0)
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

func (s *ForLoopContext) Bounds() IBoundsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBoundsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBoundsContext)
}

func (s *ForLoopContext) DO() antlr.TerminalNode {
	return s.GetToken(WhileParserDO, 0)
}

func (s *ForLoopContext) Arm() IArmContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArmContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArmContext)
}

func (s *ForLoopContext) BareBody() IBareBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBareBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBareBodyContext)
}

func (s *ForLoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ForLoopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) ForLoop() (localctx IForLoopContext) {
	localctx = newContext(p, NewForLoopContext)
	p.EnterRule(localctx, 26, WhileParserRULE_forLoop)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(179)
		p.Match(WhileParserFOR)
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

	switch p.GetTokenStream().LA(1) {
	case WhileParserLPAREN:
		{
			p.SetState(180)
			p.Clauses()
		}

	case WhileParserNAME:
		{
			p.SetState(181)
			p.Bounds()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(187)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WhileParserDO:
		{
			p.SetState(184)
			p.Match(WhileParserDO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(185)
			p.Arm()
		}

	case WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserFAIL, WhileParserGOTO, WhileParserIF, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserWHILE, WhileParserLBRACE, WhileParserNAME, WhileParserQUOTED, WhileParserLABEL, WhileParserINPUT, WhileParserFOR:
		{
			p.SetState(186)
			p.BareBody()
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

// IClausesContext is an interface to support dynamic dispatch.
type IClausesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LPAREN() antlr.TerminalNode
	ForTest() IForTestContext
	RPAREN() antlr.TerminalNode
	AllSimple() []ISimpleContext
	Simple(i int) ISimpleContext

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
	p.RuleIndex = WhileParserRULE_clauses
	return p
}

func InitEmptyClausesContext(p *ClausesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_clauses
}

func (*ClausesContext) IsClausesContext() {}

func NewClausesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClausesContext {
	var p = new(ClausesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_clauses

	return p
}

func (s *ClausesContext) GetParser() antlr.Parser { return s.parser }

func (s *ClausesContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(WhileParserLPAREN, 0)
}

func (s *ClausesContext) ForTest() IForTestContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IForTestContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IForTestContext)
}

func (s *ClausesContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(WhileParserRPAREN, 0)
}

func (s *ClausesContext) AllSimple() []ISimpleContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISimpleContext); ok {
			len++
		}
	}

	tst := make([]ISimpleContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISimpleContext); ok {
			tst[i] = t.(ISimpleContext)
			i++
		}
	}

	return tst
}

func (s *ClausesContext) Simple(i int) ISimpleContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISimpleContext); ok {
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

	return t.(ISimpleContext)
}

func (s *ClausesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClausesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Clauses() (localctx IClausesContext) {
	localctx = newContext(p, NewClausesContext)
	p.EnterRule(localctx, 28, WhileParserRULE_clauses)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(189)
		p.Match(WhileParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(191)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1132496976616782) != 0 {
		{
			p.SetState(190)
			p.Simple()
		}

	}
	{
		p.SetState(193)
		p.ForTest()
	}
	p.SetState(195)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1132496976616782) != 0 {
		{
			p.SetState(194)
			p.Simple()
		}

	}
	{
		p.SetState(197)
		p.Match(WhileParserRPAREN)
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

// IForTestContext is an interface to support dynamic dispatch.
type IForTestContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSEMI() []antlr.TerminalNode
	SEMI(i int) antlr.TerminalNode
	Condition() IConditionContext
	NO_TEST() antlr.TerminalNode

	// IsForTestContext differentiates from other interfaces.
	IsForTestContext()
}

type ForTestContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyForTestContext() *ForTestContext {
	var p = new(ForTestContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_forTest
	return p
}

func InitEmptyForTestContext(p *ForTestContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_forTest
}

func (*ForTestContext) IsForTestContext() {}

func NewForTestContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ForTestContext {
	var p = new(ForTestContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_forTest

	return p
}

func (s *ForTestContext) GetParser() antlr.Parser { return s.parser }

func (s *ForTestContext) AllSEMI() []antlr.TerminalNode {
	return s.GetTokens(WhileParserSEMI)
}

func (s *ForTestContext) SEMI(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserSEMI, i)
}

func (s *ForTestContext) Condition() IConditionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConditionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConditionContext)
}

func (s *ForTestContext) NO_TEST() antlr.TerminalNode {
	return s.GetToken(WhileParserNO_TEST, 0)
}

func (s *ForTestContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ForTestContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) ForTest() (localctx IForTestContext) {
	localctx = newContext(p, NewForTestContext)
	p.EnterRule(localctx, 30, WhileParserRULE_forTest)
	p.SetState(204)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WhileParserSEMI:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(199)
			p.Match(WhileParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(200)
			p.Condition()
		}
		{
			p.SetState(201)
			p.Match(WhileParserSEMI)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case WhileParserNO_TEST:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(203)
			p.Match(WhileParserNO_TEST)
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

// IBoundsContext is an interface to support dynamic dispatch.
type IBoundsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Counter() ICounterContext
	TO() antlr.TerminalNode
	Value() IValueContext

	// IsBoundsContext differentiates from other interfaces.
	IsBoundsContext()
}

type BoundsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBoundsContext() *BoundsContext {
	var p = new(BoundsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_bounds
	return p
}

func InitEmptyBoundsContext(p *BoundsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_bounds
}

func (*BoundsContext) IsBoundsContext() {}

func NewBoundsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BoundsContext {
	var p = new(BoundsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_bounds

	return p
}

func (s *BoundsContext) GetParser() antlr.Parser { return s.parser }

func (s *BoundsContext) Counter() ICounterContext {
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

func (s *BoundsContext) TO() antlr.TerminalNode {
	return s.GetToken(WhileParserTO, 0)
}

func (s *BoundsContext) Value() IValueContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueContext)
}

func (s *BoundsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BoundsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Bounds() (localctx IBoundsContext) {
	localctx = newContext(p, NewBoundsContext)
	p.EnterRule(localctx, 32, WhileParserRULE_bounds)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(206)
		p.Counter()
	}
	{
		p.SetState(207)
		p.Match(WhileParserTO)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(208)
		p.Value()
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
	Value() IValueContext
	EQUALS() antlr.TerminalNode
	BECOMES() antlr.TerminalNode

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
	p.RuleIndex = WhileParserRULE_counter
	return p
}

func InitEmptyCounterContext(p *CounterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_counter
}

func (*CounterContext) IsCounterContext() {}

func NewCounterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CounterContext {
	var p = new(CounterContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_counter

	return p
}

func (s *CounterContext) GetParser() antlr.Parser { return s.parser }

func (s *CounterContext) NAME() antlr.TerminalNode {
	return s.GetToken(WhileParserNAME, 0)
}

func (s *CounterContext) Value() IValueContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueContext)
}

func (s *CounterContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(WhileParserEQUALS, 0)
}

func (s *CounterContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(WhileParserBECOMES, 0)
}

func (s *CounterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CounterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Counter() (localctx ICounterContext) {
	localctx = newContext(p, NewCounterContext)
	p.EnterRule(localctx, 34, WhileParserRULE_counter)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(210)
		p.Match(WhileParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(211)
		_la = p.GetTokenStream().LA(1)

		if !(_la == WhileParserEQUALS || _la == WhileParserBECOMES) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(212)
		p.Value()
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

// IArmContext is an interface to support dynamic dispatch.
type IArmContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Group() IGroupContext
	Statement() IStatementContext
	DoLoop() IDoLoopContext
	AllLabel() []ILabelContext
	Label(i int) ILabelContext

	// IsArmContext differentiates from other interfaces.
	IsArmContext()
}

type ArmContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArmContext() *ArmContext {
	var p = new(ArmContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_arm
	return p
}

func InitEmptyArmContext(p *ArmContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_arm
}

func (*ArmContext) IsArmContext() {}

func NewArmContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArmContext {
	var p = new(ArmContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_arm

	return p
}

func (s *ArmContext) GetParser() antlr.Parser { return s.parser }

func (s *ArmContext) Group() IGroupContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *ArmContext) Statement() IStatementContext {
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

func (s *ArmContext) DoLoop() IDoLoopContext {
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

func (s *ArmContext) AllLabel() []ILabelContext {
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

func (s *ArmContext) Label(i int) ILabelContext {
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

func (s *ArmContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArmContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Arm() (localctx IArmContext) {
	localctx = newContext(p, NewArmContext)
	p.EnterRule(localctx, 36, WhileParserRULE_arm)
	var _la int

	p.SetState(225)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WhileParserLPAREN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(214)
			p.Group()
		}

	case WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserDO, WhileParserFAIL, WhileParserGOTO, WhileParserIF, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserWHILE, WhileParserLBRACE, WhileParserNAME, WhileParserQUOTED, WhileParserLABEL, WhileParserINPUT, WhileParserFOR:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(218)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == WhileParserLABEL {
			{
				p.SetState(215)
				p.Label()
			}

			p.SetState(220)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(223)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserFAIL, WhileParserGOTO, WhileParserIF, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserWHILE, WhileParserLBRACE, WhileParserNAME, WhileParserQUOTED, WhileParserINPUT, WhileParserFOR:
			{
				p.SetState(221)
				p.Statement()
			}

		case WhileParserDO:
			{
				p.SetState(222)
				p.DoLoop()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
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

// IBareArmContext is an interface to support dynamic dispatch.
type IBareArmContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Statement() IStatementContext
	DoLoop() IDoLoopContext
	AllLabel() []ILabelContext
	Label(i int) ILabelContext

	// IsBareArmContext differentiates from other interfaces.
	IsBareArmContext()
}

type BareArmContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBareArmContext() *BareArmContext {
	var p = new(BareArmContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_bareArm
	return p
}

func InitEmptyBareArmContext(p *BareArmContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_bareArm
}

func (*BareArmContext) IsBareArmContext() {}

func NewBareArmContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BareArmContext {
	var p = new(BareArmContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_bareArm

	return p
}

func (s *BareArmContext) GetParser() antlr.Parser { return s.parser }

func (s *BareArmContext) Statement() IStatementContext {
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

func (s *BareArmContext) DoLoop() IDoLoopContext {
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

func (s *BareArmContext) AllLabel() []ILabelContext {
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

func (s *BareArmContext) Label(i int) ILabelContext {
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

func (s *BareArmContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BareArmContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) BareArm() (localctx IBareArmContext) {
	localctx = newContext(p, NewBareArmContext)
	p.EnterRule(localctx, 38, WhileParserRULE_bareArm)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(230)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WhileParserLABEL {
		{
			p.SetState(227)
			p.Label()
		}

		p.SetState(232)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(235)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserFAIL, WhileParserGOTO, WhileParserIF, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserWHILE, WhileParserLBRACE, WhileParserNAME, WhileParserQUOTED, WhileParserINPUT, WhileParserFOR:
		{
			p.SetState(233)
			p.Statement()
		}

	case WhileParserDO:
		{
			p.SetState(234)
			p.DoLoop()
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

// IBareBodyContext is an interface to support dynamic dispatch.
type IBareBodyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Statement() IStatementContext
	DoLoop() IDoLoopContext
	AllLabel() []ILabelContext
	Label(i int) ILabelContext

	// IsBareBodyContext differentiates from other interfaces.
	IsBareBodyContext()
}

type BareBodyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBareBodyContext() *BareBodyContext {
	var p = new(BareBodyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_bareBody
	return p
}

func InitEmptyBareBodyContext(p *BareBodyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_bareBody
}

func (*BareBodyContext) IsBareBodyContext() {}

func NewBareBodyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BareBodyContext {
	var p = new(BareBodyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_bareBody

	return p
}

func (s *BareBodyContext) GetParser() antlr.Parser { return s.parser }

func (s *BareBodyContext) Statement() IStatementContext {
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

func (s *BareBodyContext) DoLoop() IDoLoopContext {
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

func (s *BareBodyContext) AllLabel() []ILabelContext {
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

func (s *BareBodyContext) Label(i int) ILabelContext {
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

func (s *BareBodyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BareBodyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) BareBody() (localctx IBareBodyContext) {
	localctx = newContext(p, NewBareBodyContext)
	p.EnterRule(localctx, 40, WhileParserRULE_bareBody)
	var _la int

	p.SetState(247)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserFAIL, WhileParserGOTO, WhileParserIF, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserWHILE, WhileParserLBRACE, WhileParserNAME, WhileParserQUOTED, WhileParserINPUT, WhileParserFOR:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(237)
			p.Statement()
		}

	case WhileParserLABEL:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(239)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == WhileParserLABEL {
			{
				p.SetState(238)
				p.Label()
			}

			p.SetState(241)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(245)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case WhileParserASSERT, WhileParserBREAK, WhileParserCONTINUE, WhileParserFAIL, WhileParserGOTO, WhileParserIF, WhileParserPRINT, WhileParserRETURN, WhileParserSKIP_, WhileParserWHILE, WhileParserLBRACE, WhileParserNAME, WhileParserQUOTED, WhileParserINPUT, WhileParserFOR:
			{
				p.SetState(243)
				p.Statement()
			}

		case WhileParserDO:
			{
				p.SetState(244)
				p.DoLoop()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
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

// IConditionContext is an interface to support dynamic dispatch.
type IConditionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Disjunction() IDisjunctionContext

	// IsConditionContext differentiates from other interfaces.
	IsConditionContext()
}

type ConditionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConditionContext() *ConditionContext {
	var p = new(ConditionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_condition
	return p
}

func InitEmptyConditionContext(p *ConditionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_condition
}

func (*ConditionContext) IsConditionContext() {}

func NewConditionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConditionContext {
	var p = new(ConditionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_condition

	return p
}

func (s *ConditionContext) GetParser() antlr.Parser { return s.parser }

func (s *ConditionContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *ConditionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Condition() (localctx IConditionContext) {
	localctx = newContext(p, NewConditionContext)
	p.EnterRule(localctx, 42, WhileParserRULE_condition)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(249)
		p.Disjunction()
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

// IValueContext is an interface to support dynamic dispatch.
type IValueContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Disjunction() IDisjunctionContext

	// IsValueContext differentiates from other interfaces.
	IsValueContext()
}

type ValueContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyValueContext() *ValueContext {
	var p = new(ValueContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_value
	return p
}

func InitEmptyValueContext(p *ValueContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_value
}

func (*ValueContext) IsValueContext() {}

func NewValueContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ValueContext {
	var p = new(ValueContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_value

	return p
}

func (s *ValueContext) GetParser() antlr.Parser { return s.parser }

func (s *ValueContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *ValueContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ValueContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Value() (localctx IValueContext) {
	localctx = newContext(p, NewValueContext)
	p.EnterRule(localctx, 44, WhileParserRULE_value)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(251)
		p.Disjunction()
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
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllValue() []IValueContext
	Value(i int) IValueContext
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
	p.RuleIndex = WhileParserRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = new(ArgumentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(WhileParserLPAREN, 0)
}

func (s *ArgumentsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(WhileParserRPAREN, 0)
}

func (s *ArgumentsContext) AllValue() []IValueContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IValueContext); ok {
			len++
		}
	}

	tst := make([]IValueContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IValueContext); ok {
			tst[i] = t.(IValueContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentsContext) Value(i int) IValueContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueContext); ok {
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

	return t.(IValueContext)
}

func (s *ArgumentsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(WhileParserCOMMA)
}

func (s *ArgumentsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserCOMMA, i)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Arguments() (localctx IArgumentsContext) {
	localctx = newContext(p, NewArgumentsContext)
	p.EnterRule(localctx, 46, WhileParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(253)
		p.Match(WhileParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(262)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7705708347520) != 0 {
		{
			p.SetState(254)
			p.Value()
		}
		p.SetState(259)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == WhileParserCOMMA {
			{
				p.SetState(255)
				p.Match(WhileParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(256)
				p.Value()
			}

			p.SetState(261)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(264)
		p.Match(WhileParserRPAREN)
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

// IDisjunctionContext is an interface to support dynamic dispatch.
type IDisjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllConjunction() []IConjunctionContext
	Conjunction(i int) IConjunctionContext
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode

	// IsDisjunctionContext differentiates from other interfaces.
	IsDisjunctionContext()
}

type DisjunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDisjunctionContext() *DisjunctionContext {
	var p = new(DisjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_disjunction
	return p
}

func InitEmptyDisjunctionContext(p *DisjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_disjunction
}

func (*DisjunctionContext) IsDisjunctionContext() {}

func NewDisjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DisjunctionContext {
	var p = new(DisjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_disjunction

	return p
}

func (s *DisjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *DisjunctionContext) AllConjunction() []IConjunctionContext {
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

func (s *DisjunctionContext) Conjunction(i int) IConjunctionContext {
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

func (s *DisjunctionContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(WhileParserOR)
}

func (s *DisjunctionContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserOR, i)
}

func (s *DisjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DisjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Disjunction() (localctx IDisjunctionContext) {
	localctx = newContext(p, NewDisjunctionContext)
	p.EnterRule(localctx, 48, WhileParserRULE_disjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(266)
		p.Conjunction()
	}
	p.SetState(271)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WhileParserOR {
		{
			p.SetState(267)
			p.Match(WhileParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(268)
			p.Conjunction()
		}

		p.SetState(273)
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
	p.RuleIndex = WhileParserRULE_conjunction
	return p
}

func InitEmptyConjunctionContext(p *ConjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_conjunction
}

func (*ConjunctionContext) IsConjunctionContext() {}

func NewConjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConjunctionContext {
	var p = new(ConjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_conjunction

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
	return s.GetTokens(WhileParserAND)
}

func (s *ConjunctionContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserAND, i)
}

func (s *ConjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Conjunction() (localctx IConjunctionContext) {
	localctx = newContext(p, NewConjunctionContext)
	p.EnterRule(localctx, 50, WhileParserRULE_conjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(274)
		p.Negation()
	}
	p.SetState(279)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WhileParserAND {
		{
			p.SetState(275)
			p.Match(WhileParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(276)
			p.Negation()
		}

		p.SetState(281)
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
	p.RuleIndex = WhileParserRULE_negation
	return p
}

func InitEmptyNegationContext(p *NegationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_negation
}

func (*NegationContext) IsNegationContext() {}

func NewNegationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NegationContext {
	var p = new(NegationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_negation

	return p
}

func (s *NegationContext) GetParser() antlr.Parser { return s.parser }

func (s *NegationContext) NOT() antlr.TerminalNode {
	return s.GetToken(WhileParserNOT, 0)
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
	return s.GetToken(WhileParserLT, 0)
}

func (s *NegationContext) LE() antlr.TerminalNode {
	return s.GetToken(WhileParserLE, 0)
}

func (s *NegationContext) GT() antlr.TerminalNode {
	return s.GetToken(WhileParserGT, 0)
}

func (s *NegationContext) GE() antlr.TerminalNode {
	return s.GetToken(WhileParserGE, 0)
}

func (s *NegationContext) EQ() antlr.TerminalNode {
	return s.GetToken(WhileParserEQ, 0)
}

func (s *NegationContext) NE() antlr.TerminalNode {
	return s.GetToken(WhileParserNE, 0)
}

func (s *NegationContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(WhileParserEQUALS, 0)
}

func (s *NegationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NegationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Negation() (localctx INegationContext) {
	localctx = newContext(p, NewNegationContext)
	p.EnterRule(localctx, 52, WhileParserRULE_negation)
	var _la int

	p.SetState(289)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WhileParserNOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(282)
			p.Match(WhileParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(283)
			p.Negation()
		}

	case WhileParserFALSE, WhileParserTRUE, WhileParserMINUS, WhileParserLPAREN, WhileParserNUMBER, WhileParserNAME, WhileParserQUOTED:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(284)
			p.Sum()
		}
		p.SetState(287)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&133169152) != 0 {
			{
				p.SetState(285)
				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&133169152) != 0) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(286)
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
	p.RuleIndex = WhileParserRULE_sum
	return p
}

func InitEmptySumContext(p *SumContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_sum
}

func (*SumContext) IsSumContext() {}

func NewSumContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SumContext {
	var p = new(SumContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_sum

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
	return s.GetTokens(WhileParserPLUS)
}

func (s *SumContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserPLUS, i)
}

func (s *SumContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(WhileParserMINUS)
}

func (s *SumContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserMINUS, i)
}

func (s *SumContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SumContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Sum() (localctx ISumContext) {
	localctx = newContext(p, NewSumContext)
	p.EnterRule(localctx, 54, WhileParserRULE_sum)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(291)
		p.Product()
	}
	p.SetState(296)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == WhileParserPLUS || _la == WhileParserMINUS {
		{
			p.SetState(292)
			_la = p.GetTokenStream().LA(1)

			if !(_la == WhileParserPLUS || _la == WhileParserMINUS) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(293)
			p.Product()
		}

		p.SetState(298)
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
	p.RuleIndex = WhileParserRULE_product
	return p
}

func InitEmptyProductContext(p *ProductContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_product
}

func (*ProductContext) IsProductContext() {}

func NewProductContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProductContext {
	var p = new(ProductContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_product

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
	return s.GetTokens(WhileParserTIMES)
}

func (s *ProductContext) TIMES(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserTIMES, i)
}

func (s *ProductContext) AllDIVIDE() []antlr.TerminalNode {
	return s.GetTokens(WhileParserDIVIDE)
}

func (s *ProductContext) DIVIDE(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserDIVIDE, i)
}

func (s *ProductContext) AllREMAINDER() []antlr.TerminalNode {
	return s.GetTokens(WhileParserREMAINDER)
}

func (s *ProductContext) REMAINDER(i int) antlr.TerminalNode {
	return s.GetToken(WhileParserREMAINDER, i)
}

func (s *ProductContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProductContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Product() (localctx IProductContext) {
	localctx = newContext(p, NewProductContext)
	p.EnterRule(localctx, 56, WhileParserRULE_product)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(299)
		p.Factor()
	}
	p.SetState(304)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7516192768) != 0 {
		{
			p.SetState(300)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7516192768) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(301)
			p.Factor()
		}

		p.SetState(306)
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
	Disjunction() IDisjunctionContext
	RPAREN() antlr.TerminalNode
	NAME() antlr.TerminalNode
	Arguments() IArgumentsContext
	QUOTED() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode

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
	p.RuleIndex = WhileParserRULE_factor
	return p
}

func InitEmptyFactorContext(p *FactorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = WhileParserRULE_factor
}

func (*FactorContext) IsFactorContext() {}

func NewFactorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FactorContext {
	var p = new(FactorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = WhileParserRULE_factor

	return p
}

func (s *FactorContext) GetParser() antlr.Parser { return s.parser }

func (s *FactorContext) MINUS() antlr.TerminalNode {
	return s.GetToken(WhileParserMINUS, 0)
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
	return s.GetToken(WhileParserLPAREN, 0)
}

func (s *FactorContext) Disjunction() IDisjunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDisjunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDisjunctionContext)
}

func (s *FactorContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(WhileParserRPAREN, 0)
}

func (s *FactorContext) NAME() antlr.TerminalNode {
	return s.GetToken(WhileParserNAME, 0)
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

func (s *FactorContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(WhileParserQUOTED, 0)
}

func (s *FactorContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(WhileParserNUMBER, 0)
}

func (s *FactorContext) TRUE() antlr.TerminalNode {
	return s.GetToken(WhileParserTRUE, 0)
}

func (s *FactorContext) FALSE() antlr.TerminalNode {
	return s.GetToken(WhileParserFALSE, 0)
}

func (s *FactorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FactorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *WhileParser) Factor() (localctx IFactorContext) {
	localctx = newContext(p, NewFactorContext)
	p.EnterRule(localctx, 58, WhileParserRULE_factor)
	var _la int

	p.SetState(321)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case WhileParserMINUS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(307)
			p.Match(WhileParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(308)
			p.Factor()
		}

	case WhileParserLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(309)
			p.Match(WhileParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(310)
			p.Disjunction()
		}
		{
			p.SetState(311)
			p.Match(WhileParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case WhileParserNAME:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(313)
			p.Match(WhileParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(315)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == WhileParserLPAREN {
			{
				p.SetState(314)
				p.Arguments()
			}

		}

	case WhileParserQUOTED:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(317)
			p.Match(WhileParserQUOTED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case WhileParserNUMBER:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(318)
			p.Match(WhileParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case WhileParserTRUE:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(319)
			p.Match(WhileParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case WhileParserFALSE:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(320)
			p.Match(WhileParserFALSE)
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
