package office

import (
	"strconv"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

// The size of the largest sheet that Excel has.
const (
	maxRows    = 1 << 20
	maxColumns = 1 << 14
)

// Sheet is one table of a workbook.
type Sheet struct {
	Name string
	Text string // with tabs between the cells; its line n is the sheet's row n
}

// grid writes the cells of a sheet, which must come in reading order.
type grid struct {
	archive     *archive
	text        strings.Builder
	row, column int // of the last cell, from 0
}

func (g *grid) put(row, column int, cell string) {
	if strings.TrimSpace(cell) == "" {
		return
	}
	if row >= maxRows || column >= maxColumns || row < g.row || row == g.row && column <= g.column && g.text.Len() > 0 {
		g.archive.job.Fail(ErrDamaged)
		return
	}
	if row > g.row {
		g.column = 0
	}
	cell = strings.Repeat("\n", row-g.row) + strings.Repeat("\t", column-g.column) + extract.Cell(cell)
	if g.archive.job.Step(len(cell)) && g.archive.spend(len(cell)) {
		g.text.WriteString(cell)
	}
	g.row, g.column = row, column
}

// addTo appends the sheet to a workbook's, unless it is empty or hidden.
func (g *grid) addTo(sheets []Sheet, name string, hidden bool) []Sheet {
	switch {
	case g.text.Len() == 0:
	case hidden:
		g.archive.job.Omit(extract.Sheets, name)
	default:
		return append(sheets, Sheet{name, g.text.String()})
	}
	return sheets
}

// number writes a cell's number to the 15 digits that a spreadsheet shows.
func number(value string) string {
	f, err := strconv.ParseFloat(value, 64)
	if err != nil || !strings.ContainsAny(value, ".eE") {
		return value
	}
	text := strconv.FormatFloat(f, 'g', 15, 64)
	if _, decimals, _ := strings.Cut(text, "."); len(decimals) == 3 {
		return text + "0" // or 1.234 could be taken for thousands
	}
	return text
}

// whole returns a positive whole number, or 0 if the text is none.
func whole(text string) int {
	n, _ := strconv.Atoi(text)
	return max(0, min(n, 1<<24))
}
