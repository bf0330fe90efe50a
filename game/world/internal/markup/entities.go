package markup

import (
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Only the entities that can be part of a word or a table need their own character.
// Package html knows all two thousand, and its table is large in the download.
const (
	namedEntities = "amp & lt < gt > quot \" apos ' shy \u00AD zwnj \u200C zwj \u200D lsquo ‘ rsquo ’ ldquo “ rdquo ” bdquo „ laquo « raquo » " +
		"ndash – mdash — minus − hyphen - hellip … middot · euro € pound £ deg ° szlig ß aelig æ AElig Æ oelig œ OElig Œ oslash ø Oslash Ø " +
		"eth ð ETH Ð thorn þ THORN Þ lstrok ł Lstrok Ł dstrok đ Dstrok Đ imath ı inodot ı lmidot ŀ Lmidot Ŀ filig ﬁ fllig ﬂ ordf ª ordm º micro µ"
	greekEntities = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega"
	// accents are what follows the letter in a name such as "eacute".
	accents = "grave \u0300 acute \u0301 circ \u0302 tilde \u0303 macr \u0304 breve \u0306 dot \u0307 uml \u0308 ring \u030A " +
		"dblac \u030B caron \u030C cedil \u0327 ogon \u0328"
)

// entities maps names to characters, and "-acute" and its kin to combining marks.
var entities = sync.OnceValue(func() map[string]string {
	table := map[string]string{"nbsp": "\u00A0", "thinsp": "\u2009"}
	for prefix, list := range map[string]string{"": namedEntities, "-": accents} {
		for fields := strings.Fields(list); len(fields) > 0; fields = fields[2:] {
			table[prefix+fields[0]] = fields[1]
		}
	}
	for i, name := range strings.Fields(greekEntities) {
		table[name], table[strings.ToUpper(name[:1])+name[1:]] = string('α'+rune(i)), string('Α'+rune(i))
	}
	return table
})

// Unescape expands entities. An accented letter may come out decomposed, and a rare sign as a space.
func Unescape(text string) string {
	const longest = 32
	if !strings.Contains(text, "&") {
		return text
	}
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, "&")
		if out.WriteString(before); !found {
			return out.String()
		}
		end := 0
		for end < min(len(after), longest) && isNameByte(after[end]) {
			end++
		}
		rest, closed := strings.CutPrefix(after[end:], ";")
		switch character := entity(after[:end]); {
		case character != "" && (closed || end > 2): // but not the "mu" of "?a=1&mu=2"
			out.WriteString(character)
			text = rest
		case closed && end > 2 && after[0] != '#':
			out.WriteByte(' ')
			text = rest
		default:
			out.WriteByte('&')
			text = after
		}
	}
}

func isNameByte(b byte) bool {
	return b == '#' || b >= '0' && b <= '9' || b|0x20 >= 'a' && b|0x20 <= 'z'
}

func entity(name string) string {
	number, numeric := strings.CutPrefix(name, "#")
	if !numeric {
		if character, ok := entities()[name]; ok || name == "" {
			return character
		}
		if mark, ok := entities()["-"+name[1:]]; ok && name != "sdot" {
			return name[:1] + mark
		}
		return ""
	}
	base := 10
	if number != "" && number[0]|0x20 == 'x' {
		base, number = 16, number[1:]
	}
	switch code, err := strconv.ParseUint(number, base, 21); {
	case err != nil || !utf8.ValidRune(rune(code)):
		return ""
	case code >= 0x80 && code < 0xA0: // old pages mean Windows-1252 by these, and browsers oblige
		return string(charmap.Windows1252.DecodeByte(byte(code)))
	default:
		return string(rune(code))
	}
}
