package village

import (
	"bytes"
	"errors"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/world"
)

func fixture(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func golden(t *testing.T, name, got string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(filepath.Join("testdata", name), []byte(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if got != fixture(t, name) {
		t.Errorf("%s differs; got\n%.600s", name, got)
	}
}

func ownRecord(t *testing.T) Record {
	t.Helper()
	// It has a built-in world's name, which must not be taken on trust.
	w, err := world.New("village", []world.Meaning{
		{Text: "café", Weight: 50}, {Text: "<b>\"l'eau\"</b>", Weight: 20}, {Text: "the tale", Label: "dragon", Picture: "dragon", Weight: 7},
	})
	if err != nil {
		t.Fatal(err)
	}
	r := busyRecord(codec.UncertainTight)
	r.Config.World, r.Config.Skew = w, nil
	return r
}

// If these change, villages that people have saved play differently: that needs a new version.
func TestVersionOneFixtures(t *testing.T) {
	link, err := replayed(t, busyRecord(codec.UncertainTight), 500).Record().Link()
	if err != nil || url.QueryEscape(link) != link {
		t.Fatalf("link %q, error %v", link, err)
	}
	golden(t, "v1.link", link+"\n")
	file, err := replayed(t, ownRecord(t), 500).Record().File()
	if err != nil {
		t.Fatal(err)
	}
	golden(t, "v1.village.json", string(file))

	linked, err := ParseLink(fixture(t, "v1.link"))
	if err != nil {
		t.Fatal(err)
	}
	golden(t, "v1.link.next", nextRounds(replayed(t, linked, 500)))
	filed, err := ReadFile(strings.NewReader(fixture(t, "v1.village.json")))
	if err != nil {
		t.Fatal(err)
	}
	golden(t, "v1.village.next", nextRounds(replayed(t, filed, 500)))
}

func TestLinksInAddresses(t *testing.T) {
	link := strings.TrimSpace(fixture(t, "v1.link"))
	for _, address := range []string{"https://example.org/a/?village=" + link + "&lang=de", " file:///b.html?mute=1#village=" + link + "\n"} {
		if r, err := ParseLink(address); err != nil || r.Rounds != 3000 {
			t.Errorf("%.40s: %v", address, err)
		}
	}
}

func TestBadLinks(t *testing.T) {
	link := strings.TrimSpace(fixture(t, "v1.link"))
	for i := range link {
		if _, err := ParseLink(link[:i]); !errors.Is(err, ErrDamaged) {
			t.Fatalf("cut to %d: %v", i, err)
		}
		if _, err := ParseLink(link[:i] + string(link[i]^1) + link[i+1:]); !errors.Is(err, ErrDamaged) {
			t.Fatalf("changed at %d: %v", i, err)
		}
	}
	if _, err := ParseLink("4.anything"); !errors.Is(err, ErrNewer) {
		t.Errorf("newer: %v", err)
	}
	if _, err := ParseLink(link + strings.Repeat("A", MaxLinkBytes)); !errors.Is(err, ErrOversized) {
		t.Errorf("oversized: %v", err)
	}
	if _, err := ownRecord(t).Link(); !errors.Is(err, ErrOwnWorld) {
		t.Errorf("own world: %v", err)
	}
	v := newVillage(t, Config{})
	for v.Apply(Event{Kind: EventRepair}) == nil {
		v.Run(1)
	}
	if _, err := v.Record().Link(); !errors.Is(err, ErrOversized) || len(v.Events()) != MaxEvents {
		t.Errorf("%d events: %v", len(v.Events()), err)
	}
}

func TestFilesAsEditorsSaveThem(t *testing.T) {
	file := fixture(t, "v1.village.json")
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(file)
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{"mark": "\uFEFF" + file, "CRLF": strings.ReplaceAll(file, "\n", "\r\n"), "UTF-16": wide} {
		r, err := ReadFile(iotest.OneByteReader(strings.NewReader(text)))
		if again, _ := r.File(); err != nil || string(again) != file || !IsFile([]byte(text)) {
			t.Errorf("%s: error %v, IsFile %v", name, err, IsFile([]byte(text)))
		}
	}
	if IsFile([]byte("meaning,weight\n\"babblebrook-village\",3\n")) {
		t.Error("a table was taken for a village")
	}
}

func TestAnEndlessWorldNameIsCut(t *testing.T) {
	w, err := world.New(strings.Repeat("é", 5000), []world.Meaning{{Text: "a", Weight: 1}})
	if err != nil {
		t.Fatal(err)
	}
	file, err := Record{Config: Config{World: w}}.File()
	if err != nil {
		t.Fatal(err)
	}
	r, err := ReadFile(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	if name := r.Config.World.Name(); name != strings.Repeat("é", 255) {
		t.Errorf("the name has %d bytes", len(name))
	}
}

func TestBadFiles(t *testing.T) {
	file := fixture(t, "v1.village.json")
	for i := range len(file) - 1 {
		if _, err := ReadFile(strings.NewReader(file[:i])); !errors.Is(err, ErrDamaged) {
			t.Fatalf("cut to %d: %v", i, err)
		}
	}
	for _, test := range []struct {
		old, changed string
		kind         error
		cause        string
	}{
		{`"version": 1,`, `"version": 4, "events": "another way",`, ErrNewer, "version 4"},
		{`"uncertain-tight"`, `"their.own"`, ErrUnknownProtocol, `lacks: "their.own"`},
		{`"uncertain-tight"`, `"their.own"`, ErrDamaged, "nickname"},
		{`"players": 9,`, ``, ErrDamaged, `"players" is missing`},
		{`"players": 9`, `"players": "nine"`, ErrDamaged, `"players"`},
		{`"players": 9`, `"players": 1`, ErrDamaged, "not 1"},
		{`"players": 9`, `"players": 9, "players": 10`, ErrDamaged, `"players"`},
		{`"half_life"`, `"halflife"`, ErrDamaged, "halflife"},
		{`"rounds": 3000`, `"rounds": 2000`, ErrDamaged, "event 12"},
		{`"kind":"crier"`, `"kind":"flood"`, ErrDamaged, "event 6"},
		{`"weight":20`, `"weight":-20`, ErrDamaged, "meaning 2"},
		{`café`, "caf\xe9", ErrDamaged, "UTF-8"},
		{`babblebrook-village`, `other`, ErrDamaged, "not a village file"},
		{"\n}\n", "\n}\n{}", ErrDamaged, "follows"},
		{`"events": [`, `"events": [` + strings.Repeat("{},", MaxEvents), ErrOversized, "events"},
	} {
		_, err := ReadFile(strings.NewReader(strings.Replace(file, test.old, test.changed, 1)))
		if !errors.Is(err, test.kind) || !strings.Contains(err.Error(), test.cause) {
			t.Errorf("%.40s: got %v, want %q about %s", test.changed, err, test.kind, test.cause)
		}
	}
}

func TestReadingStopsWhenCancelledOrEndless(t *testing.T) {
	cancelled := errors.New("cancelled")
	if _, err := ReadFile(io.MultiReader(strings.NewReader(`{"format": `), iotest.ErrReader(cancelled))); !errors.Is(err, cancelled) || errors.Is(err, ErrDamaged) {
		t.Errorf("cancelled: %v", err)
	}
	if _, err := ReadFile(strings.NewReader(`{"world": "` + strings.Repeat("a", MaxFileBytes))); !errors.Is(err, ErrOversized) {
		t.Errorf("oversized: %v", err)
	}
}

func TestReplayShowsProgress(t *testing.T) {
	replay, err := NewReplay(busyRecord(codec.Static))
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []float64{0.4, 0.8, 1} {
		if _, err := replay.Advance(1200); err != nil || replay.Progress() != want || replay.Done() != (want == 1) {
			t.Fatalf("progress %v, want %v; error %v", replay.Progress(), want, err)
		}
	}
	if v := replay.Village(); len(v.Events()) != len(everyEvent()) || replay.MostPlayers() != v.Status().Players {
		t.Errorf("%d events; at most %d players, and now %+v", len(v.Events()), replay.MostPlayers(), v.Status())
	}
}

// checkRead holds for whatever a reader returns: a typed error, or a village that plays.
func checkRead(t *testing.T, r Record, err error) {
	if err != nil {
		if !errors.Is(err, ErrDamaged) && !errors.Is(err, ErrOversized) && !errors.Is(err, ErrNewer) {
			t.Fatalf("untyped error %v", err)
		}
		return
	}
	replay, err := NewReplay(r)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := replay.Advance(500); err != nil && !errors.Is(err, ErrDamaged) {
		t.Fatal(err)
	}
	file, err := r.File()
	if err != nil {
		t.Fatal(err)
	}
	again, err := ReadFile(bytes.NewReader(file))
	if second, _ := again.File(); err != nil || !bytes.Equal(file, second) {
		t.Fatalf("the file does not survive a second reading: %v", err)
	}
}

func FuzzReadFile(f *testing.F) {
	f.Add(fixture(f, "v1.village.json"))
	f.Add(fixture(f, "v2.village.json"))
	f.Add(fixture(f, "v3.village.json"))
	f.Add(`{"format":"babblebrook-village","version":4}`)
	f.Fuzz(func(t *testing.T, file string) {
		r, err := ReadFile(strings.NewReader(file))
		checkRead(t, r, err)
	})
}

// The bytes are tried both as they are and with a true checksum, to get past that.
func FuzzParseLink(f *testing.F) {
	for _, link := range []string{fixture(f, "v1.link"), fixture(f, "v2.link"), fixture(f, "v3.link")} {
		_, body, err := unwrapLink(link)
		if err != nil {
			f.Fatal(err)
		}
		f.Add([]byte(link))
		f.Add(body)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, link := range []string{string(data), wrapLink(1, data), wrapLink(2, data), wrapLink(3, data)} {
			r, err := ParseLink(link)
			checkRead(t, r, err)
		}
	})
}
