package codectest

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
)

// A scenario is a village to try a protocol in.
type scenario struct {
	name           string
	config         codec.Config
	texts          []string
	people, rounds int
	turnover       int // a newcomer every so many rounds, or never if 0
	repair         bool
}

func scenarios(p codec.Protocol) []scenario {
	few := phrases(20)
	table, _ := codec.NewTablePrior(few, slices.Repeat([]uint64{1}, len(few))) // The phrases are valid and distinct.
	all := []scenario{
		{name: "in the paper's model", config: codec.Config{Epsilon: 0.1}, texts: phrases(48), people: 12, rounds: 30_000},
		{name: "with a small ε", config: codec.Config{Epsilon: 0.01}, texts: phrases(200), people: 6, rounds: 15_000},
		{name: "with one meaning", config: codec.Config{Epsilon: 0.5}, texts: phrases(1), people: 2, rounds: 300},
		{name: "with a table for a prior", config: codec.Config{Epsilon: 0.1, Prior: table}, texts: few, people: 4, rounds: 3000},
		{
			name: "with newcomers and forgetting", config: codec.Config{Epsilon: 0.1, HalfLife: 200},
			texts: append([]string{"x", "Größe 🐑"}, few...), people: 4, rounds: 4000, turnover: 700,
		},
		{name: "with newcomers and repair", config: codec.Config{Epsilon: 0.3}, texts: few, people: 4, rounds: 4000, turnover: 700, repair: true},
	}
	for i := range all {
		c := &all[i].config
		// The paper's own switch would not come in so few rounds.
		c.Protocol, c.Seed, c.Rule, c.SwitchAfter = p, uint64(i+1), codec.Fixed, int64(all[i].rounds/all[i].people/2)
	}
	return all
}

// phrases returns n different phrases, for n up to 216.
func phrases(n int) []string {
	looks := []string{"brown", "tall", "shy", "painted", "hollow", "swift"}
	things := []string{"otter", "kettle", "bridge", "lantern", "pear", "wagon"}
	places := []string{"mill", "orchard", "shore", "market", "hill", "well"}
	list := make([]string, n)
	for i := range list {
		list[i] = looks[i%6] + " " + things[(i+i/6)%6] + " by the " + places[(i+i/36)%6]
	}
	return list
}

// A round is what passed between two villagers.
type round struct {
	speaker, listener int
	meant, heard      string
	word              bitstring.Bits
}

// play plays the village under Zipf's law, looks at the villagers as it goes, and checks their words.
func (s scenario) play() ([]round, error) {
	lang, err := codec.New(s.config)
	if err != nil {
		return nil, err
	}
	people := make([]*codec.Villager, s.people)
	for id := range people {
		people[id] = lang.NewVillager(id)
	}
	newborn, random := lang.NewVillager(s.people), rand.New(rand.NewPCG(s.config.Seed, 0))
	topics := rand.NewZipf(random, 1.1, 1, uint64(len(s.texts)-1))
	rounds := make([]round, s.rounds)
	for n := range rounds {
		if s.turnover > 0 && (n+1)%s.turnover == 0 {
			people[random.IntN(s.people)] = lang.NewVillager(s.people + 1 + n)
		}
		i := random.IntN(s.people)
		speaker, listener := people[i], people[(i+1+random.IntN(s.people-1))%s.people]
		r := &rounds[n]
		*r = round{speaker: speaker.ID(), listener: listener.ID(), meant: s.texts[topics.Uint64()]}
		preview := speaker.Preview(r.meant, r.listener)
		if r.word, err = speaker.Encode(r.meant, r.listener); err != nil {
			return nil, err
		}
		if n < 1000 || n%16 == 0 {
			err = checkWord(*r, preview, listener, newborn, random)
		}
		if err != nil {
			return nil, fmt.Errorf("round %d: %w", n+1, err)
		}
		r.heard = s.listen(*r, speaker, listener)
	}
	return rounds, nil
}

// listen plays the listener's half of a round, and returns what it took the word for.
func (s scenario) listen(r round, speaker, listener *codec.Villager) (heard string) {
	if s.repair {
		if heard, _ = listener.Guess(r.word, r.speaker); heard != r.meant {
			_ = speaker.Repair(listener, r.word, r.meant) // The speaker has said it, so it is a meaning.
			return heard
		}
	}
	heard, _ = listener.Decode(r.word, r.speaker)
	return heard
}
