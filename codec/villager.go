package codec

import "github.com/babblebrook/babblebrook/codec/bitstring"

// Anyone may stand for the other party of a call. Under [Pairwise] it is a stranger, and under
// [Dictator] someone who holds the same codebook. The other protocols ignore who the other party is.
const Anyone = -1

// A Villager is one speaker and listener, with a private memory. Make one with [Language.NewVillager].
type Villager struct {
	lang     *Language
	mind     mind
	tally    tally
	spoken   uint64
	forgetAt uint64 // the tally's total at which it is next halved
	id       int
}

// A mind is one villager's side of a protocol. Each embeds its Villager, so that the two lie
// together in memory.
type mind interface {
	self() *Villager
	// say tallies m and encodes it. The count of words spoken already includes this one.
	say(m *meaning, listener int) (word bitstring.Bits, short bool)
	// hear decodes a word and, unless that fails, tallies the meaning.
	hear(word bitstring.Bits, speaker int) (*meaning, error)
	// learn tallies a meaning that is beyond doubt.
	learn(m *meaning)
	// reindex rebuilds whatever refers to the tally's slots, after they have moved.
	reindex()

	// The rest change nothing.

	// preview returns what say would.
	preview(m *meaning, listener int) (word bitstring.Bits, short bool)
	// read consumes one word and returns its meaning, or nil if lost or if the cursor has failed.
	read(c *cursor, speaker int) *meaning
	// accepts returns words that read as m: the spelled one and up to limit of the shortest others.
	accepts(m *meaning, limit int) []bitstring.Bits
	// progress returns the part of a Progress that depends on the protocol.
	progress() Progress
}

// A resetter is a mind with derived state to drop, before reindex, when its tallies have changed wholesale.
type resetter interface{ reset() }

// A guesser is a mind that weighs a meaning less when it was only guessed from a word.
type guesser interface {
	guess(word bitstring.Bits, m *meaning)
}

// A follower is a mind that shares a code with the other party, so that its words depend on who listens.
type follower interface {
	// follow keeps that code in step with a well-formed word, whose meaning is said.
	follow(word bitstring.Bits, speaker int, said *meaning)
}

func (v *Villager) self() *Villager { return v }

// ID returns the id that the villager was made with.
func (v *Villager) ID() int { return v.id }

// Encode tallies a meaning and returns the word for it. It fails, wrapping [ErrMeaning] and changing
// nothing, only if [Language.Meaning] does. Under [Pairwise] and [Dictator], the word must reach
// that listener before the next one does.
func (v *Villager) Encode(meaning string, listener int) (bitstring.Bits, error) {
	m, err := v.lang.Meaning(meaning)
	if err != nil {
		return bitstring.Bits{}, err
	}
	word, _ := v.Say(m, listener)
	return word, nil
}

// Decode returns what the villager takes a word to mean, and tallies that, right or wrong. If it
// fails, nothing changes. The error is [ErrLost], or wraps [ErrMalformed], or wraps [ErrMeaning] if
// the word spells a new meaning and the language is full.
func (v *Villager) Decode(word bitstring.Bits, speaker int) (meaning string, err error) {
	m, err := v.Hear(word, speaker)
	return m.String(), err
}

// Say is [Villager.Encode] for a handle. It also reports whether the word is short: anything but a
// spelling. For the zero Meaning, or one from another language, it does nothing and returns no bits.
func (v *Villager) Say(m Meaning, listener int) (word bitstring.Bits, short bool) {
	if m.m == nil || m.m.lang != v.lang {
		return bitstring.Bits{}, false
	}
	v.spoken++
	v.lang.lexicon.latest = m.m
	word, short = v.mind.say(m.m, listener)
	v.forgetIfDue()
	return word, short
}

// Hear is [Villager.Decode], returning a handle.
func (v *Villager) Hear(word bitstring.Bits, speaker int) (Meaning, error) {
	m, err := v.mind.hear(word, speaker)
	v.forgetIfDue()
	return Meaning{m}, err
}

// Learn tallies a meaning that the villager got in some other way, such as by asking for the
// spelling when lost. That is outside the paper's model. It fails as [Villager.Encode] does.
func (v *Villager) Learn(meaning string) error {
	m, err := v.lang.Meaning(meaning)
	if err != nil {
		return err
	}
	v.mind.learn(m.m)
	v.forgetIfDue()
	return nil
}

// Repair has the villager spell out a meaning after the listener failed to understand its word for it.
// It takes the place of the listener's [Villager.Decode]. That is outside the paper's model. The listener
// tallies the meaning as by [Villager.Learn], and fails as that does. A [Mind] on either side is also
// told which word failed.
func (v *Villager) Repair(listener *Villager, word bitstring.Bits, meaning string) error {
	m, err := listener.lang.Meaning(meaning)
	if err != nil {
		return err
	}
	if a, ok := v.mind.(*adapter); ok {
		a.outer.Learn(Sighting{Failed, meaning, word})
	}
	if a, ok := listener.mind.(*adapter); ok {
		a.note(Told, m.m, word)
	} else {
		listener.mind.learn(m.m)
	}
	listener.forgetIfDue()
	return nil
}

// Part frees what the villager keeps about another, who has left for good.
// Only [Pairwise] keeps anything.
func (v *Villager) Part(id int) {
	if p, ok := v.mind.(*pairwise); ok {
		delete(p.pairs, id)
	}
}

// Leave frees what the language keeps about this villager, who must play no more rounds.
// Only [Dictator] keeps anything.
func (v *Villager) Leave() { delete(v.lang.bookStates, v.id) }

// count tallies m and returns its slot. The busiest callers repeat these lines, because the compiler
// will not inline them and a call is slow under WebAssembly.
func (v *Villager) count(m *meaning) int {
	i := v.tally.home(m)
	if v.tally.slots[i].m != m {
		i = v.slotFor(m)
	}
	v.tally.add(i)
	return i
}

// slotFor finds m's slot, or gives it one.
func (v *Villager) slotFor(m *meaning) int {
	t := &v.tally
	i := t.probe(m)
	if t.slots[i].m == m {
		return i
	}
	if t.full() {
		t.rebuild(0)
		v.mind.reindex()
		i = t.probe(m)
	}
	t.slots[i].m = m
	t.size++
	return i
}

// forgetIfDue halves the tallies once a half-life has passed. It comes after a word and not before,
// so that a preview is exact.
func (v *Villager) forgetIfDue() {
	if v.tally.total >= v.forgetAt {
		v.forget()
	}
}

func (v *Villager) forget() {
	v.rescale(1)
	if a, ok := v.mind.(*adapter); ok {
		a.outer.Forget()
	}
	v.forgetAt = v.tally.total + uint64(v.lang.config.HalfLife)
}

// rescale divides the tallies by 2^shift, and has the protocol start afresh from them.
func (v *Villager) rescale(shift uint) {
	v.tally.rebuild(shift)
	if r, ok := v.mind.(resetter); ok {
		r.reset()
	}
	v.mind.reindex()
}

// understand decodes a whole word into a meaning fit to be tallied, without tallying it.
func (v *Villager) understand(word bitstring.Bits, speaker int) (*meaning, error) {
	m, err := v.interpret(v.lang.open(word, nil), speaker)
	if err != nil {
		return nil, err
	}
	return v.lang.lexicon.keep(m)
}

// hearSlow is hear for any word that a protocol has no faster way with, and whose meaning is
// beyond doubt or tallied as if it were.
func (v *Villager) hearSlow(word bitstring.Bits, speaker int) (*meaning, error) {
	m := v.lang.lexicon.latest
	if m == nil || !m.spelled.Equal(word) {
		m = v.lang.lexicon.spelledAs(word)
	}
	if m == nil {
		var err error
		if m, err = v.understand(word, speaker); err != nil {
			return nil, err
		}
	}
	v.mind.learn(m)
	return m, nil
}

// interpret reads all of a cursor as one word.
func (v *Villager) interpret(c *cursor, speaker int) (*meaning, error) {
	return c.finish(v.mind.read(c, speaker))
}
