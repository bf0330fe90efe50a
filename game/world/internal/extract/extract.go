// Package extract holds what the readers of wrapped texts and office files share:
// the text that they put out, the tally of what they leave out, and a way to stop.
package extract

import (
	"iter"
	"strings"
)

// Part is a sort of thing that is left out of a text. The values are keys of translations.
type Part string

// The parts.
const (
	Times     Part = "times"
	Speakers  Part = "speakers"
	Numbers   Part = "numbers" // of verses and lines
	Tags      Part = "tags"
	Addresses Part = "addresses"
	Notices   Part = "notices" // what a program wrote, such as <Media omitted> or [Music]
	Repeats   Part = "repeats" // lines that rolling captions show again
	Code      Part = "code"
	Margins   Part = "margins" // menus, page headers, footnotes, comments and deleted text
	Licence   Part = "licence"
	Hyphens   Part = "hyphens" // at the ends of lines
	Sheets    Part = "sheets"
	Files     Part = "files" // the others in a zip
)

// Parts lists every Part.
func Parts() []Part {
	return []Part{Times, Speakers, Numbers, Tags, Addresses, Notices, Repeats, Code, Margins, Licence, Hyphens, Sheets, Files}
}

// Omission counts what was left out of one sort.
type Omission struct {
	Part    Part
	Count   int
	Example string // the first
}

// Job is the reading of one file. The zero value reports no progress.
type Job struct {
	// Err is why the job stopped. Once it is set, all output is incomplete.
	Err     error
	Omitted []Omission

	progress func(work int) error
	work     int
}

// Restart begins a stage, in which progress is told the bytes of work done so far. Its error stops the job.
func (j *Job) Restart(progress func(work int) error) { j.progress, j.work = progress, 0 }

// Step notes some bytes of work, and reports whether to go on.
func (j *Job) Step(bytes int) bool {
	if j.work += bytes; j.Err == nil && j.progress != nil {
		j.Err = j.progress(j.work)
	}
	return j.Err == nil
}

// Fail stops the job, unless it has stopped already.
func (j *Job) Fail(err error) {
	if j.Err == nil {
		j.Err = err
	}
}

// Omit notes one thing that is left out.
func (j *Job) Omit(part Part, text string) {
	for i := range j.Omitted {
		if j.Omitted[i].Part == part {
			j.Omitted[i].Count++
			return
		}
	}
	j.Omitted = append(j.Omitted, Omission{part, 1, text})
}

// Lines yields each line of a text and the one after it, both without their ends.
func (j *Job) Lines(text string) iter.Seq2[string, string] {
	return func(yield func(line, next string) bool) {
		line, rest, more := strings.Cut(text, "\n")
		for j.Step(len(line) + 1) {
			next, after, evenMore := strings.Cut(rest, "\n")
			if !yield(line, next) || !more {
				return
			}
			line, rest, more = next, after, evenMore
		}
	}
}

// FirstLines returns the first lines of a text that are not blank, trimmed: enough to know a format by.
func FirstLines(text string) []string {
	const mostLines, mostBytes = 200, 32 << 10
	var lines []string
	for line := range strings.Lines(text[:min(len(text), mostBytes)]) {
		if line = strings.TrimSpace(line); line != "" && len(lines) < mostLines {
			lines = append(lines, line)
		}
	}
	return lines
}
