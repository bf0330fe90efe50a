// Package roomtest gives a test a relay in memory, and phones that play by script.
package roomtest

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
)

// View is what a phone has been told, as far as scripts need it.
type View struct {
	Show, Lang, Question     string
	Me, Partner              struct{ Name string }
	Turn, Round, Score, Rank int
	Vote, Answer             int
	Paused                   bool
	Things                   []struct{ Phrase, Word string }
	Says, Hears              Chat
	Pieces                   [][4]int
	Twist                    string
	Trend                    struct{ Points int }
}

// Chat is one of a View's two.
type Chat struct {
	Thing, Heard, Points int
	Word                 string
	InPerson             bool
}

// Piece returns the letters of a choice in a turn to speak.
func (v View) Piece(choice int) string {
	return string([]rune(v.Things[v.Says.Thing].Phrase)[v.Pieces[choice][0]:v.Pieces[choice][1]])
}

// Choose makes the move of a fair player, who cuts more as the game goes on and takes any thing that fits.
// It reports false if it is not the phone's turn.
func (v View) Choose(random *rand.Rand) (choice int, ok bool) {
	var fitting []int
	for i := range v.Pieces {
		if n := len([]rune(v.Piece(i))); v.Pieces[i][3] > 0 && n <= max(2, 9-v.Round) && n >= 6-v.Round {
			fitting = append(fitting, i)
		}
	}
	for i, t := range v.Things {
		if v.Show == "listen" && strings.Contains(" "+t.Phrase, " "+v.Hears.Word) {
			fitting = append(fitting, i)
		}
	}
	if len(fitting) == 0 { // the goat may have left only the spelling
		choice = slices.IndexFunc(v.Pieces, func(p [4]int) bool { return p[3] > 0 })
		return choice, choice >= 0
	}
	return fitting[random.IntN(len(fitting))], true
}

// Relay implements host.Relay, with no network.
type Relay struct {
	Addresses []string // less the room's code
	Code      string   // of the room that is open, if any
	Phones    []*Phone
	Down      bool // dialling gets no answer

	inbox  [][]byte
	random *rand.Rand
}

// Phone is one of a Relay's.
type Phone struct {
	View
	ID      string
	Online  bool
	Refused string
	Raw     string // the last state, as it came

	relay *Relay
}

// Attach gives a game's platform a relay, for scenes that are opened from now on.
func Attach(p *playtest.Platform) *Relay {
	r := &Relay{Addresses: []string{"http://192.0.2.130:8318/"}, random: rand.New(rand.NewPCG(1, 2))}
	p.Relay = r
	return r
}

// Start starts a game that has a relay.
func Start(t testing.TB, screen playtest.Screen, query string) (*playtest.Player, *Relay) {
	platform := playtest.NewPlatform()
	relay := Attach(platform)
	return playtest.On(t, platform, screen, playtest.Options(t, query)), relay
}

// Push sends the screen a message.
func (r *Relay) Push(fields map[string]any) {
	data, _ := json.Marshal(fields)
	r.PushRaw(data)
}

// PushRaw sends the screen any bytes.
func (r *Relay) PushRaw(data []byte) { r.inbox = append(r.inbox, data) }

// HasRelay implements host.Relay.
func (*Relay) HasRelay() bool { return true }

// DialRelay implements host.Relay.
func (r *Relay) DialRelay(code string, _ []byte) {
	if r.Down {
		return
	}
	var addresses, phones []string
	for _, address := range r.Addresses {
		addresses = append(addresses, address+code)
	}
	for _, p := range r.Phones {
		if p.Online {
			phones = append(phones, p.ID)
		}
	}
	r.Code, r.inbox = code, nil
	r.Push(map[string]any{"type": "addresses", "addresses": addresses})
	r.Push(map[string]any{"type": "opened", "phones": phones})
}

// SendRelay implements host.Relay.
func (r *Relay) SendRelay(data []byte) {
	var m struct {
		Phone, Reason string
		Body          View
	}
	if err := json.Unmarshal(data, &m); err != nil {
		panic(err)
	}
	for _, p := range r.Phones {
		if p.ID == m.Phone {
			p.View, p.Raw, p.Refused, p.Online = m.Body, string(data), m.Reason, m.Reason == ""
		}
	}
}

// ReceiveRelay implements host.Relay.
func (r *Relay) ReceiveRelay() (received [][]byte) {
	received, r.inbox = r.inbox, nil
	return received
}

// HangUpRelay implements host.Relay.
func (r *Relay) HangUpRelay() { r.Code, r.inbox = "", nil }

// Join connects some new phones, and returns the first.
func (r *Relay) Join(n int) *Phone {
	for range n {
		p := &Phone{ID: fmt.Sprint("phone", len(r.Phones)), relay: r}
		r.Phones = append(r.Phones, p)
		p.SetOnline(true)
	}
	return r.Phones[len(r.Phones)-n]
}

// Play has every phone whose turn it is take it.
func (r *Relay) Play() {
	for _, p := range r.Phones {
		if choice, ok := p.Choose(r.random); ok && p.Online {
			p.Move(choice)
		}
	}
}

// SetOnline connects or disconnects the phone.
func (p *Phone) SetOnline(online bool) {
	p.Online = online
	p.relay.Push(map[string]any{"type": map[bool]string{true: "joined", false: "left"}[online], "phone": p.ID})
}

// Move sends a choice for the turn on show.
func (p *Phone) Move(choice int) {
	p.relay.Push(map[string]any{"type": "move", "phone": p.ID, "turn": p.Turn, "choice": choice})
}
