// Package wrapper takes what was said out of subtitles, chats, web pages and the
// like. It knows each format by a firm sign, and notes all that it leaves out.
// A text must have "\n" for its line ends.
package wrapper

import (
	"cmp"
	"path"
	"regexp"
	"strings"
	"sync"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

// The formats. Their names are keys of translations.
const (
	HTML       = "html"
	Gutenberg  = "gutenberg"
	Subtitles  = "subtitles"
	Chat       = "chat"
	Transcript = "transcript"
	Verses     = "verses"
	Markdown   = "markdown"
)

// Formats lists every format.
func Formats() []string {
	return []string{HTML, Gutenberg, Subtitles, Chat, Transcript, Verses, Markdown}
}

// A reader returns the format of a text and what is said in it, or no format if the text is not its kind.
type reader func(job *extract.Job, text string) (format, said string)

// Page returns the text of a web page or a chat in JSON. Any other text comes back with no format.
func Page(job *extract.Job, name, text string) (format, said string) {
	before := len(job.Omitted)
	if format, said = jsonChat(job, text); format != "" {
		return format, said
	}
	job.Omitted = job.Omitted[:before]          // it may have begun on a damaged one
	if hasExtension(name, ".md", ".markdown") { // it may well open with a tag
		return "", text
	}
	return webPage(job, hasExtension(name, ".html", ".htm", ".xhtml"), text)
}

// Speech unwraps the formats whose times and numbers would pass for a table's.
// Any other text comes back with no format.
func Speech(job *extract.Job, text string) (format, said string) {
	book, text := gutenberg(job, text)
	for _, read := range []reader{subtitles, subStation, csvChat, timed, verses} {
		if format, said = read(job, text); format != "" {
			return cmp.Or(book, format), said
		}
	}
	return book, text
}

// Prose unwraps the formats that may hold a table, and so are tried once a text is
// known to be none. Any other text comes back with no format.
func Prose(job *extract.Job, name, text string) (format, said string) {
	if hasExtension(name, ".md", ".markdown") || isMarkdown(text) {
		return Markdown, markdown(job, text)
	}
	if isFragment(text) {
		return HTML, pageText(job, text)
	}
	return dialogue(job, text)
}

func hasExtension(name string, extensions ...string) bool {
	for _, extension := range extensions {
		if strings.EqualFold(path.Ext(name), extension) {
			return true
		}
	}
	return false
}

// pattern is a regular expression that is compiled when first needed, and not as the game starts.
type pattern func() *regexp.Regexp

func compile(expression string) pattern {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// find matches the start of a line, so that a long line costs no more than a short one.
func (p pattern) find(line string) []string {
	const longest = 240
	return p().FindStringSubmatch(line[:min(len(line), longest)])
}

func (p pattern) matches(line string) bool { return p.find(line) != nil }

// count returns how many of the lines pass a test.
func count(lines []string, test func(string) bool) (n int) {
	for _, line := range lines {
		if test(line) {
			n++
		}
	}
	return n
}

// rewrite passes each trimmed line of a text, and the next, through a function. Lines keep their numbers.
func rewrite(job *extract.Job, text string, said func(line, next string) string) string {
	var out strings.Builder
	out.Grow(len(text) + 1)
	for line, next := range job.Lines(text) {
		out.WriteString(said(strings.TrimSpace(line), strings.TrimSpace(next)))
		out.WriteByte('\n')
	}
	return out.String()
}
