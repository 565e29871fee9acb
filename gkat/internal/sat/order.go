package sat

const (
	growth      = 1 / 0.95 // how much more each conflict counts than the one before
	maxActivity = 1e100
	absent      = -1
)

// An order is a heap of the variables to guess: the most active in recent
// conflicts first, and among equals the oldest.
type order struct {
	heap      []Var
	index     []int32   // by variable: its place in heap, or absent
	activity  []float64 // by variable
	increment float64
}

func (o *order) reset() { o.heap, o.index, o.activity = o.heap[:0], o.index[:0], o.activity[:0] }

// add takes in the next variable. Newest and idle, it belongs at the end.
func (o *order) add(v Var) {
	if v == 0 {
		o.increment = 1
	}
	o.index = append(o.index, int32(len(o.heap)))
	o.activity = append(o.activity, 0)
	o.heap = append(o.heap, v)
}

func (o *order) push(v Var) {
	if o.index[v] == absent {
		o.heap = append(o.heap, v)
		o.up(v, len(o.heap)-1)
	}
}

func (o *order) pop() Var {
	first, last := o.heap[0], o.heap[len(o.heap)-1]
	o.heap = o.heap[:len(o.heap)-1]
	o.index[first] = absent
	if len(o.heap) > 0 {
		o.down(last, 0)
	}
	return first
}

func (o *order) bump(v Var) {
	o.activity[v] += o.increment
	if i := o.index[v]; i != absent {
		o.up(v, int(i))
	}
}

// decay makes all earlier bumps count for less.
func (o *order) decay() {
	if o.increment *= growth; o.increment > maxActivity {
		for v := range o.activity {
			o.activity[v] /= maxActivity
		}
		o.increment /= maxActivity
	}
}

func (o *order) before(v, w Var) bool {
	a, b := o.activity[v], o.activity[w]
	return a > b || a == b && v < w
}

func (o *order) place(v Var, i int) { o.heap[i], o.index[v] = v, int32(i) }

// up puts v into the hole at i, or above it.
func (o *order) up(v Var, i int) {
	for i > 0 {
		parent := (i - 1) / 2
		if !o.before(v, o.heap[parent]) {
			break
		}
		o.place(o.heap[parent], i)
		i = parent
	}
	o.place(v, i)
}

// down puts v into the hole at i, or below it.
func (o *order) down(v Var, i int) {
	for child := 2*i + 1; child < len(o.heap); child = 2*i + 1 {
		if child+1 < len(o.heap) && o.before(o.heap[child+1], o.heap[child]) {
			child++
		}
		if !o.before(o.heap[child], v) {
			break
		}
		o.place(o.heap[child], i)
		i = child
	}
	o.place(v, i)
}
