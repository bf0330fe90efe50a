package main

import (
	"fmt"
	"os"
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

// meetingGraphs sets the paper's protocols on each graph beside the two benchmarks that depend on who meets whom.
func meetingGraphs(e env) (finding, error) {
	const players, end = village.DefaultPlayers, 200_000
	var star village.Graph
	for leaf := 1; leaf < players; leaf++ {
		star.Edges = append(star.Edges, [2]int{0, leaf})
	}
	var f finding
	f.row("Graph", "`uncertain`: bits", "Worst errors", "`uncertain-tight`: bits", "Worst errors", "Its time", "`dictator`'s time", "`pairwise`'s time")
	for _, g := range []struct {
		name  string
		graph *village.Graph
	}{
		{"Complete", nil},
		{"Small world", &village.Graph{Reach: 2, Rewire: 10}},
		{"Ring", &village.Graph{Reach: 1}},
		{"Star", &star},
	} {
		c, row := village.Config{Players: players, Graph: g.graph}, []string{g.name}
		_, trials, err := e.race(c, []codec.Protocol{codec.Uncertain, codec.UncertainTight}, end)
		if err != nil {
			return f, err
		}
		for _, t := range trials {
			row = append(row, across(t.readings, 0, meanBits).String(), finePercent(worstErrors(t)))
		}
		for _, c.Protocol = range []codec.Protocol{codec.UncertainTight, codec.Dictator, codec.Pairwise} {
			when, err := e.timeToQuarter(c)
			if err != nil {
				return f, err
			}
			row = append(row, threeDigits(when))
		}
		f.row(row...)
	}
	return f, nil
}

// finePercent shows a rate that percent would round to nothing.
func finePercent(share float64) string { return fmt.Sprintf("%.2f%%", 100*share) }

// textOrder plays texts in their order, and the same words drawn afresh.
func textOrder(e env) (finding, error) {
	var f finding
	book, err := opticksText()
	if err != nil {
		return f, err
	}
	sorted, err := sortedText()
	if err != nil {
		return f, err
	}
	f.row("Text and protocol", "Order", "Bits in the first pass", "Bits in the twentieth", "Short in the twentieth", "Errors in the worst 1,000 rounds")
	for _, v := range []variant{
		{"*Opticks*, `uncertain-tight`", village.Config{Text: book}},
		{"The same, switching after 1,000 words", village.Config{Text: book, Rule: codec.Fixed, SwitchAfter: 1000}},
		{"*Opticks*, `nickname`", village.Config{Text: book, Protocol: codec.Nickname}},
		{"Sorted phrases, `uncertain`", village.Config{Text: sorted, Protocol: codec.Uncertain}},
		{"Sorted phrases, `uncertain-tight`", village.Config{Text: sorted}},
		{"The same, with 96 villagers", village.Config{Text: sorted, Players: 96}},
	} {
		afresh, pass := v.config, int64(v.config.Text.Len())
		afresh.World, afresh.Text = afresh.Text.World(), nil
		for _, order := range []variant{{"afresh", afresh}, {"its own", v.config}} {
			figures, err := e.overSeeds(order.config, func(v *village.Village) ([]float64, error) { return readPasses(v, pass), nil })
			if err != nil {
				return f, err
			}
			f.row(v.name, order.name, figures[0].String(), figures[1].String(), percent(figures[2].mean), percent(figures[3].mean))
			v.name = ""
		}
	}
	return f, nil
}

// readPasses plays twenty passes of a text. It returns the mean bits of the first and of the last, the
// last one's short share, and the highest error rate in any 1,000 rounds, since order brings errors in bursts.
func readPasses(v *village.Village, rounds int64) []float64 {
	const window = 1000
	var passes [20]village.Reading
	worst := 0.0
	for i := range passes {
		for left := rounds; left > 0; left -= window {
			r := v.Run(min(left, window))
			if passes[i] = passes[i].Join(r); r.Rounds == window {
				worst = max(worst, r.ErrorRate)
			}
		}
	}
	last := passes[len(passes)-1]
	return []float64{passes[0].MeanBits, last.MeanBits, last.ShortShare, worst}
}

func opticksText() (*village.Text, error) {
	path, err := opticksPath()
	if err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	words, _, err := world.ReadWords("Opticks", file, world.ReadOptions{})
	if err != nil {
		return nil, err
	}
	return village.NewText("Opticks", words)
}

// sortedText has the default world's phrases in their usual shares of about 200,000, and each one's
// all together, likeliest first: an order that is as far from fresh draws as can be.
func sortedText() (*village.Text, error) {
	w, err := world.Builtin(world.Default)
	if err != nil {
		return nil, err
	}
	var words []string
	for i, m := range w.Meanings() {
		words = append(words, slices.Repeat([]string{m.Text}, int(200_000*w.Probability(i)))...)
	}
	return village.NewText("sorted", words)
}
