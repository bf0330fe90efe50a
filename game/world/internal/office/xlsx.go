package office

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"github.com/babblebrook/babblebrook/game/world/internal/markup"
)

// workbook is what the cells of an Excel file refer to.
type workbook struct {
	strings []string
	dates   []bool // by style
	epoch   time.Time
}

func (a *archive) xlsx(main string) (sheets []Sheet) {
	book := workbook{epoch: time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)}
	parts := map[string]string{}
	sharedStrings, styles := "xl/sharedStrings.xml", "xl/styles.xml"
	for _, l := range a.links(main) {
		switch parts[l.id] = l.target; l.kind {
		case "sharedStrings":
			sharedStrings = l.target
		case "styles":
			styles = l.target
		}
	}
	for s := a.scan(a.optional(sharedStrings)); a.holds(len(book.strings)) && s.Next(); {
		if s.Name == "si" && s.Opens {
			book.strings = append(book.strings, cellText(s))
		}
	}
	book.dates = dateStyles(a.scan(a.optional(styles)))
	listed := 0
	for s := a.scan(a.part(main)); s.Next(); {
		switch {
		case s.Name == "workbookpr" && (s.Attr("date1904") == "1" || s.Attr("date1904") == "true"):
			book.epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
		case s.Name == "sheet" && s.Opens:
			listed++
			g := grid{archive: a}
			book.fill(&g, a.scan(a.part(cmp.Or(parts[s.Attr("id")], "xl/worksheets/sheet"+strconv.Itoa(listed)+".xml"))))
			sheets = g.addTo(sheets, s.Attr("name"), strings.HasSuffix(strings.ToLower(s.Attr("state")), "hidden"))
		}
	}
	return sheets
}

// cellText returns the text or value of the cell or shared string that has just opened.
func cellText(s *markup.Scanner) string {
	var text strings.Builder
	for name := s.Name; s.Within(name); {
		switch s.Name {
		case "t", "v":
			text.WriteString(s.Content())
		case "rph": // how Japanese is pronounced
			s.Content()
		}
	}
	return strings.ReplaceAll(text.String(), "_x000D_", " ")
}

func (b *workbook) fill(g *grid, s *markup.Scanner) {
	row, column := 0, 0 // from 1, since a file may leave out the addresses
	for s.Next() {
		switch {
		case s.Name == "row" && s.Opens:
			row, column = cmp.Or(whole(s.Attr("r")), row+1), 0
		case s.Name == "c" && s.Opens:
			column = cmp.Or(columnOf(s.Attr("r")), column+1)
			kind, style := s.Attr("t"), whole(s.Attr("s"))
			cell, ok := b.show(cellText(s), kind, style)
			if !ok {
				g.archive.job.Fail(ErrDamaged)
			}
			g.put(row-1, column-1, cell)
		}
	}
}

// columnOf returns 28 for "AB7".
func columnOf(address string) (column int) {
	for i := 0; i < min(len(address), 4) && address[i] >= 'A' && address[i] <= 'Z'; i++ {
		column = column*26 + int(address[i]-'A') + 1
	}
	return column
}

// show returns a cell as text. A date is stored as a number, but must not pass for a count.
func (b *workbook) show(value, kind string, style int) (text string, ok bool) {
	switch {
	case value == "":
		return "", true
	case kind == "s":
		if i := whole(value); i < len(b.strings) {
			return b.strings[i], true
		}
		return "", false
	case kind == "b":
		return strings.ToUpper(strconv.FormatBool(value == "1")), true
	case kind != "" && kind != "n":
		return value, true
	}
	days, err := strconv.ParseFloat(value, 64)
	if err != nil || style >= len(b.dates) || !b.dates[style] || !(days >= 0 && days < 3e6) {
		return number(value), true
	}
	moment := time.Unix(b.epoch.Unix()+int64(float64(days*86400)+0.5), 0).UTC()
	if days < 1 {
		return moment.Format(time.TimeOnly), true
	}
	return strings.TrimSuffix(moment.Format(time.DateTime), " 00:00:00"), true
}

// dateStyles says for each style of cell whether it shows a date or a time.
func dateStyles(s *markup.Scanner) (dates []bool) {
	custom := map[int]bool{}
	for s.Next() {
		if s.Name == "numfmt" && s.Opens {
			custom[whole(s.Attr("numfmtid"))] = isDateFormat(s.Attr("formatcode"))
		}
		if s.Name != "cellxfs" {
			continue
		}
		for s.Within("cellxfs") {
			if s.Name == "xf" && s.Opens {
				id := whole(s.Attr("numfmtid"))
				date, ok := custom[id]
				dates = append(dates, date || !ok && (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58))
			}
		}
	}
	return dates
}

// isDateFormat reports whether a format has a letter for days or the like outside its quotes and brackets.
func isDateFormat(code string) bool {
	var closer byte
	for i := 0; i < len(code); i++ {
		switch c := code[i]; {
		case closer != 0:
			if c == closer {
				closer = 0
			}
		case c == '"':
			closer = '"'
		case c == '[':
			closer = ']'
		case c == '\\', c == '_', c == '*':
			i++
		case strings.IndexByte("dmyhsDMYHS", c) >= 0:
			return true
		}
	}
	return false
}
