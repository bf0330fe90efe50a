package main

import (
	"fmt"
	"math"
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/village"
)

// overSeeds founds a village for each seed, on all cores, and returns the spread of
// each figure that observe gives.
func (e env) overSeeds(c village.Config, observe func(*village.Village) ([]float64, error)) ([]spread, error) {
	figures := make([][]float64, e.seeds)
	err := inParallel(e.seeds, func(i int) error {
		c := c
		c.Seed = uint64(i + 1)
		v, err := village.New(c)
		if err == nil {
			figures[i], err = observe(v)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	spreads := make([]spread, len(figures[0]))
	for i := range spreads {
		var column []float64
		for _, row := range figures {
			column = append(column, row[i])
		}
		spreads[i] = spreadOf(column)
	}
	return spreads, nil
}

// whenTrue plays in steps of 2% until a step's reading passes a test, and returns the
// local time.
func whenTrue(v *village.Village, test func(village.Reading) bool) (float64, error) {
	const patience = 1e7
	for v.LocalTime() < patience {
		if test(v.Run(max(v.Rounds()/50, 10*int64(v.Config().Players)))) {
			return v.LocalTime(), nil
		}
	}
	return 0, fmt.Errorf("still waiting at local time %s", grouped(patience))
}

// threeDigits keeps three digits.
func threeDigits(x float64) string {
	unit := math.Pow(10, max(0, math.Floor(math.Log10(x))-2))
	return grouped(math.Round(x/unit) * unit)
}

func switchTimes(e env) (finding, error) {
	var f finding
	f.row("ε", "ε⁻³", "First villager switches", "Last villager switches", "Known-entropy rule")
	for _, epsilon := range []float64{0.4, 0.2, 0.1, 0.05} {
		times, err := e.overSeeds(village.Config{Epsilon: epsilon}, func(v *village.Village) ([]float64, error) {
			first, err := whenTrue(v, func(r village.Reading) bool { return r.ShortShare > 0 })
			if err != nil {
				return nil, err
			}
			last, err := whenTrue(v, func(village.Reading) bool {
				return !slices.ContainsFunc(v.People(), func(p village.Person) bool { return !p.Progress.Switched })
			})
			return []float64{first, last, v.Recent().Entropy}, err
		})
		if err != nil {
			return f, err
		}
		// A villager speaks in half of its rounds.
		known := 2 * 80 * math.Exp2(2*times[2].mean/epsilon) * math.Log2(8/epsilon)
		f.row(fmt.Sprint(epsilon), threeDigits(math.Pow(epsilon, -3)), threeDigits(times[0].mean), threeDigits(times[1].mean),
			fmt.Sprintf("10^%.0f", math.Log10(known)))
	}
	return f, nil
}

func population(e env) (finding, error) {
	sizes := []int{6, 24, 96, 384, 1536}
	var f finding
	header := []string{"Villagers"}
	for _, k := range sizes {
		header = append(header, grouped(float64(k)))
	}
	f.row(header...)
	for _, p := range []codec.Protocol{codec.Pairwise, codec.Dictator, codec.Nickname, codec.UncertainTight} {
		row := []string{named(p)}
		for _, k := range sizes {
			if k > p.MaxVillagers() {
				row = append(row, "too many")
				continue
			}
			when, err := e.timeToQuarter(village.Config{Protocol: p, Players: k})
			if err != nil {
				return f, err
			}
			row = append(row, threeDigits(when))
		}
		f.row(row...)
	}
	return f, nil
}

// timeToQuarter returns the mean local time at which words first take under a quarter of the bits of spelling.
func (e env) timeToQuarter(c village.Config) (float64, error) {
	times, err := e.overSeeds(c, func(v *village.Village) ([]float64, error) {
		t, err := whenTrue(v, func(r village.Reading) bool { return r.MeanBits < r.StaticBits/4 })
		return []float64{t}, err
	})
	if err != nil {
		return 0, err
	}
	return times[0].mean, nil
}
