package world

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/babblebrook/babblebrook/game/world/internal/wrapper"
)

// groupSpace stands for any no-break space after a digit. It may group
// thousands, and so must not be taken for the space between columns.
const groupSpace = '\u00A0'

// normaliser collects text while removing the differences that an editor does not show:
// line ends, kinds of space and apostrophe, invisible marks and colour codes.
type normaliser struct {
	text     strings.Builder
	previous rune
	inColour bool // within a terminal's escape sequence
	hyphen   bool // a soft hyphen came last, but for spaces
	bracket  bool // the line has had a "]", as a chat's has before its speaker
	visible  bool // something other than white space has been added
}

func (t *normaliser) add(r rune) {
	const escape = 0x1B
	previous := t.previous
	t.previous = r
	switch {
	case previous == escape && r == '[':
		t.inColour = true
	case t.inColour && r > ' ':
		t.inColour = r < '@'
	case r > ' ' && r < 0x7F:
		t.text.WriteByte(byte(r))
		t.visible, t.hyphen, t.bracket = true, false, t.bracket || r == ']'
	case r == escape, r == '\n' && previous == '\r':
	case r == '\n', r == '\r', r == 0x85, r == '\u2028', r == '\u2029':
		if t.hyphen {
			t.text.WriteString(softHyphen)
		}
		t.text.WriteByte('\n')
		t.inColour, t.hyphen, t.bracket = false, false, false
	case r == ' ', r == '\t':
		t.text.WriteByte(byte(r))
	case unicode.IsSpace(r), unicode.IsControl(r), r == '\u200B':
		if isDigit(previous) && (r == groupSpace || r >= '\u2007' && r <= '\u202F') {
			t.text.WriteRune(groupSpace)
		} else {
			t.text.WriteByte(' ')
		}
	default:
		t.addUncommon(r)
	}
}

func (t *normaliser) addUncommon(r rune) {
	switch t.hyphen = r == '\u00AD'; {
	case r == wrapper.NoticeMark && t.bracket && strings.HasSuffix(t.text.String(), ": "):
		t.text.WriteRune(r)
	case r == '\uFEFF', r == '\u00AD', r == '\u2060', r == '\u200E', r == '\u200F', r >= '\u202A' && r <= '\u202E', r >= '\u2066' && r <= '\u2069':
		return // byte-order marks, soft hyphens and marks of direction
	case r == '’', r == '‘', r == 'ʼ', r == '´', r == '׳':
		t.text.WriteByte('\'')
	case r == '\u2010', r == '\u2011', r == '−':
		t.text.WriteByte('-')
	case r == 'ŀ', r == 'Ŀ': // Catalan l·l has a letter of its own for the first half
		t.text.WriteString(norm.NFKC.String(string(r)))
	case r >= '！' && r <= '～', r >= 'ﬀ' && r <= 'ﬆ': // full-width forms and ligatures
		t.text.WriteString(norm.NFKC.String(string(r)))
	default:
		t.text.WriteRune(r)
	}
	t.visible = true
}

func isDigit[T byte | rune](c T) bool { return c >= '0' && c <= '9' }

// collapseSpaces trims a text and makes each run of white space in it one space.
func collapseSpaces(text string) string {
	const groupSpaceLead = 0xC2 // its first byte
	text = strings.TrimSpace(text)
	for i := range len(text) {
		if c := text[i]; c < ' ' || c == groupSpaceLead || c == ' ' && text[i-1] == ' ' {
			return strings.Join(strings.Fields(text), " ")
		}
	}
	return text
}

// compose joins letters and their accents, which macOS stores apart.
func compose(text string) string {
	if isASCII(text) {
		return text
	}
	return norm.NFC.String(text)
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
