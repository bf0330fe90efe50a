package main

import (
	"slices"
	"strconv"
	"strings"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/village"
)

// Every seed's readings are held until all are in, so both have a bound.
const (
	maxSeeds    = 1000
	maxReadings = 1_000_000
)

func runCompare(c console, args []string) error {
	f := newFlags(c, "compare", `
Plays several protocols on the same rounds, over several seeds and on all cores.
Each row holds means over the seeds; a column ending in _sd is the standard deviation
between them. A row is for the last tenth of the rounds before a local time (at least
1,000 rounds), or with -every for each window of that many rounds.

  lab compare -plot race.svg
  lab compare -protocols nickname,dictator,pairwise -epsilon 0.05 -at 100,300,3000 -seeds 8`)
	form, settings := f.format(), addVillageFlags(f, defaultRounds)
	names := f.String("protocols", "static,uncertain,uncertain-tight,nickname", "all, or `names` with commas between them:\n"+protocolNames())
	seeds := f.Int("seeds", 5, "`number` of seeds, counted up from -seed")
	at := f.String("at", "", "local `times` with commas between them (default: each tenfold, and the end)")
	var every count
	f.Var(&every, "every", "`number` of rounds in a window, in place of -at")
	plotFile := addPlotFlag(f)
	if err := f.parse(args); err != nil {
		return err
	}
	switch {
	case *seeds < 1 || *seeds > maxSeeds:
		return usagef("-seeds must be from 1 to %d, not %d", maxSeeds, *seeds)
	case f.given("every") && (every == 0 || f.given("at")):
		return usagef("give either -at or an -every of at least 1")
	}
	record, err := settings.record()
	if err != nil {
		return err
	}
	var windows []window
	if every > 0 {
		windows, err = evenWindows(record.Rounds, int64(every), *seeds)
	} else {
		windows, err = chosenWindows(&record, *at, !f.given("rounds"))
	}
	if err != nil {
		return err
	}
	records, err := withProtocols(record, *names)
	if err != nil {
		return err
	}
	if err := plotFile.check(record); err != nil {
		return err
	}
	bar := newProgress(c, "playing", record.Rounds*int64(len(records)**seeds))
	trials, err := runTrials(records, *seeds, windows, bar)
	bar.clear()
	if err != nil {
		return err
	}
	if err := printTrials(c, *form, trials); err != nil {
		return err
	}
	return plotFile.write(record, trials)
}

func withProtocols(record village.Record, names string) ([]village.Record, error) {
	if names == "all" {
		names = protocolNames()
	}
	var records []village.Record
	for name := range strings.SplitSeq(names, ",") {
		p, err := codec.ParseProtocol(strings.TrimSpace(name))
		if err == nil {
			record.Config.Protocol = p
			_, err = village.NewReplay(record)
		}
		if err != nil {
			return nil, usageError{err}
		}
		if !slices.ContainsFunc(records, func(r village.Record) bool { return r.Config.Protocol == p }) {
			records = append(records, record)
		}
	}
	return records, nil
}

func evenWindows(rounds, every int64, seeds int) ([]window, error) {
	if rounds/every > int64(maxReadings/seeds) {
		return nil, usagef("-every %d gives %d windows for each of %d seeds, and the most is %d in all", every, rounds/every, seeds, maxReadings)
	}
	var windows []window
	for from := int64(0); from < rounds; from += every {
		windows = append(windows, window{from, min(from+every, rounds)})
	}
	return windows, nil
}

// chosenWindows reads -at. If the length of the run is free, it ends at the last of them.
func chosenWindows(record *village.Record, at string, free bool) ([]window, error) {
	var ends []int64
	players := record.Config.Players
	if at == "" {
		for t := 100.0; roundAt(t, players) < record.Rounds; t *= 10 {
			ends = append(ends, roundAt(t, players))
		}
		return windowsAt(append(ends, record.Rounds)), nil
	}
	for field := range strings.SplitSeq(at, ",") {
		t, err := strconv.ParseFloat(strings.TrimSpace(field), 64)
		if inRange := t >= 1 && t <= 1e12; err != nil || !inRange {
			return nil, usagef("-at takes local times from 1 to 1e12, not %q", field)
		}
		ends = append(ends, roundAt(t, players))
	}
	slices.Sort(ends)
	last := ends[len(ends)-1]
	if free {
		record.Rounds = last
		for _, e := range record.Events {
			record.Rounds = max(record.Rounds, e.Round)
		}
	} else if last > record.Rounds {
		return nil, usagef("-at needs %d rounds, and -rounds is %d", last, record.Rounds)
	}
	return windowsAt(ends), nil
}

// windowsAt returns the window before each of the rising rounds, cut so that none overlap.
func windowsAt(ends []int64) []window {
	var windows []window
	var last int64
	for _, end := range ends {
		if end > last {
			windows = append(windows, window{max(windowAt(end).from, last), end})
			last = end
		}
	}
	return windows
}

func printTrials(c console, form format, trials []trial) error {
	o := newOutput(c.out, form, "protocol", "round", "local_time", "mean_bits", "mean_bits_sd",
		"error_rate", "error_rate_sd", "short_share", "entropy", "static_bits")
	for _, t := range trials {
		for i, r := range t.readings[0] {
			over := func(of measure) spread { return across(t.readings, i, of) }
			bits, errs := over(meanBits), over(errorRate)
			if err := o.row(string(t.config.Protocol), r.Round, roundMean(r.LocalTime), roundMean(bits.mean), roundMean(bits.sd), roundMean(errs.mean), roundMean(errs.sd),
				roundMean(over(shortShare).mean), roundMean(over(entropy).mean), roundMean(over(staticBits).mean)); err != nil {
				return err
			}
		}
	}
	return o.close()
}
