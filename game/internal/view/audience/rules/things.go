package rules

import (
	"fmt"
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/game/internal/art/cutout"
	"github.com/babblebrook/babblebrook/game/world"
)

// ThingCount is how many things a game is about.
const ThingCount = 6

// Thing is a meaning, with every word that can be said for it.
type Thing struct {
	world.Meaning
	Words []Word // as codec.Pieces orders them
	Whole int    // which of them is the spelling
}

// Word is a piece of a phrase, or all of it.
type Word struct {
	codec.Span
	Letters string
	Bits    bitstring.Bits
	// Points is what both partners win if it is understood: ten for each time that it fits into the spelling.
	Points int
}

// Common reports whether the thing comes up three times as often as the others.
func (t *Thing) Common() bool { return t.Weight > 1 }

// Find returns the place in Words of the first with these letters, or -1.
func (t *Thing) Find(letters string) int {
	return slices.IndexFunc(t.Words, func(w Word) bool { return w.Letters == letters })
}

// Spelled returns the length of the spelling, in bits.
func (t *Thing) Spelled() int { return t.Words[t.Whole].Bits.Len() }

// pickThings takes three pairs whose phrases share a word, so that the obvious cut is a risk.
func pickThings(seed uint64, played int, tag string, language *codec.Language) (things [ThingCount]Thing, err error) {
	w, err := world.Builtin(world.InLanguage(world.Default, tag))
	if err != nil {
		return things, err
	}
	pairs := [][2]string{{"sheep", "rain"}, {"sun", "moon"}, {"snail", "house"}, {"cheese", "milk"}, {"bird", "kite"}, {"crown", "hat"}, {"butterfly", "flower"}}
	dice := cutout.NewDice(seed, played)
	common := [2]int{dice.Roll(2), 2 + dice.Roll(2)}
	meanings := w.Meanings()
	for i := range things {
		picture := pairs[(played%len(pairs)*3+i/2)%len(pairs)][i%2]
		at := slices.IndexFunc(meanings, func(m world.Meaning) bool { return m.Picture == picture })
		if at < 0 {
			return things, fmt.Errorf("the world %s has no %s", w.Name(), picture)
		}
		t := &things[i]
		if t.Meaning, t.Weight = meanings[at], 1; slices.Contains(common[:], i) {
			t.Weight = 3
		}
		if err := t.cut(language); err != nil {
			return things, err
		}
	}
	return things, nil
}

func (t *Thing) cut(language *codec.Language) error {
	// One who has met nothing spells.
	spelling := language.NewVillager(0).Preview(t.Text, codec.Anyone).Bits
	for _, span := range codec.Pieces(t.Text) {
		w := Word{Span: span, Letters: t.Text[span.Start:span.End], Bits: spelling}
		if w.Letters == t.Text {
			t.Whole = len(t.Words)
		} else {
			var err error
			if w.Bits, err = language.Clip(w.Letters); err != nil {
				return err
			}
		}
		w.Points = max(10, (10*spelling.Len()+w.Bits.Len()/2)/w.Bits.Len())
		t.Words = append(t.Words, w)
	}
	return nil
}

// Spelled returns the mean length of a word when everybody spells.
func (g *Game) Spelled() float32 {
	var bits, weight float32
	for _, t := range g.Things {
		bits, weight = bits+float32(t.Spelled())*float32(t.Weight), weight+float32(t.Weight)
	}
	return bits / weight
}
