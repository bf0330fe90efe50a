package raffle

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
)

func TestNoCodeBeginsWithAnother(t *testing.T) {
	codes := []bitstring.Bits{bitstring.FromUint(0, escape)}
	for i, tier := range tiers {
		code := bitstring.FromUint(tier.code, tier.codeBits)
		for _, other := range codes {
			if code.HasPrefix(other) || other.HasPrefix(code) {
				t.Errorf("%v and %v", code, other)
			}
		}
		if codes = append(codes, code); i > 0 && tier.wordBits() <= tiers[i-1].wordBits() {
			t.Errorf("the words of tier %d are no longer than those before", i)
		}
	}
}

func TestLevelsAreLogarithms(t *testing.T) {
	for x := uint64(1); x < 1<<62; x += 1 + x/7 {
		if short := doubling*math.Log2(float64(x)) - float64(levelOf(x)); short < -1e-6 || short > 1.001 {
			t.Errorf("the level of %d is %d", x, levelOf(x))
		}
	}
}

// live gives a mind sightings of a few common meanings and many rare ones, and calls check after each.
func live(rounds, halfLife int, check func(m *mind)) {
	m := newMind(codec.Setup{Epsilon: 0.05, Prior: codec.OldTongue()}).(*mind)
	random := rand.New(rand.NewPCG(1, 2))
	for round := 1; round <= rounds; round++ {
		kind := [...]codec.SightingKind{codec.Said, codec.Guessed}[random.IntN(2)]
		meaning := fmt.Sprint("thing ", random.IntN(1<<random.IntN(16)))
		m.Word(meaning)
		m.Learn(codec.Sighting{Kind: kind, Meaning: meaning})
		if round%halfLife == 0 {
			m.Forget()
		}
		check(m)
	}
}

func TestTheCacheChangesNoOutcome(t *testing.T) {
	live(2000, 700, func(m *mind) {
		for i := range tiers[:7] {
			for tag := range 1 << tiers[i].tagBits {
				if got, want := m.draw(&tiers[i], tag), m.drawAfresh(&tiers[i], tag); got != want {
					t.Fatalf("tier %d, tag %d: got %+v, want %+v", i, tag, got, want)
				}
			}
		}
	})
}

func TestMemoryFollowsWhatIsRemembered(t *testing.T) {
	const halfLife = 100
	live(20_000, halfLife, func(m *mind) {
		known := len(m.entries)
		if known > 2*halfLife || len(m.cache) > 3*known || len(m.byKey[keys-1]) != known {
			t.Fatalf("%d entries, %d indexed and %d cached", known, len(m.byKey[keys-1]), len(m.cache))
		}
	})
}
