package codec

import (
	"errors"

	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/codec/isolate"
)

// An adapter makes a villager of a [Mind]. It handles plain spellings, keeps the tallies that the
// views show, and answers every other view from the Mind's Word and Read.
type adapter struct {
	Villager
	outer Mind
}

func (l *Language) setup(id int) Setup {
	return Setup{
		ID: id, Epsilon: l.config.Epsilon, Delta: l.config.Delta, Prior: lexiconPrior{l},
		SharedSeed: isolate.Key(l.config.Seed, "shared"), PrivateSeed: l.privateSeed(id),
	}
}

// lexiconPrior is a language's prior, with the spellings taken from its lexicon.
type lexiconPrior struct{ lang *Language }

func (p lexiconPrior) Spell(meaning string) (bitstring.Bits, error) { return p.lang.Spell(meaning) }

func (p lexiconPrior) Read(r *bitstring.Reader) (string, error) { return p.lang.config.Prior.Read(r) }

// note tallies m and tells the Mind.
func (a *adapter) note(kind SightingKind, m *meaning, word bitstring.Bits) {
	a.count(m)
	a.outer.Learn(Sighting{kind, m.text, word})
}

func (a *adapter) learn(m *meaning) { a.note(Told, m, bitstring.Bits{}) }

func (a *adapter) guess(word bitstring.Bits, m *meaning) { a.note(Guessed, m, word) }

func (*adapter) reindex() {}

func (a *adapter) say(m *meaning, listener int) (bitstring.Bits, bool) {
	word, short := a.preview(m, listener)
	a.note(Said, m, word)
	return word, short
}

func (a *adapter) preview(m *meaning, _ int) (bitstring.Bits, bool) {
	if word, short := a.outer.Word(m.text); word.Len() > 0 {
		return word, short
	}
	return m.spelled, false
}

func (a *adapter) hear(word bitstring.Bits, _ int) (*meaning, error) {
	if m := a.lang.lexicon.latest; m != nil && m.spelled.Equal(word) {
		a.note(Spelled, m, word)
		return m, nil
	}
	c := a.lang.open(word, nil)
	m, short := a.readWord(c)
	m, err := c.finish(m)
	if err == nil {
		m, err = a.lang.lexicon.keep(m)
	}
	switch {
	case err != nil:
		return nil, err
	case short:
		a.note(Guessed, m, word)
	default:
		a.note(Spelled, m, word)
	}
	return m, nil
}

func (a *adapter) read(c *cursor, _ int) *meaning {
	m, _ := a.readWord(c)
	return m
}

func (a *adapter) readWord(c *cursor) (m *meaning, short bool) {
	if escape := a.lang.protocol.flagBits; c.Peek()>>(64-escape) == 0 {
		c.uint(KindFlag, escape)
		return c.spelling(), false
	}
	text, short, err := a.outer.Read(&c.Reader)
	switch {
	case errors.Is(err, ErrLost):
		short = true
	case c.check(err):
		m, err = a.lang.lexicon.look(text)
		c.check(err)
	}
	if c.notes != nil && c.err == nil {
		a.explain(c, m, short)
	}
	return m, short
}

// explain notes the word that the Mind has just read as m, which is nil if it was lost.
func (a *adapter) explain(c *cursor, m *meaning, short bool) {
	word := c.word.Slice(0, c.Pos())
	switch x, ok := a.outer.(Explainer); {
	case ok:
		c.notes.Fields, c.notes.Candidates = x.Explain(word)
	case !short:
		c.field(KindSpelling, 0, uint64(len(m.text)))
	default:
		c.field(KindCodeword, 0, uint64(word.Len()))
		if m != nil {
			a.explainCodeword(c, 0, []*meaning{m}, func(int) bitstring.Bits { return word })
		}
	}
}

// accepts knows of no short word but the villager's own.
func (a *adapter) accepts(m *meaning, _ int) []bitstring.Bits {
	if word, _ := a.preview(m, Anyone); word != m.spelled {
		if heard, _ := a.Guess(word, Anyone); heard == m.text {
			return []bitstring.Bits{word, m.spelled}
		}
	}
	return []bitstring.Bits{m.spelled}
}

// mostAsked bounds the words that progress asks for, since a screen wants it of everyone several times a second.
const mostAsked = 256

// progress weighs every meaning of a small tally. In a large one it takes sightings at even steps.
func (a *adapter) progress() Progress {
	step := uint64(1)
	if a.tally.size > mostAsked {
		step = a.tally.total/mostAsked + 1
	}
	var passed, covered uint64
	for i := range a.tally.slots {
		s := &a.tally.slots[i]
		taken := (passed+s.count)/step - passed/step
		if passed += s.count; taken == 0 {
			continue
		}
		if _, short := a.preview(s.m, Anyone); short {
			covered += taken
		}
	}
	return covering(covered, passed/step, a.lang.epsilon)
}
