package logic

import "context"

// A Meter counts work against a budget, and watches a context. Once it has run
// out it stays so, and the [Store] takes every guard to be satisfiable.
type Meter struct {
	ctx           context.Context
	spent, budget int64
	nextLook      int64 // when to look at the context again
	out           bool
}

const lookInterval = 1 << 14

// NewMeter returns a meter that allows budget steps.
func NewMeter(ctx context.Context, budget int64) *Meter { return &Meter{ctx: ctx, budget: budget} }

// Spend records work, and reports whether more may be done.
func (m *Meter) Spend(steps int64) bool {
	if m.spent += steps; m.spent >= m.nextLook && !m.out {
		m.out = m.spent > m.budget || m.ctx.Err() != nil
		m.nextLook = min(m.spent+lookInterval, m.budget+1)
	}
	return !m.out
}

// Out reports whether the work must stop.
func (m *Meter) Out() bool { return m.out }

// Spent returns the work done so far.
func (m *Meter) Spent() int64 { return m.spent }

// Left returns the work that may still be done.
func (m *Meter) Left() int64 { return m.budget - m.spent }

// Grant adds to the budget of a meter that has not run out.
func (m *Meter) Grant(steps int64) { m.budget += steps }

// Cause returns the context's error, if that is what stops the work.
func (m *Meter) Cause() error { return m.ctx.Err() }

// Context returns the context that the meter watches.
func (m *Meter) Context() context.Context { return m.ctx }
