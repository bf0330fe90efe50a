package world

import (
	"bytes"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"
)

func fixture(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// TestFilesThatPeopleBring follows testdata/cases/README.md. Where a file may raise a
// question, it checks which one, and that the answer gives the right world.
func TestFilesThatPeopleBring(t *testing.T) {
	questions := map[string]struct {
		problem Problem
		answer  Kind
	}{
		"rank-with-gaps.csv": {ProblemOnlyRanks, KindRanks}, "antconc4-word-rank-ties.csv": {ProblemOnlyRanks, KindRanks},
		"ranks-az-170.csv": {ProblemOnlyRanks, KindRanks}, "finds-id.csv": {ProblemNotCounts, KindLines},
		"zipf-scale.csv": {ProblemNotCounts, ""},
	}
	for _, line := range strings.Split(strings.TrimRight(string(fixture(t, "cases/expected.tsv")), "\n"), "\n")[1:] {
		cells := strings.Split(line, "\t")
		name, counts, absent, mayAsk := cells[0], cells[2], cells[3], cells[4] == "yes"
		t.Run(name, func(t *testing.T) {
			data := fixture(t, "cases/"+name)
			w, report, err := Read(name, bytes.NewReader(data), ReadOptions{})
			if q, asks := questions[name]; asks {
				if !mayAsk || !hasProblem(err, q.problem) {
					t.Fatalf("got %v (%v), want the question %s", err, report, q.problem)
				}
				if q.answer == "" {
					return
				}
				w, report, err = Read(name, bytes.NewReader(data), ReadOptions{Kind: report.Offers[0]})
				if report.Kind != q.answer {
					t.Errorf("the first offer is %s, want %s", report.Kind, q.answer)
				}
			}
			if err != nil {
				t.Fatal(err)
			}
			checkCounts(t, w, counts, absent)
		})
	}
}

func checkCounts(t *testing.T, w *World, counts, absent string) {
	t.Helper()
	weights := map[string]float64{}
	for _, m := range w.Meanings() {
		weights[m.Text] = float64(m.Weight)
	}
	var scale float64
	for pair := range strings.SplitSeq(counts, "|") {
		meaning, count, ok := strings.Cut(pair, "=")
		want, _ := strconv.ParseFloat(count, 64)
		if scale == 0 {
			scale = weights[meaning] / want
		}
		if !ok && w.Meaning(0).Text != meaning || ok && !(math.Abs(weights[meaning]/want/scale-1) < 1e-9) {
			t.Errorf("want %s in %v", pair, weights)
		}
	}
	for meaning := range strings.SplitSeq(absent, "|") {
		if weights[meaning] > 0 {
			t.Errorf("%q is in the world", meaning)
		}
	}
}
