package wrapper

import (
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
	"github.com/babblebrook/babblebrook/game/world/internal/markup"
)

// timing is the line that opens a cue in SRT, WebVTT or YouTube's SBV.
var timing = compile(`^\d+:\d+(?::\d+)?(?:[.,:]\d+)? *(?:-+>|[–—]>|→) *\d+:\d|^\d+:\d\d:\d\d\.\d+,\d+:\d\d:\d\d\.\d+$`)

func isTiming(line string) bool { return line != "" && line[0] <= '9' && timing.matches(line) }

// subtitles reads a file of cues, each under a line of two times.
func subtitles(job *extract.Job, text string) (format, said string) {
	lines := extract.FirstLines(text)
	webVTT := len(lines) > 0 && strings.HasPrefix(lines[0], "WEBVTT")
	if first := slices.IndexFunc(lines, isTiming); !webVTT && (first < 0 || first > 2 && 8*count(lines, isTiming) < len(lines)) {
		return "", text
	}
	style := styleOf(text)
	var (
		aside    = webVTT // in its header, or a block of notes or styles
		afterGap = true
		place    int // of the line in its cue
		last     string
	)
	return Subtitles, rewrite(job, text, func(line, next string) string {
		startsBlock := afterGap
		afterGap = line == ""
		word, _, _ := strings.Cut(line, " ")
		switch {
		case line == "":
			aside = false
			return ""
		case isTiming(line):
			job.Omit(extract.Times, line)
			aside, place = false, 0
			return ""
		case isTiming(next) && (webVTT && startsBlock && place > 0 || isCueID(line)):
			return ""
		case aside, webVTT && startsBlock && (word == "NOTE" || word == "STYLE" || word == "REGION" || word == "WEBVTT" || isTiming(next) && last == ""):
			job.Omit(extract.Notices, line)
			aside = true
			return ""
		}
		place++
		line = dropCueTags(job, line)
		previous := last
		last = line
		switch {
		case place == 1 && style.rolling && line == previous:
			job.Omit(extract.Repeats, line)
			return ""
		case place == 1 && style.nameLines:
			job.Omit(extract.Speakers, line)
			return ""
		}
		return dropSounds(job, style.dropSpeaker(job, line))
	})
}

// isCueID reports whether a line is a number, or an id such as Teams writes.
func isCueID(line string) bool {
	return strings.Trim(line, "0123456789") == "" || len(line) > 30 && strings.Trim(line, "0123456789abcdef-/") == ""
}

// cueStyle is how a file uses the lines of its cues.
type cueStyle struct {
	cast
	rolling   bool // each cue repeats the last line of the one before
	nameLines bool // the first line of each is the speaker
}

func styleOf(text string) cueStyle {
	var cues [][]string
	lines := extract.FirstLines(text)
	for i, line := range lines {
		switch n := len(cues); {
		case isTiming(line):
			cues = append(cues, nil)
		case n > 0 && (i+1 == len(lines) || !isTiming(lines[i+1]) || !isCueID(line)):
			cues[n-1] = append(cues[n-1], dropCueTags(&extract.Job{}, line))
		}
	}
	cues = slices.DeleteFunc(cues, func(cue []string) bool { return len(cue) == 0 })
	var firsts []string
	repeats, rolled, named := 0, 0, 0
	for i, cue := range cues {
		firsts = append(firsts, cue[0])
		if i > 0 && cue[0] == cues[i-1][len(cues[i-1])-1] {
			repeats++
			rolled += min(1, len(cue)-1)
		}
		if isName(cue[0]) && !strings.HasSuffix(cue[0], ".") && (len(cue) > 1 || i == len(cues)-1) {
			named++
		}
	}
	return cueStyle{newCast(firsts), rolled > 0 && 2*repeats >= len(cues)-1, named == len(cues) && recur(firsts)}
}

func dropCueTags(job *extract.Job, line string) string {
	line = dropSpans(job, line, "<v", ">", extract.Speakers, nil)
	line = dropSpans(job, line, "<", ">", extract.Tags, func(tag string) bool { return markup.StartsTag(tag) || tag[1] >= '0' && tag[1] <= '9' })
	line = dropSpans(job, line, "{", "}", extract.Tags, nil)
	return strings.Join(strings.Fields(markup.Unescape(line)), " ")
}

// dropSounds leaves out what captions add for those who cannot hear: [Music], (laughs).
func dropSounds(job *extract.Job, line string) string {
	line = dropSpans(job, line, "[", "]", extract.Notices, nil)
	whole := strings.TrimLeft(line, "- ")
	return dropSpans(job, line, "(", ")", extract.Notices, func(span string) bool { return span == whole || span == strings.ToUpper(span) })
}

// subStation reads the subtitles of .ass and .ssa files.
func subStation(job *extract.Job, text string) (format, said string) {
	if !strings.HasPrefix(strings.TrimSpace(text), "[Script Info]") {
		return "", text
	}
	const fields = 10 // the last is the text
	breaks := strings.NewReplacer(`\N`, " ", `\n`, " ", `\h`, " ")
	return Subtitles, rewrite(job, text, func(line, _ string) string {
		if event := strings.SplitN(line, ",", fields); len(event) == fields && strings.HasPrefix(line, "Dialogue:") {
			job.Omit(extract.Times, event[1])
			return dropSounds(job, dropCueTags(job, breaks.Replace(event[fields-1])))
		}
		if line != "" {
			job.Omit(extract.Notices, line)
		}
		return ""
	})
}
