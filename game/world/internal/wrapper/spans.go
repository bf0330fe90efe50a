package wrapper

import (
	"strings"
	"unicode"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

// dropSpans leaves out of a line all that stands between two marks and passes a test, which may be nil.
func dropSpans(job *extract.Job, line, open, end string, part extract.Part, test func(span string) bool) string {
	if !strings.Contains(line, open) {
		return line
	}
	var out strings.Builder
	for {
		before, after, closed := strings.Cut(line, end)
		if !closed || !job.Step(1) {
			return out.String() + line
		}
		span := line[:len(line)-len(after)]
		if i := strings.LastIndex(before, open); i >= 0 && (test == nil || test(span[i:])) {
			job.Omit(part, span[i:])
			if span = span[:i]; part != extract.Tags || !isInline(before[i:]) {
				span += " "
			}
		}
		out.WriteString(span)
		line = after
	}
}

// isInline reports whether a word may go on through a tag.
func isInline(tag string) bool {
	name := strings.TrimLeft(tag, "</")
	return len(name) < 2 || name == "em" || name == "strong" || strings.HasPrefix(name, "font") || name[0] == '{' || name[0] <= '9'
}

// DropAddresses leaves out of a text its web and mail addresses.
func DropAddresses(job *extract.Job, text string) string {
	if !strings.Contains(text, "://") && !strings.Contains(text, "www.") && !strings.Contains(text, "@") {
		return text
	}
	var out strings.Builder
	out.Grow(len(text))
	for text != "" {
		// An address is ASCII, and Chinese puts no space after one.
		end := strings.IndexFunc(text, func(r rune) bool {
			return r <= ' ' || r == '<' || r == '>' || r == '"' || r > '~' && (r >= '⺀' || !unicode.IsLetter(r))
		})
		if end < 0 {
			end = len(text)
		}
		word := text[:end]
		if start := addressIn(word); start >= 0 {
			job.Omit(extract.Addresses, word[start:])
			word = word[:start]
		}
		out.WriteString(word)
		if end < len(text) {
			out.WriteByte(text[end])
			for end++; end < len(text) && text[end]&0xC0 == 0x80; end++ { // the rest of that character
				out.WriteByte(text[end])
			}
		}
		if text = text[end:]; !job.Step(end) {
			break
		}
	}
	return out.String()
}

// addressIn returns where an address starts in a word, or -1.
func addressIn(word string) int {
	if i := strings.Index(word, "://"); i > 0 {
		return len(strings.TrimRightFunc(word[:i], unicode.IsLetter))
	}
	if bare := strings.TrimLeft(word, "([*_'"); strings.HasPrefix(bare, "www.") && len(bare) > len("www.") {
		return len(word) - len(bare)
	}
	if user, host, ok := strings.Cut(word, "@"); ok && user != "" && strings.Index(strings.TrimRight(host, "."), ".") > 0 {
		return 0
	}
	return -1
}
