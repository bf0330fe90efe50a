package world

import (
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

// listOffers returns the other ways to read a text whose lines could each be a meaning.
func listOffers(text string) []Kind {
	const mostWords = 8
	lines, short, phrases := extract.FirstLines(text), 0, 0
	for _, line := range lines {
		words := len(strings.Fields(line))
		if words <= mostWords && len(line) <= MaxTextBytes {
			short++
		}
		if words > 1 {
			phrases++
		}
	}
	switch {
	case len(lines) < 3 || 10*short < 9*len(lines):
		return nil
	case phrases == 0:
		return []Kind{KindRanks}
	}
	return []Kind{KindLines, KindRanks}
}

// readList takes each line for one meaning: met once, or ranked by its place.
func (rd *fileReader) readList(text string) error {
	rd.report.Kind = rd.opts.Kind
	rd.progress.begin(countedAt, len(text))
	number, position := 0, 0
	for line := range strings.Lines(text) {
		number, position = number+1, position+len(line)
		if err := rd.progress.update(position); err != nil {
			return err
		}
		meaning := collapseSpaces(line)
		for _, bullet := range []string{"- ", "* ", "• ", "– "} {
			meaning = strings.TrimPrefix(meaning, bullet)
		}
		switch meaning = compose(meaning); {
		case isDecoration(meaning):
		case strings.HasPrefix(meaning, "# "):
			rd.report.skip(number, SkipComment, line)
		case len(meaning) > MaxTextBytes:
			rd.report.skip(number, SkipTooLong, line)
		default:
			if err := rd.add(meaning, rd.listWeight(uint64(rd.report.Entries+1)), number); err != nil {
				return err
			}
		}
	}
	if rd.report.Entries == 0 {
		return &ReadError{Problem: ProblemNoWords}
	}
	return nil
}

// listWeight returns the weight of a row that has a rank but no count.
func (rd *fileReader) listWeight(rank uint64) uint64 {
	if rd.opts.Kind == KindLines {
		return 1
	}
	return zipfWeight(rank, DefaultSkew)
}
