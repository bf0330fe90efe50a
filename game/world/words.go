package world

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

// ReadWords returns the words that [Read] counts in a running text, in their order. It takes what Read takes
// and fails as it does, and also for a table, which has no order, and for more than [MaxMeanings] words.
func ReadWords(_ string, r io.Reader, opts ReadOptions) ([]string, Report, error) {
	if err := opts.check(); err != nil {
		return nil, Report{}, err
	}
	rd := fileReader{opts: opts}
	data, err := rd.load(r)
	if err != nil {
		return nil, rd.report, err
	}
	text, err := rd.decode(data)
	if err == nil {
		err = rd.count(text)
	}
	switch {
	case err != nil:
		return nil, rd.report, err
	case rd.report.Kind != KindText:
		return nil, rd.report, errors.New("it is a table, and only running text has an order")
	case rd.report.Entries > MaxMeanings:
		return nil, rd.report, fmt.Errorf("it has %d words, and the most that are kept in order is %d", rd.report.Entries, MaxMeanings)
	}
	rd.report.Meanings = len(rd.counts.entries)
	return wordsOf(text), rd.report, nil
}

// wordsOf goes through a text as readText does, and takes each word out again once it is counted.
func wordsOf(text string) (words []string) {
	var rd fileReader // with no progress to report and at most one meaning, it cannot fail
	i := 0
	if strings.HasPrefix(text, fence) {
		i = max(0, strings.IndexByte(text, '\n'))
	}
	for i < len(text) {
		r, size := utf8.DecodeRuneInString(text[i:])
		end := i + size
		if s := scriptOf(r); s != gap && s != attached {
			end, _ = rd.wordEnd(text, end, s)
			if _ = rd.countWord(text[i:end], 0); len(rd.counts.entries) > 0 {
				words, rd.counts.entries = append(words, rd.counts.entries[0].text), rd.counts.entries[:0]
				clear(rd.counts.index)
			}
		}
		i = end
	}
	return words
}
