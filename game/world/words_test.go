package world

import (
	"slices"
	"strings"
	"testing"
)

func TestReadWordsKeepsTheOrderOfWhatReadCounts(t *testing.T) {
	const text = "```text\nThe cat's very-very 42 cafe\u0301, THE 猫猫 ΟΔΟΣ.\nThe exhibi-\ntion of it all\n```"
	words, _, err := ReadWords("", strings.NewReader(text), ReadOptions{})
	if want := strings.Fields("the cat's very very café the 猫 猫 οδος the exhibition of it all"); err != nil || !slices.Equal(words, want) {
		t.Fatalf("got %q, %v", words, err)
	}
	w, report, err := Read("", strings.NewReader(text), ReadOptions{})
	if err != nil || report.Entries != len(words) {
		t.Fatalf("Read counts %d words: %v", report.Entries, err)
	}
	for _, m := range w.Meanings() {
		if rest := slices.DeleteFunc(slices.Clone(words), func(s string) bool { return s != m.Text }); len(rest) != int(m.Weight) {
			t.Errorf("Read counts %q %d times", m.Text, m.Weight)
		}
	}
	for text, cause := range map[string]string{"cat,3\ndog,2\n": "table", "": "empty"} {
		if _, _, err := ReadWords("", strings.NewReader(text), ReadOptions{}); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q gives %v", text, err)
		}
	}
}
