// Package codepage finds which single-byte encoding a text is in, by how much
// its words look like those of some language when read in each.
package codepage

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Western names the code page that a tie goes to.
const Western = "Windows-1252"

// Page is one single-byte encoding.
type Page struct {
	Name      string
	table     *charmap.Charmap
	alphabets []alphabet
	// rarity is added to a reading's faults, so that of two that read alike the commoner is named.
	rarity int
}

// All returns the code pages, Western first. Naming each table keeps the rest of charmap's out of the download.
func All() []Page {
	return []Page{
		{Western, charmap.Windows1252, western(), 0},
		{"Windows-1250", charmap.Windows1250, central(), 0},
		{"Windows-1251", charmap.Windows1251, cyrillic(), 0},
		{"Windows-1253", charmap.Windows1253, greek(), 0},
		{"Windows-1254", charmap.Windows1254, turkish(), 0},
		{"Windows-1255", charmap.Windows1255, hebrew(), 1},
		{"Windows-1256", charmap.Windows1256, arabic(), 1},
		{"Windows-1257", charmap.Windows1257, baltic(), 1},
		{"ISO-8859-2", charmap.ISO8859_2, central(), 1},
		{"ISO-8859-5", charmap.ISO8859_5, cyrillic(), 1},
		{"ISO-8859-7", charmap.ISO8859_7, greek(), 1},
		{"ISO-8859-9", charmap.ISO8859_9, turkish(), 1},
		{"ISO-8859-15", charmap.ISO8859_15, western(), 1},
		{"KOI8-R", charmap.KOI8R, cyrillic(), 1},
		{"KOI8-U", charmap.KOI8U, cyrillic(), 1},
		{"CP850", charmap.CodePage850, western(), 1},
		{"CP852", charmap.CodePage852, central(), 1},
		{"CP866", charmap.CodePage866, cyrillic(), 1},
		{"MacRoman", charmap.Macintosh, western(), 1},
	}
}

// Named returns the code page of a name, in any case.
func Named(name string) (Page, bool) {
	pages := All()
	i := slices.IndexFunc(pages, func(p Page) bool { return strings.EqualFold(p.Name, name) })
	return pages[max(0, i)], i >= 0
}

// Rune returns the character for a byte. One that is not assigned is a space, and not valid.
func (p Page) Rune(b byte) (r rune, valid bool) {
	if r = p.table.DecodeByte(b); r == utf8.RuneError {
		return ' ', false
	}
	return r, true
}

func (p Page) decode(word string) []rune {
	letters := make([]rune, len(word))
	for i := range len(word) {
		letters[i] = p.table.DecodeByte(word[i])
	}
	return letters
}

// Sample collects the different words of a text that are not ASCII.
type Sample struct {
	words []string
	seen  map[string]bool
	bytes [256]int
}

// Add notes the word around a byte that is not ASCII, and returns where that word ends.
func (s *Sample) Add(data []byte, at int) (end int) {
	const reach, enough = 24, 200
	inWord := func(b byte) bool { return b >= utf8.RuneSelf || b|0x20 >= 'a' && b|0x20 <= 'z' }
	start, fresh := at, false
	for start > max(0, at-reach) && inWord(data[start-1]) && data[start-1] < utf8.RuneSelf {
		start--
	}
	for end = at; end < min(len(data), at+reach) && inWord(data[end]); end++ {
		fresh = fresh || data[end] >= utf8.RuneSelf && s.bytes[data[end]] < 3
	}
	// A letter that comes up late may be the one that tells two code pages apart.
	if (len(s.words) < enough || fresh) && !s.seen[string(data[start:end])] {
		if s.seen == nil {
			s.seen = map[string]bool{}
		}
		word := string(data[start:end])
		s.words, s.seen[word] = append(s.words, word), true
		for _, b := range data[at:end] {
			s.bytes[b]++
		}
	}
	return end
}

// Reading is a sample as it reads in one code page.
type Reading struct {
	Page
	Preview string // a few words, chosen to differ between the readings
	faults  int
}

// Readings returns the different ways to read a sample, likeliest first, and whether the first is beyond doubt.
func (s *Sample) Readings() (readings []Reading, sure bool) {
	for _, page := range All() {
		readings = append(readings, Reading{Page: page, faults: s.faults(page) + page.rarity})
	}
	slices.SortStableFunc(readings, func(a, b Reading) int { return cmp.Compare(a.faults, b.faults) })
	for i := len(readings) - 1; i > 0; i-- {
		if slices.ContainsFunc(readings[:i], func(r Reading) bool { return s.differences(r.Page, readings[i].Page) == 0 }) {
			readings = slices.Delete(readings, i, i+1)
		}
	}
	words := s.telling(readings)
	for i, r := range readings {
		readings[i].Preview = strings.Map(visible, string(r.decode(words)))
	}
	return readings, s.isSure(readings)
}

func visible(r rune) rune {
	if unicode.IsGraphic(r) && r != utf8.RuneError {
		return r
	}
	return '?'
}

// differences counts the kinds of byte in the sample that two code pages read differently.
func (s *Sample) differences(a, b Page) (n int) {
	for code := utf8.RuneSelf; code < len(s.bytes); code++ {
		if s.bytes[code] > 0 && a.table.DecodeByte(byte(code)) != b.table.DecodeByte(byte(code)) {
			n++
		}
	}
	return n
}

func (s *Sample) isSure(readings []Reading) bool {
	best, letters, all := readings[0], 0, 0
	for code := utf8.RuneSelf; code < len(s.bytes); code++ {
		if all += s.bytes[code]; isLetter(best.table.DecodeByte(byte(code))) {
			letters += s.bytes[code]
		}
	}
	if best.Name == Western {
		// Most such files are Western, so a rival must do as well with two letters of its own.
		return 2*best.faults <= fault*all && !slices.ContainsFunc(readings[1:], func(r Reading) bool {
			tie := letters > 0 && r.faults-r.rarity <= best.faults
			return tie && (best.faults > 0 || s.differences(r.Page, best.Page) > 1)
		})
	}
	const fewest = 8
	return letters >= fewest && 3*letters > 2*all &&
		4*best.faults <= fault*letters && (len(readings) == 1 || readings[1].faults > best.faults+3*fault/2)
}

// telling picks a few words that tell the likeliest readings apart.
func (s *Sample) telling(readings []Reading) string {
	const rivals, longest = 5, 28
	var words []string
	top := readings[:min(len(readings), rivals)]
	for i, a := range top {
		for _, b := range top[:i] {
			differs := func(word string) bool { return !slices.Equal(a.decode(word), b.decode(word)) }
			if at := slices.IndexFunc(s.words, differs); at >= 0 && !slices.ContainsFunc(words, differs) {
				words = append(words, s.words[at])
			}
		}
	}
	for _, word := range s.words {
		if len(strings.Join(words, " ")) < longest && !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	return strings.Join(words, " ")
}

// Declared returns the code page that a web page names. Western is not believed, since editors put it in by default.
func Declared(data []byte) (Page, bool) {
	_, after, found := bytes.Cut(bytes.ToLower(data[:min(len(data), 2048)]), []byte("charset="))
	after = bytes.TrimLeft(after, `"'`)
	end := bytes.IndexAny(after, `"' ;/>`)
	if !found || end < 0 {
		return Page{}, false
	}
	page, ok := Named(string(after[:end]))
	return page, ok && page.Name != Western
}
