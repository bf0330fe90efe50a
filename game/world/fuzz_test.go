package world

import (
	"testing"

	"golang.org/x/text/encoding/charmap"
)

// Each reader has its own target, whose seeds lead Read to it.

func fuzzFrom(f *testing.F, files ...string) {
	for _, file := range files {
		f.Add(file, uint8(0))
	}
	f.Fuzz(checkRead)
}

func FuzzSubtitles(f *testing.F)  { fuzzFrom(f, wrappedFiles()["subtitles"]...) }
func FuzzChat(f *testing.F)       { fuzzFrom(f, wrappedFiles()["chat"]...) }
func FuzzTranscript(f *testing.F) { fuzzFrom(f, wrappedFiles()["transcript"]...) }
func FuzzVerses(f *testing.F)     { fuzzFrom(f, wrappedFiles()["verses"]...) }
func FuzzMarkdown(f *testing.F)   { fuzzFrom(f, wrappedFiles()["markdown"]...) }
func FuzzHTML(f *testing.F)       { fuzzFrom(f, wrappedFiles()["html"]...) }
func FuzzGutenberg(f *testing.F)  { fuzzFrom(f, wrappedFiles()["gutenberg"]...) }
func FuzzPairs(f *testing.F)      { fuzzFrom(f, printedPairs()...) }
func FuzzZip(f *testing.F)        { fuzzFrom(f, zipped(f, "a.txt", "a b"), officeFile(f, "docx", "<t>a</t>")) }

func FuzzCodePage(f *testing.F) {
	fuzzFrom(f, inCodePage(f, "Řeka teče přes město", charmap.Windows1250), inCodePage(f, "река,2\nрыба,1", charmap.KOI8R))
}

// fuzzOffice changes the markup inside a sound zip, which changing the zip's bytes would seldom reach.
func fuzzOffice(f *testing.F, format string) {
	f.Add(officeBodies()[format][0], uint8(0))
	f.Fuzz(func(t *testing.T, body string, choice uint8) { checkRead(t, officeFile(t, format, body), choice) })
}

func FuzzDOCX(f *testing.F) { fuzzOffice(f, "docx") }
func FuzzODT(f *testing.F)  { fuzzOffice(f, "odt") }
func FuzzEPUB(f *testing.F) { fuzzOffice(f, "epub") }
func FuzzXLSX(f *testing.F) { fuzzOffice(f, "xlsx") }
func FuzzODS(f *testing.F)  { fuzzOffice(f, "ods") }
