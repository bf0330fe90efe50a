package extract

import "strings"

// Page collects a document's text: a line for each paragraph or table row, and tabs between cells.
type Page struct {
	text  strings.Builder
	gap   byte // what is owed before the next text
	cells int  // how many are open, one within another
}

// Write adds text to the present paragraph.
func (p *Page) Write(text string) {
	if text == "" {
		return
	}
	if p.gap != 0 && p.text.Len() > 0 {
		p.text.WriteByte(p.gap)
	}
	p.gap = 0
	p.text.WriteString(text)
}

// Flow adds text in which any run of white space is one space, as in HTML.
func (p *Page) Flow(text string) {
	for text != "" {
		end := strings.IndexAny(text, " \t\r\n")
		if end < 0 {
			p.Write(text)
			return
		}
		p.Write(text[:end])
		p.Space()
		text = text[end+1:]
	}
}

// Space parts two words.
func (p *Page) Space() {
	if p.gap == 0 {
		p.gap = ' '
	}
}

// Break ends a line, except within a cell.
func (p *Page) Break() {
	if p.cells > 0 {
		p.Space()
	} else {
		p.gap = '\n'
	}
}

// Cell opens or closes a cell of a table.
func (p *Page) Cell(open bool) {
	if open {
		p.cells++
	} else {
		p.cells = max(0, p.cells-1)
	}
	if p.gap != '\n' {
		p.gap = '\t'
	}
}

// Row ends a row of a table, and any cell that was left open.
func (p *Page) Row() { p.cells, p.gap = 0, '\n' }

// Len returns the size of the text so far.
func (p *Page) Len() int { return p.text.Len() }

func (p *Page) String() string { return p.text.String() }

// Cell returns a text as a cell of a tab-separated table.
func Cell(text string) string {
	if strings.ContainsAny(text, "\t\r\n\u0085\u2028\u2029") {
		text = strings.Join(strings.Fields(text), " ")
	}
	if strings.Contains(text, `"`) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}
