package exhibit_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/babblebrook/babblebrook/game/internal/app/exhibit"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
)

func file(data []byte) host.File {
	f := playtest.File("hall.json", data)
	f.Beside = func(path string) (*host.File, error) {
		if path == "bad.csv" {
			return new(playtest.File(path, []byte("meaning,weight\npot,3\npan,-1\n"))), nil
		}
		if path == "ranks.csv" {
			return new(playtest.File(path, []byte("word;rank\nsu;2\n\xFD\xFE\xFDk;1\n"))), nil
		}
		if path != "finds.csv" {
			return nil, os.ErrNotExist
		}
		data, err := os.ReadFile("testdata/finds.csv")
		return new(playtest.File(path, data)), err
	}
	return f
}

func TestVersion1ReadsHoweverItWasSaved(t *testing.T) {
	plain, err := os.ReadFile("testdata/exhibit-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(plain)
	if err != nil {
		t.Fatal(err)
	}
	windows := []byte("\ufeff" + strings.ReplaceAll(string(plain), "\n", "\r\n"))
	for _, data := range [][]byte{plain, wide, windows} {
		s, err := exhibit.Read(file(data))
		if err != nil {
			t.Fatal(err)
		}
		if s.Language != "en" || !slices.Equal(s.Chapters, []int{1, 3, 4}) || *s.Volume != 40 || *s.Idle != 90 || !s.LargeText ||
			s.World.Len() != 8 || s.World.Meaning(0).Text != "amphora" {
			t.Errorf("got %+v", s)
		}
	}
}

func TestSettingsAnswerTheReader(t *testing.T) {
	data, err := os.ReadFile("testdata/exhibit-v1-answers.json")
	if err != nil {
		t.Fatal(err)
	}
	s, err := exhibit.Read(file(data))
	if err != nil || s.World.Meaning(0).Text != "ışık" || !strings.Contains(s.Report, "skipped line 1 (header)") {
		t.Errorf("got %+v, error %v", s, err)
	}
	for settings, want := range map[string]string{
		`"world": "ranks.csv"`:                             `"encoding": "windows-1254"  reads "ışık"`,
		`"world": "ranks.csv", "encoding": "Windows-1254"`: `"weight-column": 2  takes`,
		`"world-kind": "poem"`:                             "choose from text, table",
		`"sheet": 1.5`:                                     "sheet cannot be 1.5",
	} {
		if _, err := exhibit.Read(file([]byte(`{"version": 1, ` + settings + "}"))); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", settings, err, want)
		}
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"":                                   "empty",
		"[1]":                                "in braces",
		"{\n\"version\": 1,\n}":              "line 3",
		"{“version”: 1}":                     "straight",
		`{"idle": 5}`:                        `"version": 1`,
		`{"version": 2, "colour": "red"}`:    "version 2",
		`{"version": 1, "volumen": 3}`:       `no setting "volumen"`,
		`{"version": 1, "volume": 0.5}`:      "volume cannot be 0.5",
		`{"version": 1, "volume": null}`:     "from 0 to 100",
		`{"version": 1, "idle": -1}`:         "idle cannot be -1",
		`{"version": 1, "chapters": [0, 9]}`: "from 1 to 8",
		`{"version": 1, "chapters": []}`:     "one or more",
		`{"version": 1, "language": "tlh"}`:  "one of en",
		`{"version": 1, "large-text": "x"}`:  "true or false",
		`{"version": 1, "world": "moon"}`:    "not one of village",
		`{"version": 1, "world": "bad.csv"}`: "line 3",
		strings.Repeat(" ", 70_000):          "larger than 64 KB",
	} {
		if _, err := exhibit.Read(file([]byte(text))); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "hall.json") {
			t.Errorf("%.50s: got %v, want %q", text, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(`{"version":1,"chapters":[8,1,1],"idle":0,"world":"grunts"}`))
	f.Add([]byte("\xff\xfe{\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		s, err := exhibit.Read(file(data))
		if err == nil && (s.Volume != nil && *s.Volume > 100 || !slices.IsSorted(s.Chapters)) {
			t.Errorf("accepted %+v", s)
		}
	})
}
