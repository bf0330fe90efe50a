package office

import (
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
	"github.com/babblebrook/babblebrook/game/world/internal/markup"
)

// epub returns a book's chapters in the order of its spine.
func (a *archive) epub() string {
	encrypted := map[string]bool{} // often just the fonts
	for s := a.scan(a.optional("META-INF/encryption.xml")); s.Next(); {
		if s.Name == "cipherreference" && s.Opens {
			encrypted[resolve("", s.Attr("uri"))] = true
		}
	}
	var page extract.Page
	for _, chapter := range a.spine() {
		if encrypted[chapter] {
			a.job.Fail(ErrLocked)
		}
		markup.HTML(a.job, &page, a.part(chapter))
	}
	return page.String()
}

func (a *archive) spine() (chapters []string) {
	var list string
	for s := a.scan(a.part("META-INF/container.xml")); list == "" && s.Next(); {
		if s.Name == "rootfile" {
			list = resolve("", s.Attr("full-path"))
		}
	}
	items := map[string]markup.Token{}
	var order []string
	for s := a.scan(a.part(list)); a.holds(len(items)+len(order)) && s.Next(); {
		if s.Opens && s.Name == "item" {
			items[s.Attr("id")] = s.Token
		} else if s.Opens && s.Name == "itemref" {
			order = append(order, s.Attr("idref"))
		}
	}
	for _, id := range order {
		item, ok := items[id]
		delete(items, id) // a chapter counts once
		switch {
		case !ok, strings.HasPrefix(item.Attr("media-type"), "image/"):
		case slices.Contains(strings.Fields(item.Attr("properties")), "nav"): // the table of contents
			a.job.Omit(extract.Margins, item.Attr("href"))
		default:
			chapters = append(chapters, resolve(list, item.Attr("href")))
		}
	}
	return chapters
}
