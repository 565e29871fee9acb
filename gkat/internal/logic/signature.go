package logic

// A signature holds the value of a guard on each of 128 sample atoms.
type signature struct{ a, b uint64 }

func (x signature) and(y signature) signature {
	return signature{x.a & y.a, x.b & y.b}
}

func (x signature) xor(y signature) signature {
	return signature{x.a ^ y.a, x.b ^ y.b}
}

func (x signature) not() signature { return signature{^x.a, ^x.b} }
func (x signature) isZero() bool   { return x.a|x.b == 0 }

// lowest keeps only the first bit that is set.
func (x signature) lowest() signature {
	if x.a != 0 {
		return signature{a: x.a & -x.a}
	}
	return signature{b: x.b & -x.b}
}

func (s *Store) samples(g Guard) signature {
	flip := -uint64(g & 1)
	return s.nodes.At(g.node()).samples.xor(signature{flip, flip})
}

// sampleBit returns one bit of the number that each sample draws for q. The
// sample's value is that number, or the greatest in q's range if that is less.
func sampleBit(q Quantity, bit int) signature {
	seed := uint64(q)<<8 | uint64(bit)<<2
	return signature{scramble(seed), scramble(seed + 1)}
}

// scramble is the output function of the SplitMix64 generator.
func scramble(x uint64) uint64 {
	x = (x + 1) * 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
