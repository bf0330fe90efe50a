package world

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func inCodePage(t testing.TB, text string, page *charmap.Charmap) string {
	t.Helper()
	encoded, err := page.NewEncoder().String(text)
	if err != nil {
		t.Fatalf("%q in %v: %v", text, page, err)
	}
	return encoded
}

func TestCodePagesAreToldApart(t *testing.T) {
	type pages = []*charmap.Charmap
	western, central := pages{charmap.Windows1252}, pages{charmap.Windows1250, charmap.ISO8859_2, charmap.CodePage852}
	for text, pages := range map[string]pages{
		"Děti běží k řece, a řeka teče přes město až do moře.":                      central,
		"Łódź płynie rzeką, a mały chłopiec śpiewa piosenkę, którą już znał.":       central,
		"A hűvös folyó fölött őszi felhők úsznak, és a hajó későn érkezik.":         central[:2],
		"Kuća je blizu rijeke, a dječak često traži čamac među šašem i čeka noć.":   central,
		"Işık geldi. Çocuklar ırmağın kıyısında güneşli bir gün geçirdi.":           {charmap.Windows1254},
		"Река течёт через город, и дети бегут к ней смотреть на лодки.":             {charmap.Windows1251, charmap.KOI8R, charmap.CodePage866, charmap.ISO8859_5},
		"Річка тече через місто, і діти біжать до неї дивитися на човни.":           {charmap.Windows1251, charmap.KOI8U},
		"Το ποτάμι περνά μέσα από την πόλη και τα παιδιά τρέχουν στις βάρκες.":      {charmap.Windows1253, charmap.ISO8859_7},
		"Le père et la mère sont déjà à la fenêtre, où ça sent le café.":            western,
		"¿Qué pasó? El niño soñó con un río.":                                       western,
		"Não há pão nem limões, você vê?":                                           western,
		"Perché è già lì? Può andare più su.":                                       western,
		"‘Well’ – “don’t”…":                                                         western,
		"Blåbær og smør på brød.":                                                   western,
		"Größe, Übung, 5 m² für 3 €.":                                               western,
		"Það er þoka á firðinum og báturinn sést ekki.":                             western,
		"A naïve señor from Zürich sat in a café – “déjà vu”, he said. It cost £5.": western,
	} {
		want, _, _ := listing(text, ReadOptions{})
		for _, page := range pages {
			if got, report, err := listing(inCodePage(t, text, page), ReadOptions{}); got != want {
				t.Errorf("%s in %v: %s (%v), error %v", text, page, got, report.Readings, err)
			}
		}
	}
}

func TestAnUnsureCodePageIsAskedWithAPreview(t *testing.T) {
	for word, page := range map[string]*charmap.Charmap{
		"ışık": charmap.Windows1254, "рыба": charmap.Windows1251, "mały": charmap.Windows1250, "erdő": charmap.Windows1250, "ψάρι": charmap.Windows1253,
	} {
		file := inCodePage(t, word+",2\n", page)
		_, report, err := listing(file, ReadOptions{})
		i := slices.IndexFunc(report.Readings, func(r Reading) bool { return r.Text == word })
		if !hasProblem(err, ProblemEncoding) || i < 0 || i > 3 {
			t.Errorf("%s: error %v, readings %v", word, err, report.Readings)
			continue
		}
		expect(t, file, ReadOptions{Encoding: report.Readings[i].Encoding}, word+"=1")
	}
}

func TestAPageMayDeclareItsCodePage(t *testing.T) {
	expect(t, inCodePage(t, `<html><meta charset="windows-1254"><p>ışık`, charmap.Windows1254), ReadOptions{}, "ışık=1")
}

func TestALateLetterDecidesTheCodePage(t *testing.T) {
	file := bigFile("é%s %d á. ", 20_000, 5000) + strings.Repeat("hűvös erdő felhő ", 3)
	if got, _, err := listing(inCodePage(t, file, charmap.Windows1250), ReadOptions{}); err == nil && !strings.Contains(got, "erdő") {
		t.Error("the last words are garbled")
	}
}
