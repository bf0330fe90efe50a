package village

import (
	"github.com/babblebrook/babblebrook/codec"
)

// Village is a running simulation. Make one with [New].
type Village struct {
	config     *Config    `snapshot:"-"`
	neighbours neighbours `snapshot:"-"` // under a graph; laid out when needed
	// Snapshots outlive a release only while the fields that they carry keep their places. A new field
	// that they leave out takes its room from here.
	_ [9]uint64

	traits   protocolTraits
	language *codec.Language
	rounds   int64
	events   []Event
	// changedAt is the Round of the last event that was not a turn.
	changedAt int64

	pairRandom, meaningRandom, crierRandom randomStream

	people  []person
	nextID  int
	hamlets []hamlet
	bridges []Bridge
	crier   crier
	repair  bool

	topics                      topicWeights
	seasons, drift, generations timer
	// topicsStale says that the hamlets' weights are out of date. Rebuilding them takes
	// time in proportion to the world, so it waits until they are needed.
	topicsStale bool
	entropy     float64

	curve  curve
	recent recent
	views  views `snapshot:"-"`
}

// views holds the slices that are handed out, so that polling does not allocate.
type views struct {
	people []Person
	curve  []Reading
	topics []Topic
}

// New founds a village.
func New(c Config) (*Village, error) {
	c, err := c.complete()
	if err != nil {
		return nil, err
	}
	w, err := skewed(c.World, c.Skew)
	if err != nil {
		return nil, err
	}
	language, err := c.language(w)
	if err != nil {
		return nil, err
	}
	v := &Village{
		config:        &c,
		language:      language,
		pairRandom:    newRandomStream(c.Seed, forPairs),
		meaningRandom: newRandomStream(c.Seed, forMeanings),
		crierRandom:   newRandomStream(c.Seed, forCrier),
		hamlets:       make([]hamlet, c.Hamlets),
		bridges:       Bridges(c.Hamlets),
		repair:        c.Repair,
		topics:        newTopicWeights(w, c.Seed),
		traits:        traitsOf(c.Protocol),
	}
	for i := range c.Players {
		v.people = append(v.people, v.newPerson(i%c.Hamlets, Founder))
	}
	v.rebuildCircles()
	v.restartWindows()
	return v, nil
}

// Config returns the settings that the village was founded with, defaults filled in.
func (v *Village) Config() Config { return v.config.clone() }

// Rounds returns the number of rounds played.
func (v *Village) Rounds() int64 { return v.rounds }

// LocalTime returns how many words a villager has said or heard on average: twice the
// rounds over the number of founders. It keeps that scale when the population changes.
func (v *Village) LocalTime() float64 { return v.localTime(v.rounds) }

func (v *Village) localTime(rounds int64) float64 {
	return 2 * float64(rounds) / float64(v.config.Players)
}

// Status is what events have made of a village.
type Status struct {
	Players  int
	Founders int    // founders who have not left
	HasChief bool   // villager 0 has not left
	Craze    string // the meaning in fashion, or empty
	Season   Season // NoSeason unless seasons are on

	Drift, Generations, Crier, Repair bool
}

// Status returns the present state of affairs.
func (v *Village) Status() Status {
	s := Status{
		Players:     len(v.people),
		Season:      v.topics.season,
		Drift:       v.drift.running(),
		Generations: v.generations.running(),
		Crier:       v.crier.percent > 0,
		Repair:      v.repair,
	}
	if craze := v.topics.craze; craze.percent > 0 {
		s.Craze = v.topics.meaning(craze.meaning).Text
	}
	for i := range v.people {
		if p := &v.people[i]; p.origin == Founder {
			s.Founders++
			s.HasChief = s.HasChief || p.id == chiefID
		}
	}
	return s
}
