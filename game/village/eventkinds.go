package village

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/babblebrook/babblebrook/game/world"
)

// EventKind names something that can be done to a village. The names are stored in
// links and files.
type EventKind string

// The kinds of event. Each says which fields of [Event] it reads.
const (
	// EventCraze gives Meaning (a text or a label) Percent of the rounds on top of what
	// it had, 30 by default, in place of any earlier craze. Off ends it.
	EventCraze EventKind = "craze"
	// EventCoin gives Meaning, any text, Percent of the rounds for good, 10 by default.
	EventCoin EventKind = "coin"
	// EventSeasons starts a year in spring, with seasons of Period rounds. Off ends them.
	EventSeasons EventKind = "seasons"
	// EventDrift swaps neighbours in rank every Period rounds. Off stops it where it is.
	EventDrift EventKind = "drift"
	// EventStrangers brings Count newcomers to Hamlet.
	EventStrangers EventKind = "strangers"
	// EventGrowth adds Count children, each to the smallest hamlet.
	EventGrowth EventKind = "growth"
	// EventChildren replaces the Count eldest by children.
	EventChildren EventKind = "children"
	// EventGenerations replaces the eldest by a child every Period rounds. Off stops it.
	EventGenerations EventKind = "generations"
	// EventBridge opens Bridge. Off closes it.
	EventBridge EventKind = "bridge"
	// EventCrier has someone from Hamlet speak in Percent of the rounds, 25 by default,
	// to anyone in the village, across closed bridges too. Off ends it.
	EventCrier EventKind = "crier"
	// EventChiefLeaves sends villager 0 away.
	EventChiefLeaves EventKind = "chief-leaves"
	// EventRepair turns on [Config.Repair]. Off turns it off.
	EventRepair EventKind = "repair"
	// EventSay is the turn [Village.Say]: Speaker says Piece of Meaning to Listener.
	EventSay EventKind = "say"
	// EventSayWord is the turn [Village.SayWord]: Speaker says Word for Meaning to Listener.
	EventSayWord EventKind = "say-word"
	// EventHear is the turn [Village.Hear]: Listener takes Speaker's word for Meaning to
	// be Heard, or asks "what?" if that is empty.
	EventHear EventKind = "hear"
)

// IsTurn reports whether the kind is a person's turn. A turn is a round, and not a
// change to the village.
func (k EventKind) IsTurn() bool { return k == EventSay || k == EventSayWord || k == EventHear }

var errNoChief = errors.New("the chief has already left")

// eventSpec is all that the package knows about one kind of event.
type eventSpec struct {
	kind  EventKind
	reads eventFields
	// defaults, if set, gives the Percent, Count and Period that stand in for zeros.
	defaults func(v *Village) Event
	// check, if set, refuses an event that this village cannot take, and may put it in
	// the form that is logged. It does not change the village.
	check func(v *Village, e *Event) error
	// effect carries out an event that has passed its check. Turns have playTurn instead.
	effect func(v *Village, e Event)
}

// eventSpecs has a row for each kind. Links store a row's number, so add rows at the end.
func eventSpecs() []eventSpec {
	return []eventSpec{
		{EventCraze, offField | meaningField | percentField, defaultPercent(30), checkCraze, setCraze},
		{EventCoin, meaningField | percentField, defaultPercent(10), checkCoin, addCoin},
		{EventSeasons, offField | periodField, defaultPeriodPerVillager(1000), checkTopicPeriod, setSeasons},
		{EventDrift, offField | periodField, defaultPeriodPerVillager(100), checkTopicPeriod, setDrift},
		{EventStrangers, countField | hamletField, defaultQuarter, checkRoom, addStrangers},
		{EventGrowth, countField, defaultQuarter, checkRoom, addChildren},
		{EventChildren, countField, defaultQuarter, checkElders, replaceElders},
		{EventGenerations, offField | periodField, defaultPeriod(2000), checkGenerationPeriod, setGenerations},
		{EventBridge, offField | bridgeField, nil, checkBridge, setBridge},
		{EventCrier, offField | hamletField | percentField, defaultPercent(25), nil, setCrier},
		{EventChiefLeaves, 0, nil, checkChief, removeChief},
		{EventRepair, offField, nil, nil, setRepair},
		{EventSay, meetingFields | pieceField, nil, checkSay, nil},
		{EventSayWord, meetingFields | wordField, nil, checkSayWord, nil},
		{EventHear, meetingFields | heardField, nil, checkHear, nil},
	}
}

// EventKinds lists the kinds of event. Links store a place in this list, so it only
// grows at the end.
func EventKinds() []EventKind {
	var kinds []EventKind
	for _, spec := range eventSpecs() {
		kinds = append(kinds, spec.kind)
	}
	return kinds
}

func (k EventKind) spec() (eventSpec, bool) {
	specs := eventSpecs()
	if i := slices.IndexFunc(specs, func(s eventSpec) bool { return s.kind == k }); i >= 0 {
		return specs[i], true
	}
	return eventSpec{}, false
}

func defaultPercent(percent int) func(*Village) Event {
	return func(*Village) Event { return Event{Percent: percent} }
}

func defaultPeriod(rounds int64) func(*Village) Event {
	return func(*Village) Event { return Event{Period: rounds} }
}

func defaultPeriodPerVillager(rounds int) func(*Village) Event {
	return func(v *Village) Event { return Event{Period: int64(max(rounds*len(v.people), v.topics.len()))} }
}

func defaultQuarter(v *Village) Event { return Event{Count: max(1, len(v.people)/4)} }

func checkCraze(v *Village, e *Event) error {
	if e.Off {
		return nil
	}
	return v.topics.resolve(&e.Meaning)
}

func setCraze(v *Village, e Event) {
	i, _ := v.topics.find(e.Meaning) // with Off, any meaning will do for 0%
	v.topics.craze, v.topicsStale = boost{i, e.Percent}, true
}

func checkCoin(v *Village, e *Event) error {
	e.Meaning = norm.NFC.String(e.Meaning) // keyboards differ in how they type an accent
	switch {
	case strings.TrimSpace(e.Meaning) == "":
		return errors.New("the word is empty")
	case len(e.Meaning) > world.MaxTextBytes:
		return fmt.Errorf("the word has %d bytes, and the most is %d", len(e.Meaning), world.MaxTextBytes)
	case !utf8.ValidString(e.Meaning):
		return errors.New("the word is not valid UTF-8")
	case len(v.topics.coins) == MaxCoined && v.topics.coinIndex(e.Meaning) < 0:
		return fmt.Errorf("a village has at most %d coined words", MaxCoined)
	}
	return nil
}

func addCoin(v *Village, e Event) {
	v.topics.coin(e.Meaning, e.Percent)
	v.topicsStale = true
}

// checkTopicPeriod is for changes that reweigh every meaning, and so cost as much as
// one round for each.
func checkTopicPeriod(v *Village, e *Event) error {
	if v.config.Text != nil {
		return errTextFixesTopics
	}
	return checkPeriod(e.Period, max(minPeriod, int64(v.topics.world.Len())))
}

func checkGenerationPeriod(_ *Village, e *Event) error { return checkPeriod(e.Period, minPeriod) }

func checkPeriod(period, shortest int64) error {
	if period != 0 && (period < shortest || period > maxRounds) {
		return fmt.Errorf("the period must be from %d to 2^60 rounds, not %d", shortest, period)
	}
	return nil
}

func setSeasons(v *Village, e Event) {
	v.seasons, v.topics.season, v.topicsStale = v.startTimer(e.Period), Spring, true
	if e.Off {
		v.topics.season = NoSeason
	}
}

func setDrift(v *Village, e Event)       { v.drift = v.startTimer(e.Period) }
func setGenerations(v *Village, e Event) { v.generations = v.startTimer(e.Period) }
func setRepair(v *Village, e Event)      { v.repair = !e.Off }

func checkRoom(v *Village, e *Event) error {
	players := len(v.people) + e.Count
	switch {
	case players > MaxPlayers:
		return fmt.Errorf("a village has at most %d players, not %d", MaxPlayers, players)
	case v.config.Graph.listsEdges():
		return errNoSeats
	}
	return v.config.codecConfig(v.topics.world, players).Validate()
}

func addStrangers(v *Village, e Event) {
	v.addPeople(e.Count, Stranger, func() int { return e.Hamlet })
}
func addChildren(v *Village, e Event) { v.addPeople(e.Count, Child, v.smallestHamlet) }

func checkElders(v *Village, e *Event) error {
	if e.Count > len(v.people) {
		return fmt.Errorf("%d elders cannot leave a village of %d", e.Count, len(v.people))
	}
	return nil
}

func replaceElders(v *Village, e Event) {
	for range e.Count {
		v.replaceWithChild(v.eldest())
	}
}

func checkBridge(v *Village, e *Event) error {
	if e.Bridge < 0 || e.Bridge >= len(v.bridges) {
		return fmt.Errorf("there is no bridge %d: the village has %d, counted from 0", e.Bridge, len(v.bridges))
	}
	return nil
}

func setBridge(v *Village, e Event) {
	v.bridges[e.Bridge].Open = !e.Off
	v.rebuildCircles()
}

// setCrier gives the post to the first in the hamlet who is not the chief.
func setCrier(v *Village, e Event) {
	index := slices.IndexFunc(v.people, func(p person) bool { return p.hamlet == e.Hamlet && p.id != chiefID })
	v.crier, v.topicsStale = crier{e.Percent, index}, true
}

func checkChief(v *Village, _ *Event) error {
	if v.indexOf(chiefID) < 0 {
		return errNoChief
	}
	return nil
}

func removeChief(v *Village, _ Event) { v.removePerson(v.indexOf(chiefID)) }
