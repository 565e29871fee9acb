package loops

import "sync/atomic"

func work() {}

func forgetsToAdvance(i, n int, skip bool) {
	for i < n { // want "goes round for ever .* if `i < n` is true on line 8 and `skip` is true on line 9"
		if skip {
			continue
		}
		i++
	}
}

func waitsOnACopy(done bool) {
	for !done { // want `goes round for ever`
	}
}

func jumpsBack(n int) {
retry: // want `goes round for ever`
	if n > 0 {
		goto retry
	}
}

func blocks(b bool) {
	if b {
		select {}
	}
	for {
	}
}

var stop bool

func waitsOnOthers(flag *atomic.Bool, p *bool, c chan int, m map[int]int) {
	for !stop {
	}
	for !flag.Load() {
	}
	for !*p {
	}
	for len(c) > 0 {
	}
	for len(m) > 0 {
	}
	for range c {
	}
	done := false
	go func() { done = true }()
	for !done {
	}
	for {
		select {
		case <-c:
			return
		default:
		}
	}
}

func counts(n int) {
	for range n {
	}
	for i := 0; i < n; i++ {
	}
}

func waitsInALiteral(done bool) func() {
	return func() {
		for !done {
		}
	}
}

const low, high = 10, 10

func meetingBounds(n, k int) {
	for n > 0 {
		if k < low {
			n--
		} else if k >= high {
			n -= 2
		}
	}
}

func namedBound(i int, skip bool) {
	for i < high { // want `goes round for ever`
		if !skip {
			i++
		}
	}
}

func stateMachine(step func() bool) {
	for state := 0; state != 2; {
		switch state {
		case 0:
			work()
			state = 1
		case 1:
			if state = 2; step() {
				state = 0
			}
		}
	}
}

func namedStates() {
	const first, second, done = 0, 1, 2
	for state := first; state != done; {
		switch state {
		case first:
			state = second
		case second:
			state = done
		}
	}
}
