package raffle_test

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"math/bits"
	"os"
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/codectest"
	"github.com/babblebrook/babblebrook/codec/isolate"
	"github.com/babblebrook/babblebrook/codec/raffle"
)

var update = flag.Bool("update", false, "rewrite the golden file")

func TestConformance(t *testing.T) {
	if err := codectest.TestProtocol(raffle.Protocol); err != nil {
		t.Fatal(err)
	}
}

func newLanguage(t *testing.T, c codec.Config) *codec.Language {
	t.Helper()
	c.Protocol = raffle.Protocol
	l, err := codec.New(c)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// Saved villages are replayed from their seeds, so a change to any of these bits breaks them.
func TestGoldenWords(t *testing.T) {
	var out strings.Builder
	for _, c := range []codec.Config{{Epsilon: 0.05}, {Epsilon: 0.5, HalfLife: 400}, {Epsilon: 1e-9}} {
		fmt.Fprintf(&out, "ε %v, half-life %d\n", c.Epsilon, c.HalfLife)
		l, digest := newLanguage(t, c), sha256.New()
		people := []*codec.Villager{l.NewVillager(0), l.NewVillager(1), l.NewVillager(2), l.NewVillager(3)}
		for round := uint64(1); round <= 1<<14; round++ {
			dice := isolate.Scramble(round)
			speaker, listener := dice%4, (dice%4+1+dice>>8%3)%4
			// Each doubling of the rank is about as likely as the last.
			meant := fmt.Sprint("thing number ", dice>>56>>(dice>>16%8))
			word, err := people[speaker].Encode(meant, codec.Anyone)
			if err != nil {
				t.Fatal(err)
			}
			heard, _ := people[listener].Decode(word, codec.Anyone)
			line := fmt.Sprintf("%d %d>%d %q %v %q\n", round, speaker, listener, meant, word, heard)
			fmt.Fprint(digest, line)
			if bits.OnesCount64(round) <= 2 && round > 1000 && round%256 == 0 {
				out.WriteString(line)
			}
			if round == 10_000 {
				people[1] = l.NewVillager(4)
			}
		}
		fmt.Fprintf(&out, "all rounds %x\n", digest.Sum(nil))
	}
	const path = "testdata/raffle.golden"
	if *update {
		if err := os.WriteFile(path, []byte(out.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if out.String() != strings.ReplaceAll(string(want), "\r\n", "\n") {
		t.Errorf("the words differ from %s; if that is meant, run go test -update. Got:\n%s", path, &out)
	}
}

// Tallies cannot tell two equal favourites apart, so their tickets must.
func TestEqualFavouritesGetShortWords(t *testing.T) {
	const worlds = 40
	l, total := newLanguage(t, codec.Config{Epsilon: 0.05}), 0
	for id := range worlds {
		v := l.NewVillager(id)
		tallies := []codec.Tally{{Meaning: fmt.Sprint("one ", id), Count: 2000}, {Meaning: fmt.Sprint("other ", id), Count: 2000}}
		for i := range 20 {
			tallies = append(tallies, codec.Tally{Meaning: fmt.Sprint("lesser ", i, id), Count: 200})
		}
		if err := v.LearnAll(tallies); err != nil {
			t.Fatal(err)
		}
		for _, favourite := range tallies[:2] {
			total += v.Preview(favourite.Meaning, codec.Anyone).Bits.Len()
		}
	}
	if mean := float64(total) / (2 * worlds); mean > 4.5 {
		t.Errorf("a favourite takes %.2f bits", mean)
	}
}

func TestAnExplanationCoversTheWordAndPutsTheWinnerFirst(t *testing.T) {
	v := newLanguage(t, codec.Config{Epsilon: 0.05}).NewVillager(0)
	var tallies []codec.Tally
	for rank := int64(1); rank <= 60; rank++ {
		tallies = append(tallies, codec.Tally{Meaning: fmt.Sprint("thing number ", rank), Count: 2000 / rank})
	}
	if err := v.LearnAll(tallies); err != nil {
		t.Fatal(err)
	}
	for _, tally := range tallies {
		word := v.Preview(tally.Meaning, codec.Anyone).Bits
		x := v.Explain(word, codec.Anyone)
		if !x.Short || x.Fields[len(x.Fields)-1].End != word.Len() || len(x.Candidates) > 8 {
			t.Fatalf("%v: %+v", word, x)
		}
		if first := x.Candidates[0]; first.Meaning != tally.Meaning || first.Count != tally.Count || first.Weight != 1 {
			t.Errorf("%v stands for %v, but the winner is %+v", word, tally, first)
		}
	}
}
