package walk

import "math"

// A guide says how many steps lie between a place and a suspected mismatch.
type guide map[pair]int32

// astray is the distance of a place that is not seen to lead there.
const astray = math.MaxInt32 / 2

// newGuide repeats the walk that found a mismatch, and notes what leads where.
func (q Question) newGuide(f *frame) guide {
	b := newBisimulation(q, f)
	b.before = map[pair][]pair{}
	b.restart(false)
	goal, _ := b.findMismatch(math.MaxInt)
	g := guide{}
	for at := range b.before {
		g[at] = astray
	}
	g[goal.pair] = 0
	for todo := []pair{goal.pair}; len(todo) > 0; todo = todo[1:] {
		for _, at := range b.before[todo[0]] {
			if distance, known := g[at]; !known || distance == astray {
				g[at] = g[todo[0]] + 1
				todo = append(todo, at)
			}
		}
	}
	return g
}

// distance takes a place that it does not know to be a step off the last one.
func (g guide) distance(at pair, last int32) int32 {
	if distance, known := g[at]; known {
		return distance
	}
	return min(last+1, astray)
}
