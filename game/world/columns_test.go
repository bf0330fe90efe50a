package world

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// finds writes five rows in a form, where M is the meaning, W its count, R its row and X one of the others.
func finds(form string, others ...any) string {
	var b strings.Builder
	for i, meaning := range []string{"pot", "axe", "coin", "bead", "comb"} {
		x := ""
		if others != nil {
			x = fmt.Sprint(others[i])
		}
		b.WriteString(strings.NewReplacer("M", meaning, "W", fmt.Sprint([]int{45, 12, 120, 3, 7}[i]), "R", fmt.Sprint(i+1), "X", x).Replace(form) + "\n")
	}
	return b.String()
}

const found = "coin=120 pot=45 axe=12 comb=7 bead=3"

func printedPairs() []string {
	oneLine := func(form string) string { return strings.ReplaceAll(strings.TrimSpace(finds(form)), "\n", ", ") }
	return []string{
		finds("M (W)"), finds("M(W)"), "My finds\n\n" + finds("R. M (W)"), finds("M [W]"), finds("M (Wx)"), finds("M xW"), finds("M=W"), finds("M = W"), finds("M => W"),
		finds("('M', W)"), finds(`("M", W),`), finds("(W, u'M')"), finds("['M', W]"), "[" + oneLine("('M', W)") + "]", "[" + finds(" ('M', np.int64(W)),") + "]",
		oneLine("M (W)"), oneLine("M=W"), finds("M\t(W)"),
		"Counter({" + oneLine("'M': W") + "})", finds("M W n"), finds("M W X", "NN", "NN", "VB", "JJ", "NNS"), "word count tag\n" + finds("M W noun"),
	}
}

func TestTheColumnOfCountsIsFound(t *testing.T) {
	years, grams := []any{1854, 1820, 1998, 1901, 1963}, []any{950, 130, 14000, 2, 31}
	for _, file := range append(printedPairs(),
		"N,Word,Frequency\n"+finds("X,M,W", 1, 2, 5, 9, 40), "Nº;Palabra;Veces\n"+finds("R;M;W"), "Word,N\n"+finds("M,W"),
		"Word,Frequency,N\n"+finds("M,W,X", 2, 4, 6, 8, 9), "Row Labels,Count of ID\n"+finds("M,W")+"Grand Total,187\n", "N,Sana,Määrä\n"+finds("R,M,W"),
		"Object,Year,No. of finds\n"+finds("M,X,W", years...), finds("M,X,W", years...), finds("X,M,W", 1043, 2210, 2211, 9800, 9900),
		"Objekt;Gewicht in kg;Stück\n"+finds("M;X;W", grams...), "Word,Log frequency,Freq\n"+finds("M,R.5,W"), "Type\tRank\tFreq\tRange\n"+finds("M\tR\tW\tX", grams...),
		"Inv,Find,Type,Count\n"+finds("A-R,M,X,W", "a", "b", "a", "a", "b"), finds("M,X,W", "DET", "NOUN", "VERB", "ADJ", "ADV"), "word,2024\n"+finds("M,W"),
		"meaning,count,weight\n"+finds("M,X,W", grams...), finds("R M W"),
	) {
		expect(t, file, ReadOptions{}, found)
	}
	expect(t, `[("don't", 5), ('"', 3), ('a\\b', 1)]`, ReadOptions{}, `don't=5 "=3 a\b=1`)
	expect(t, "Chapter 1 Home\nChapter 2 Away\nChapter 3 Home\n", ReadOptions{}, "chapter=3 home=2 away=1")
}

func TestDoubtfulNumbersRaiseAQuestion(t *testing.T) {
	var byAlphabet strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&byAlphabet, "w%c%c%c,%d\n", 'a'+i/100, 'a'+i/10%10, 'a'+i%10, 1+i*337%1000)
	}
	for problem, files := range map[Problem][]string{
		ProblemOnlyRanks: {
			finds("M,R"), finds("M R"), finds("M,X", 1, 2, 3, 250, 4100), finds("M,X", 1, 2, 2, 4, 5), finds("M,X", 3, 1, 5, 2, 4), finds("X M", 101, 102, 103, 104, 105),
			"N,Word\n" + finds("R,M"), "Mot;Rang\n" + finds("M;W"), "Word,Frequency rank\n" + finds("M,W"), finds("M (R)"), byAlphabet.String(),
		},
		ProblemNotCounts: {
			finds("M,X", 1854, 1820, 1998, 1901, 1963), finds("M (X)", 1854, 1820, 1998, 1901, 1963), finds("X,M", 1043, 2210, 2211, 9800, 9900),
			finds("M,X", 100871, 100234, 100555, 100001, 100902), finds("M,X", 7.73, 5.52, 4.7, 3.96, 1.73),
			"Item,WeightKg\n" + finds("M,W"), "FindID,Object\n" + finds("W,M"), "Trench,Object\n" + finds("W,X", "pot", "pot", "axe", "pot", "axe"),
			"Object,Weight (g)\n" + finds("M,W"), "Objekt;Jahr\n" + finds("M;W"), "word,Lg10WF\n" + finds("M,R.5"), "word,log_freq\n" + finds("M,-R.5"), "Item,Price €\n" + finds("M,W"),
		},
		ProblemWhichColumn:  {finds("M,R.5,W"), "Object,Count,Weight\n" + finds("M,W,X", 950, 130, 14000, 2, 31)},
		ProblemWhichMeaning: {"English,Deutsch,Count\n" + finds("M,X,W", "Topf", "Axt", "Münze", "Perle", "Kamm")},
		ProblemWhichKind:    {finds("W The M is old.")},
	} {
		for _, file := range files {
			got, report, err := listing(file, ReadOptions{})
			advice := report.Advice(err, func(name, value string) string { return "-" + name + " " + value })
			if !hasProblem(err, problem) || len(report.Rows) != previewRows || !strings.Contains(advice, "\n  -") {
				t.Errorf("%.80q gave %.80s, error %v and advice %q, want %s", file, got, err, advice, problem)
			}
		}
	}
	for _, counts := range [][]any{{5, 4, 3, 2, 1}, {1, 1, 1, 2, 3}, {3, 7, 12, 45, 120}, {1900, 1400, 1200, 1100, 1000}, {0.5, 0.2, 0.1, 0.1, 0.1}} {
		if _, _, err := listing(finds("M,X", counts...), ReadOptions{}); err != nil {
			t.Errorf("%v: %v", counts, err)
		}
	}
}

func TestListsWithoutCounts(t *testing.T) {
	zipf := func(file string, opts ReadOptions, want ...string) {
		t.Helper()
		opts.Kind = KindRanks
		w, _, err := Read("", strings.NewReader(file), opts)
		if err != nil {
			t.Fatalf("%q: %v", file, err)
		}
		made, _ := Zipf(len(want), DefaultSkew)
		for i, m := range w.Meanings() {
			if m.Text != want[i] || w.Probability(i) != made.Probability(i) {
				t.Errorf("%q gave %v", file, w.Meanings())
			}
		}
	}
	zipf("word,rank\na,3\nb,1\nc,2\n", ReadOptions{}, "b", "c", "a")
	zipf("0 b\n1 c\n2 a\n", ReadOptions{}, "b", "c", "a")
	zipf("a,9,3\nb,9,1\nc,9,2\n", ReadOptions{WeightColumn: 3}, "b", "c", "a")
	zipf("word,zipf\nb,7.7\nc,5.5\na,4.7\n", ReadOptions{}, "b", "c", "a")
	zipf("good day\n\nbye\nall right\n", ReadOptions{}, "good day", "bye", "all right")

	const phrases = "- good day\n- route 66\n- good day\n- well, well\n"
	if _, report, err := listing(phrases, ReadOptions{}); err != nil || !slices.Equal(report.Offers, []Kind{KindLines, KindRanks}) {
		t.Errorf("offers %v, error %v", report.Offers, err)
	}
	expect(t, phrases, ReadOptions{Kind: KindLines}, "good day=2 route 66=1 well, well=1")
	expect(t, "Object,Material\npot,clay\njar,clay\naxe,flint\n", ReadOptions{Kind: KindLines, MeaningColumn: 2}, "clay=2 flint=1")
}

func TestAnOddRowIsLeftOutAndReported(t *testing.T) {
	long := strings.Repeat(finds("M\tW"), 2)
	for odd, reason := range map[string]SkipReason{
		"End of list": SkipOdd, "jar\t": SkipOdd, "jar\tmany": SkipOdd, "jar\t-1": SkipOdd, "\t9": SkipUnnamed,
		strings.Repeat("x", 300) + "\t9": SkipTooLong, strings.Repeat("x", 2*maxRowBytes) + "\t9": SkipOdd,
	} {
		for _, after := range []string{"", long} {
			got, report, err := listing(long+odd+"\n"+after, ReadOptions{})
			if got != found || report.Skipped != 1 || report.Skips[0].Line != 11 || report.Skips[0].Reason != reason {
				t.Errorf("%.20q gave %s (%v), error %v", odd, got, report, err)
			}
		}
	}
	expect(t, finds("M W")+"That is all", ReadOptions{}, found)
	if _, _, err := listing(long+"a\tmany\nb\tfew\nc\tsome\n", ReadOptions{}); !hasProblem(err, ProblemNotNumber) {
		t.Errorf("many odd rows: %v", err)
	}
}

func TestAQuotationMarkSwallowsNoRows(t *testing.T) {
	for file, want := range map[string]string{
		"a,9\n\",5\nb,4\n.\",2\n":           `a=9 "=5 b=4 ."=2`,
		"9\ta\n5\t\"\n4\tb\n2\t.\"\n":       `a=9 "=5 b=4 ."=2`,
		"a;9\n\"the;5\nend\";2\n":           `a=9 "the=5 end"=2`,
		"a,9,\"seen, 1984\nand on\"\nb,4,x": `a=9 b=4`,
	} {
		expect(t, file, ReadOptions{}, want)
	}
}

func TestOptionsByName(t *testing.T) {
	for _, name := range OptionNames() {
		for _, value := range append(OptionValues(name), "2") {
			var o ReadOptions
			err := o.Set(name, strings.ToUpper(value))
			if refused := value == "2" && OptionValues(name) != nil; (err != nil) != refused || o.check() != nil {
				t.Errorf("%s %s: %v, %v", name, value, err, o.check())
			}
		}
	}
}
