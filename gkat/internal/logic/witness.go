package logic

// wide is the number of operands from which a scan starts at a random one. A
// path tends to fix the operands in order, and would overturn the first each time.
const wide = 32

func (o *oracle) scanStart(args []Guard) int {
	if len(args) < wide {
		return 0
	}
	return int(scramble(uint64(o.epoch)) % uint64(len(args)))
}

// check evaluates a constraint, and renews its witness if it is a wide disjunction.
func (o *oracle) check(id constraintID) bool {
	c := &o.constraints[id]
	n := o.store.nodes.At(c.guard.node())
	if n.op != opAnd || n.b < wide {
		return o.holds(c.guard)
	}
	if o.holds(c.witness) {
		return true
	}
	args := o.store.operandsOf(n)
	start := o.scanStart(args)
	for i := range args {
		if c.witness = args[(start+i)%len(args)].Not(); o.holds(c.witness) {
			if o.store.Meter.Spend(int64(i)); i > wide {
				o.scarce = id + 1
			}
			return true
		}
	}
	o.store.Meter.Spend(int64(len(args)))
	c.witness = False
	return false
}

// secureWitness gives a random witness to the constraint that was last slow to
// check. The one that was found is likely the question just asked, whose
// negation the path takes next.
func (o *oracle) secureWitness() {
	id := o.scarce - 1
	if o.scarce = 0; id < 0 || int(id) >= len(o.constraints) {
		return
	}
	o.newEpoch()
	c := &o.constraints[id]
	args := o.store.operandsOf(o.store.nodes.At(c.guard.node()))
	for i := range uint64(wide) {
		arg := args[scramble(uint64(o.epoch)*wide+i)%uint64(len(args))]
		if o.holds(arg) && o.flipCost(arg.node()) != fixed {
			o.flip(arg.node())
			c.witness = arg.Not()
			o.soil(id)
			return
		}
	}
}
