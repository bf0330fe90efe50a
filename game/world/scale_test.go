package world

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// bigFile returns about size bytes of lines in a format that takes a word and a
// number, drawn from a vocabulary of the given size.
func bigFile(format string, size, vocabulary int) string {
	rng := rand.New(rand.NewPCG(1, 2))
	var b strings.Builder
	for b.Len() < size-100 {
		fmt.Fprintf(&b, format, "w"+strconv.FormatInt(rng.Int64N(int64(vocabulary)), 36), 1+rng.IntN(999))
	}
	return b.String()
}

const (
	textLine  = "The %s isn’t far, %d paces or so.\n"
	tableLine = "%s;%d,5\n"
)

func TestProgressRisesAndCancels(t *testing.T) {
	stop := errors.New("stop")
	for _, format := range []string{textLine, tableLine} {
		file := bigFile(format, 200_000, 10_000)
		var seen []float64
		_, _, err := listing(file, ReadOptions{Progress: func(done float64) error {
			seen = append(seen, done)
			return nil
		}})
		if err != nil || !slices.IsSorted(seen) || seen[0] < 0 || seen[len(seen)-1] != 1 {
			t.Fatalf("progress %v, error %v", seen, err)
		}
		if sorting := len(seen) - slices.IndexFunc(seen, func(f float64) bool { return f > countedAt }); sorting < 5 {
			t.Errorf("%d reports while sorting", sorting)
		}
		for last := 1; last <= len(seen); last += 3 {
			calls := 0
			_, _, err := listing(file, ReadOptions{Progress: func(float64) error {
				if calls++; calls == last {
					return stop
				}
				return nil
			}})
			if !errors.Is(err, stop) || calls != last {
				t.Fatalf("stopped at call %d, but got %d calls and error %v", last, calls, err)
			}
		}
	}
}

func TestVocabularyLimit(t *testing.T) {
	var b strings.Builder
	for i := range int64(MaxMeanings + 1) {
		b.WriteString("w" + strconv.FormatInt(i, 36) + "\n")
	}
	var got *ReadError
	if _, _, err := listing(b.String(), ReadOptions{}); !errors.As(err, &got) || got.Problem != ProblemTooMany || got.Line != MaxMeanings+1 {
		t.Errorf("error = %v, want too many meanings on the last line", err)
	}
}

// checkRead checks that a file gives a typed error, or a world that New accepts.
func checkRead(t *testing.T, file string, choice uint8) {
	choices := []ReadOptions{
		{}, {Kind: KindText}, {Kind: KindTable}, {Separator: ' '}, {Decimal: ','}, {MeaningColumn: 2}, {WeightColumn: 1}, {Encoding: UTF16BE},
		{Kind: KindRanks}, {Kind: KindLines}, {Kind: KindPlain}, {Kind: KindRanks, WeightColumn: 2}, {Kind: KindLines, MeaningColumn: 1}, {Encoding: "KOI8-R"},
	}
	w, report, err := Read("fuzz", strings.NewReader(file), choices[int(choice)%len(choices)])
	_ = report.String() + report.Advice(err, func(name, value string) string { return name + value })
	if err != nil {
		if typed := new(ReadError); !errors.As(err, &typed) || w != nil {
			t.Fatalf("%q gave a world or an untyped error: %v", file, err)
		}
		return
	}
	again, err := New("fuzz", w.Meanings())
	if err != nil || !slices.Equal(again.Meanings(), w.Meanings()) || again.Entropy() != w.Entropy() || report.Meanings != w.Len() {
		t.Fatalf("%q gave %v, which New takes with error %v", file, w.Meanings(), err)
	}
}

func FuzzRead(f *testing.F) {
	for _, file := range savedTables() {
		f.Add(file, uint8(0))
	}
	for file := range unusableFiles() {
		f.Add(file, uint8(len(file)))
	}
	f.Fuzz(checkRead)
}

// TestJumbledTables reaches deeper than random bytes do, by shuffling the parts of tables.
func TestJumbledTables(t *testing.T) {
	parts := strings.Split("\n~\n~\n~,~,~;~ ~ ~\t~|~:~\"~'~%~.~-~#~)~0~1~2~234~1e-300~9e300~99999999999999999999~a~b~é~\xE9~\u00A0~word~count~rank~total", "~")
	rng := rand.New(rand.NewPCG(3, 4))
	for range 20_000 {
		var b strings.Builder
		for range rng.IntN(20) {
			b.WriteString(parts[rng.IntN(len(parts))])
		}
		checkRead(t, b.String(), uint8(rng.Uint32()))
	}
}

// shape is a kind of large file: lines in a format that takes a word and a number, after a head, perhaps in a zip.
type shape struct{ name, head, line string }

func (s shape) file(t testing.TB, size int) string {
	text := s.head + bigFile(s.line, size-len(s.head), 50_000)
	if s.name == "json-chat" {
		text += "{}]}"
	}
	if _, ok := officeBodies()[s.name]; ok {
		return officeFile(t, s.name, text)
	}
	return text
}

func shapes() []shape {
	return []shape{
		{"text", "", textLine}, {"table", "", tableLine}, {"spaces", "", "%s %d\n"}, {"one-line", "", "%s, %d \""},
		{"code-page", "", "\xD0\xE5\xEA\xE0 \xF2\xE5\xF7\xB8\xF2, \xF0\xFB\xE1\xE0 %s %d.\n"},
		{"hyphens", "", "The %s is %d paces fur-\nther.\n"},
		{"subtitles", "", "%[2]d\n00:00:01,000 --> 00:00:02,000\n<i>The %[1]s is late.</i>\n\n"},
		{"chat", "", "3/14/24, 9:10 PM - Ada: the %s is %d paces off\n"},
		{"json-chat", `{"messages": [`, `{"from": "Ada", "text": "the %s is %d paces off"},`},
		{"verses", "1:1 Go on.\n1:2 Go on.\n", "1:1 The %s is %d paces off.\n"},
		{"gutenberg", "*** START OF THE PROJECT GUTENBERG EBOOK ***\n", textLine},
		{"markdown", "", "See [the %s](https://example.org/%d) <b [ ![ here.\n"},
		{"html", "<html>", `<p class="a">The %s is %d paces off &amp; < gone.`},
		{"pairs", "", "%s (%d)\n"}, {"tuples", "[", "('%s', %d), "},
		{"docx", "", "<w:p><w:r><w:t>The %s is %d paces off.</w:t></w:r></w:p>"},
		{"odt", "", "<text:p>The %s is %d paces off.</text:p>"},
		{"epub", "", "<p>The %s is %d paces off.</p>"},
		{"xlsx", "", `<row><c t="inlineStr"><is><t>%s</t></is></c><c><v>%d</v></c></row>`},
		{"ods", "", `<table:table-row><table:table-cell>%s</table:table-cell><table:table-cell>%d</table:table-cell></table:table-row>`},
	}
}

// BenchmarkRead shows linear time and memory: as a file grows tenfold, MB/s should hold and B/op
// grow no more than tenfold. An office file's size is that of its markup, unpacked.
func BenchmarkRead(b *testing.B) {
	for _, shape := range shapes() {
		for _, megabytes := range []int{5, 50} {
			b.Run(fmt.Sprintf("%s/%dMB", shape.name, megabytes), func(b *testing.B) {
				file := shape.file(b, megabytes<<20)
				b.SetBytes(int64(megabytes << 20))
				b.ReportAllocs()
				for b.Loop() {
					if _, _, err := Read("big", strings.NewReader(file), ReadOptions{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

func TestEveryReaderReportsProgressAndCancels(t *testing.T) {
	stop := errors.New("stop")
	for _, shape := range shapes() {
		file := shape.file(t, 40_000)
		for last := 1; ; last += 2 {
			var seen []float64
			_, _, err := listing(file, ReadOptions{Progress: func(done float64) error {
				if seen = append(seen, done); len(seen) == last {
					return stop
				}
				return nil
			}})
			if err == nil && len(seen) < last && slices.IsSorted(seen) {
				break
			}
			if !errors.Is(err, stop) || len(seen) != last {
				t.Fatalf("%s: stopped at call %d, but got progress %v and error %v", shape.name, last, seen, err)
			}
		}
	}
}
