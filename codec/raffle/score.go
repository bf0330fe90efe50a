package raffle

import (
	"math"
	"math/bits"

	"github.com/babblebrook/babblebrook/codec/isolate"
)

// Scores are integers, so that they are the same on every platform.
const (
	// doubling is a factor of two, as a difference of levels. A level is the logarithm of a weight or a share.
	doubling = 256
	// tickets is how many different tickets there are. Each is a score, from 0.
	tickets = 1 << 15
	// noiseUnit is the noise in a tally of one sighting.
	noiseUnit = 1 << 12
	// leastDoubt is added to the doubt of every level. It covers the rounding of tallies.
	leastDoubt = 12
	// youth is the square root of the sightings at which a villager is twice as cautious as it will
	// end up. Early on, nearly every draw is close.
	youth = 25
)

// A score is how well an entry does in a draw, and how much worse or better it might do by
// another villager's tallies.
type score struct {
	points, worse, better int64
	// care multiplies the squared doubts, in quarters; see careFor.
	care int64
}

// beats reports whether a score is ahead of a rival's by more than chance could undo. The two
// tallies err independently, so their doubts add as squares.
func (s score) beats(rival score) bool {
	lead := s.points - rival.points
	return lead > 0 && 4*lead*lead > s.care*(s.worse*s.worse+rival.better*rival.better)
}

// A yardstick turns a villager's weights into shares.
type yardstick struct {
	total   int64 // the level of all its weights together
	caution int64 // the doubt in the level of a meaning that was met once
}

// newYardstick returns the yardstick for a total weight above 0, and ε as a fraction of certain. An old
// villager's caution is (log(1/ε) − 1.25)/4 standard deviations, and at least 1/4. For one sighting, a
// quarter of a deviation is 92 levels.
func newYardstick(total uint64, epsilon int64) yardstick {
	caution := 92 * max(levelOf(certain)-levelOf(uint64(epsilon))-doubling*5/4, doubling) / doubling
	return yardstick{total: levelOf(total), caution: caution + caution*youth*noiseOf(total)/noiseUnit}
}

func (y yardstick) points(e *entry, t *tier) int64 {
	return t.ticket(e) - t.penalty(e.level-y.total)
}

func (y yardstick) score(e *entry, t *tier) score {
	share, doubt := e.level-y.total, y.caution*e.noise/noiseUnit+leastDoubt
	penalty := t.penalty(share)
	nearest := min(max(t.suits, share-doubt), share+doubt)
	return score{
		points: t.ticket(e) - penalty,
		worse:  max(t.penalty(share-doubt), t.penalty(share+doubt)) - penalty,
		better: penalty - t.penalty(nearest),
		care:   careFor(e, share),
	}
}

// careFor is 1, and more at both ends. It gains ½ for each doubling of a share above 1/16, since a
// mistake in a common meaning spoils more rounds. It gains 20/n for n sightings, up to 3, since a
// scarce meaning has many rivals of its own size.
func careFor(e *entry, share int64) int64 {
	return 4 + 2*max(share+4*doubling, 0)/doubling + min(80*e.noise*e.noise/(noiseUnit*noiseUnit), 12)
}

// penalty is what a meaning loses in the tier's draws by the level of its share.
func (t *tier) penalty(share int64) int64 {
	return max(t.tooCommon*(share-t.suits), t.tooRare*(t.suits-share))
}

func (t *tier) ticket(e *entry) int64 {
	return int64(isolate.Scramble(e.label+uint64(t.number)) % tickets)
}

// levelOf returns the logarithm of x ≥ 1, rounded down. Each squaring gives one more binary place.
func levelOf(x uint64) int64 {
	level := int64(bits.Len64(x) - 1)
	x = x << bits.LeadingZeros64(x) >> 32
	for unit := 1; unit < doubling; unit *= 2 {
		x *= x
		carry := x >> 63
		level, x = 2*level+int64(carry), x>>(31+carry)
	}
	return level
}

// noiseOf returns 1/√n for a weight of n sightings, in units of 1/noiseUnit. IEEE 754 fixes every
// bit of a quotient and of a square root.
func noiseOf(weight uint64) int64 {
	return int64(math.Sqrt(sureWeight * noiseUnit * noiseUnit / float64(weight)))
}

// rounded keeps the first six bits of a weight. Scores go by these, so that they seldom change.
func rounded(weight uint64) uint64 {
	dropped := max(bits.Len64(weight)-6, 0)
	return weight >> dropped << dropped
}
