package witness

// A contrast is what the two runs of a trial show.
type contrast struct {
	differ  bool
	endings [2]Ending
	common  int  // the number of events before the runs part
	output  cell // one that differs, if nothing else does
}

func (c contrast) isCut() bool { return c.endings[0] == Cut || c.endings[1] == Cut }

func (s *search) try(t *trial) contrast {
	var c contrast
	if c.endings[0] = s.run(0, t, s.process); c.endings[0] == InError || c.endings[0] == stuck {
		return c
	}
	leftEvents, leftOutputs := s.events, make([]value, len(s.outputs))
	for i, at := range s.outputs {
		leftOutputs[i] = s.cells[at]
	}
	if c.endings[0] == Cut && (!s.process || s.sides[0].requires) {
		return c // it may yet finish as the other does, or be in error
	}
	if c.endings[1] = s.run(1, t, s.process); c.endings[1] == stuck {
		return contrast{}
	}
	events := [2][]uint64{leftEvents, s.events}
	for c.common < min(len(events[0]), len(events[1])) && events[0][c.common] == events[1][c.common] {
		c.common++
	}
	left, right := c.endings[0], c.endings[1]
	// known reports whether a side is known up to the move after the common events.
	known := func(side int) bool { return c.common < len(events[side]) || c.endings[side] < Loops }
	switch {
	case right == InError:
		c.differ = true
	case !s.process && (c.isCut() || left != Finished && right != Finished):
	case !s.process && left != right:
		c.differ = true
	case !known(0) || !known(1):
	case c.common < max(len(events[0]), len(events[1])) || (left == Finished) != (right == Finished):
		c.differ = true
	case left == Finished:
		for i, at := range s.outputs {
			if leftOutputs[i].compare(s.cells[at]) != 0 && (!c.differ || s.variables[at].name < s.variables[c.output].name) {
				c.differ, c.output = true, at
			}
		}
	}
	return c
}
