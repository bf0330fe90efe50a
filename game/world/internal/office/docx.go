package office

import (
	"path"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
	"github.com/babblebrook/babblebrook/game/world/internal/markup"
)

// link leads from one part of a Microsoft Office file to another.
type link struct{ id, kind, target string }

// links returns those of a part, or with "" those of the whole file.
func (a *archive) links(part string) []link {
	var links []link
	folder, name := path.Split(part)
	for s := a.scan(a.optional(folder + "_rels/" + name + ".rels")); a.holds(len(links)) && s.Next(); {
		if s.Name == "relationship" && s.Opens {
			links = append(links, link{s.Attr("id"), path.Base(s.Attr("type")), resolve(part, s.Attr("target"))})
		}
	}
	return links
}

// mainPart names the document or workbook in a Microsoft Office file.
func (a *archive) mainPart() string {
	for _, l := range a.links("") {
		if l.kind == "officeDocument" {
			return l.target
		}
	}
	for _, usual := range []string{"word/document.xml", "xl/workbook.xml"} {
		if a.has(usual) {
			return usual
		}
	}
	return ""
}

// docx returns the body of a Word document, with its tracked changes accepted.
func (a *archive) docx(main string) string {
	text := a.wordText(a.part(main))
	for _, l := range a.links(main) {
		switch l.kind {
		case "header", "footer", "footnotes", "endnotes", "comments":
			for line := range strings.Lines(a.wordText(a.optional(l.target))) {
				if line = strings.TrimSpace(line); line != "" {
					a.job.Omit(extract.Margins, line)
				}
			}
		}
	}
	return text
}

func (a *archive) wordText(document string) string {
	var page extract.Page
	hidden := false
	for s := a.scan(document); s.Next(); {
		switch s.Name {
		case "p", "br", "cr":
			page.Break()
		case "tc":
			page.Cell(!s.Ends)
		case "tr":
			page.Row()
		case "r":
			hidden = false
		case "vanish":
			hidden = s.Opens && isOn(s.Token) || hidden
		case "t":
			if hidden {
				s.Omit(extract.Margins)
			} else {
				page.Write(s.Content())
			}
		case "tab", "ptab":
			if s.Opens {
				page.Write("\t")
			}
		case "nobreakhyphen":
			page.Write("-")
		case "del", "movefrom", "rt":
			s.Omit(extract.Margins)
		case "ppr", "fallback": // tab stops, and a second copy of each text box
			s.Content()
		}
	}
	return page.String()
}

func isOn(t markup.Token) bool {
	value := t.Attr("val")
	return value != "0" && value != "false" && value != "off"
}
