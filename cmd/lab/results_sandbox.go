package main

import (
	"fmt"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/village"
)

// stageRounds is how long each stage of these experiments lasts: local time 4,000.
const stageRounds = 48_000

// variant is a setting that the paper's model leaves out.
type variant struct {
	name   string
	config village.Config
}

func variants() []variant {
	return []variant{
		{"`nickname`", village.Config{Protocol: codec.Nickname}},
		{"With repair", village.Config{Protocol: codec.Nickname, Repair: true}},
		{"With a half-life of 1,000", village.Config{Protocol: codec.Nickname, HalfLife: 1000}},
	}
}

func hamlets(e env) (finding, error) {
	var f finding
	f.row("Share understood", "At home", "Across, apart", "Bridged for 4,000", "Bridged for 20,000")
	for _, h := range variants() {
		h.config.Hamlets = 2
		shares, err := e.overSeeds(h.config, func(v *village.Village) ([]float64, error) {
			after := func(rounds int64) (home, across float64) {
				v.Run(rounds)
				table := v.Understanding()
				return (table[0][0] + table[1][1]) / 2, (table[0][1] + table[1][0]) / 2
			}
			home, apart := after(stageRounds)
			err := v.Apply(village.Event{Kind: village.EventBridge})
			_, soon := after(stageRounds)
			_, later := after(4 * stageRounds)
			return []float64{home, apart, soon, later}, err
		})
		if err != nil {
			return f, err
		}
		f.row(h.name, percent(shares[0].mean), percent(shares[1].mean), percent(shares[2].mean), percent(shares[3].mean))
	}
	return f, nil
}

func generations(e env) (finding, error) {
	var f finding
	f.row("Village", "Founders' bits", "Heirs' bits", "Heirs' errors", "Founders' words still understood")
	all := append(variants(), variant{"`dictator`", village.Config{Protocol: codec.Dictator}}, variant{"`pairwise`", village.Config{Protocol: codec.Pairwise}})
	for _, h := range all {
		figures, err := e.overSeeds(h.config, func(v *village.Village) ([]float64, error) {
			v.Run(stageRounds)
			founders, words := v.Recent(), v.Dictionary(len(v.Topics()))
			heirs, err := thirdLifetime(v)
			return []float64{founders.MeanBits, heirs.MeanBits, heirs.ErrorRate, stillUnderstood(v, words)}, err
		})
		if err != nil {
			return f, err
		}
		f.row(h.name, figures[0].String(), figures[1].String(), percent(figures[2].mean), percent(figures[3].mean))
	}
	return f, nil
}

// thirdLifetime starts the generations, and reads the first lifetime in which nobody met a founder.
func thirdLifetime(v *village.Village) (village.Reading, error) {
	err := v.Apply(village.Event{Kind: village.EventGenerations})
	v.Run(2 * stageRounds)
	return v.Run(stageRounds), err
}

func turnoverErrors(e env) (finding, error) {
	epsilons := []float64{0.1, 0.01, 0.001}
	var f finding
	header := []string{"Errors of the founders, then of the heirs"}
	for _, epsilon := range epsilons {
		header = append(header, fmt.Sprint("ε = ", epsilon))
	}
	f.row(header...)
	for _, h := range []variant{
		{"`nickname`", village.Config{Protocol: codec.Nickname}},
		{"`nickname`, with repair", village.Config{Protocol: codec.Nickname, Repair: true}},
		{"`clipping`", village.Config{Protocol: codec.Clipping}},
		{"`clipping`, with repair", village.Config{Protocol: codec.Clipping, Repair: true}},
	} {
		row := []string{h.name}
		for _, h.config.Epsilon = range epsilons {
			rates, err := e.overSeeds(h.config, func(v *village.Village) ([]float64, error) {
				founders := v.Run(stageRounds)
				heirs, err := thirdLifetime(v)
				return []float64{founders.ErrorRate, heirs.ErrorRate}, err
			})
			if err != nil {
				return f, err
			}
			row = append(row, fmt.Sprintf("%.2f%%, %.2f%%", 100*rates[0].mean, 100*rates[1].mean))
		}
		f.row(row...)
	}
	return f, nil
}

// stillUnderstood is the share of rounds in an old dictionary's short words that today's
// villagers would take rightly.
func stillUnderstood(v *village.Village, words []village.Entry) float64 {
	share, people := 0.0, v.People()
	for _, p := range people {
		mind, _ := v.Mind(p.ID)
		for _, e := range words {
			if heard, err := mind.Guess(e.Bits, codec.Anyone); err == nil && heard == e.Text && e.Short {
				share += e.Probability / float64(len(people))
			}
		}
	}
	return share
}
