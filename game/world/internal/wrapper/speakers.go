package wrapper

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

// label is whatever could name a speaker before a message: "Ada: ", "<ada> " or "Ada" and a tab.
var label = compile(`^(?:<[@+ ]?([^\s<>]+)> |([^\t]{1,100}?) ?(?::(?:\s+|$)|\t+))`)

// cutLabel parts a line into a label, if it has one, and the rest.
func cutLabel(line string) (name, rest string) {
	if m := label.find(line); m != nil {
		return strings.TrimSpace(m[1] + m[2]), line[len(m[0]):]
	}
	return "", line
}

// isName reports whether a text is short and unlike the start of a sentence.
func isName(text string) bool {
	words := strings.Fields(text)
	if len(words) == 0 || len(words) > 5 || strings.ContainsAny(text, `!?"`) || !strings.ContainsFunc(text, unicode.IsLetter) {
		return false
	}
	lower := func(word string) bool {
		first, _ := utf8.DecodeRuneInString(word)
		return unicode.IsLower(first)
	}
	return len(words) == 1 || !lower(words[0]) && !lower(words[len(words)-1])
}

// recur reports whether the same few names come up again and again.
func recur(names []string) bool {
	different := map[string]bool{}
	for _, name := range names {
		different[name] = true
	}
	return 3*len(different) <= 2*len(names) && len(names) > 1
}

// cast knows the speakers of a transcript, where a colon may also be part of a sentence.
type cast struct {
	everywhere bool // most turns have a name
	seen       map[string]int
}

// newCast learns from the first lines of some turns.
func newCast(turns []string) cast {
	c, named := cast{seen: map[string]int{}}, 0
	for _, turn := range turns {
		if name, _ := cutLabel(strings.TrimLeft(turn, "->» ")); isName(name) {
			c.seen[name]++
			named++
		}
	}
	c.everywhere = 2*named > len(turns)
	return c
}

// dropSpeaker returns a line without the name before it.
func (c cast) dropSpeaker(job *extract.Job, line string) string {
	if !strings.Contains(line, ":") {
		return line
	}
	name, rest := cutLabel(strings.TrimLeft(line, "->» "))
	capitals := len(name) > 1 && name == strings.ToUpper(name) && name != strings.ToLower(name)
	if !isName(name) || !c.everywhere && !capitals && c.seen[name] < 2 {
		return line
	}
	job.Omit(extract.Speakers, name)
	return rest
}

// dialogue reads a transcript that has no times, by the few names that open most of its lines.
func dialogue(job *extract.Job, text string) (format, said string) {
	lines := extract.FirstLines(text)
	var names []string
	for _, line := range lines {
		if name, rest := cutLabel(line); isName(name) && strings.ContainsFunc(rest, unicode.IsLetter) && strings.HasPrefix(line, name+":") {
			names = append(names, name)
		}
	}
	if len(names) < 4 || 2*len(names) <= len(lines) || !recur(names) {
		return "", text
	}
	speakers := newCast(lines)
	return Transcript, rewrite(job, text, func(line, _ string) string { return speakers.dropSpeaker(job, line) })
}
