package main

import (
	"fmt"
	"os"
	"strings"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/raffle"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

// race plays the protocols on one village, and reads them at rising local times.
func (e env) race(c village.Config, protocols []codec.Protocol, times ...float64) (village.Record, []trial, error) {
	var ends []int64
	for _, t := range times {
		ends = append(ends, roundAt(t, c.Players))
	}
	c.Seed = 1
	record := village.Record{Config: c, Rounds: ends[len(ends)-1]}
	var records []village.Record
	for _, record.Config.Protocol = range protocols {
		records = append(records, record)
	}
	bar := newProgress(e.console, "playing", record.Rounds*int64(len(records)*e.seeds))
	defer bar.clear()
	trials, err := runTrials(records, e.seeds, windowsAt(ends), bar)
	return record, trials, err
}

// raceTable has a row for each protocol and a column for each time.
func raceTable(trials []trial) finding {
	var f finding
	header := []string{"Bits per word at local time"}
	for _, r := range trials[0].readings[0] {
		header = append(header, grouped(r.LocalTime))
	}
	f.row(append(header, "Whole run", "Worst errors")...)
	for _, t := range trials {
		row := []string{named(t.config.Protocol)}
		for i := range t.readings[0] {
			row = append(row, across(t.readings, i, meanBits).String())
		}
		f.row(append(row, wholeRun(t).String(), percent(worstErrors(t)))...)
	}
	limit := []string{"H(Q)"}
	for i := range trials[0].readings[0] {
		limit = append(limit, fixed(across(trials[0].readings, i, entropy).mean, 2))
	}
	f.row(append(limit, "", "")...)
	return f
}

// wholeRun is the mean over all rounds, in which a burst of gossip cannot hide between windows.
func wholeRun(t trial) spread {
	var means []float64
	for _, curve := range t.curves {
		var all village.Reading
		for _, r := range curve {
			all = all.Join(r)
		}
		means = append(means, all.MeanBits)
	}
	return spreadOf(means)
}

// worstErrors is the highest error rate of any seed in any window of the curve that
// has at least 1,000 rounds.
func worstErrors(t trial) float64 {
	worst := 0.0
	for _, curve := range t.curves {
		for _, r := range curve {
			if r.Rounds >= 1000 {
				worst = max(worst, r.ErrorRate)
			}
		}
	}
	return worst
}

func defaultConfig(name string) (village.Config, error) {
	w, err := world.Builtin(name)
	return village.Config{World: w, Players: village.DefaultPlayers, Epsilon: village.DefaultEpsilon}, err
}

// raceOn gives the table and the curves of a race.
func (e env) raceOn(c village.Config, protocols []codec.Protocol, times ...float64) (finding, error) {
	record, trials, err := e.race(c, protocols, times...)
	if err != nil {
		return finding{}, err
	}
	f := raceTable(trials)
	f.chart = new(learningCurves(record, trials))
	return f, nil
}

func learning(e env) (finding, error) {
	c, err := defaultConfig(world.Default)
	if err != nil {
		return finding{}, err
	}
	return e.raceOn(c, codec.Protocols(), 100, 1000, 10_000, 200_000)
}

func shortSpellings(e env) (finding, error) {
	c, err := defaultConfig("grunts")
	if err != nil {
		return finding{}, err
	}
	return e.raceOn(c, []codec.Protocol{codec.Static, codec.Uncertain, codec.UncertainTight, codec.Nickname}, 1000, 200_000)
}

func book(e env) (finding, error) {
	path, err := opticksPath()
	if err != nil {
		return finding{}, err
	}
	file, err := os.Open(path)
	if err != nil {
		return finding{}, err
	}
	defer func() { _ = file.Close() }()
	w, _, err := world.Read("Opticks", file, world.ReadOptions{})
	if err != nil {
		return finding{}, err
	}
	c := village.Config{World: w, Players: village.DefaultPlayers, Epsilon: 0.05}
	return e.raceOn(c, []codec.Protocol{codec.Static, codec.UncertainTight, codec.Nickname, codec.Dictator, codec.Clipping, raffle.Protocol}, 300, 3000, 30_000)
}

// wordyWorld has the default world's weights and meanings of that many letters, so
// that only D(Q‖P) changes.
func wordyWorld(letters int) (*world.World, error) {
	w, err := world.Builtin(world.Default)
	if err != nil {
		return nil, err
	}
	meanings := w.Meanings()
	for i := range meanings {
		const common = "etaoins"
		own := string([]byte{common[i/len(common)], common[i%len(common)]})
		meanings[i].Text = (own + strings.Repeat(meanings[i].Text, letters))[:letters]
	}
	return world.New(fmt.Sprint(letters, " letters"), meanings)
}

func divergence(e env) (finding, error) {
	protocols := []codec.Protocol{codec.Static, codec.Uncertain, codec.UncertainTight}
	var f finding
	header, bits := []string{"Letters a meaning", "D(Q‖P)"}, panel{label: "bits per word", height: 330}
	for i, p := range protocols {
		header, bits.lines = append(header, named(p)), append(bits.lines, line{name: string(p), style: styleOf(i)})
	}
	f.row(header...)
	for _, letters := range []int{2, 4, 8, 16, 32, 64} {
		w, err := wordyWorld(letters)
		if err != nil {
			return f, err
		}
		_, trials, err := e.race(village.Config{World: w, Players: 4}, protocols, 200_000)
		if err != nil {
			return f, err
		}
		d := across(trials[0].readings, 0, staticBits).mean - w.Entropy()
		row := []string{fmt.Sprint(letters), fixed(d, 1)}
		for i, t := range trials {
			cost := across(t.readings, 0, meanBits)
			row, bits.lines[i].points = append(row, cost.String()), append(bits.lines[i].points, dot{d, cost})
		}
		f.row(row...)
	}
	f.chart = &chart{
		title:    "Cost against divergence",
		subtitle: "After the switch. On this axis, growth like log D is a straight line.",
		xLabel:   "D(Q‖P) in bits",
		panels:   []panel{bits},
	}
	return f, nil
}
