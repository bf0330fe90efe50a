package village

import (
	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
)

// Outcome is how a round went for the listener, before any repair.
type Outcome int

// The outcomes. Both Misheard and Lost count as errors.
const (
	Understood Outcome = iota
	Misheard
	Lost
)

// askBits is what it costs a listener to ask for the spelling.
const askBits = 1

// Round is one exchange in full.
type Round struct {
	Number            int64 // from 1
	Speaker, Listener int   // ids
	Meant             string
	Heard             string // empty when lost
	Bits              bitstring.Bits
	Short             bool // Bits is not a spelling
	// Letters is what Bits carries: the whole text for a spelling, the piece under
	// [codec.Clipping], and otherwise nothing.
	Letters    string
	StaticBits int // the length of Meant in the old tongue
	Outcome    Outcome
	// RepairBits is the cost of asking for the spelling and giving it, or zero.
	RepairBits int
	// Explanation is the listener's reasoning, from before they learned from the word.
	Explanation codec.Explanation
}

// Run plays n rounds as fast as it can and returns the reading over them.
func (v *Village) Run(n int64) Reading {
	var all sums
	v.runInto(&all, n)
	return v.reading(all, v.rounds)
}

func (v *Village) runInto(all *sums, n int64) {
	for n > 0 {
		batch := v.untilDue(n)
		all.add(v.play(batch, nil))
		n -= batch
	}
}

// Step plays one round.
func (v *Village) Step() Round {
	var r Round
	v.play(1, &r)
	return r
}

// RunUntil plays up to n rounds. It stops after the first whose speaker and listener
// (as ids) are wanted, and returns that one. The function must not use the village.
func (v *Village) RunUntil(n int64, want func(speaker, listener int) bool) (Round, bool) {
	for n > 0 {
		batch := v.untilDue(n)
		for ahead := range batch {
			if speaker, listener := v.drawPair(v.rounds + ahead); want(speaker.id, listener.id) {
				v.Run(ahead)
				return v.Step(), true
			}
		}
		v.play(batch, nil)
		n -= batch
	}
	return Round{}, false
}

// untilDue returns how many of the next n rounds pass before a window ends or a timer fires.
func (v *Village) untilDue(n int64) int64 {
	due := min(v.curve.end, v.recent.end)
	for _, t := range [...]timer{v.seasons, v.drift, v.generations} {
		if t.running() {
			due = min(due, t.due)
		}
	}
	return min(n, due-v.rounds)
}

// play is the hot loop. It plays n rounds, which must be at most untilDue, and
// describes its last round if asked to.
func (v *Village) play(n int64, full *Round) sums {
	v.refreshTopics()
	var bits, static, short, errs int
	large := len(v.people)*len(v.hamlets[0].usages) > fitsInCache
	for end := v.rounds + n; v.rounds < end; v.rounds++ {
		if large && v.rounds%lookahead == 0 {
			v.prefetch()
		}
		speaker, listener := v.drawPair(v.rounds)
		home := speaker.home
		i := home.table.draw(v.meaningRandom.at(v.rounds)) // drawMeaning, which is too big for the compiler to inline
		if i == len(home.usages) {
			i = v.config.Text.due(v.rounds)
		}
		u := &home.usages[i]
		if u.static == 0 {
			v.prepare(u, i)
		}
		word, isShort := speaker.mind.Say(u.meaning, listener.id)
		bits += word.Len()
		static += int(u.static)
		if isShort {
			short++
		}
		key := v.headKey(word) // formKey, which is too big for the compiler to inline
		if v.isLongPiece(word) {
			key = hashedKey(word)
		}
		if u.vote(key) {
			v.recordForm(home, i, v.lettered(u.meaning, word, isShort))
		}
		if full != nil {
			*full = v.describe(speaker, listener, u.meaning, word, isShort)
		}
		if v.repair && !understands(listener, speaker, word, u.meaning.String()) {
			_ = speaker.mind.Repair(listener.mind, word, u.meaning.String()) // the codec has already accepted it
			bits += askBits + int(u.static)
			errs++
		} else if heard, err := listener.mind.Hear(word, speaker.id); err != nil || heard != u.meaning {
			errs++
		}
	}
	s := sums{float64(n), float64(bits), float64(static), float64(short), float64(errs), v.entropy}
	v.measure(s)
	v.runTimers()
	return s
}

func understands(listener, speaker *person, word bitstring.Bits, meant string) bool {
	heard, err := listener.mind.Guess(word, speaker.id)
	return err == nil && heard == meant
}

// describe builds a Round. Call it after the speaker has spoken and before the listener hears.
func (v *Village) describe(speaker, listener *person, meant codec.Meaning, word bitstring.Bits, short bool) Round {
	return v.newRound(speaker, listener, meant, v.lettered(meant, word, short), listener.mind.Explain(word, speaker.id))
}

func (v *Village) newRound(speaker, listener *person, meant codec.Meaning, word codec.Word, x codec.Explanation) Round {
	r := Round{
		Number:      v.rounds + 1,
		Speaker:     speaker.id,
		Listener:    listener.id,
		Meant:       meant.String(),
		Bits:        word.Bits,
		Short:       word.Short,
		Letters:     word.Letters,
		StaticBits:  meant.StaticLen(),
		Explanation: x,
	}
	r.setHeard(x.Meaning, v.repair)
	return r
}

// lettered adds the letters to a word that a speaker's protocol made for a meaning.
func (v *Village) lettered(meant codec.Meaning, bits bitstring.Bits, short bool) codec.Word {
	word := codec.Word{Bits: bits, Short: short}
	if !short {
		word.Letters = meant.String()
	} else if v.traits.clips {
		word.Letters, _ = v.language.Piece(bits)
	}
	return word
}

// setHeard settles a round by what the listener took its word for, which is empty if
// they were lost.
func (r *Round) setHeard(heard string, repair bool) {
	r.Heard, r.Outcome, r.RepairBits = heard, Understood, 0
	if heard == r.Meant {
		return
	}
	if r.Outcome = Misheard; heard == "" {
		r.Outcome = Lost
	}
	if repair {
		r.RepairBits = askBits + r.StaticBits
	}
}

// sums returns what the round adds to a window.
func (r Round) sums(entropy float64) sums {
	s := sums{rounds: 1, bits: float64(r.Bits.Len() + r.RepairBits), static: float64(r.StaticBits), entropy: entropy}
	if r.Short {
		s.short = 1
	}
	if r.Outcome != Understood {
		s.errors = 1
	}
	return s
}
