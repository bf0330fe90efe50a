package oneshot

import (
	"cmp"
	"math"

	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/codec/internal/portable"
)

// Chain is the low-entropy scheme of §3.2 and §3.3. With r = ⌊log₂ 1/P(m)⌋ and f = 2·log*N - 1, the
// speaker forms a chain of sets: A_0 = {m}, and A_k holds the messages whose log₂ 1/P is within
// (k+1)Δ + 1 of r, up to A_f, whose size is s. It sends the chain's colour, which no chain that the
// listener could confuse with it shares unless it also starts at m.
//
// A word is γ(s + 1), γ(r + 1) and the colour: γ(j) and ⌈2.5·s⌉ bits. The word 1 is ⊥. The length
// depends on N only through f, but beats writing m in binary only when N is above 2^(2.5·s).
//
// Encode refuses a message whose s is above [MaxChainSize], unless Epsilon drops it first. The paper
// has no such cap, and Epsilon does not bound the share of messages refused.
type Chain struct {
	// Delta is Δ, from 0 to [MaxDelta].
	Delta float64
	// Epsilon, from 0 to 1, bounds the probability of ⊥, which is sent when s is above
	// 2^(H(P)/ε + 2Δ·log*N + 1). At 0 nothing is dropped.
	Epsilon float64
}

// Encode implements [Scheme]. ⊥ is a word like any other, not an error.
func (c Chain) Encode(p *Prior, m int) (bitstring.Bits, error) {
	if err := cmp.Or(c.check(), p.checkMessage(m)); err != nil {
		return bitstring.Bits{}, err
	}
	var w bitstring.Writer
	rounds, bucket := chainRounds(p.Len()), int(p.surprise[m]+slack)
	ground := c.window(p, bucket, 2*rounds+1)
	size := len(ground)
	reach := float64(c.Delta * float64(2*(rounds+1)))
	if c.Epsilon > 0 && portable.Log2(float64(size)) > p.entropy/c.Epsilon+reach+1 {
		w.WriteGamma(1)
		return w.Bits(), nil
	}
	if size > MaxChainSize {
		return bitstring.Bits{}, tooLarge("%d messages are about as likely as message %d, and chain colouring serves at most %d", size, m+1, MaxChainSize)
	}
	w.WriteGamma(uint64(size) + 1)
	w.WriteGamma(uint64(bucket) + 1)
	if rounds == 0 { // N ≤ 2, and the colour is the leader itself
		w.WriteUint(uint64(m), p.Len()-1)
		return w.Bits(), nil
	}
	sets := chain{subset(ground, func(other int) bool { return other == m })}
	for i := 1; i <= rounds; i++ {
		sets[i] = subset(ground, func(other int) bool { return c.within(p, other, bucket, 2*i) })
	}
	if err := newColourer(ground, colourWidth(size), rounds).write(&w, sets); err != nil {
		return bitstring.Bits{}, err
	}
	return w.Bits(), nil
}

// Decode implements [Scheme]. It gives [ErrDropped] for ⊥.
func (c Chain) Decode(q *Prior, r *bitstring.Reader) (int, error) {
	if err := cmp.Or(c.check(), checkSize(q.Len())); err != nil {
		return 0, err
	}
	size, err := readCount(r, MaxChainSize+1)
	if err != nil {
		return 0, err
	}
	if size--; size == 0 {
		return 0, ErrDropped
	}
	bucket, err := readCount(r, maxSurprise)
	if err != nil {
		return 0, err
	}
	bucket--
	rounds := chainRounds(q.Len())
	if rounds == 0 {
		m, err := r.ReadUint(q.Len() - 1)
		if err == nil && !q.allows(int(m)) {
			return 0, ErrLost
		}
		return int(m), err
	}
	ground := c.window(q, bucket, 2*rounds-1)
	if len(ground) > size {
		return 0, ErrLost
	}
	var fences chain
	for i := range rounds {
		fences[i] = subset(ground, func(m int) bool { return c.within(q, m, bucket, 2*i+1) })
	}
	return newColourer(ground, colourWidth(size), rounds).read(r, fences)
}

func (c Chain) check() error {
	if !(c.Epsilon >= 0 && c.Epsilon <= 1) {
		return invalid("ε is %v, and must be from 0 to 1", c.Epsilon)
	}
	return checkDelta(c.Delta)
}

// within reports whether m belongs to the k-th set of a chain, for k ≥ 1.
func (c Chain) within(p *Prior, m, bucket, k int) bool {
	return math.Abs(p.surprise[m]-float64(bucket)) <= float64(float64(k+1)*(c.Delta+slack))+1
}

func (c Chain) window(p *Prior, bucket, k int) []int {
	var set []int
	for m := range p.Len() {
		if c.within(p, m, bucket, k) {
			set = append(set, m)
		}
	}
	return set
}

// chainRounds returns log*N - 1, and 0 for N = 1. Lemma 3.4 colours chains of even length, one
// round for two sets, so it uses all but the last of the f sets.
func chainRounds(n int) int {
	rounds := 0
	for _, tower := range [MaxRounds]int{2, 4, 16, 65536} {
		if n > tower {
			rounds++
		}
	}
	return rounds
}
