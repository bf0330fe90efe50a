package wrapper

import (
	"slices"
	"strings"
	"unicode"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

// The parts of a time stamp, in the digits and order of any region.
const (
	digit   = `[0-9٠-٩۰-۹०-९]`
	date    = digit + `{1,4}(?:[./-] ?|[年년] ?)` + digit + `{1,2}(?:[./-] ?|[月월] ?)` + digit + `{1,4}[.日일]?`
	clock   = digit + `{1,3}:` + digit + `{2}(?::` + digit + `{2})?(?:[.,]\d{1,3})?`
	anyTime = digit + `{1,2}(?:[:.h]| h )` + digit + `{2}(?:[:.]` + digit + `{2})?`
	half    = `(?:[ \x{A0}]?[AaPp]\.?[ \x{A0}]?[Mm]\b\.?)?`
	brief   = `[^\]\t]{0,24}`
)

var (
	// dated opens a message from a phone: "3/14/24, 9:10 PM - " or "[14.03.24, 21:10:07] ".
	dated = compile(`^(?:\[(?:` + date + brief + anyTime + `|` + anyTime + brief + date + `)` + brief + `\]\s*` +
		`|` + date + `[,، \x{A0}][^-\t]{0,14}` + anyTime + `[^-:\t]{0,20}?[ \x{A0}][-–] ` +
		`|` + date + `[, T]+(?:오[전후] )?` + clock + half + `(?:[:,]? +|\t))`)
	// leading opens a line of a call's chat or a transcript: "0:07 ", "[00:07.5]" or "0:07 - 0:09 ".
	leading = compile(`^(?:\[` + brief + clock + brief + `\]:?\s*|\(` + clock + `\):?\s*|` +
		clock + half + `(?: ?[-–] ?` + clock + `)?(?:$|(?: ?[-–:|])?[\s\x{A0}]+))`)
	// trailing follows a name: "Ada Byron  0:03", "Ada, [14.03.2024 21:10]" or "Ada (00:03): ".
	trailing = compile(`^([^\t:]{1,60}?),?\s+(?:[\[(]` + brief + clock + half + `[\])](?::\s*|$)|\[` + brief + clock + `\] |` +
		`(?:[—–] [^\d]{0,20})?(?:` + date + `,? )?` + clock + half + `$)`)
	// dayLine stands between the days of a chat.
	dayLine = compile(`^[-= ]*(?:\pL{2,9},? )?` + date + `(?: ?\(?\pL{1,9}\)?)?[-= ]*$`)
)

// timed reads a chat or a transcript whose turns each carry a time.
func timed(job *extract.Job, text string) (format, said string) {
	lines := extract.FirstLines(text)
	for _, stamp := range []pattern{dated, leading} {
		var turns []string // what follows each stamp
		for _, line := range lines {
			if m := stamp.find(line); m != nil {
				turns = append(turns, line[len(m[0]):])
			}
		}
		opens := len(turns) > 0 && dated.matches(lines[0]) && stamp.matches(lines[0])
		if (opens || isFrequent(len(turns), lines)) && 2*count(turns, isCells) <= len(turns) && !numbersVerses(lines) {
			return readTurns(job, text, stamp, turns, len(lines))
		}
	}
	var names []string
	spoken := 0
	for i, line := range lines {
		if m := trailing.find(line); m != nil && isName(m[1]) {
			names = append(names, m[1])
			if len(m[0]) < len(line) || i+1 < len(lines) && !trailing.matches(lines[i+1]) {
				spoken++
			}
		}
	}
	if !isFrequent(spoken, lines) || !recur(names) && 3*spoken < len(lines) {
		return "", text
	}
	return Transcript, readHeaded(job, text, names)
}

// isFrequent reports whether enough of a text's lines have a sign for it to be the text's form.
func isFrequent(signs int, lines []string) bool {
	return signs > 2 && 6*signs >= len(lines) || signs == 2 && len(lines) <= 5
}

// isCells reports whether what follows a stamp is likelier the rest of a table's row than speech.
func isCells(rest string) bool {
	last := rest[strings.LastIndexAny(rest, "\t;,|")+1:]
	return strings.TrimSpace(last) != "" && strings.Trim(last, "0123456789.% ") == "" && strings.ContainsAny(last, "0123456789")
}

// readTurns reads turns that start with a stamp, given the first few and how many lines they take.
func readTurns(job *extract.Job, text string, stamp pattern, turns []string, lines int) (format, said string) {
	var labels []string
	for _, turn := range turns {
		if name, _ := cutLabel(turn); name != "" {
			labels = append(labels, name)
		}
	}
	var (
		labelled  = 2*len(labels) >= len(turns) // then a turn with no label is the program's own
		nameLines = !labelled && lines >= 2*len(turns)-1 && count(turns, isName) == len(turns) && (recur(turns) || len(turns) < 4)
		speakers  = newCast(slices.DeleteFunc(extract.FirstLines(text), stamp.matches))
		inline    = newCast(turns)
	)
	format = Transcript
	if labelled || nameLines {
		format = Chat
	}
	return format, rewrite(job, text, func(line, _ string) string {
		m := stamp.find(line)
		switch {
		case m == nil && dayLine.matches(line):
			job.Omit(extract.Times, line)
			return ""
		case m == nil && format == Chat:
			return dropNotices(job, line)
		case m == nil:
			return dropSounds(job, speakers.dropSpeaker(job, line))
		}
		job.Omit(extract.Times, strings.TrimRight(m[0], " \t-–"))
		line = line[len(m[0]):]
		name, message := cutLabel(line)
		switch {
		case nameLines:
			job.Omit(extract.Speakers, line)
			return ""
		case labelled && name != "" && !strings.ContainsAny(name, `"“„«`): // not: Ada named the group "Trip: Rome"
			job.Omit(extract.Speakers, name)
			return dropNotices(job, message)
		case labelled && dated.matches(m[0]):
			job.Omit(extract.Notices, line)
			return ""
		}
		return dropSounds(job, inline.dropSpeaker(job, line))
	})
}

// readHeaded reads turns that stand under a name and a time, given the first few names.
func readHeaded(job *extract.Job, text string, names []string) string {
	started := false
	return rewrite(job, text, func(line, _ string) string {
		if m := trailing.find(line); m != nil && (isName(m[1]) || slices.Contains(names, m[1])) {
			job.Omit(extract.Speakers, m[1])
			job.Omit(extract.Times, strings.TrimLeft(m[0][len(m[1]):], ", \t"))
			line, started = line[len(m[0]):], true
		} else if !started && strings.ContainsFunc(line, unicode.IsLetter) { // the meeting's title and date
			job.Omit(extract.Margins, line)
			return ""
		}
		return dropSounds(job, dropNotices(job, line))
	})
}
