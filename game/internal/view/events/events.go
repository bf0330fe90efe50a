// Package events is what the screens share about the things that can be done to a
// village: one table of how each is shown, the dialogs that pick their subjects,
// and the sizes that the game gives them.
package events

import (
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/chart"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/village"
)

// Shares of the rounds, in percent: enough to beat any built-in world's favourite, and to be heard often.
const (
	CrazePercent = 40
	CoinPercent  = 20
)

// Generation is the rounds between one elder's leaving and the next's. It gives a life of 4,000 rounds.
const Generation = 2000

// look is how a kind of event is shown.
type look struct {
	id      string                    // of its card, whose strings are sandbox.ID and sandbox.ID.about
	picture string                    // on its card
	icon    string                    // on a chart
	on      func(village.Status) bool // for one that can be turned on and off
}

var looks = map[village.EventKind]look{
	village.EventCraze:       {"craze", "things/dragon", "icons/fire", nil},
	village.EventCoin:        {"coin", "things/coin", "icons/pencil", nil},
	village.EventSeasons:     {"seasons", "things/snow", "icons/leaf", func(s village.Status) bool { return s.Season != village.NoSeason }},
	village.EventDrift:       {"drift", "things/kite", "icons/wind", func(s village.Status) bool { return s.Drift }},
	village.EventStrangers:   {"strangers", "things/boot", "icons/people", nil},
	village.EventGrowth:      {"children", "things/egg", "icons/baby", nil},
	village.EventChildren:    {icon: "icons/baby"},
	village.EventGenerations: {"generations", "things/tree", "icons/baby", func(s village.Status) bool { return s.Generations }},
	village.EventBridge:      {icon: "icons/bridge"},
	village.EventCrier:       {"crier", "things/bell", "icons/megaphone", func(s village.Status) bool { return s.Crier }},
	village.EventChiefLeaves: {"chief", "things/crown", "icons/crown", nil},
	village.EventRepair:      {"repair", "things/owl", "icons/ear", func(s village.Status) bool { return s.Repair }},
}

// Button returns the button for a kind of event, less its label, in a village with the given status.
func Button(kind village.EventKind, status village.Status) ui.Button {
	l := looks[kind]
	return ui.Button{ID: l.id, Icon: l.picture, Toggle: l.on != nil, On: l.on != nil && l.on(status)}
}

// Card lays a button as a card at the top of a column, and reports whether it was pressed.
// Its label is the string sandbox.ID, and the line under it is that key with the suffix.
func Card(u *ui.UI, column *paint.Rect, b ui.Button, suffix string) bool {
	key := u.Join("sandbox.", b.ID)
	b.Label = u.T(key)
	return u.Card(column, b, u.T(u.Join(key, suffix)))
}

// Latest returns the last event that was not a person's turn, and false if there is none.
func Latest(v *village.Village) (village.Event, bool) {
	for _, e := range slices.Backward(v.Events()) {
		if !e.Kind.IsTurn() {
			return e, true
		}
	}
	return village.Event{}, false
}

// Marks appends a chart's marks for a village's latest events, oldest first.
func Marks(marks []chart.Mark, v *village.Village) []chart.Mark {
	const most = 12
	first, players := len(marks), float32(v.Config().Players)
	for _, e := range slices.Backward(v.Events()) {
		if icon := looks[e.Kind].icon; icon != "" && len(marks)-first < most {
			marks = append(marks, chart.Mark{X: float32(2*e.Round) / players, Icon: icon})
		}
	}
	slices.Reverse(marks[first:])
	return marks
}

// Since returns the stretch of local time that shows what an event has done.
func Since(event, now float32) (from, to float32) {
	ahead := max(1.25*(now-event), min(event, 400), 10)
	return max(1, event/8, event-0.6*ahead), event + ahead
}

// Arrivals returns how many newcomers come to a village at once, or 0 if the screen has no room for more.
func Arrivals(v *village.Village) int {
	players := v.Status().Players
	return max(0, min(max(1, players/4), host.MaxPlayers-players))
}

// Refusal says why a village would not take an event.
func Refusal(u *ui.UI, v *village.Village, e village.Event) string {
	switch {
	case len(v.Events()) >= village.MaxEvents:
		return u.T("sandbox.refused.events")
	case e.Kind == village.EventCoin:
		return u.T("sandbox.refused.coins", lang.Int("most", village.MaxCoined))
	case e.Kind == village.EventChiefLeaves:
		return u.T("sandbox.chief.gone")
	case v.Config().Text != nil && (e.Kind == village.EventSeasons || e.Kind == village.EventDrift):
		return u.T("special.refused.text")
	case v.Config().Graph != nil && len(v.Config().Graph.Edges) > 0 && (e.Kind == village.EventStrangers || e.Kind == village.EventGrowth):
		return u.T("special.refused.graph")
	}
	return u.T("play.refused")
}
