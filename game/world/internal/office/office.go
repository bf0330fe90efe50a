// Package office reads the files that are zips inside: docx, odt and epub as text,
// xlsx and ods as tables, and a zip around one text, as a phone exports a chat.
package office

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
	"github.com/babblebrook/babblebrook/game/world/internal/markup"
)

// Why a zip cannot be read.
var (
	ErrDamaged  = errors.New("the zip is damaged")
	ErrLocked   = errors.New("the zip is encrypted")
	ErrTooLarge = errors.New("the zip unpacks to too much")
)

// Limits bound what a zip may become, in bytes.
type Limits struct {
	Unpacked int // all the parts that are read, with their markup
	Text     int // the text of a document, or of all the sheets of a workbook
}

// Document is what a zip holds. With no Text, Sheets or File, its Format is one that cannot be read.
type Document struct {
	Format string  // "docx", "odt", "epub", "xlsx", "ods", "zip", or another's usual extension
	Text   string  // of a document or a book
	Sheets []Sheet // of a workbook: those that are neither hidden nor empty
	File   *File   // the one text in a plain zip
}

// File is a text file from a zip, in whatever encoding.
type File struct{ Name, Data string }

// IsZip reports whether a file starts as a zip does.
func IsZip(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PK\x05\x06"))
}

// archive is an open zip. Its methods leave any failure in the job.
type archive struct {
	job      *extract.Job
	files    []*zip.File
	index    map[string]*zip.File // by name in lower case
	room     Limits
	repeated int // bytes of cells that were copies
}

// Read reads a zip. It leaves any failure in the job.
func Read(job *extract.Job, data []byte, limits Limits) Document {
	r, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no name is used as a path
		job.Fail(ErrDamaged)
		return Document{}
	}
	a := &archive{job: job, files: r.File, index: map[string]*zip.File{}, room: limits}
	for _, f := range r.File {
		a.index[strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))] = f
	}
	d := a.document()
	a.spend(len(d.Text))
	return d
}

func (a *archive) document() Document {
	const openDocument = "application/vnd.oasis.opendocument."
	switch mime := a.optional("mimetype"); {
	case a.has("META-INF/container.xml"):
		return Document{Format: "epub", Text: a.epub()}
	case strings.HasPrefix(mime, openDocument+"text"):
		return Document{Format: "odt", Text: a.odt()}
	case strings.HasPrefix(mime, openDocument+"spreadsheet"):
		return Document{Format: "ods", Sheets: a.ods()}
	case strings.HasPrefix(mime, openDocument+"presentation"):
		return Document{Format: "odp"}
	}
	switch main := a.mainPart(); {
	case strings.HasPrefix(main, "word/"):
		return Document{Format: "docx", Text: a.docx(main)}
	case strings.HasPrefix(main, "xl/") && strings.HasSuffix(main, ".bin"):
		return Document{Format: "xlsb"}
	case strings.HasPrefix(main, "xl/"):
		return Document{Format: "xlsx", Sheets: a.xlsx(main)}
	case strings.HasPrefix(main, "ppt/"):
		return Document{Format: "pptx"}
	}
	return Document{Format: "zip", File: a.onlyText()}
}

func (a *archive) has(name string) bool { return a.index[strings.ToLower(name)] != nil }

func (a *archive) optional(name string) string {
	if !a.has(name) {
		return ""
	}
	return a.part(name)
}

// part unpacks one file, which must be there.
func (a *archive) part(name string) string {
	const encrypted = 1
	switch f := a.index[strings.ToLower(name)]; {
	case f == nil:
		a.job.Fail(ErrDamaged)
	case f.Flags&encrypted != 0:
		a.job.Fail(ErrLocked)
	case f.UncompressedSize64 > uint64(a.room.Unpacked): // archive/zip fails a file that outgrows this
		a.job.Fail(ErrTooLarge)
	case a.job.Err == nil:
		a.room.Unpacked -= int(f.UncompressedSize64)
		return a.unpack(f)
	}
	return ""
}

func (a *archive) unpack(f *zip.File) string {
	r, err := f.Open()
	if err != nil {
		a.job.Fail(ErrDamaged)
		return ""
	}
	defer r.Close()
	var data strings.Builder
	data.Grow(int(f.UncompressedSize64))
	for piece := make([]byte, min(f.UncompressedSize64+1, 16<<10)); err == nil && a.job.Step(len(piece)); {
		var n int
		n, err = r.Read(piece)
		data.Write(piece[:n])
	}
	if !errors.Is(err, io.EOF) {
		a.job.Fail(ErrDamaged)
	}
	return data.String()
}

func (a *archive) scan(document string) *markup.Scanner { return markup.Scan(a.job, document) }

// spend takes from the room for text, and reports whether there was enough.
func (a *archive) spend(bytes int) bool {
	if a.room.Text -= bytes; a.room.Text < 0 {
		a.job.Fail(ErrTooLarge)
	}
	return a.job.Err == nil
}

// holds reports whether a list of parts or strings may grow so long. Each entry takes more memory than markup.
func (a *archive) holds(entries int) bool {
	if entries > 2*maxRows {
		a.job.Fail(ErrTooLarge)
	}
	return a.job.Err == nil
}

// resolve returns the name of the part that a link in another part leads to.
func resolve(from, link string) string {
	link, _, _ = strings.Cut(link, "#")
	if plain, err := url.PathUnescape(link); err == nil {
		link = plain
	}
	if strings.HasPrefix(link, "/") {
		return link[1:]
	}
	return path.Join(path.Dir(from), link)
}

// onlyText returns the text file in a zip that has exactly one.
func (a *archive) onlyText() *File {
	var texts []string
	for _, f := range a.files {
		name := strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))
		switch extension := path.Ext(name); {
		case strings.HasSuffix(name, "/"), strings.HasPrefix(name, "__macosx/"):
		case slices.Contains([]string{".txt", ".csv", ".tsv", ".srt", ".vtt", ".md"}, extension):
			texts = append(texts, name)
		default:
			a.job.Omit(extract.Files, f.Name)
		}
	}
	if len(texts) != 1 {
		return nil
	}
	data := a.part(texts[0])
	a.spend(len(data))
	return &File{texts[0], data}
}
