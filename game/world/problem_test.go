package world

import (
	"errors"
	"io"
	"os"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
	"github.com/babblebrook/babblebrook/game/world/internal/wrapper"
)

func unusableFiles() map[string]ReadError {
	at := func(p Problem, line int, value string) ReadError {
		return ReadError{Problem: p, Line: line, Value: value}
	}
	long := strings.Repeat("x", 40)
	return map[string]ReadError{
		"":                                         at(ProblemEmpty, 0, ""),
		"\uFEFF \r\n":                              at(ProblemEmpty, 0, ""),
		"%PDF-1.7\nwords":                          at(ProblemFormat, 0, "PDF"),
		"PK\x03\x04":                               at(ProblemDamaged, 0, ""),
		"<?xml version='1.0'?><w>hi</w>":           at(ProblemFormat, 0, "XML"),
		"{\n \"fish\": 3\n}":                       at(ProblemFormat, 0, "JSON"),
		"\x7FELF\x02\x01\x01\x00\x03":              at(ProblemBinary, 0, ""),
		"a,1\n\xF0\xFB\xE1\xE0,2\n":                at(ProblemEncoding, 2, "ðûáà,2"),
		"a,1\rcaf\x8E,2\r":                         at(ProblemEncoding, 2, "cafŽ,2"),
		"12 ... 34 !":                              at(ProblemNoWords, 0, ""),
		"weight\n5\n3\n2\n":                        at(ProblemMostlyNumbers, 0, ""),
		"a,n/a\nb,2\nc,3\n":                        at(ProblemNotNumber, 1, "n/a"),
		"a,about 5\nb,2\nc,3\n":                    at(ProblemNotNumber, 1, "about 5"),
		"\x83p\x83\x93,2\n":                        at(ProblemEncoding, 1, "ƒpƒ“,2"),
		"ma\xB3y,2\n":                              at(ProblemEncoding, 1, "ma³y,2"),
		"meaning,weight\n":                         at(ProblemNoRows, 0, ""),
		"a,0\nb,0\n":                               at(ProblemNoRows, 0, ""),
		"a,5,7\nb,9,2\n":                           at(ProblemWhichColumn, 1, "2, 3"),
		"1. a\n2. b\n3. c\n":                       at(ProblemOnlyRanks, 1, "1"),
		"word,rank\na,1\nb,2\n":                    at(ProblemOnlyRanks, 2, "2"),
		"a,1\n\"b,2\nc,3\n":                        at(ProblemQuote, 2, `"b,2`),
		"a,12\nb,1,234\nc,5\n":                     at(ProblemExtraCell, 2, "b,1,234"),
		"meaning,weight\na,0,5\nb,0,25\n":          at(ProblemExtraCell, 2, "a,0,5"),
		"a,1\n" + strings.Repeat(long, 9) + ",2\n": at(ProblemTooLong, 2, long+"…"),
		"a,1\n,2\nc,9\n":                           at(ProblemNoMeaning, 2, "2"),
		"a,1\nb,2\nc\n":                            at(ProblemNoWeight, 3, "c"),
		"meaning,weight\na,\nb,2\n":                at(ProblemNoWeight, 2, "a,"),
		"a,\nb,2\nc,3\n":                           at(ProblemNoWeight, 1, "a,"),
		"meaning,weight\na,many\nb,2\n":            at(ProblemNotNumber, 2, "many"),
		"meaning,weight\na,many\n":                 at(ProblemNotNumber, 2, "many"),
		"meaning,weight\nword,none\nb,2\n":         at(ProblemNotNumber, 2, "none"),
		"sana,määrä\na,many\nb,2\nc,3\n":           at(ProblemNotNumber, 2, "many"),
		"a,NaN\nb,2\nc,3\n":                        at(ProblemNotNumber, 1, "NaN"),
		"a,12x\nb,2\nc,3\n":                        at(ProblemNotNumber, 1, "12x"),
		"a 1\nb Inf\nc 3\n":                        at(ProblemNotNumber, 2, "Inf"),
		"a,1\nb,1e999\n":                           at(ProblemNotNumber, 2, "1e999"),
		"\"a\nb\",1\r\n\r\nc,-2\r\n":               at(ProblemNegative, 4, "-2"),
		"a,−1\nb,2\n":                              at(ProblemNegative, 1, "-1"),
		"a;56\nb;1.234\n":                          at(ProblemWhichDecimal, 2, "1.234"),
		"a;1,5\nb;2.5\n":                           at(ProblemMixedDecimals, 2, "2.5"),
		"a,50%\nb,30\n":                            at(ProblemMixedPercent, 2, "30"),
	}
}

func TestUnusableFiles(t *testing.T) {
	for file, want := range unusableFiles() {
		world, _, err := listing(file, ReadOptions{})
		var got *ReadError
		if !errors.As(err, &got) || *got != want {
			t.Errorf("%q gave %s, error %v\nwant %v", file, world, err, &want)
		} else if !strings.Contains(err.Error(), want.Value) || (want.Line > 0) != strings.HasPrefix(err.Error(), "line ") {
			t.Errorf("message %q lacks its line or value", err)
		}
	}
}

func hasProblem(err error, want Problem) bool {
	var e *ReadError
	return errors.As(err, &e) && e.Problem == want
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestTooLargeOrUnreadable(t *testing.T) {
	broken := iotest.ErrReader(io.ErrClosedPipe)
	if _, _, err := Read("", broken, ReadOptions{Size: MaxFileBytes + 1}); !hasProblem(err, ProblemTooLarge) {
		t.Errorf("with a known size: %v, want a refusal before reading", err)
	}
	if _, _, err := Read("", endless{}, ReadOptions{}); !hasProblem(err, ProblemTooLarge) {
		t.Errorf("with an endless stream: %v", err)
	}
	if _, _, err := Read("", broken, ReadOptions{}); !hasProblem(err, ProblemUnreadable) || !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("with a broken stream: %v", err)
	}
}

func TestEverythingHasAString(t *testing.T) {
	data, err := os.ReadFile("../../assets/strings/en.txt")
	if err != nil {
		t.Fatal(err)
	}
	var keys []string
	for problem := range messages() {
		keys = append(keys, "read.error."+string(problem))
	}
	for _, format := range append(wrapper.Formats(), "docx", "odt", "epub", "xlsx", "ods", "pairs") {
		keys = append(keys, "read.format."+format)
	}
	for _, part := range extract.Parts() {
		keys = append(keys, "read.omitted."+string(part))
	}
	for _, kind := range kinds() {
		keys = append(keys, "read.kind."+string(kind), "read.kind."+string(kind)+".about")
	}
	for _, separator := range separators {
		keys = append(keys, "read.separator."+Report{Separator: separator}.SeparatorName())
	}
	for _, name := range Names() {
		keys = append(keys, "world."+Base(name), "world."+Base(name)+".about")
		w, err := Builtin(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range w.Meanings() {
			keys = append(keys, "thing."+m.Picture)
		}
	}
	for _, key := range keys {
		if !strings.Contains(string(data), "\n"+key+" = ") {
			t.Errorf("no string for %s", key)
		}
	}
}
