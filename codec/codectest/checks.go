package codectest

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
)

// checkWord tries a word that has just been said on its listener, who learns nothing by it.
func checkWord(r round, preview codec.Word, listener, newborn *codec.Villager, random *rand.Rand) error {
	x := listener.Explain(r.word, r.speaker)
	switch {
	case preview.Bits != r.word:
		return fmt.Errorf("looking changes the word: for %q it was %v, and then %v", r.meant, preview.Bits, r.word)
	case x.Err != nil && !errors.Is(x.Err, codec.ErrLost):
		return fmt.Errorf("the listener cannot read %v, the word for %q: %w", r.word, r.meant, x.Err)
	case x.Short != preview.Short:
		return fmt.Errorf("the two sides disagree on whether %v is short: the speaker says %v", r.word, preview.Short)
	case !x.Short && x.Meaning != r.meant:
		return fmt.Errorf("%v is said to spell %q, but is read as %q", r.word, r.meant, x.Meaning)
	}
	if err := checkFields(r.word, x.Fields); err != nil {
		return err
	}
	noise := bitstring.FromUint(random.Uint64(), 64)
	for _, tail := range []bitstring.Bits{bitstring.FromUint(0, 64), bitstring.FromUint(math.MaxUint64, 64), noise} {
		if word, _, err := listener.Cut(bitstring.Concat(r.word, tail), r.speaker); err != nil || word != r.word {
			return fmt.Errorf("%v is not self-delimiting: with more bits after it, the listener reads %d bits and not %d", r.word, word.Len(), r.word.Len())
		}
	}
	start := r.word.Slice(0, random.IntN(r.word.Len()))
	if _, err := listener.Guess(start, r.speaker); !errors.Is(err, codec.ErrMalformed) {
		return fmt.Errorf("%v is not self-delimiting: the listener takes its start, %v, for a whole word", r.word, start)
	}
	// Nothing is asked of these but that they return.
	for _, v := range []*codec.Villager{listener, newborn} {
		v.Explain(r.word, r.speaker)
		v.Explain(noise.Slice(0, random.IntN(65)), r.speaker)
		v.Explain(bitstring.Concat(start, noise, noise), r.speaker)
		v.Explain(bitstring.Concat(start, bitstring.FromUint(0, 40), noise), r.speaker)
		v.Explain(bitstring.Concat(start, bitstring.FromUint(math.MaxUint64, 64), noise), r.speaker)
		v.Preview("a thing never said", r.speaker)
		v.Accepts(r.meant, 4)
	}
	return nil
}

func checkFields(word bitstring.Bits, fields []codec.Field) error {
	at := 0
	for _, f := range fields {
		if f.Start != at || f.End <= at {
			at = -1
			break
		}
		at = f.End
	}
	if at != word.Len() {
		return fmt.Errorf("the fields %+v do not cover %v in order", fields, word)
	}
	return nil
}

// checkAlone plays each villager's part again, one after another, each in a language of its own and
// with nobody looking. Whatever reached it by another way than the words is then missing.
func (s scenario) checkAlone(rounds []round) error {
	var ids []int
	parts := map[int][]int{}
	for n, r := range rounds {
		for _, id := range []int{r.speaker, r.listener} {
			if parts[id] == nil {
				ids = append(ids, id)
			}
			parts[id] = append(parts[id], n)
		}
	}
	for _, id := range ids {
		if err := s.playAlone(id, rounds, parts[id]); err != nil {
			return fmt.Errorf("%w. It depends on more than its own sightings: on memory shared with another, "+
				"on chance or a map's order, or on a Word or a Read that changes it", err)
		}
	}
	return nil
}

func (s scenario) playAlone(id int, rounds []round, part []int) error {
	lang, err := codec.New(s.config)
	if err != nil {
		return err
	}
	v, standIn := lang.NewVillager(id), lang.NewVillager(id+1) // who only takes the other side of a repair
	for _, n := range part {
		r := rounds[n]
		if r.listener == id {
			if heard := s.listen(r, standIn, v); heard != r.heard {
				return fmt.Errorf("round %d: villager %d took %v for %q, but played alone for %q", n+1, id, r.word, r.heard, heard)
			}
			continue
		}
		if word, _ := v.Encode(r.meant, r.listener); word != r.word {
			return fmt.Errorf("round %d: villager %d said %v for %q, but played alone %v", n+1, id, r.word, r.meant, word)
		}
		if s.repair && r.heard != r.meant {
			_ = v.Repair(standIn, r.word, r.meant) // It has just been said, so it is a meaning.
		}
	}
	return nil
}

// checkErrors holds each window to ε, unless people come and go, for which the paper promises nothing.
func (s scenario) checkErrors(rounds []round) error {
	const window = 1000
	e := s.config.Epsilon
	most := window*e + 3*math.Sqrt(window*e*(1-e))
	for from := 0; s.turnover == 0 && from+window <= len(rounds); from += window {
		failed := 0
		for _, r := range rounds[from : from+window] {
			if r.heard != r.meant {
				failed++
			}
		}
		if float64(failed) > most {
			return fmt.Errorf("%d of rounds %d to %d failed, and ε = %v allows %.0f", failed, from+1, from+window, e, window*e)
		}
	}
	return nil
}
