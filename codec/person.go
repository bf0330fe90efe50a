package codec

import (
	"errors"
	"fmt"

	"github.com/babblebrook/babblebrook/codec/bitstring"
)

// Clip returns the word that carries a piece under [Clipping], and changes nothing. The whole of a
// meaning is said as its spelling, which differs from this word in the flag bit alone. The error wraps
// [ErrConfig] under another protocol, and [ErrMeaning] if the piece is [Taboo] or has no spelling.
func (l *Language) Clip(piece string) (bitstring.Bits, error) {
	if l.pieces == nil {
		return bitstring.Bits{}, refuse("%s has no pieces: only %s does", l.config.Protocol, Clipping)
	}
	if Taboo(piece) {
		return bitstring.Bits{}, fmt.Errorf("%w: the piece is taboo", ErrMeaning)
	}
	return l.pieces.spell(piece)
}

// Piece undoes [Language.Clip]. It reports false for any other word, a spelling included. It does not
// allocate for a piece that a villager has said.
func (l *Language) Piece(word bitstring.Bits) (string, bool) {
	if l.pieces == nil {
		return "", false
	}
	return l.pieces.textOf(word)
}

// SayPiece is [Villager.Say] for a person who speaks through the villager and picks one of the
// meaning's [Pieces], safe or not. Left to itself, the villager then says that piece whenever it is
// safe and saves bits, until the person picks another.
//
// The whole text gives the spelling, after which the villager picks for itself again. That works under
// every protocol but [Pairwise] and [Dictator], whose spellings depend on the listener. Any other piece
// needs [Clipping].
//
// An error changes nothing. It wraps [ErrConfig] if the protocol is the cause, and otherwise [ErrMeaning].
func (v *Villager) SayPiece(m Meaning, piece string) (word bitstring.Bits, short bool, err error) {
	if err := v.checkHandle(m); err != nil {
		return word, false, err
	}
	if _, ok := v.mind.(follower); ok {
		return word, false, refuse("under %s a word depends on its listener, so a person cannot pick it", v.lang.config.Protocol)
	}
	said, err := v.lang.pieceOf(m.m, piece)
	if err != nil {
		return word, false, err
	}
	v.spoken++
	switch p := v.mind.(type) {
	case *clipping:
		p.sayChosen(m.m, said)
	case *adapter:
		p.note(Said, m.m, m.m.spelled)
	default:
		v.mind.say(m.m, Anyone)
	}
	v.forgetIfDue()
	word, short = said.or(m.m)
	return word, short, nil
}

// pieceOf returns the piece of m that has a text, or nil for the whole.
func (l *Language) pieceOf(m *meaning, text string) (*piece, error) {
	if text == m.text {
		return nil, nil
	}
	if _, err := l.Clip(text); err != nil {
		return nil, err
	}
	if !canBePiece(text) || findPiece(m.text, text) < 0 {
		return nil, fmt.Errorf("%w: %q is not a piece of %q", ErrMeaning, text, m.text)
	}
	return l.pieces.find(text), nil
}

// HearAs is [Villager.Hear] for a person who listens through the villager and takes a word to mean m,
// whatever the villager would have made of it. The villager tallies m, as a guess unless the word
// spells it. Under [Clipping] it remembers the piece, if m has it. Under [Pairwise] and [Dictator] the
// code that it shares with others follows what was really said.
//
// An error changes nothing. It wraps [ErrMalformed] or [ErrMeaning], and is never [ErrLost].
func (v *Villager) HearAs(word bitstring.Bits, speaker int, m Meaning) error {
	if err := v.checkHandle(m); err != nil {
		return err
	}
	said, err := v.understand(word, speaker)
	if err != nil && !errors.Is(err, ErrLost) {
		return err
	}
	if f, ok := v.mind.(follower); ok {
		f.follow(word, speaker, said)
	}
	if a, ok := v.mind.(*adapter); ok && word.Equal(m.m.spelled) {
		a.note(Spelled, m.m, word)
	} else if g, ok := v.mind.(guesser); ok && !word.Equal(m.m.spelled) {
		g.guess(word, m.m)
	} else {
		v.mind.learn(m.m)
	}
	v.forgetIfDue()
	return nil
}

func (v *Villager) checkHandle(m Meaning) error {
	if m.m == nil || m.m.lang != v.lang {
		return fmt.Errorf("%w: the handle is not from this language", ErrMeaning)
	}
	return nil
}
