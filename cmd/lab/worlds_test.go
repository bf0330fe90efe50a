package main

import (
	"strings"
	"testing"
)

// TestAQuestionNamesTheFlagThatAnswersIt gives each file an answer that its refusal offers.
func TestAQuestionNamesTheFlagThatAnswersIt(t *testing.T) {
	for _, c := range []struct{ file, answer, top string }{
		{"word,rank\nof,2\nthe,1\n", "-world-kind ranks", "the"},
		{"ID,Object\n1043,axe\n2210,pot\n2211,pot\n", "-world-kind lines", "pot"},
		{"Object,Count,Weight\npot,9,2\naxe,1,70\n", "-weight-column 2", "pot"},
		{"en,de,count\ntea,Tee,3\njam,Mus,2\npot,Topf,1\n", "-meaning-column 2", "Tee"},
		{"\xF0\xFB\xE1\xE0,2\n", "-encoding windows-1251", "рыба"},
		{"a;56\nb;1.234\n", "-decimal comma", "b"},
		{"7 It rained.\n9 It snowed.\n2 It froze.\n", "-world-kind text", "it"},
	} {
		args := []string{"world", "-format", "csv", "-world", tempFile(t, "list.csv", c.file)}
		if _, diagnostics, status := lab(args...); status != 1 || !strings.Contains(diagnostics, "\n  "+c.answer+"  ") {
			t.Errorf("%q: status %d, diagnostics %q", c.file, status, diagnostics)
		}
		if out, diagnostics, _ := lab(append(args, strings.Fields(c.answer)...)...); !strings.HasPrefix(out, "meaning,probability\n"+c.top+",") {
			t.Errorf("%q with %s: %q, %q", c.file, c.answer, out, diagnostics)
		}
	}
}

func TestASheetIsChosenAndTheRestReported(t *testing.T) {
	_, diagnostics, status := lab("world", "-sheet", "2", "-world", "../../game/world/testdata/office/calc.xlsx")
	if status != 0 || !strings.Contains(diagnostics, `sheet "Finds"`) || !strings.Contains(diagnostics, "left out sheets") {
		t.Errorf("status %d, diagnostics %q", status, diagnostics)
	}
}
