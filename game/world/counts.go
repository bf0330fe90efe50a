package world

import (
	"math/bits"
	"slices"
	"strconv"
	"strings"
)

// countedAt is the progress shown when counting ends and sorting begins.
const countedAt = 0.85

// stepCost is the work of one comparison or copy of an entry, in the units of progressStride.
const stepCost = 2

// counts adds up the weights of the meanings met so far.
type counts struct {
	index   map[string]int
	entries []entry
}

type entry struct {
	text   string
	weight uint64
}

func (rd *fileReader) add(text string, weight uint64, line int) error {
	c := &rd.counts
	rd.report.Entries++
	if rd.opts.counted != nil {
		rd.opts.counted(text, line)
	}
	if i, ok := c.index[text]; ok {
		c.entries[i].weight += weight
		return nil
	}
	if len(c.entries) == MaxMeanings {
		return problemAt(line, ProblemTooMany, strconv.Itoa(MaxMeanings))
	}
	if c.index == nil {
		c.index = map[string]int{}
	}
	text = strings.Clone(text) // or the world would keep the whole file alive
	c.index[text] = len(c.entries)
	c.entries = append(c.entries, entry{text, weight})
	return nil
}

// build does what New does, but reports progress, and needs none of its checks.
func (rd *fileReader) build(name string) (*World, error) {
	entries := rd.counts.entries
	rd.counts = counts{}
	rd.report.Meanings = len(entries)
	rd.progress.begin(0.99, len(entries)*(bits.Len(uint(len(entries)))+3)*stepCost)
	var err error
	work := 0
	step := func() bool {
		if work += stepCost; err == nil {
			err = rd.progress.update(work)
		}
		return err == nil
	}
	rd.reduce(entries, step)
	slices.SortFunc(entries, func(a, b entry) int {
		if !step() {
			return 0 // a sort cannot be stopped, but among equals it soon ends
		}
		return likelierFirst(a.weight, b.weight, a.text, b.text)
	})
	w := &World{name: name, meanings: make([]Meaning, 0, len(entries))}
	var sum entropySum
	for _, e := range entries {
		if !step() {
			return nil, err
		}
		w.add(Meaning{Text: e.text, Weight: e.weight}, &sum)
	}
	w.entropy = sum.bits(w.total)
	if err := rd.progress.finish(); err != nil {
		return nil, err
	}
	return w, nil
}

// reduce brings weights to lowest terms, and rounds them if they are still too large.
func (rd *fileReader) reduce(entries []entry, step func() bool) {
	var divisor, total uint64
	for _, e := range entries {
		step()
		total += e.weight
		for rest := e.weight; rest != 0 && divisor != 1; {
			divisor, rest = rest, divisor%rest
		}
	}
	for total/divisor > MaxTotalWeight-MaxMeanings { // rounding adds at most 1 to each
		divisor *= 10
		rd.report.Rounded = true
	}
	for i := range entries {
		step()
		entries[i].weight = max(1, (entries[i].weight+divisor/2)/divisor)
	}
}
