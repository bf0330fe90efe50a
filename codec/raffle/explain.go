package raffle

import (
	"math"
	"slices"
	"sort"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
)

// maxCandidates is as many as a [codec.Explanation] holds.
const maxCandidates = 8

// Explain shows the tier as the choice of a hash, and the best entrants in the word's draw. The winner
// weighs 1, and a weight halves for each eighth of the tickets by which a score falls short.
func (m *mind) Explain(word bitstring.Bits) ([]codec.Field, []codec.Candidate) {
	t, tag, err := parse(word.Head())
	if err != nil {
		return nil, nil
	}
	fields := []codec.Field{{Kind: codec.KindChoice, End: t.codeBits, Value: uint64(t.number)}}
	if t.tagBits > 0 {
		fields = append(fields, codec.Field{Kind: codec.KindHash, Start: t.codeBits, End: t.wordBits(), Value: uint64(tag)})
	}
	points := func(e entrant) int64 { return m.yardstick.points(e.entry, t) }
	var best []entrant
	for _, e := range m.entrants(t, tag) {
		at := sort.Search(len(best), func(i int) bool { return points(best[i]) < points(e) })
		best = slices.Insert(best, at, e)
		best = best[:min(len(best), maxCandidates)]
	}
	var candidates []codec.Candidate
	for _, e := range best {
		candidates = append(candidates, codec.Candidate{
			Meaning: e.text, Count: int64(e.count), Fits: true,
			Weight: math.Exp2(float64(points(e)-points(best[0])) / (tickets / 8)),
			Bits:   word.Slice(fields[len(fields)-1].Start, word.Len()),
		})
	}
	return fields, candidates
}
