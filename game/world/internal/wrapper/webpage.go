package wrapper

import (
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
	"github.com/babblebrook/babblebrook/game/world/internal/markup"
)

// webPage reads HTML: a text that is named so or that opens with one of its tags.
func webPage(job *extract.Job, named bool, text string) (format, said string) {
	head := text[:min(len(text), 64<<10)]
	if (!named || !strings.Contains(head, "<")) && !opensAsHTML(head) {
		return "", text
	}
	if strings.Contains(head, `<div class="history">`) && strings.Contains(head, `<div class="message `) {
		return Chat, telegramPage(job, text)
	}
	return HTML, pageText(job, text)
}

func pageText(job *extract.Job, text string) string {
	var page extract.Page
	markup.HTML(job, &page, text)
	return page.String()
}

// isFragment reports whether a text that does not open as HTML closes several of its tags all the same.
func isFragment(text string) bool {
	head, closed := strings.ToLower(text[:min(len(text), 32<<10)]), 0
	for _, tag := range strings.Fields("p div span a b i em strong li td body") {
		closed += strings.Count(head, "</"+tag+">")
	}
	return closed > 1
}

func opensAsHTML(head string) bool {
	const tags = "html head body meta link title style script div p h1 h2 h3 table ul ol section article main header span a center font"
	if start := strings.TrimSpace(head); len(start) > 14 && strings.EqualFold(start[:14], "<!doctype html") {
		return true
	}
	for s := markup.Scan(&extract.Job{}, head); s.Next(); {
		if s.Name != "" {
			// A list of tags and their counts closes none.
			closes := s.Name == "html" || strings.Contains(head, "</")
			return closes && slices.Contains(strings.Fields(tags), s.Name)
		}
		if strings.TrimSpace(s.Text) != "" {
			break
		}
	}
	return false
}

// telegramPage reads the messages in Telegram's export as HTML.
func telegramPage(job *extract.Job, text string) string {
	var page extract.Page
	for s := markup.Scan(job, text); s.Next(); {
		if s.Name != "div" || !s.Opens {
			continue
		}
		switch class := s.Attr("class"); {
		case class == "from_name":
			s.Omit(extract.Speakers)
		case strings.Contains(class, "date"):
			s.Omit(extract.Times)
		case strings.HasSuffix(class, "details"), strings.HasPrefix(class, "media_wrap"):
			s.Omit(extract.Notices)
		case class == "text":
			for s.Within("div") {
				switch s.Name {
				case "":
					page.Flow(s.Text)
				case "br":
					page.Break()
				}
			}
			page.Break()
		}
	}
	return page.String()
}
