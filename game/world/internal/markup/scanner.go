// Package markup reads HTML and XML. It forgives what browsers forgive, expands no
// entity that a file defines, and adds far less to the download than encoding/xml
// and x/net/html would.
package markup

import (
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

const space = " \t\r\n"

// Token is a tag, or the text between two.
type Token struct {
	Name        string // in lower case and without its prefix; empty for text
	Opens, Ends bool   // both for <br/>
	Text        string // with entities expanded; of a tag, as it was written
}

// Attr returns the value of an attribute, which is named in lower case and without its prefix.
func (t Token) Attr(name string) string {
	for rest := t.Text; ; {
		key, value, ok := strings.Cut(rest, "=")
		if value = strings.TrimLeft(value, space); !ok || value == "" {
			return ""
		}
		ends := space + ">"
		if value[0] == '"' || value[0] == '\'' {
			ends, value = value[:1], value[1:]
		}
		end := strings.IndexAny(value, ends)
		if end < 0 {
			return ""
		}
		key = strings.TrimRight(key, space)
		if strings.EqualFold(key[strings.LastIndexAny(key, space+":")+1:], name) {
			return Unescape(value[:end])
		}
		rest = value[end+1:]
	}
}

// Scanner splits a document into tokens, and passes over comments and declarations.
type Scanner struct {
	Token
	job  *extract.Job
	rest string
}

// Scan returns a scanner that stands before a document's first token.
func Scan(job *extract.Job, document string) *Scanner {
	return &Scanner{job: job, rest: document}
}

// Next moves to the next token, and reports whether there is one.
func (s *Scanner) Next() bool {
	for s.rest != "" && s.job.Err == nil {
		switch rest := s.rest; {
		case strings.HasPrefix(rest, "<!--"):
			s.through("-->")
		case strings.HasPrefix(rest, "<![CDATA["):
			s.Token = Token{Text: s.through("]]>")[len("<![CDATA["):]}
			return true
		case strings.HasPrefix(rest, "<!"), strings.HasPrefix(rest, "<?"):
			s.through(">")
		case StartsTag(rest):
			s.tag()
			return true
		default:
			end := strings.IndexByte(rest[1:], '<') + 1
			if end == 0 {
				end = len(rest)
			}
			s.Token = Token{Text: Unescape(s.take(end))}
			return true
		}
	}
	return false
}

// StartsTag reports whether a text begins as a tag does, unlike "< 5" or "<3".
func StartsTag(text string) bool {
	name, ok := strings.CutPrefix(text, "<")
	name = strings.TrimPrefix(name, "/")
	return ok && name != "" && name[0]|0x20 >= 'a' && name[0]|0x20 <= 'z'
}

func (s *Scanner) take(size int) string {
	taken := s.rest[:size]
	s.rest = s.rest[size:]
	s.job.Step(size)
	return taken
}

// through returns what comes before an end mark, and moves past the mark.
func (s *Scanner) through(mark string) string {
	before, _, _ := strings.Cut(s.rest, mark)
	s.take(min(len(before)+len(mark), len(s.rest)))
	return before
}

func (s *Scanner) tag() {
	end := 1
	for ; end < len(s.rest) && s.rest[end] != '>'; end++ {
		if c := s.rest[end]; (c == '"' || c == '\'') && s.rest[end-1] == '=' {
			value, _, _ := strings.Cut(s.rest[end+1:], s.rest[end:end+1])
			end += len(value) + 1
		}
	}
	text := s.take(min(end+1, len(s.rest)))
	name, closing := strings.CutPrefix(text[1:], "/")
	if i := strings.IndexAny(name, space+"/>"); i >= 0 {
		name = name[:i]
	}
	if _, local, ok := strings.Cut(name, ":"); ok && local != "" {
		name = local
	}
	s.Token = Token{Name: strings.ToLower(name), Opens: !closing, Ends: closing || strings.HasSuffix(text, "/>"), Text: text}
}

// Within moves to the next token inside the element of the given name, which must
// be open and may not hold another of its name. It is false at the element's end.
func (s *Scanner) Within(name string) bool {
	ended := func() bool { return s.Name == name && s.Ends }
	return !ended() && s.Next() && !ended()
}

// Content moves to the end of the element that has just opened, and returns its text.
func (s *Scanner) Content() string {
	var text strings.Builder
	for name, depth := s.Name, 0; ; {
		switch {
		case s.Name == "":
			text.WriteString(s.Text)
		case s.Name == name && !s.Ends:
			depth++
		case s.Name == name && !s.Opens:
			depth--
		}
		if depth <= 0 || !s.Next() {
			return text.String()
		}
	}
}

// Omit passes over the element that has just opened, and notes it if it has any text.
func (s *Scanner) Omit(part extract.Part) {
	if text := strings.TrimSpace(s.Content()); text != "" {
		s.job.Omit(part, text)
	}
}

// raw returns the content of a script or the like, in which "<" opens no tag.
func (s *Scanner) raw() string {
	end := 0
	for !s.Ends && end < len(s.rest) {
		before, after, _ := strings.Cut(s.rest[end:], "</")
		if end += len(before); len(after) >= len(s.Name) && strings.EqualFold(after[:len(s.Name)], s.Name) {
			break
		}
		end = min(end+2, len(s.rest))
	}
	return s.take(end)
}
