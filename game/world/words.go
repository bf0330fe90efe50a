package world

import (
	"errors"
	"fmt"
	"io"
	"slices"
)

// ReadWords returns the words that [Read] counts in a running text, in their order. It takes what Read takes
// and fails as it does, and also for a table or a list, and for more than [MaxMeanings] words.
func ReadWords(name string, r io.Reader, opts ReadOptions) ([]string, Report, error) {
	type placed struct {
		word string
		line int
	}
	var all []placed
	opts.counted = func(word string, line int) {
		if len(all) <= MaxMeanings {
			all = append(all, placed{word, line})
		}
	}
	_, report, err := Read(name, r, opts)
	switch {
	case err != nil:
		return nil, report, err
	case report.Kind != KindText:
		return nil, report, errors.New("it is a table or a list, and only running text has an order")
	case len(all) > MaxMeanings:
		return nil, report, fmt.Errorf("it has %d words, and the most that are kept in order is %d", report.Entries, MaxMeanings)
	}
	// A word that is broken at the end of a line is counted after all the others.
	slices.SortStableFunc(all, func(a, b placed) int { return a.line - b.line })
	words := make([]string, len(all))
	for i, p := range all {
		words[i] = p.word
	}
	return words, report, nil
}
