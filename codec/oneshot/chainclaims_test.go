package oneshot

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/babblebrook/babblebrook/codec/bitstring"
)

// These tests hold Chain to Theorems 1.4 and 3.8, with the formulas worked out afresh from the paper.

func logStar(n int) (times float64) {
	for x := float64(n); x > 1; x = math.Log2(x) {
		times++
	}
	return times
}

func binomial(n int, bias float64) *Prior {
	logFactorial := func(x float64) float64 { v, _ := math.Lgamma(x + 1); return v }
	return priorFrom(n, func(i float64) float64 {
		k, rest := i+1, float64(n)-i-1
		return math.Exp(logFactorial(float64(n)) - logFactorial(k) - logFactorial(rest) + k*math.Log(bias) + rest*math.Log(1-bias))
	})
}

func flatOn(support, n int) *Prior {
	return priorFrom(n, func(i float64) float64 { return max(0, min(1, float64(support)-i)) })
}

func geometric(n int, ratio float64) *Prior {
	return priorFrom(n, func(i float64) float64 {
		if weight := math.Pow(ratio, i); weight > 1e-12 { // the rest would only cost time
			return weight
		}
		return 0
	})
}

// crowded has a favourite, then some rare messages that have a share between them, then impossible ones.
func crowded(n, rare int, share float64) *Prior {
	return priorFrom(n, func(i float64) float64 {
		switch {
		case i == 0:
			return 1 - share
		case i <= float64(rare):
			return share / float64(rare)
		}
		return 0
	})
}

// isDropped reports whether a word is ⊥, and checks that any other is heard rightly.
func isDropped(t *testing.T, s Chain, q *Prior, word bitstring.Bits, m int) bool {
	t.Helper()
	if _, err := s.Decode(q, bitstring.NewReader(word)); errors.Is(err, ErrDropped) && word.String() == "1" {
		return true
	}
	mustHear(t, s, q, word, m)
	return false
}

// sendAll returns the mean length and the share dropped, to a listener who is up to Δ away.
func sendAll(t *testing.T, s Chain, p *Prior) (meanBits, dropped float64) {
	t.Helper()
	q := shaken(p, s.Delta, rand.New(rand.NewPCG(3, 4)))
	for m := range p.Len() {
		if !p.allows(m) {
			continue
		}
		word, err := s.Encode(p, m)
		if err != nil {
			t.Fatalf("%+v, N = %d: %v", s, p.Len(), err)
		}
		if meanBits += p.Probability(m) * float64(word.Len()); isDropped(t, s, q, word, m) {
			dropped += p.Probability(m)
		}
	}
	return meanBits, dropped
}

// The rare messages are the whole of their own chain, so the test can solve s = 2^(H/ε + 2Δ·log*N + 1)
// for ε. A hair above that they are dropped. A hair below they are sent, or refused if over the cap.
func TestChainDropsExactlyAboveTheThreshold(t *testing.T) {
	for _, c := range []struct {
		n, rare int
		delta   float64
	}{
		{4, 3, 0}, {4, 3, 0.125}, {5, 4, 0.125}, {16, 15, 0.25}, {17, 15, 0.25}, {65_536, 40, 0.25}, {65_537, 40, 0.25},
		{100, MaxChainSize, 0.5}, {100, MaxChainSize + 1, 0.5}, {2000, 1999, 1},
	} {
		p := crowded(c.n, c.rare, 0.001)
		edge := p.Entropy() / (math.Log2(float64(c.rare)) - 2*c.delta*logStar(c.n) - 1)
		above, below := Chain{Delta: c.delta, Epsilon: edge * 1.001}, Chain{Delta: c.delta, Epsilon: edge * 0.999}
		if word, err := above.Encode(p, 1); err != nil || !isDropped(t, above, p, word, 1) {
			t.Errorf("%+v: not dropped at ε = %v: %v", c, above.Epsilon, err)
		}
		if isDropped(t, above, p, must(above.Encode(p, 0)), 0) {
			t.Errorf("%+v: the favourite is dropped", c)
		}
		switch word, err := below.Encode(p, 1); {
		case c.rare > MaxChainSize:
			if !errors.Is(err, ErrTooLarge) {
				t.Errorf("%+v: not refused at ε = %v: %v, %v", c, below.Epsilon, word, err)
			}
		case err != nil || isDropped(t, below, p, word, 1):
			t.Errorf("%+v: not sent at ε = %v: %v", c, below.Epsilon, err)
		}
	}
}

// The rare messages' share rises until they are no longer dropped, which must be before it passes ε.
func TestChainDropsNoMoreThanEpsilon(t *testing.T) {
	for _, epsilon := range []float64{0.02, 0.1, 0.5} {
		s, most := Chain{Delta: 0.05, Epsilon: epsilon}, 0.0
		for step := 1.0; step <= 11; step++ {
			_, dropped := sendAll(t, s, crowded(MaxChainSize+1, MaxChainSize, epsilon*step/10))
			most = max(most, dropped)
		}
		if most < epsilon/4 || most > epsilon {
			t.Errorf("ε = %v: at most %v was dropped", epsilon, most)
		}
	}
}

// Theorem 3.8 has ε = 0, where nothing can be dropped. What it claims is a length of O(2^H·⌈Δ·log*N⌉).
func TestChainLengthOnNaturalPriors(t *testing.T) {
	const multiple = 7 // the paper gives no constant; the highest here is 6.1, most of it framing
	for i, p := range []*Prior{
		flatOn(2, 2), flatOn(3, 70_000), flatOn(MaxChainSize, 100),
		geometric(16, 0.5), geometric(200, 0.5), geometric(300, 0.2), geometric(70_000, 0.7),
		binomial(16, 0.5), binomial(120, 0.3),
	} {
		for _, delta := range []float64{0.25, 1} {
			bits, dropped := sendAll(t, Chain{Delta: delta}, p)
			if bound := multiple * math.Exp2(p.Entropy()) * math.Ceil(delta*logStar(p.Len())); bits > bound || dropped > 0 {
				t.Errorf("prior %d, Δ = %v: %v bits against %v, and %v dropped", i, delta, bits, bound, dropped)
			}
		}
	}
}

// At Δ = 1 a step of log*N widens the chain by two halvings, so by two messages of 2.5 bits each.
func TestChainWordsGrowWithLogStarAlone(t *testing.T) {
	bitsAt := func(n int) float64 {
		s, p := Chain{Delta: 1}, geometric(n, 0.5)
		// The favourite has r = 1, and its chain reaches 2Δ·log*N + 1 halvings further.
		if size := must(bitstring.NewReader(must(s.Encode(p, 0))).ReadGamma()) - 1; float64(size) != 2*logStar(n)+2 {
			t.Errorf("N = %d: the favourite's chain has %d messages", n, size)
		}
		bits, _ := sendAll(t, s, p)
		return bits
	}
	small, large, beyond := bitsAt(64), bitsAt(65_536), bitsAt(65_537)
	if math.Abs(large-small) > 1e-9 || math.Abs(beyond-large-5) > 0.5 {
		t.Errorf("%v bits at N = 64, %v at 65,536 and %v at 65,537", small, large, beyond)
	}
}

func TestChainWordsOnAFlatPriorDoNotGrowWithN(t *testing.T) {
	for _, n := range []int{5, 1000, 200_000} {
		// γ(s + 1) + γ(r + 1) + γ(j) + ⌈2.5·s⌉
		if got := must(Chain{Delta: 1}.Encode(flatOn(3, n), 1)).Len(); got != 5+3+1+8 {
			t.Errorf("N = %d: %d bits", n, got)
		}
	}
}
