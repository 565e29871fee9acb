// Code generated from Bril.g4 by ANTLR 4.13.1. DO NOT EDIT.

package bril

import (
	"fmt"
	"github.com/antlr4-go/antlr/v4"
	"sync"
	"unicode"
)

// Suppress unused import error
var _ = fmt.Printf
var _ = sync.Once{}
var _ = unicode.IsLetter

type BrilLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var BrilLexerLexerStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	ChannelNames           []string
	ModeNames              []string
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func brillexerLexerInit() {
	staticData := &BrilLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "'('", "')'", "'{'", "'}'", "'<'", "'>'", "','", "':'", "';'", "'='",
	}
	staticData.SymbolicNames = []string{
		"", "LPAREN", "RPAREN", "LBRACE", "RBRACE", "LT", "GT", "COMMA", "COLON",
		"SEMI", "EQUALS", "NAME", "FUNCTION", "LABEL", "NUMBER", "CHARACTER",
		"COMMENT", "SPACE",
	}
	staticData.RuleNames = []string{
		"LPAREN", "RPAREN", "LBRACE", "RBRACE", "LT", "GT", "COMMA", "COLON",
		"SEMI", "EQUALS", "NAME", "FUNCTION", "LABEL", "NUMBER", "CHARACTER",
		"COMMENT", "SPACE", "WORD", "DIGIT",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 17, 136, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 1, 0, 1, 0, 1, 1, 1, 1,
		1, 2, 1, 2, 1, 3, 1, 3, 1, 4, 1, 4, 1, 5, 1, 5, 1, 6, 1, 6, 1, 7, 1, 7,
		1, 8, 1, 8, 1, 9, 1, 9, 1, 10, 1, 10, 1, 11, 1, 11, 1, 11, 1, 12, 1, 12,
		1, 12, 1, 13, 3, 13, 69, 8, 13, 1, 13, 4, 13, 72, 8, 13, 11, 13, 12, 13,
		73, 1, 13, 1, 13, 5, 13, 78, 8, 13, 10, 13, 12, 13, 81, 9, 13, 3, 13, 83,
		8, 13, 1, 13, 1, 13, 4, 13, 87, 8, 13, 11, 13, 12, 13, 88, 3, 13, 91, 8,
		13, 1, 13, 1, 13, 3, 13, 95, 8, 13, 1, 13, 4, 13, 98, 8, 13, 11, 13, 12,
		13, 99, 3, 13, 102, 8, 13, 1, 14, 1, 14, 1, 14, 1, 14, 3, 14, 108, 8, 14,
		1, 14, 1, 14, 1, 15, 1, 15, 5, 15, 114, 8, 15, 10, 15, 12, 15, 117, 9,
		15, 1, 15, 1, 15, 1, 16, 4, 16, 122, 8, 16, 11, 16, 12, 16, 123, 1, 16,
		1, 16, 1, 17, 1, 17, 5, 17, 130, 8, 17, 10, 17, 12, 17, 133, 9, 17, 1,
		18, 1, 18, 0, 0, 19, 1, 1, 3, 2, 5, 3, 7, 4, 9, 5, 11, 6, 13, 7, 15, 8,
		17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 27, 14, 29, 15, 31, 16, 33, 17,
		35, 0, 37, 0, 1, 0, 8, 2, 0, 43, 43, 45, 45, 2, 0, 69, 69, 101, 101, 1,
		0, 10, 10, 7, 0, 48, 48, 97, 98, 102, 102, 110, 110, 114, 114, 116, 116,
		118, 118, 3, 0, 9, 10, 12, 13, 32, 32, 4, 0, 37, 37, 65, 90, 95, 95, 97,
		122, 6, 0, 37, 37, 46, 46, 48, 57, 65, 90, 95, 95, 97, 122, 1, 0, 48, 57,
		146, 0, 1, 1, 0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1, 0,
		0, 0, 0, 9, 1, 0, 0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1, 0, 0, 0, 0, 15, 1,
		0, 0, 0, 0, 17, 1, 0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21, 1, 0, 0, 0, 0, 23,
		1, 0, 0, 0, 0, 25, 1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 0, 29, 1, 0, 0, 0, 0,
		31, 1, 0, 0, 0, 0, 33, 1, 0, 0, 0, 1, 39, 1, 0, 0, 0, 3, 41, 1, 0, 0, 0,
		5, 43, 1, 0, 0, 0, 7, 45, 1, 0, 0, 0, 9, 47, 1, 0, 0, 0, 11, 49, 1, 0,
		0, 0, 13, 51, 1, 0, 0, 0, 15, 53, 1, 0, 0, 0, 17, 55, 1, 0, 0, 0, 19, 57,
		1, 0, 0, 0, 21, 59, 1, 0, 0, 0, 23, 61, 1, 0, 0, 0, 25, 64, 1, 0, 0, 0,
		27, 68, 1, 0, 0, 0, 29, 103, 1, 0, 0, 0, 31, 111, 1, 0, 0, 0, 33, 121,
		1, 0, 0, 0, 35, 127, 1, 0, 0, 0, 37, 134, 1, 0, 0, 0, 39, 40, 5, 40, 0,
		0, 40, 2, 1, 0, 0, 0, 41, 42, 5, 41, 0, 0, 42, 4, 1, 0, 0, 0, 43, 44, 5,
		123, 0, 0, 44, 6, 1, 0, 0, 0, 45, 46, 5, 125, 0, 0, 46, 8, 1, 0, 0, 0,
		47, 48, 5, 60, 0, 0, 48, 10, 1, 0, 0, 0, 49, 50, 5, 62, 0, 0, 50, 12, 1,
		0, 0, 0, 51, 52, 5, 44, 0, 0, 52, 14, 1, 0, 0, 0, 53, 54, 5, 58, 0, 0,
		54, 16, 1, 0, 0, 0, 55, 56, 5, 59, 0, 0, 56, 18, 1, 0, 0, 0, 57, 58, 5,
		61, 0, 0, 58, 20, 1, 0, 0, 0, 59, 60, 3, 35, 17, 0, 60, 22, 1, 0, 0, 0,
		61, 62, 5, 64, 0, 0, 62, 63, 3, 35, 17, 0, 63, 24, 1, 0, 0, 0, 64, 65,
		5, 46, 0, 0, 65, 66, 3, 35, 17, 0, 66, 26, 1, 0, 0, 0, 67, 69, 7, 0, 0,
		0, 68, 67, 1, 0, 0, 0, 68, 69, 1, 0, 0, 0, 69, 90, 1, 0, 0, 0, 70, 72,
		3, 37, 18, 0, 71, 70, 1, 0, 0, 0, 72, 73, 1, 0, 0, 0, 73, 71, 1, 0, 0,
		0, 73, 74, 1, 0, 0, 0, 74, 82, 1, 0, 0, 0, 75, 79, 5, 46, 0, 0, 76, 78,
		3, 37, 18, 0, 77, 76, 1, 0, 0, 0, 78, 81, 1, 0, 0, 0, 79, 77, 1, 0, 0,
		0, 79, 80, 1, 0, 0, 0, 80, 83, 1, 0, 0, 0, 81, 79, 1, 0, 0, 0, 82, 75,
		1, 0, 0, 0, 82, 83, 1, 0, 0, 0, 83, 91, 1, 0, 0, 0, 84, 86, 5, 46, 0, 0,
		85, 87, 3, 37, 18, 0, 86, 85, 1, 0, 0, 0, 87, 88, 1, 0, 0, 0, 88, 86, 1,
		0, 0, 0, 88, 89, 1, 0, 0, 0, 89, 91, 1, 0, 0, 0, 90, 71, 1, 0, 0, 0, 90,
		84, 1, 0, 0, 0, 91, 101, 1, 0, 0, 0, 92, 94, 7, 1, 0, 0, 93, 95, 7, 0,
		0, 0, 94, 93, 1, 0, 0, 0, 94, 95, 1, 0, 0, 0, 95, 97, 1, 0, 0, 0, 96, 98,
		3, 37, 18, 0, 97, 96, 1, 0, 0, 0, 98, 99, 1, 0, 0, 0, 99, 97, 1, 0, 0,
		0, 99, 100, 1, 0, 0, 0, 100, 102, 1, 0, 0, 0, 101, 92, 1, 0, 0, 0, 101,
		102, 1, 0, 0, 0, 102, 28, 1, 0, 0, 0, 103, 107, 5, 39, 0, 0, 104, 108,
		8, 2, 0, 0, 105, 106, 5, 92, 0, 0, 106, 108, 7, 3, 0, 0, 107, 104, 1, 0,
		0, 0, 107, 105, 1, 0, 0, 0, 108, 109, 1, 0, 0, 0, 109, 110, 5, 39, 0, 0,
		110, 30, 1, 0, 0, 0, 111, 115, 5, 35, 0, 0, 112, 114, 8, 2, 0, 0, 113,
		112, 1, 0, 0, 0, 114, 117, 1, 0, 0, 0, 115, 113, 1, 0, 0, 0, 115, 116,
		1, 0, 0, 0, 116, 118, 1, 0, 0, 0, 117, 115, 1, 0, 0, 0, 118, 119, 6, 15,
		0, 0, 119, 32, 1, 0, 0, 0, 120, 122, 7, 4, 0, 0, 121, 120, 1, 0, 0, 0,
		122, 123, 1, 0, 0, 0, 123, 121, 1, 0, 0, 0, 123, 124, 1, 0, 0, 0, 124,
		125, 1, 0, 0, 0, 125, 126, 6, 16, 0, 0, 126, 34, 1, 0, 0, 0, 127, 131,
		7, 5, 0, 0, 128, 130, 7, 6, 0, 0, 129, 128, 1, 0, 0, 0, 130, 133, 1, 0,
		0, 0, 131, 129, 1, 0, 0, 0, 131, 132, 1, 0, 0, 0, 132, 36, 1, 0, 0, 0,
		133, 131, 1, 0, 0, 0, 134, 135, 7, 7, 0, 0, 135, 38, 1, 0, 0, 0, 14, 0,
		68, 73, 79, 82, 88, 90, 94, 99, 101, 107, 115, 123, 131, 1, 6, 0, 0,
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

// BrilLexerInit initializes any static state used to implement BrilLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewBrilLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func BrilLexerInit() {
	staticData := &BrilLexerLexerStaticData
	staticData.once.Do(brillexerLexerInit)
}

// NewBrilLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewBrilLexer(input antlr.CharStream) *BrilLexer {
	BrilLexerInit()
	l := new(BrilLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &BrilLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "Bril.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// BrilLexer tokens.
const (
	BrilLexerLPAREN    = 1
	BrilLexerRPAREN    = 2
	BrilLexerLBRACE    = 3
	BrilLexerRBRACE    = 4
	BrilLexerLT        = 5
	BrilLexerGT        = 6
	BrilLexerCOMMA     = 7
	BrilLexerCOLON     = 8
	BrilLexerSEMI      = 9
	BrilLexerEQUALS    = 10
	BrilLexerNAME      = 11
	BrilLexerFUNCTION  = 12
	BrilLexerLABEL     = 13
	BrilLexerNUMBER    = 14
	BrilLexerCHARACTER = 15
	BrilLexerCOMMENT   = 16
	BrilLexerSPACE     = 17
)
