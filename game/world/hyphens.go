package world

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

// softHyphen is kept in a text only at the end of a line, where it shows.
const softHyphen = "\u00AD"

// brokenWord stands on both sides of a hyphen at a line's end. It may be one word,
// as exhibi-tion is, or two, as well-known is, and the rest of the text tells which.
type brokenWord struct {
	head, tail string
	line       int
}

// afterHyphen returns where the rest of a word starts if a line ends in a hyphen at i, or else 0.
func afterHyphen(text string, i int) (next int, soft bool) {
	rest := text[i:]
	if strings.HasPrefix(rest, " "+softHyphen) { // the space stood after it in the file
		rest = rest[1:]
	}
	mark, size := utf8.DecodeRuneInString(rest)
	if mark != '-' && mark != '¬' && !strings.HasPrefix(rest, softHyphen) {
		return 0, false
	}
	rest, ends := strings.CutPrefix(strings.TrimLeft(rest[size:], " \t"), "\n")
	rest = strings.TrimLeft(rest, " \t")
	before, _ := utf8.DecodeLastRuneInString(text[:i])
	first, _ := utf8.DecodeRuneInString(rest)
	if !ends || !unicode.IsLetter(first) || unicode.IsDigit(before) || unicode.IsUpper(first) && !unicode.IsUpper(before) || scriptOf(first) != spaced {
		return 0, false
	}
	return len(text) - len(rest), mark != '-'
}

// mendBrokenWords counts each as one word, unless only its halves occur elsewhere.
func (rd *fileReader) mendBrokenWords(broken []brokenWord) error {
	const conjunctions = " and und oder bis och eller " // as in "Ein- und Ausgang"
	known := len(rd.counts.entries)
	occurs := func(word string) bool {
		i, ok := rd.counts.index[rd.fold(word)]
		return ok && i < known
	}
	rd.progress.begin(countedAt, len(broken))
	for i, b := range broken {
		if err := rd.progress.update(i * stepCost * 8); err != nil {
			return err
		}
		words := []string{b.head + b.tail}
		if !occurs(words[0]) && (occurs(b.head) && occurs(b.tail) || listed(conjunctions, b.tail)) {
			words = []string{b.head, b.tail}
		} else {
			rd.job.Omit(extract.Hyphens, b.head+"-"+b.tail)
		}
		for _, word := range words {
			if err := rd.countWord(word, b.line); err != nil {
				return err
			}
		}
	}
	return nil
}
