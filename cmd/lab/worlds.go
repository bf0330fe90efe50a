package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/babblebrook/babblebrook/game/world"
)

// worldFlags chooses a world and says how to read it.
type worldFlags struct {
	flags   *flagSet
	name    string
	skew    float64
	options world.ReadOptions
}

func addWorldFlags(f *flagSet) *worldFlags {
	w := &worldFlags{flags: f}
	o := &w.options
	f.StringVar(&w.name, "world", world.Default, "what there is to talk about: a built-in `name` ("+strings.Join(world.Names(), ", ")+
		"),\nzipf:N for N made-up phrases, or a file: a text, document, subtitles or chat, or a table of meanings and weights")
	f.Float64Var(&w.skew, "skew", 0, "replace the world's weights by Zipf's law with this `exponent`, 0 to 4")
	w.addChoice("world-kind", "how the file is counted")
	w.addChoice("encoding", "the file's encoding")
	w.addChoice("separator", "what stands between a table's columns")
	w.addChoice("decimal", "a table's decimal mark")
	f.IntVar(&o.MeaningColumn, "meaning-column", 0, "the table's `column` of meanings, from 1 (default: found from the file)")
	f.IntVar(&o.WeightColumn, "weight-column", 0, "the table's `column` of weights or ranks, from 1 (default: found from the file)")
	f.IntVar(&o.Sheet, "sheet", 0, "the `number` of a workbook's sheet, from 1 (default: found from the file)")
	return w
}

// addChoice adds an option that overrules what the reader finds in a file.
func (w *worldFlags) addChoice(name, about string) {
	allowed := strings.Join(world.OptionValues(name), ", ")
	w.flags.Func(name, about+", by `name`: "+allowed+" (default: found from the file)", func(value string) error {
		return w.options.Set(name, value)
	})
}

// open returns the world without its skew. A built-in name wins over a file's.
func (w *worldFlags) open() (*world.World, error) {
	if slices.Contains(world.Names(), w.name) {
		return world.Builtin(w.name)
	}
	if size, ok := strings.CutPrefix(w.name, "zipf:"); ok {
		n, err := strconv.Atoi(size)
		if err != nil || n < 1 || n > world.MaxMeanings {
			return nil, usagef("-world zipf:N needs from 1 to %d meanings, not %q", world.MaxMeanings, size)
		}
		return world.Zipf(n, world.DefaultSkew)
	}
	if w.options.MeaningColumn < 0 || w.options.WeightColumn < 0 || w.options.Sheet < 0 {
		return nil, usagef("-sheet, -meaning-column and -weight-column count from 1")
	}
	if column := w.options.MeaningColumn; column != 0 && column == w.options.WeightColumn {
		return nil, usagef("-meaning-column and -weight-column must be different columns")
	}
	file, err := os.Open(w.name)
	if errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(w.name, `./\`) {
		return nil, usagef("-world %q is neither a file nor one of %s", w.name, strings.Join(world.Names(), ", "))
	} else if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	read, report, err := world.Read(filepath.Base(w.name), file, w.options)
	advice := report.Advice(err, func(name, value string) string { return "-" + name + " " + value })
	if err != nil {
		return nil, fmt.Errorf("%s: %w%s", w.name, err, advice)
	}
	fmt.Fprintf(w.flags.console.err, "%s: %v%s\n", w.name, report, advice)
	return read, nil
}

func runWorld(c console, args []string) error {
	f := newFlags(c, "world", `
Prints a world's meanings and how often each comes up, likeliest first. For a file, a
line on standard error says how it was read and what was left out. A file that could be
read in two ways is refused, with the options that answer the question.

  lab world -world harbour
  lab world -world "$(go env GOROOT)/src/testdata/Isaac.Newton-Opticks.txt" -format csv`)
	form, chosen := f.format(), addWorldFlags(f)
	if err := f.parse(args); err != nil {
		return err
	}
	w, err := chosen.open()
	if err != nil {
		return err
	}
	if f.given("skew") {
		if w, err = w.WithSkew(chosen.skew); err != nil {
			return usageError{err}
		}
	}
	o := newOutput(c.out, *form, "meaning", "probability")
	for i := range w.Len() {
		if err := o.row(w.Meaning(i).Text, w.Probability(i)); err != nil {
			return err
		}
	}
	return o.close()
}
