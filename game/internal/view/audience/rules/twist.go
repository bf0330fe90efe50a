package rules

import (
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/codec"
)

// Twist is what makes a round different, once the room's words have begun to settle.
type Twist string

// The twists. They bind only people, so a game with none has no twists.
const (
	Goat  Twist = "goat"  // has eaten the room's words, so others must be found
	Rush  Twist = "rush"  // there is half the time
	Final Twist = "final" // nobody is reminded of the room's words, and points are doubled
)

// TwistOf returns a round's twist, or "".
func (g *Game) TwistOf(round int) Twist {
	twist := [Rounds + 1]Twist{5: Goat, 8: Rush, Rounds: Final}[round]
	if twist == "" || !slices.ContainsFunc(g.Chats, func(c Chat) bool { return c.Spoke && c.Round < round }) {
		return ""
	}
	return twist
}

// Eaten returns the part of a thing's phrase that the goat has in this round: the whole of each word that the room's is cut from.
func (g *Game) Eaten(thing int) codec.Span {
	t, word := &g.Things[thing], g.Summary().Dictionary[thing].Word
	if g.TwistOf(g.Round) != Goat || word < 0 || word == t.Whole {
		return codec.Span{}
	}
	span := t.Words[word].Span
	span.End += strings.Index(t.Text[span.End:]+" ", " ")
	return span
}

// Worth returns what a word would win in this round, or 0 if the goat has it. The spelling can always be said.
func (g *Game) Worth(thing, word int) int {
	t, eaten := &g.Things[thing], g.Eaten(thing)
	w := t.Words[word]
	if eaten.End > 0 && word != t.Whole && (w.Start < eaten.End && w.End > eaten.Start || strings.HasPrefix(t.Text[eaten.Start:], w.Letters)) {
		return 0
	}
	return g.doubled(g.Round, w.Points)
}

func (g *Game) doubled(round, points int) int {
	if g.TwistOf(round) == Final {
		return 2 * points
	}
	return points
}
