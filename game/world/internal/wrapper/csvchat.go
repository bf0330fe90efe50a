package wrapper

import (
	"encoding/csv"
	"iter"
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

var (
	messageName = compile(`(?i)^(?:text|message|content|body|transcript|nachricht|mensaje|texto|texte|mensagem)$`)
	speakerName = compile(`(?i)^(?:sender|sender name|author|speaker|from|user|username|absender|remitente|autor|auteur|expéditeur|remetente)$`)
	timeName    = compile(`(?i)^(?:date|message date|time|timestamp|start|start time|datum|zeit|fecha|hora|heure|data)$`)
	weightName  = compile(`(?i)count|freq|weight`)
)

// csvChat reads a chat or a transcript that was exported as a table, by the names of its columns.
func csvChat(job *extract.Job, text string) (format, said string) {
	const longestHeader = 1000
	header, _, _ := strings.Cut(text[:min(len(text), longestHeader)], "\n")
	for _, separator := range "\t;," {
		names := strings.Split(strings.ReplaceAll(header, `"`, ""), string(separator))
		message := slices.IndexFunc(names, messageName.matches)
		speaker, time := slices.IndexFunc(names, speakerName.matches), slices.IndexFunc(names, timeName.matches)
		if message < 0 || max(speaker, time) < 0 || slices.ContainsFunc(names, weightName.matches) {
			continue
		}
		var out strings.Builder
		for cells := range records(job, text[len(header):], separator) {
			for i, cell := range cells {
				switch {
				case i == message:
					out.WriteString(dropNotices(job, cell) + "\n")
				case i == speaker:
					job.Omit(extract.Speakers, cell)
				case i == time:
					job.Omit(extract.Times, cell)
				case cell != "":
					job.Omit(extract.Margins, cell)
				}
			}
		}
		return Chat, out.String()
	}
	return "", text
}

// records yields the rows of a table. Between tabs, a quotation mark is just a part of what was said.
func records(job *extract.Job, text string, separator rune) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		if separator == '\t' {
			for line := range job.Lines(text) {
				if line != "" && !yield(strings.Split(line, "\t")) {
					return
				}
			}
			return
		}
		in := csv.NewReader(strings.NewReader(text))
		in.Comma, in.LazyQuotes, in.FieldsPerRecord = separator, true, -1 // so that nothing is an error but the end
		for before := int64(0); ; before = in.InputOffset() {
			if cells, err := in.Read(); err != nil || !job.Step(int(in.InputOffset()-before)) || !yield(cells) {
				return
			}
		}
	}
}
