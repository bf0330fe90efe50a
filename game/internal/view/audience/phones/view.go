package phones

import (
	"encoding/json"
	"unicode/utf16"

	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
)

// stamp changes whenever a phone has to be told something new.
type stamp struct {
	show, lang, question    string
	turn, vote, answer      int
	paused, relaxed, podium bool
}

func stampOf(u *ui.UI, g *rules.Game, poll *Poll, seat int) stamp {
	speak, listen := g.Turns()
	s := stamp{lang: u.Tag(), turn: speak, paused: g.Paused, relaxed: g.Relaxed, podium: g.Podium}
	switch says, hears := g.ChatsOf(seat); {
	case poll != nil:
		s = stamp{show: "vote", lang: s.lang, question: poll.Question, turn: pollTurns + poll.Number, vote: -1}
		if vote, ok := poll.Votes[seat]; ok {
			s.vote = vote
		}
		if len(poll.Options) == 0 {
			s.show = "look"
		} else if poll.Closed {
			s.show, s.answer = "answer", poll.Answer
		}
	case g.Phase == rules.Lobby:
		s.show = "lobby"
	case g.Phase == rules.Over:
		s.show = "over"
	case says == nil:
		s.show = "late"
	case g.Phase == rules.Reveal:
		s.show = "reveal"
	case !says.Said():
		s.show = "speak"
	case !hears.Said():
		s.show = "said"
	case hears.Heard == rules.Unheard:
		s.show, s.turn = "listen", listen
	default:
		s.show, s.turn = "picked", listen
	}
	return s
}

// view is all that a phone shows. It is the View of cmd/internal/relay/phone/types.d.ts.
type view struct {
	Show   string  `json:"show"`
	Lang   string  `json:"lang"`
	Me     person  `json:"me"`
	Turn   int     `json:"turn"`
	Round  int     `json:"round"`
	Rounds int     `json:"rounds"`
	Score  int     `json:"score"`
	Rank   int     `json:"rank,omitempty"`
	Ranked int     `json:"ranked,omitempty"`
	Left   float32 `json:"left"` // seconds
	Span   float32 `json:"span"`
	Paused bool    `json:"paused"`

	Things  []thing     `json:"things,omitempty"`
	Partner *person     `json:"partner,omitempty"`
	Says    *chat       `json:"says,omitempty"`
	Hears   *chat       `json:"hears,omitempty"`
	Pieces  [][4]int    `json:"pieces,omitempty"` // start, end, bits and points, which are 0 if it cannot be said
	Twist   rules.Twist `json:"twist,omitempty"`
	Eaten   [2]int      `json:"eaten,omitzero"`
	Trend   *trend      `json:"trend,omitempty"`

	Question string   `json:"question,omitempty"`
	Options  []Option `json:"options,omitempty"`
	Vote     int      `json:"vote"`
	Answer   int      `json:"answer"`
}

// trend is how the words that this phone coined did in the last round.
type trend struct {
	Word    string `json:"word"`
	Copiers int    `json:"copiers"`
	Points  int    `json:"points"`
}

type person struct {
	Name string          `json:"name"`
	Face json.RawMessage `json:"face"`
}

type thing struct {
	Option
	Phrase string `json:"phrase"`
	Common bool   `json:"common"`
	Word   string `json:"word"` // the room's
}

// chat is as much of a chat as this phone may know yet. What it may not is -1 or empty.
type chat struct {
	Thing    int    `json:"thing"`
	Word     string `json:"word"`
	Bits     string `json:"bits"`
	Heard    int    `json:"heard"`
	Points   int    `json:"points"`
	InPerson bool   `json:"inPerson"` // this phone made its move itself
}

func (l *Link) viewOf(u *ui.UI, g *rules.Game, poll *Poll, seat int, s stamp) *view {
	who := func(seat int) person { return person{character.Name(seat, g.Seed), l.faces.of(seat, g.Seed)} }
	v := &view{Show: s.show, Lang: s.lang, Me: who(seat), Turn: s.turn, Paused: s.paused, Vote: s.vote, Answer: -1}
	if poll != nil {
		if v.Question, v.Options = poll.Question, poll.Options; poll.Closed {
			v.Answer = poll.Answer
		}
		return v
	}
	summary := g.Summary()
	v.Round, v.Rounds, v.Score = g.Round, rules.Rounds, summary.Scores[seat]
	// The last places are for the podium to tell.
	if _, played := summary.Scores[seat]; played && (g.Podium || g.Phase != rules.Over && g.Round < rules.Rounds) {
		v.Rank, v.Ranked = summary.Rank(seat), len(summary.Ranking)
	}
	for i, t := range g.Things {
		v.Things = append(v.Things, thing{Option: Option{words.Label(u, t.Meaning), t.Picture}, Phrase: t.Text, Common: t.Common()})
		if word := summary.Dictionary[i].Word; word >= 0 && (g.Phase != rules.Playing || g.TwistOf(g.Round) == "" || g.TwistOf(g.Round) == rules.Rush) {
			v.Things[i].Word = t.Words[word].Letters
		}
	}
	says, hears := g.ChatsOf(seat)
	if says == nil || g.Phase == rules.Over {
		return v
	}
	v.Partner, v.Says, v.Hears = new(who(says.Listener)), chatOf(g, *says, says.Spoke), chatOf(g, *hears, hears.Picked)
	if !g.Seats[says.Listener].IsPerson() {
		v.Partner.Name = u.T("room.bot", lang.Str("name", v.Partner.Name))
	}
	if g.Phase == rules.Reveal {
		v.Says.Points, _ = g.Points(*says)
		_, v.Hears.Points = g.Points(*hears)
		for _, t := range summary.Trends {
			if t.Coiner == seat {
				if v.Trend == nil {
					v.Trend = &trend{Word: t.Word, Copiers: t.Copiers}
				}
				v.Trend.Points += t.Points
			}
		}
		return v
	}
	v.Says.Heard, v.Hears.Thing, v.Twist = -1, -1, g.TwistOf(g.Round)
	speakBy, end := g.Deadlines()
	if v.Span = end; s.show == "speak" {
		v.Span, v.Hears = speakBy, nil
		v.offerPieces(g, says.Thing)
	}
	v.Left = max(0, v.Span-g.Clock)
	return v
}

func chatOf(g *rules.Game, c rules.Chat, inPerson bool) *chat {
	told := &chat{Thing: c.Thing, Word: c.Word, Heard: max(c.Heard, -1), InPerson: inPerson}
	if c.Said() {
		told.Bits = g.WordOf(c).Bits.String()
	}
	return told
}

// offerPieces gives places as JavaScript counts them.
func (v *view) offerPieces(g *rules.Game, thing int) {
	t, eaten := &g.Things[thing], g.Eaten(thing)
	units := func(end int) int { return len(utf16.Encode([]rune(t.Text[:end]))) }
	for i, w := range t.Words {
		v.Pieces = append(v.Pieces, [4]int{units(w.Start), units(w.End), w.Bits.Len(), g.Worth(thing, i)})
	}
	if v.Eaten = [2]int{units(eaten.Start), units(eaten.End)}; v.Twist == rules.Goat && eaten.End == 0 {
		v.Twist = "" // this thing had no word to eat
	}
}
