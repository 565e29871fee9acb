package grammar

import "github.com/antlr4-go/antlr/v4"

// An Observer follows a parse that makes neither a tree nor rule contexts.
// ANTLR's own listeners cost an allocation for each rule and two for each token.
type Observer interface {
	// Enter and Exit bracket a rule, which is one of the WhileParserRULE constants.
	Enter(rule int)
	Exit()
	// Take follows each token that the parser accepts. The stream has moved
	// past the token, unless it is the end of the file.
	Take(kind int)
	// Refuse says that the parser cannot accept the current token. It must not return.
	Refuse()
}

// parserBase is the generated parser's superclass. Without an observer it is
// ANTLR's parser unchanged.
type parserBase struct {
	*antlr.BaseParser
	observer Observer
}

// Observe makes the parser report to o alone, predict with SLL and stop at the
// first fault. Its rules then return no contexts.
func (p *parserBase) Observe(o Observer) {
	p.observer = o
	p.Interpreter.SetPredictionMode(antlr.PredictionModeSLL)
	p.SetErrorHandler(&noRecovery{antlr.NewDefaultErrorStrategy(), o})
}

// newContext stands in the generated rules for the call of a context's
// constructor; see doc.go. SLL prediction reads no context.
func newContext[C any](p *WhileParser, construct func(antlr.Parser, antlr.ParserRuleContext, int) *C) *C {
	if p.observer != nil {
		return nil
	}
	return construct(p, p.GetParserRuleContext(), p.GetState())
}

func (p *parserBase) EnterRule(ctx antlr.ParserRuleContext, state, rule int) {
	if p.observer == nil {
		p.BaseParser.EnterRule(ctx, state, rule)
		return
	}
	p.observer.Enter(rule)
}

func (p *parserBase) EnterOuterAlt(ctx antlr.ParserRuleContext, alt int) {
	if p.observer == nil {
		p.BaseParser.EnterOuterAlt(ctx, alt)
	}
}

func (p *parserBase) ExitRule() {
	if p.observer == nil {
		p.BaseParser.ExitRule()
		return
	}
	p.observer.Exit()
}

func (p *parserBase) Match(kind int) antlr.Token {
	if p.observer == nil {
		return p.BaseParser.Match(kind)
	}
	if p.GetTokenStream().LA(1) != kind {
		p.observer.Refuse()
	}
	p.take(kind)
	return nil
}

func (p *parserBase) Consume() antlr.Token {
	if p.observer == nil {
		return p.BaseParser.Consume()
	}
	p.take(p.GetTokenStream().LA(1))
	return nil
}

func (p *parserBase) take(kind int) {
	if kind != antlr.TokenEOF {
		p.GetTokenStream().Consume()
	}
	p.observer.Take(kind)
}

// GetError is the first thing that a rule calls once it has failed, before it
// turns to its context.
func (p *parserBase) GetError() antlr.RecognitionException {
	if p.observer != nil {
		p.observer.Refuse()
	}
	return p.BaseParser.GetError()
}

// noRecovery is the error strategy that neither skips nor invents a token.
type noRecovery struct {
	*antlr.DefaultErrorStrategy
	observer Observer
}

func (*noRecovery) Sync(antlr.Parser)        {}
func (*noRecovery) ReportMatch(antlr.Parser) {}

func (n *noRecovery) RecoverInline(antlr.Parser) antlr.Token {
	n.observer.Refuse()
	return nil
}
