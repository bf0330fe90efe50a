package markup

import (
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

// HTML adds to a page the text that a browser would show, without the menus.
func HTML(job *extract.Job, page *extract.Page, document string) {
	preformatted, afterLink := false, false
	for s := Scan(job, document); s.Next(); {
		if s.Name == "a" && afterLink {
			page.Space()
		}
		afterLink = s.Name == "a" && s.Ends
		switch {
		case s.Name == "" && preformatted:
			page.Write(s.Text)
		case s.Name == "":
			page.Flow(s.Text)
		case s.Opens && (s.Name == "script" || s.Name == "style"):
			if code := strings.TrimSpace(s.raw()); code != "" {
				job.Omit(extract.Code, code)
			}
		case s.Opens && isMargin(s.Token):
			if s.Name != "rt" && s.Name != "rp" { // these stand within a word
				page.Space()
			}
			s.Omit(extract.Margins)
		default:
			job.Omit(extract.Tags, s.Text)
			if s.Name == "pre" {
				preformatted = !s.Ends
			}
			lay(page, s.Token)
		}
	}
	page.Row()
}

func isMargin(t Token) bool {
	switch t.Name {
	case "title", "nav", "footer", "noscript", "template", "svg", "select", "button", "iframe", "annotation", "rt", "rp":
		return true
	case "div", "span", "section", "ul", "aside":
		style := strings.ReplaceAll(t.Attr("style"), " ", "")
		return t.Attr("role") == "navigation" || t.Attr("type") == "pagebreak" || strings.Contains(style, "display:none") ||
			strings.HasSuffix(t.Text, " hidden>") || t.Attr("hidden") != ""
	}
	return false
}

// lay does to a page what a tag does to the layout.
func lay(page *extract.Page, t Token) {
	switch t.Name {
	case "a", "abbr", "b", "bdi", "big", "cite", "code", "del", "dfn", "em", "font", "i", "ins", "kbd", "mark", "nobr",
		"q", "rb", "ruby", "s", "small", "span", "strong", "sub", "time", "tt", "u", "var", "wbr": // a word goes on through these
	case "sup", "img":
		page.Space()
	case "td", "th":
		page.Cell(!t.Ends)
	case "tr", "table":
		page.Row()
	default:
		page.Break()
	}
}
