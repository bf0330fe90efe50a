package markup

import (
	"html"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"
)

func TestEntitiesAgreeWithPackageHTML(t *testing.T) {
	texts := strings.Fields("&eacute; &Ccaron; &odblac; &aogon; &Idot; &scedil; &ntilde; &#233; &#xE9; &#146; &nbsp &amp;amp; R&D a&b; & &; &#;")
	for name := range entities() {
		if name[0] != '-' && name != "Sigmaf" && name != "hyphen" {
			texts = append(texts, "a&"+name+";b")
		}
	}
	for _, text := range texts {
		if got, want := norm.NFC.String(Unescape(text)), html.UnescapeString(text); got != want {
			t.Errorf("%s gave %q, want %q", text, got, want)
		}
	}
	if got := Unescape("a&rarr;b"); got != "a b" {
		t.Errorf("a rare sign gave %q", got)
	}
}
