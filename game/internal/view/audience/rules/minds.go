package rules

import (
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/game/village"
)

// overheard is how many of a round's chats every mind follows, as people do on the big screen.
const overheard = 12

// minds is a villager on the clipping protocol for each seat. The codec has accepted every
// phrase and piece by the time that they are used, so its errors mean only that a listener is lost.
type minds struct {
	language *codec.Language
	bySeat   map[int]*codec.Villager
}

// twinChat is how a chat went in the simulated village.
type twinChat struct {
	letters    string
	bits       int
	understood bool
}

func newMinds(seed uint64) (minds, error) {
	language, err := codec.New(codec.Config{Protocol: codec.Clipping, Epsilon: village.DefaultEpsilon, Seed: seed})
	return minds{language, map[int]*codec.Villager{}}, err
}

// mind returns a seat's mind. Like a person in the lobby, a new one is told the phrases and which are common.
func (g *Game) mind(m minds, seat int) *codec.Villager {
	v := m.bySeat[seat]
	if v == nil {
		v = m.language.NewVillager(seat)
		for _, t := range g.Things {
			_ = v.LearnAll([]codec.Tally{{Meaning: t.Text, Count: int64(t.Weight)}})
		}
		m.bySeat[seat] = v
	}
	return v
}

func (g *Game) speakFor(c *Chat) {
	c.Word = g.mind(g.own, c.Speaker).Preview(g.Things[c.Thing].Text, c.Listener).Letters
	g.Revision++
}

func (g *Game) pickFor(c *Chat) {
	c.Heard = g.guess(g.own, *c, g.WordOf(*c).Bits)
	g.Revision++
}

func (g *Game) guess(m minds, c Chat, word bitstring.Bits) int {
	text, _ := g.mind(m, c.Listener).Guess(word, c.Speaker)
	return slices.IndexFunc(g.Things[:], func(t Thing) bool { return t.Text == text })
}

// learn tallies a finished round in both villages. Minds change nowhere else, so
// nothing depends on the order in which phones answered.
func (g *Game) learn(chats []Chat) {
	g.summary = nil
	own, twins := make([]bitstring.Bits, len(chats)), make([]bitstring.Bits, len(chats))
	for i := range chats {
		c := &chats[i]
		word := g.mind(g.twins, c.Speaker).Preview(g.Things[c.Thing].Text, c.Listener)
		c.twin = twinChat{word.Letters, word.Bits.Len(), g.guess(g.twins, *c, word.Bits) == c.Thing}
	}
	for i, c := range chats {
		twins[i], _ = g.mind(g.twins, c.Speaker).Say(g.meaning(g.twins, c), c.Listener)
		if speaker := g.mind(g.own, c.Speaker); c.Spoke {
			own[i], _, _ = speaker.SayPiece(g.meaning(g.own, c), c.Word)
		} else {
			own[i], _ = speaker.Say(g.meaning(g.own, c), c.Listener)
		}
	}
	g.reveal(g.own, chats, own)
	g.reveal(g.twins, chats, twins)
}

// reveal tells each listener what was meant, and everybody the first few chats.
func (g *Game) reveal(m minds, chats []Chat, words []bitstring.Bits) {
	for i, c := range chats {
		meant := g.meaning(m, c)
		for _, other := range chats {
			if seat := other.Speaker; seat == c.Listener || i < overheard && seat != c.Speaker {
				_ = g.mind(m, seat).HearAs(words[i], c.Speaker, meant)
			}
		}
	}
}

func (g *Game) meaning(m minds, c Chat) codec.Meaning {
	meaning, _ := m.language.Meaning(g.Things[c.Thing].Text)
	return meaning
}
