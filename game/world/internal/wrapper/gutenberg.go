package wrapper

import (
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

var (
	bookStart = compile(`(?i)^\*{3} ?START OF (?:TH(?:E|IS) )?(?:COPYRIGHTED )?PROJECT GUTENBERG|^\*END[* ]+THE SMALL PRINT`)
	bookEnd   = compile(`(?i)^(?:\*{3} ?)?END OF (?:TH(?:E|IS) )?(?:COPYRIGHTED )?PROJECT GUTENBERG`)
	credits   = compile(`^(?:Produced by|E-?text prepared by|This e-?(?:text|[bB]ook) was (?:produced|prepared) by|Transcribed from) `)
)

// gutenberg cuts a book out from between Project Gutenberg's header and its licence.
func gutenberg(job *extract.Job, text string) (format, said string) {
	if !strings.Contains(text, "GUTENBERG") && !strings.Contains(text, "Project Gutenberg") {
		return "", text
	}
	starts := func(line string) bool { return strings.HasPrefix(line, "*") && bookStart.matches(line) }
	ends := func(line string) bool {
		return line != "" && strings.ContainsAny(line[:1], "*E") && bookEnd.matches(line)
	}
	marked, outside := false, false
	for line := range job.Lines(text) {
		line = strings.TrimSpace(line)
		if outside = starts(line); outside || ends(line) {
			marked = true
			break
		}
	}
	if !marked {
		return "", text
	}
	var opening, credit, markGoesOn bool
	return Gutenberg, rewrite(job, text, func(line, _ string) string {
		switch {
		case line == "":
			credit, markGoesOn = false, false
			return ""
		case starts(line):
			outside, opening, markGoesOn = false, true, !strings.HasSuffix(line, "*")
		case markGoesOn && strings.HasSuffix(line, "***"): // a long title takes two lines
			markGoesOn = false
		case ends(line):
			outside = true
		case opening && credits.matches(line):
			opening, credit = false, strings.Contains(text[:min(len(text), 4096)], "\n\n") // else its end cannot be told
		case !outside && !credit:
			opening = false
			if caption, ok := strings.CutPrefix(line, "[Illustration"); ok {
				job.Omit(extract.Notices, "[Illustration]")
				return caption
			}
			return line
		}
		job.Omit(extract.Licence, line)
		return ""
	})
}
