package world

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
	"github.com/babblebrook/babblebrook/game/world/internal/office"
	"github.com/babblebrook/babblebrook/game/world/internal/pairs"
	"github.com/babblebrook/babblebrook/game/world/internal/wrapper"
)

// A file is tried in this order, from the firmest sign to none: a zip, a web page,
// speech with times or numbers, printed pairs, a table, Markdown, running text.

// maxUnpackedBytes bounds the parts of a zip that are read. It is above
// MaxFileBytes because most of an office file is markup.
const maxUnpackedBytes = 200 << 20

// unwrappedAt is the progress shown when a text is out of its wrapper.
const unwrappedAt = 0.45

func (rd *fileReader) count(data []byte) error {
	if office.IsZip(data) {
		return rd.countZip(data)
	}
	return rd.countFile(data)
}

func (rd *fileReader) countZip(data []byte) error {
	rd.beginJob(0.3, 20*len(data))
	d := office.Read(&rd.job, data, office.Limits{Unpacked: maxUnpackedBytes, Text: MaxFileBytes})
	switch err := rd.job.Err; {
	case errors.Is(err, office.ErrDamaged):
		return &ReadError{Problem: ProblemDamaged}
	case errors.Is(err, office.ErrLocked):
		return &ReadError{Problem: ProblemLocked}
	case errors.Is(err, office.ErrTooLarge):
		return &ReadError{Problem: ProblemUnpacked}
	case err != nil:
		return err
	case d.File != nil:
		rd.name = d.File.Name
		return rd.countFile([]byte(d.File.Data))
	}
	rd.report.Format, rd.report.Encoding = d.Format, UTF8
	switch d.Format {
	case "xlsx", "ods":
		return rd.countWorkbook(d.Sheets)
	case "docx", "odt", "epub":
		return rd.countDocument(d.Text)
	}
	return &ReadError{Problem: ProblemFormat, Value: strings.ToUpper(d.Format)}
}

func (rd *fileReader) countFile(data []byte) error {
	text, err := rd.decode(data)
	if err != nil {
		return err
	}
	if rd.opts.Kind == KindPlain {
		return rd.readText(text)
	}
	rd.beginJob(0.35, len(text))
	if format, said := wrapper.Page(&rd.job, rd.name, text); format != "" || rd.job.Err != nil {
		if rd.report.Format = format; format == wrapper.Chat {
			return rd.countSpeech(format, said)
		}
		return rd.countDocument(said)
	}
	if format := dataFormat(text); format != "" && rd.opts.Kind != KindText {
		return &ReadError{Problem: ProblemFormat, Value: format}
	}
	return rd.countText(text)
}

// countDocument counts the text of a web page, a book or a word processor's file.
func (rd *fileReader) countDocument(text string) error {
	text, err := rd.normalise(text)
	if err != nil {
		return err
	}
	if rd.opts.Kind == KindPlain {
		return rd.readText(text)
	}
	return rd.countText(text)
}

func (rd *fileReader) countText(text string) error {
	rd.beginJob(0.4, 2*len(text))
	if !rd.opts.wantsTable() && !rd.opts.wantsList() {
		if format, said := wrapper.Speech(&rd.job, text); format != "" {
			return rd.countSpeech(format, said)
		}
	}
	if !rd.opts.wantsWords() {
		if done, err := rd.countRows(strings.ReplaceAll(text, softHyphen, "")); done || err != nil {
			return err
		}
	}
	format, said := wrapper.Prose(&rd.job, rd.name, text)
	if rd.opts.Kind == "" && len(rd.report.Offers) == 0 {
		rd.report.Offers = listOffers(text)
	}
	if format == "" && rd.report.Format == "" && !citesAddresses(text) {
		return rd.readText(text)
	}
	return rd.countSpeech(format, said)
}

// citesAddresses reports whether a plain text has more addresses than the odd one in a whole book.
func citesAddresses(text string) bool {
	const bytesEach = 100_000
	return bytesEach*(strings.Count(text, "://")+strings.Count(text, "www.")+strings.Count(text, "@")) > len(text)
}

// countSpeech counts the words that have come out of a wrapper.
func (rd *fileReader) countSpeech(format, text string) error {
	rd.report.Format = cmp.Or(rd.report.Format, format)
	text, err := rd.normalise(text) // for what entities stood for
	if err != nil {
		return err
	}
	rd.beginJob(unwrappedAt, len(text))
	return rd.readText(wrapper.DropAddresses(&rd.job, text))
}

// countRows counts a text as a table or a list, and reports whether it is one.
func (rd *fileReader) countRows(text string) (done bool, err error) {
	if rd.opts.Separator == 0 {
		if table, ok := pairs.Table(&rd.job, text); ok && rd.job.Err == nil {
			rd.report.Format = cmp.Or(rd.report.Format, "pairs")
			return true, rd.readTable(table, takeSample(table, '\t'))
		}
	}
	if rd.job.Err != nil {
		return false, rd.job.Err
	}
	s, found, err := rd.findTable(text)
	unasked := rd.opts.Kind == "" && !rd.opts.wantsTable()
	switch {
	case err != nil:
		return false, err
	case rd.opts.wantsList() && !rd.opts.wantsTable() && (!found || s.separator == ' ' && s.before == 0 && rd.opts.Kind == KindLines):
		return true, rd.readList(text) // "route 66" keeps its number
	case !found:
		return false, nil
	case unasked && rd.report.Format != "" && len(s.preamble) > 2, unasked && rd.report.Format != "" && len(s.data) < len(s.body)-len(s.body)/10:
		rd.report.Offers = []Kind{KindTable} // a document is a text, unless it is just a table
		return false, nil
	case unasked && s.mayBeText():
		rd.describe(s, s.columns())
		rd.report.Offers = []Kind{KindText, KindTable}
		return false, problemAt(s.data[0].line, ProblemWhichKind, s.data[0].raw)
	}
	rd.report.Separator = rune(s.separator)
	return true, rd.readTable(text, s)
}

// countWorkbook counts the sheet that was asked for, or else the only one that is a table.
func (rd *fileReader) countWorkbook(sheets []office.Sheet) error {
	var tables []int
	for i, sheet := range sheets {
		rd.report.Sheets = append(rd.report.Sheets, excerpt(sheet.Name))
		if len(sheets) == 1 || rd.job.Step(progressStride) && takeSample(sheet.Text, '\t').isTable(sheet.Text) {
			tables = append(tables, i+1)
		}
	}
	switch rd.report.Sheet = rd.opts.Sheet; {
	case rd.job.Err != nil:
		return rd.job.Err
	case len(sheets) == 0:
		return &ReadError{Problem: ProblemEmpty}
	case rd.opts.Sheet > len(sheets):
		return &ReadError{Problem: ProblemNoSheet, Value: strconv.Itoa(rd.opts.Sheet)}
	case rd.opts.Sheet == 0 && len(tables) != 1:
		return &ReadError{Problem: ProblemWhichSheet}
	case rd.opts.Sheet == 0:
		rd.report.Sheet = tables[0]
	}
	for i, sheet := range sheets {
		if i+1 != rd.report.Sheet {
			rd.job.Omit(extract.Sheets, sheet.Name)
		}
	}
	text, err := rd.normalise(sheets[rd.report.Sheet-1].Text)
	if err != nil {
		return err
	}
	if rd.opts.wantsWords() {
		return rd.readText(text)
	}
	return rd.readTable(text, takeSample(text, '\t'))
}

// beginJob starts a stage of progress for about so many bytes of the job's work.
func (rd *fileReader) beginJob(to float64, work int) {
	rd.progress.begin(to, work)
	rd.job.Restart(rd.progress.update)
}
