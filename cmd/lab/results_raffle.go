package main

import (
	"cmp"
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/raffle"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

// A heat is a setting in which raffle meets nickname. What it leaves at zero is as in the first.
type heat struct {
	name              string
	players, meanings int
	epsilon           float64
	localTime         float64
	skew              *float64
}

func heats() []heat {
	return []heat{
		{name: "Standard", players: village.DefaultPlayers, meanings: 48, epsilon: 0.05, localTime: 3000},
		{name: "Local time 300", localTime: 300},
		{name: "Local time 1,000", localTime: 1000},
		{name: "Local time 10,000", localTime: 10_000},
		{name: "ε = 0.1", epsilon: 0.1},
		{name: "ε = 0.01", epsilon: 0.01},
		{name: "ε = 0.001", epsilon: 0.001},
		{name: "4 villagers", players: 4},
		{name: "96 villagers", players: 96},
		{name: "12 meanings", meanings: 12},
		{name: "200 meanings, local time 10,000", meanings: 200, localTime: 10_000},
		{name: "All equally likely", skew: new(0.0)},
		{name: "Zipf exponent 2", skew: new(2.0)},
	}
}

// watch plays at least 1,000 rounds. It returns the reading over them, and the highest share of errors
// in any 1,000. What is left over joins the last thousand.
func watch(v *village.Village, rounds int64) (all village.Reading, worst float64) {
	for rounds > 0 {
		n := rounds
		if n >= 2000 {
			n = 1000
		}
		r := v.Run(n)
		all, worst, rounds = all.Join(r), max(worst, r.ErrorRate), rounds-n
	}
	return all, worst
}

// run returns the bits above H(Q) on each unseen world, in rising order, and the worst window of any.
func (h heat) run(p codec.Protocol, phrases []string) (excess []float64, worst float64, err error) {
	first := heats()[0]
	weights, err := world.Zipf(cmp.Or(h.meanings, first.meanings), *cmp.Or(h.skew, new(world.DefaultSkew)))
	if err != nil {
		return nil, 0, err
	}
	players := cmp.Or(h.players, first.players)
	last := windowAt(roundAt(cmp.Or(h.localTime, first.localTime), players))
	excess, worsts := make([]float64, unseenWorlds), make([]float64, unseenWorlds)
	err = inParallel(unseenWorlds, func(i int) (err error) {
		c := village.Config{Protocol: p, Players: players, Epsilon: cmp.Or(h.epsilon, first.epsilon), Seed: uint64(i + 1)}
		if c.World, err = redrawn(weights, phrases, c.Seed); err != nil {
			return err
		}
		v, err := village.New(c)
		if err != nil {
			return err
		}
		_, before := watch(v, last.from)
		end, during := watch(v, last.to-last.from)
		excess[i], worsts[i] = end.MeanBits-end.Entropy, max(before, during)
		return nil
	})
	slices.Sort(excess)
	return excess, slices.Max(worsts), err
}

func raffleHeats(env) (finding, error) {
	var f finding
	phrases, err := madeUpPhrases()
	if err != nil {
		return f, err
	}
	f.row("Bits above H(Q)", "`nickname`: median", "Worst errors", "`raffle`: median", "Range", "Worst errors")
	for _, h := range heats() {
		row := []string{h.name}
		for _, p := range []codec.Protocol{codec.Nickname, raffle.Protocol} {
			excess, worst, err := h.run(p, phrases)
			if err != nil {
				return f, err
			}
			if row = append(row, fixed(excess[len(excess)/2], 2)); p == raffle.Protocol {
				row = append(row, fixed(excess[0], 2)+" to "+fixed(excess[len(excess)-1], 2))
			}
			row = append(row, percent(worst))
		}
		f.row(row...)
	}
	return f, nil
}

// raffleUpsets gives the errors in the default village after something that the paper's model leaves out.
func raffleUpsets(e env) (finding, error) {
	var f finding
	c, err := defaultConfig(world.Default)
	if err != nil {
		return f, err
	}
	c.Epsilon = 0.05
	craze := village.Event{Kind: village.EventCraze, Meaning: c.World.Meaning(c.World.Len() - 1).Text}
	f.row("At ε = 0.05", "`nickname`: bits", "Errors", "Worst", "`raffle`: bits", "Errors", "Worst")
	for _, upset := range []struct {
		name     string
		event    village.Event
		halfLife int64
	}{
		{"A craze for the rarest thing", craze, 0},
		{"The same, with a half-life of 1,000", craze, 1000},
		{"A coined word", village.Event{Kind: village.EventCoin, Meaning: "the thing that nobody had a word for"}, 0},
		{"Generations", village.Event{Kind: village.EventGenerations}, 0},
	} {
		row := []string{upset.name}
		c.HalfLife = upset.halfLife
		for _, c.Protocol = range []codec.Protocol{codec.Nickname, raffle.Protocol} {
			figures, err := e.overSeeds(c, func(v *village.Village) ([]float64, error) {
				v.Run(stageRounds)
				err := v.Apply(upset.event)
				after, worst := watch(v, 3*stageRounds)
				return []float64{after.MeanBits, after.ErrorRate, worst}, err
			})
			if err != nil {
				return f, err
			}
			row = append(row, fixed(figures[0].mean, 2), percent(figures[1].mean), percent(figures[2].mean))
		}
		f.row(row...)
	}
	return f, nil
}
