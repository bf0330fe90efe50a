package oneshot

import (
	"errors"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/babblebrook/babblebrook/codec/bitstring"
)

// literal is Lemma 3.4 as printed: every set of a chain, every neighbour, no short cut.
type literal struct {
	hashes *colourer
	known  map[string]colour
}

func (l literal) colourOf(a []uint64) colour {
	if len(a) == 1 {
		return colour{value: uint64(l.hashes.ground[bits.TrailingZeros64(a[0])])}
	}
	key := fmt.Sprint(a)
	if c, done := l.known[key]; done {
		return c
	}
	var rivals []colour
	var extend func(b []uint64)
	extend = func(b []uint64) {
		i := len(b)
		if i == len(a)-2 {
			rivals = include(rivals, l.colourOf(b))
			return
		}
		for set := range uint64(1) << len(l.hashes.ground) {
			isChain := i == 0 && bits.OnesCount64(set) == 1 || i > 0 && b[i-1]&^set == 0
			if isChain && set&^a[i+2] == 0 && (i < 2 || a[i-2]&^set == 0) {
				extend(append(b[:i:i], set))
			}
		}
	}
	extend(nil)
	l.known[key] = l.hashes.isolate(l.colourOf(a[:len(a)-2]), rivals)
	return l.known[key]
}

func randomChain(rng *rand.Rand, size, length int) []uint64 {
	sets := []uint64{1 << rng.IntN(size)}
	for i := range length {
		sets = append(sets, sets[i]|rng.Uint64N(1<<size)&rng.Uint64N(1<<size))
	}
	return sets
}

// Hashes of four bits make collisions common, which at the real width they are not.
func TestColoursMatchTheLemmaAndDecodeDespiteCollisions(t *testing.T) {
	rng, listed := rand.New(rand.NewPCG(1, 2)), 0
	for trial := range 1500 {
		rounds, size := 1+trial%3, 2+rng.IntN(3)
		ground := rng.Perm(1000)[:size]
		p := newColourer(ground, 4, rounds)
		sets := randomChain(rng, size, 2*rounds)
		var a, fences chain
		for i := range rounds + 1 {
			a[i] = sets[2*i]
		}
		for i := range rounds {
			fences[i] = sets[2*i+1]
		}
		if got, want := p.colourOf(a, rounds), (literal{p, map[string]colour{}}).colourOf(sets); got != want {
			t.Fatalf("chain %b over %v has colour %v, and by the lemma %v", sets, ground, got, want)
		}
		var w bitstring.Writer
		must(0, p.write(&w, a))
		listener := newColourer(ground, p.width, rounds)
		got, err := listener.read(bitstring.NewReader(w.Bits()), fences)
		if want := ground[bits.TrailingZeros64(a[0])]; got != want || err != nil || listener.steps > p.steps {
			t.Fatalf("chain %b over %v: heard %d, %v, in %d steps against %d", sets, ground, got, err, listener.steps, p.steps)
		}
		listed += min(p.steps, 1)
	}
	if listed < 100 {
		t.Errorf("only %d trials had to list chains", listed)
	}
}

func TestAnEndlessListingIsRefused(t *testing.T) {
	const size = 40
	p := newColourer(upTo(size), 7, 2)
	p.steps = maxSteps - 1000
	collided := slices.IndexFunc(p.possible[1], func(c []colour) bool { return len(c) > 1 })
	if err := p.write(new(bitstring.Writer), chain{1 << collided, 1<<size - 1, 1<<size - 1}); !errors.Is(err, ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}
