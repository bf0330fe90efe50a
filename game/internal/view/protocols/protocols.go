// Package protocols is the one table of what the screens need to know about each protocol.
package protocols

import (
	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/raffle"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/village"
)

// Traits describes a protocol. Its strings are protocol.NAME, protocol.NAME.about,
// maths.NAME and, unless it has a switch rule or never shortens, guide.start.NAME.
type Traits struct {
	Protocol codec.Protocol
	Picture  string
	Color    paint.Color // its own among the protocols, and dark enough for white text

	NeverShortens bool // every word is spelled
	WordByWord    bool // each word shortens and lengthens with its own use, and guesses count for little
	Clips         bool // short words are pieces of the spelling
	Raffles       bool // a word goes to the best ticket, and not to the commonest thing that fits
	HasChief      bool // villager 0 issues the words
	PerPair       bool // each pair learns apart, so learning is slow and nothing is forgotten
	Unreliable    bool // its words are not understood, so their length is no achievement
}

// Featured is how many protocols, from the top of the table, are offered before the rest.
const Featured = 4

var table = [...]Traits{
	{Protocol: codec.UncertainTight, Picture: "things/word", Color: paint.Navy},
	{Protocol: codec.Clipping, Picture: "things/sheep", Color: 0x2f7a35ff, WordByWord: true, Clips: true},
	{Protocol: codec.Nickname, Picture: "things/bird", Color: paint.Berry, WordByWord: true},
	{Protocol: codec.Uncertain, Picture: "things/shield", Color: paint.Plum},
	{Protocol: raffle.Protocol, Picture: "things/hat", Color: 0xb4500fff, WordByWord: true, Raffles: true},
	{Protocol: codec.Dictator, Picture: "things/crown", Color: 0x856400ff, HasChief: true},
	{Protocol: codec.Pairwise, Picture: "things/key", Color: 0xa3318aff, PerPair: true},
	{Protocol: codec.Naive, Picture: "things/tower", Color: paint.Ink, Unreliable: true},
	{Protocol: codec.SharedDictionary, Picture: "things/book", Color: 0x0f7490ff},
	{Protocol: codec.UncertainTabled, Picture: "things/scroll", Color: paint.Wood},
	{Protocol: codec.Static, Picture: "things/snail", Color: paint.Muted, NeverShortens: true},
}

// All lists the protocols in the order in which players are offered them. Do not change the slice.
func All() []Traits { return table[:] }

// Of returns a protocol's traits. A test checks that every protocol of the codec has them.
func Of(p codec.Protocol) Traits {
	for i := range table {
		if table[i].Protocol == p {
			return table[i]
		}
	}
	return Traits{Protocol: p}
}

// In returns the traits of a village's protocol.
func In(v *village.Village) Traits { return Of(v.Config().Protocol) }

// Name returns the protocol's name in the player's language.
func (t Traits) Name(u *ui.UI) string { return u.T(u.Join("protocol.", string(t.Protocol))) }

// Card lays a card that picks the protocol at the top of a column, and reports whether it was pressed.
// Its ID is the prefix and the protocol's name.
func (t Traits) Card(u *ui.UI, column *paint.Rect, prefix string, on, disabled bool) bool {
	b := ui.Button{ID: u.Join(prefix, string(t.Protocol)), Label: t.Name(u), Icon: t.Picture, Toggle: true, On: on, Disabled: disabled}
	return u.Card(column, b, u.T(u.Join(u.Join("protocol.", string(t.Protocol)), ".about")))
}
