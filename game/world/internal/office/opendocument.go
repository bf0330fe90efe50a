package office

import (
	"cmp"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
	"github.com/babblebrook/babblebrook/game/world/internal/markup"
)

// content opens the main part of a file from LibreOffice or its like.
func (a *archive) content() *markup.Scanner {
	if a.has("encrypted-package") || strings.Contains(a.optional("META-INF/manifest.xml"), "encryption-data") {
		a.job.Fail(ErrLocked)
	}
	return a.scan(a.part("content.xml"))
}

func (a *archive) odt() string {
	var page extract.Page
	for s := a.content(); s.Next(); {
		switch s.Name {
		case "table-cell":
			page.Cell(!s.Ends)
		case "table-row":
			page.Row()
		default:
			writeOpenText(&page, s)
		}
	}
	for s := a.scan(a.optional("styles.xml")); s.Next(); {
		if s.Opens && (s.Name == "header" || s.Name == "footer") {
			s.Omit(extract.Margins)
		}
	}
	return page.String()
}

func writeOpenText(page *extract.Page, s *markup.Scanner) {
	switch s.Name {
	case "":
		page.Flow(s.Text)
	case "p", "h", "line-break":
		page.Break()
	case "s":
		page.Space()
	case "tab":
		page.Write("\t")
	case "annotation", "note", "tracked-changes", "ruby-text", "desc", "table-of-content":
		s.Omit(extract.Margins)
	case "title":
		if strings.HasPrefix(s.Text, "<svg:") { // of a picture; text:title shows in the text
			s.Omit(extract.Margins)
		}
	case "automatic-styles", "binary-data", "forms":
		s.Content()
	}
}

func (a *archive) ods() (sheets []Sheet) {
	hidden := map[string]bool{} // by style
	style := ""
	for s := a.content(); s.Next(); {
		switch {
		case s.Name == "style" && s.Opens:
			style = s.Attr("name")
		case s.Name == "table-properties" && s.Opens:
			hidden[style] = s.Attr("display") == "false"
		case s.Name == "table" && s.Opens:
			table, g := s.Token, grid{archive: a}
			for row := 0; s.Within("table"); {
				if s.Name == "table-row" && s.Opens {
					row = min(maxRows, row+fillOpenRow(&g, s, row))
				}
			}
			sheets = g.addTo(sheets, table.Attr("name"), hidden[table.Attr("style-name")])
		}
	}
	return sheets
}

// fillOpenRow writes the row that has just opened, and returns how many rows it stands for.
func fillOpenRow(g *grid, s *markup.Scanner, row int) int {
	type run struct {
		from, to int
		text     string
	}
	var runs []run
	rows := max(1, whole(s.Attr("number-rows-repeated")))
	for column := 0; s.Within("table-row"); {
		if s.Opens && (s.Name == "table-cell" || s.Name == "covered-table-cell") {
			end := min(maxColumns, column+max(1, whole(s.Attr("number-columns-repeated"))))
			if text := openCell(s); strings.TrimSpace(text) != "" && end > column {
				runs = append(runs, run{column, end, text})
			}
			column = end
		}
	}
	for i := 0; i < rows && len(runs) > 0 && g.archive.job.Err == nil; i++ {
		for _, r := range runs {
			for column := r.from; column < r.to && g.archive.job.Err == nil; column++ {
				if i > 0 || column > r.from {
					g.archive.repeat(r.text)
				}
				g.put(row+i, column, r.text)
			}
		}
	}
	return rows
}

// repeat notes a copy of a cell. A few bytes of markup can ask for billions, so copies have a bound of their own.
func (a *archive) repeat(cell string) {
	const most = 2 << 20 // bytes
	if a.repeated += len(cell) + 1; a.repeated > most {
		a.job.Fail(ErrTooLarge)
	}
}

// openCell returns the cell that has just opened: a number's value, whatever its format, or else its text.
func openCell(s *markup.Scanner) string {
	cell := s.Token
	var page extract.Page
	for s.Within(cell.Name) {
		writeOpenText(&page, s)
	}
	switch cell.Attr("value-type") {
	case "float", "percentage", "currency":
		return cmp.Or(number(cell.Attr("value")), page.String())
	case "date":
		return cell.Attr("date-value")
	}
	return cmp.Or(page.String(), cell.Attr("string-value"))
}
