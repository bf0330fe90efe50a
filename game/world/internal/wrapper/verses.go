package wrapper

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

var (
	// reference opens a verse: "1:1 ", "Genesis 1:1 ", "1 Kings 2:3" and a tab, or "2|255|".
	reference = compile(`^\[?((?:\d ?)?\pL+\.?(?: \pL+){0,2}[ |]?)?\d{1,3}[:|](\d{1,3})[a-z]?[\]|.:\s]\s*`)
	// numbered opens a line with "12 ", "12. ", "[12] " or "3.12 ".
	numbered = compile(`^[\[(]?(?:(\d{1,3})\.)?(\d{1,5})[\]).:]?[\s\x{A0}]+`)
)

// IsSentence reports whether a text has several words and ends as a sentence or a clause does.
func IsSentence(text string) bool {
	text = strings.TrimRight(text[max(0, len(text)-240):], `"'”»)`)
	last, _ := utf8.DecodeLastRuneInString(text)
	return last == '。' || strings.Contains(text, " ") && strings.ContainsRune(".!?,;:…׃।؟", last) && strings.ContainsFunc(text, unicode.IsLetter)
}

// isSpeech reports whether a text is a sentence, or too long for the name of a thing and without a count.
func isSpeech(text string) bool {
	const longestName = 6
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(text, "%)"))
	return IsSentence(text) || strings.Count(text, " ") >= longestName && !unicode.IsDigit(last)
}

// numbersVerses reports whether many lines start with a chapter and a verse, counted one by one.
func numbersVerses(lines []string) bool {
	verses, inStep, last := 0, 0, 0
	var names []string
	for _, line := range lines {
		m := reference.find(line)
		if m == nil || isCells(line[len(m[0]):]) || !strings.ContainsFunc(line[len(m[0]):], unicode.IsLetter) {
			continue
		}
		if name, _ := cutLabel(line[len(m[0]):]); name != "" {
			names = append(names, name)
		}
		verse, _ := strconv.Atoi(m[2])
		if verses++; (m[2][0] != '0' || len(m[2]) == 3) && (verse == last+1 || verse == 1 || verses == 1) {
			inStep++
		}
		last = verse
	}
	isChat := 4*len(names) >= 3*verses && recur(names) // with a message every minute
	return isFrequent(verses, lines) && 3*inStep > 2*verses && !isChat
}

// numbersSentences reports whether many lines are sentences after numbers that go up, as verses and years do.
func numbersSentences(lines []string) bool {
	var all, spoken, rising, last int
	for i, line := range lines {
		m := numbered.find(line)
		if m == nil {
			continue
		}
		chapter, _ := strconv.Atoi(m[1])
		n, _ := strconv.Atoi(m[2])
		if n += chapter << 20; n > last || n == 1 && last > 1 && i+1 < len(lines) && !strings.HasPrefix(lines[i+1], "1 ") {
			rising++
		}
		if all, last = all+1, n; isSpeech(line[len(m[0]):]) {
			spoken++
		}
	}
	return all > 2 && 3*all >= len(lines) && 2*spoken > all && 10*rising >= 9*all
}

func verses(job *extract.Job, text string) (format, said string) {
	lines := extract.FirstLines(text)
	number := reference
	if !numbersVerses(lines) {
		if number = numbered; !numbersSentences(lines) {
			return "", text
		}
	}
	return Verses, rewrite(job, text, func(line, _ string) string {
		if m := number.find(line); m != nil {
			job.Omit(extract.Numbers, m[0])
			return line[len(m[0]):]
		}
		return line
	})
}
