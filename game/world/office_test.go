package world

import (
	"archive/zip"
	"bytes"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// zipped returns a zip of files, given as names and contents in turn.
func zipped(t testing.TB, files ...string) string {
	t.Helper()
	var out bytes.Buffer
	z := zip.NewWriter(&out)
	for file := range slices.Chunk(files, 2) {
		w, err := z.Create(file[0])
		if err == nil {
			_, err = w.Write([]byte(file[1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := z.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// officeFile returns a file of a format around the markup of its main part.
func officeFile(t testing.TB, format, body string) string {
	t.Helper()
	return zipped(t, map[string][]string{
		"docx": {"_rels/.rels", `<Relationship Type="x/officeDocument" Target="/word/document2.xml"/>`, "word/document2.xml", body},
		"odt":  {"mimetype", "application/vnd.oasis.opendocument.text", "content.xml", body},
		"ods":  {"mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", `<table:table table:name="A">` + body + `</table:table>`},
		"epub": {"META-INF/container.xml", `<rootfile full-path="a.opf"/>`, "a.opf", `<item id="a" href="a.html"/><itemref idref="a"/>`, "a.html", body},
		"xlsx": {
			"xl/workbook.xml", `<sheet name="A" r:id="a"/>`, "xl/_rels/workbook.xml.rels", `<Relationship Id="a" Target="/xl/a.xml"/>`, "xl/a.xml", body,
			"xl/sharedStrings.xml", `<si><r><t>p</t></r><r><t>ot</t></r><rPh><t>ポ</t></rPh></si><si><t>"a &amp; b"</t></si>`,
			"xl/styles.xml", `<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>`,
		},
	}[format]...)
}

// officeBodies returns, by format, some awkward markup and the world that it holds.
func officeBodies() map[string][2]string {
	return map[string][2]string{
		"docx": {`<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>b</w:t><w:softHyphen/></w:r><w:proofErr/><w:ins><w:r><w:t>oat</w:t></w:r></w:ins>` +
			`<w:del><w:r><w:delText>ship</w:delText></w:r></w:del><w:r><w:instrText>HYPERLINK x</w:instrText></w:r><w:r><w:rPr><w:vanish/></w:rPr><w:t>key</w:t></w:r></w:p>` +
			`<mc:Choice><w:p><w:r><w:t>box</w:t></w:r></w:p></mc:Choice><mc:Fallback><w:p><w:r><w:t>box</w:t></w:r></w:p></mc:Fallback>`, "boat=1 box=1"},
		"odt": {`<text:tracked-changes><text:p>ship</text:p></text:tracked-changes><text:h>b<text:span>oat</text:span><text:s text:c="3"/>net` +
			`<office:annotation><dc:creator>Ada</dc:creator><text:p>why</text:p></office:annotation></text:h><text:p>boat</text:p>`, "boat=2 net=1"},
		"epub": {`<html><head><title>One</title></head><body><p><span>B</span>oat<span epub:type="pagebreak">iv</span></p><p>isn&rsquo;t</p></body></html>`, "boat=1 isn't=1"},
		"xlsx": {`<row><c t="s"><v>0</v></c><c s="1"><v>45000</v></c><c><f>A1</f><v>1.1249999999999998</v></c></row>` +
			`<row r="5"><c r="A5" t="s"><v>1</v></c><c r="B5" s="1"><v>45300</v></c><c r="C5"><v>2</v></c><c r="D5" s="1"/></row>`, `"a & b"=16 pot=9`},
		"ods": {`<table:table-row table:number-rows-repeated="2"><table:table-cell table:number-columns-repeated="3"/><table:table-cell><text:p>iced</text:p><text:p>tea</text:p></table:table-cell>` +
			`<table:table-cell office:value-type="percentage" office:value="0.125"><text:p>13 %</text:p></table:table-cell><table:table-cell table:number-columns-repeated="16000"/></table:table-row>` +
			`<table:table-row><table:covered-table-cell table:number-columns-repeated="3"/><table:table-cell><text:p>jam</text:p></table:table-cell><table:table-cell office:value-type="float" office:value="0.75"/></table:table-row>` +
			`<table:table-row table:number-rows-repeated="1048573"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>`, "jam=3 iced tea=1"},
	}
}

func TestOfficeFilesFromRealPrograms(t *testing.T) {
	paths, _ := filepath.Glob("testdata/office/*.[deox]*")
	if len(paths) < 9 {
		t.Fatalf("only %v", paths)
	}
	for _, path := range paths {
		format, want := filepath.Ext(path)[1:], spoken
		if format == "xlsx" || format == "ods" {
			want = found
		}
		got, report, err := listing(string(fixture(t, "office/"+filepath.Base(path))), ReadOptions{})
		if got != want || report.Format != format || len(report.Omitted) == 0 && !strings.Contains(path, "xlsxwriter") {
			t.Errorf("%s gave %s (%v), error %v", path, got, report, err)
		}
	}
}

func TestAwkwardOfficeFiles(t *testing.T) {
	for format, c := range officeBodies() {
		if got, report, err := listing(officeFile(t, format, c[0]), ReadOptions{}); got != c[1] {
			t.Errorf("%s gave %s (%v), error %v", format, got, report, err)
		}
	}
	paragraphs := func(text string) string {
		return officeFile(t, "docx", "<w:p><w:t>"+strings.ReplaceAll(text, "\n", "</w:t></w:p><w:p><w:t>")+"</w:t></w:p>")
	}
	expect(t, paragraphs(turns("{who}   0:0{n}\n{said}\n")), ReadOptions{}, spoken)
	expect(t, paragraphs(finds("M W")), ReadOptions{}, found)
	expect(t, paragraphs("a b\nb c\nc a\na 5\nb 4\nc 1"), ReadOptions{}, "a=1 b=1 c=1")
	expect(t, zipped(t, "_chat.txt", turns("[14/03/2024, 21:0{n}:00] {who}: {said}\n"), "photo.jpg", "\xFF\xD8\xFF"), ReadOptions{}, spoken)
}

func TestABookIsReadInTheOrderOfItsSpine(t *testing.T) {
	book := zipped(t, "META-INF/container.xml", `<rootfile full-path="OPS/book.opf"/>`,
		"OPS/a.html", "<p>last</p>", "OPS/text/z z.html", "<p>first</p>", "OPS/nav.html", "<p>contents</p>", "OPS/spare.html", "<p>unused</p>",
		"OPS/book.opf", `<item id="a" href="a.html"/><item id="z" href="text/z%20z.html"/><item id="n" href="nav.html" properties="nav"/>`+
			`<itemref idref="n"/><itemref idref="z"/><itemref idref="a"/><itemref idref="z"/>`)
	w, _, err := Read("", strings.NewReader(book), ReadOptions{Kind: KindRanks})
	if err != nil || w.Len() != 2 || w.Meaning(0).Text != "first" {
		t.Errorf("got %v, error %v", w, err)
	}
}

func TestAWorkbookOfSeveralTablesAsks(t *testing.T) {
	rows := func(text string) string {
		return strings.NewReplacer("(", "<table:table-row><table:table-cell>", "=", "</table:table-cell><table:table-cell>", ")", "</table:table-cell></table:table-row>").Replace(text)
	}
	book := officeFile(t, "ods", rows("(tea=3)(jam=1)")+`</table:table><table:table table:name="B">`+rows("(pot=2)(axe=1)"))
	if _, report, err := listing(book, ReadOptions{}); !hasProblem(err, ProblemWhichSheet) || !slices.Equal(report.Sheets, []string{"A", "B"}) {
		t.Errorf("sheets %v, error %v", report.Sheets, err)
	}
	expect(t, book, ReadOptions{Sheet: 2}, "pot=2 axe=1")
	if _, _, err := listing(book, ReadOptions{Sheet: 3}); !hasProblem(err, ProblemNoSheet) {
		t.Error(err)
	}
	words := officeFile(t, "ods", rows("(Word)(good day)(bye)(good day)"))
	if _, _, err := listing(words, ReadOptions{}); !hasProblem(err, ProblemNoCounts) {
		t.Error(err)
	}
	expect(t, words, ReadOptions{Kind: KindLines}, "good day=2 bye=1")
}

// declaring returns a Word file whose one part claims a size, whatever it holds.
func declaring(t *testing.T, header zip.FileHeader) string {
	var out bytes.Buffer
	z := zip.NewWriter(&out)
	header.Name, header.CompressedSize64 = "word/document.xml", 12
	w, err := z.CreateRaw(&header)
	if err == nil {
		_, err = w.Write([]byte("<w:t>a</w:t>"))
	}
	if err != nil || z.Close() != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestBadZipsAreRefused(t *testing.T) {
	sound := string(fixture(t, "office/pandoc.docx"))
	const cell = "<table:table-cell>word</table:table-cell>"
	for name, c := range map[string]struct {
		file    string
		problem Problem
	}{
		"cut short":       {sound[:len(sound)/2], ProblemDamaged},
		"a missing part":  {zipped(t, "META-INF/container.xml", `<rootfile full-path="a.opf"/>`), ProblemDamaged},
		"a huge part":     {declaring(t, zip.FileHeader{UncompressedSize64: maxUnpackedBytes + 1}), ProblemUnpacked},
		"a false size":    {declaring(t, zip.FileHeader{UncompressedSize64: 3}), ProblemDamaged},
		"repeated cells":  {officeFile(t, "ods", `<table:table-row table:number-rows-repeated="1000000">`+cell+`</table:table-row>`), ProblemUnpacked},
		"endless strings": {zipped(t, "xl/workbook.xml", "", "xl/sharedStrings.xml", strings.Repeat("<si/>", 1<<21+2)), ProblemUnpacked},
		"a string used often": {zipped(t, "xl/workbook.xml", "<sheet/>", "xl/sharedStrings.xml", "<si><t>"+strings.Repeat("a", 1<<20)+"</t></si>",
			"xl/worksheets/sheet1.xml", strings.Repeat(`<row><c t="s"><v>0</v></c></row>`, 51)), ProblemUnpacked},
		"a password":     {declaring(t, zip.FileHeader{UncompressedSize64: 12, Flags: 1}), ProblemLocked},
		"slides":         {zipped(t, "_rels/.rels", `<Relationship Type="officeDocument" Target="ppt/presentation.xml"/>`), ProblemFormat},
		"two texts":      {zipped(t, "a.txt", "a", "b.txt", "b"), ProblemFormat},
		"a zip in a zip": {zipped(t, "a.txt", sound), ProblemFormat},
		"an empty sheet": {officeFile(t, "xlsx", "<row/>"), ProblemEmpty},
		"a locked chapter": {zipped(t, "META-INF/container.xml", `<rootfile full-path="a.opf"/>`, "a.opf", `<item id="a" href="a.html"/><itemref idref="a"/>`,
			"a.html", "?", "META-INF/encryption.xml", `<enc:CipherReference URI="a.html"/>`), ProblemLocked},
	} {
		if _, _, err := listing(c.file, ReadOptions{}); !hasProblem(err, c.problem) {
			t.Errorf("%s: %v, want %s", name, err, c.problem)
		}
	}
}
