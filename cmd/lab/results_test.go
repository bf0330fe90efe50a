package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/game/world"
)

func resultsPage(t *testing.T) string {
	t.Helper()
	page, err := os.ReadFile(filepath.Join("..", "..", "docs", "results.md"))
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(page), "\r\n", "\n")
}

func TestEveryExperimentIsOnThePage(t *testing.T) {
	page := resultsPage(t)
	for name := range experiments() {
		if strings.Count(page, openMark+name+" -->") != 1 {
			t.Errorf("the page must mark %s once", name)
		}
	}
}

// The quick experiments stand for all: a change to a protocol or a world shows in them.
func TestThePageIsUpToDate(t *testing.T) {
	want := resultsPage(t)
	path := tempFile(t, "results.md", strings.Replace(want, "| Benford |", "| stale |", 1))
	succeed(t, "results -only generations,huffman,ordered,siege,shared,chain-drops,chain-bits -page", path)
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("docs/results.md is out of date: run `go run ./cmd/lab results` (%v)", err)
	}
}

func TestABrokenPageIsLeftAlone(t *testing.T) {
	for page, cause := range map[string]string{
		openMark + "siege -->\nprose":                                  "lacks",
		openMark + "siege -->\n" + openMark + "book -->\n" + closeMark: "lacks",
		openMark + "weather -->\n" + closeMark:                         "weather",
	} {
		path := tempFile(t, "results.md", page)
		_, diagnostics, status := lab("results", "-page", path)
		if after, _ := os.ReadFile(path); status != 1 || !strings.Contains(diagnostics, cause) || string(after) != page {
			t.Errorf("%q: status %d, diagnostics %q, left %q", page, status, diagnostics, after)
		}
	}
}

func TestUnseenWorldsKeepTheWeightsAndNoneOfThePhrases(t *testing.T) {
	c, err := defaultConfig(world.Default)
	if err != nil {
		t.Fatal(err)
	}
	phrases, err := madeUpPhrases()
	if err != nil {
		t.Fatal(err)
	}
	favourites := map[string]bool{}
	for seed := uint64(1); seed <= unseenWorlds; seed++ {
		w, err := redrawn(c.World, phrases, seed)
		if err != nil {
			t.Fatal(err)
		}
		for i, m := range w.Meanings() {
			if known := c.World.Meaning(i); m.Weight != known.Weight || m.Text == known.Text {
				t.Fatalf("seed %d: %+v stands for %+v", seed, m, known)
			}
		}
		favourites[w.Meaning(0).Text] = true
	}
	if len(favourites) != unseenWorlds {
		t.Errorf("only %d of the worlds differ", len(favourites))
	}
}

// Wherever ε is offered, the docs and the game warn of this. If it ceases to be so, they must change.
func TestEpsilonIsNoBoundWhenPeopleComeAndGo(t *testing.T) {
	for _, protocol := range []string{"nickname", "clipping"} {
		windows := rows(t, "run -epsilon 0.001 -rounds 96000 -every 48000 -event 48000:generations -protocol "+protocol)
		if number(t, windows[0], "error_rate") > 0.001 || number(t, windows[1], "error_rate") < 0.01 {
			t.Errorf("%s: %v", protocol, windows)
		}
	}
}
