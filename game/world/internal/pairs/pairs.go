// Package pairs turns words and counts that were printed with no separator
// of columns into a tab-separated table.
package pairs

import (
	"regexp"
	"strings"
	"sync"
	"unicode"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

const (
	count  = `(-?\d[\d.,' \x{A0}]*%?)`
	quoted = `[ub]?('(?:[^'\\\n]|\\.|\b'\b)*'|"(?:[^"\\\n]|\\.)*")`
	value  = `(?:np\.\w+\()?(-?\d[\d.]*(?:e[-+]?\d+)?)L?\)?`
	// longest bounds a pair, and so the work that one can take.
	longest = 2048
)

type patterns struct {
	lines         []*regexp.Regexp // each takes a whole line apart into cells
	tagged        *regexp.Regexp
	opening, item *regexp.Regexp
	runOn         *regexp.Regexp
}

var compiled = sync.OnceValue(func() patterns {
	return patterns{
		lines: []*regexp.Regexp{
			regexp.MustCompile(`^(?:\d+[.)] +|[-*•] +)?([^\t]+?)\s*[(\[] *[x×]?` + count + ` *[x×]?[)\]][,;]?$`), // boat (120)
			regexp.MustCompile(`^([^\t]+?) *(?:=>?|->|→) *` + count + `[,;]?$`),                                  // boat=120
			regexp.MustCompile(`^([^\t]+?) +[x×] ?(\d+)$`),                                                       // boat x120
		},
		tagged:  regexp.MustCompile(`^(\S+) +(\d[\d.]*) +([A-Za-z][\w$-]{0,11})$`),                 // boat 120 noun
		runOn:   regexp.MustCompile(`^(?:[^\t,;()=\n]{1,40}(?:\(\d+\)|= ?\d+)(?:[,;] +|\s*$)){3}`), // boat (120), rope (45), net (12)
		opening: regexp.MustCompile(`^(?:\w+\()?[\[{(\s]*(?:[\[(]\s*(?:[ub]?'|"|\d)|\{\s*[ub]?')`),
		item:    regexp.MustCompile(`^[\s,\[\]{}()]*(?:` + quoted + `\s*[,:]\s*` + value + `|` + value + `\s*,\s*` + quoted + `)`),
	}
})

// Table returns a text as a table, if nearly all of it is pairs of one form.
func Table(job *extract.Job, text string) (table string, ok bool) {
	if table, ok := printed(job, text); ok {
		return table, true
	}
	if compiled().runOn.MatchString(text[:min(len(text), longest)]) {
		text = onePerLine(job, text)
	}
	lines := extract.FirstLines(text)
	for _, form := range compiled().lines {
		if matches := matching(form, lines); len(matches) > 1 && 3*len(matches) >= 2*len(lines) {
			return rewrite(job, form, text), true
		}
	}
	form := compiled().tagged
	if matches := matching(form, lines); len(matches) >= max(2, min(3, len(lines))) && 2*len(matches) > len(lines) && areTagged(matches) {
		return rewrite(job, form, text), true
	}
	return "", false
}

// onePerLine breaks a line at each comma or semicolon that follows a pair.
func onePerLine(job *extract.Job, text string) string {
	var lines strings.Builder
	for piece := range strings.SplitAfterSeq(text, " ") {
		if n := len(piece); n > 2 && strings.IndexByte(",;", piece[n-2]) >= 0 && strings.IndexByte(")0123456789", piece[n-3]) >= 0 {
			piece = piece[:n-2] + "\n"
		}
		if lines.WriteString(piece); !job.Step(len(piece)) {
			break
		}
	}
	return lines.String()
}

func match(form *regexp.Regexp, line string) []string {
	if len(line) > longest {
		return nil
	}
	return form.FindStringSubmatch(line)
}

func matching(form *regexp.Regexp, lines []string) (matches [][]string) {
	for _, line := range lines {
		// In "boat 120 (12%)" the count is outside the brackets.
		if m := match(form, line); m != nil && (!strings.HasSuffix(m[2], "%") || strings.TrimRight(m[1], "0123456789") == m[1]) {
			matches = append(matches, m)
		}
	}
	return matches
}

// areTagged tells words with tags from "Chapter 1 Home", where it is the first word that repeats.
func areTagged(matches [][]string) bool {
	words := map[string]bool{}
	for _, m := range matches {
		if strings.ContainsFunc(m[1], unicode.IsLetter) {
			words[m[1]] = true
		}
	}
	return 2*len(words) > len(matches)
}

func rewrite(job *extract.Job, form *regexp.Regexp, text string) string {
	var table strings.Builder
	for line := range job.Lines(text) {
		line = strings.TrimSpace(line)
		m := match(form, line)
		switch {
		case m == nil && form == compiled().tagged:
			table.WriteString(strings.Join(strings.Fields(line), "\t")) // a header, or a word with no tag
		case m == nil:
			table.WriteString(extract.Cell(line))
		default:
			table.WriteString(extract.Cell(m[1]) + "\t" + strings.Join(m[2:], "\t"))
		}
		table.WriteByte('\n')
	}
	return table.String()
}

// printed reads tuples, or a list or dictionary of them, as Python prints them.
// Whatever else is among them stays as a row, to be reported.
func printed(job *extract.Job, text string) (string, bool) {
	text = strings.TrimSpace(text)
	if !compiled().opening.MatchString(text[:min(len(text), longest)]) {
		return "", false
	}
	text = text[strings.IndexAny(text, "([{"):]
	var table strings.Builder
	for found := false; ; found = true {
		m := compiled().item.FindStringSubmatch(text[:min(len(text), longest)])
		if m == nil && !found {
			return "", false
		}
		var size int
		if m != nil {
			word := m[1] + m[4]
			size = len(m[0])
			table.WriteString(extract.Cell(unescape(word[1:len(word)-1])) + "\t" + m[2] + m[3] + "\n")
		} else {
			rest := strings.TrimLeft(text, " \t\n,[]{}()")
			odd := rest[:strings.IndexAny(rest[:min(len(rest), longest)]+"\n", ")\n")]
			if rest == "" {
				return table.String(), true
			}
			size = len(text) - len(rest) + len(odd)
			table.WriteString(extract.Cell(strings.ToValidUTF8(odd, "")) + "\n")
		}
		if text = text[size:]; !job.Step(size) {
			return "", true
		}
	}
}

var escapes = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer(`\\`, `\`, `\'`, `'`, `\"`, `"`, `\n`, " ", `\t`, " ", `\xa0`, " ", `\ufeff`, "")
})

func unescape(word string) string { return escapes().Replace(word) }
