package talk

import (
	"math"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/world"
)

// The steps that the room draws.
const (
	joinStep = "join"
	gameStep = "game"
)

type condition int

const (
	always condition = iota
	withPhones
	withoutPhones
)

// step is a screen of the talk, or a vote and then its answer.
type step struct {
	name string
	when condition
	ask  func(*talk, *ui.UI) question // nil if there is no vote
	show func(*talk, *ui.UI, paint.Rect) finding
}

// question is put to the audience. Nothing on its screen gives the answer away.
type question struct {
	text    string
	options []option
}

type option struct {
	label string
	thing world.Meaning // if it is one
	about string        // a rich text under the label
}

// finding is what a step has come to.
type finding struct {
	headline string
	answer   int // the right option, or unknown
}

// unknown is the answer while a village is still working it out.
const unknown = -1

// steps lists the talk. No step changes the village of another, so none can spoil a later one.
func steps() []step {
	return []step{
		{name: "title", show: (*talk).title},
		{name: joinStep, when: withPhones},
		{name: "people", show: (*talk).people},
		{name: "spelling", show: (*talk).spelling},
		{name: "clue", ask: (*talk).askClue, show: (*talk).clue},
		{name: "shrink", ask: inWords("talk.shrink", 3), show: (*talk).shrink},
		{name: "guess", when: withoutPhones, ask: (*talk).askGuess, show: (*talk).guess},
		{name: "lengths", ask: inWords("talk.lengths", 3), show: (*talk).lengths},
		{name: gameStep, when: withPhones},
		{name: "babel", ask: inWords("talk.babel", 3), show: (*talk).babel},
		{name: "dialects", ask: inWords("talk.dialects", 3), show: (*talk).dialects},
		{name: "paper", show: (*talk).paper},
		{name: "end", show: (*talk).end},
	}
}

// inWords is a question whose options are the strings KEY.option-0 and on.
func inWords(key string, options int) func(*talk, *ui.UI) question {
	return func(_ *talk, u *ui.UI) question {
		q := question{text: u.T(u.Join(key, ".ask"), lang.Int("chats", settledTime))}
		for i := range options {
			q.options = append(q.options, option{label: u.T(u.ID(u.Join(key, ".option"), i))})
		}
		return q
	}
}

// nearest returns which of some values is nearest to x.
func nearest(x float64, values ...float64) (best int) {
	for i, value := range values {
		if math.Abs(value-x) < math.Abs(values[best]-x) {
			best = i
		}
	}
	return best
}
