package world

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/babblebrook/babblebrook/game/world/internal/codepage"
)

// Encoding is a way of storing text as bytes.
type Encoding string

// Some of the encodings that Read knows. It also knows the code pages in [OptionValues],
// by names such as "Windows-1250", "ISO-8859-2", "KOI8-R", "CP866" and "MacRoman".
const (
	UTF8        Encoding = "UTF-8"
	UTF16LE     Encoding = "UTF-16LE"
	UTF16BE     Encoding = "UTF-16BE"
	UTF32LE     Encoding = "UTF-32LE"
	UTF32BE     Encoding = "UTF-32BE"
	Windows1252 Encoding = "Windows-1252"
)

func encodings() []Encoding {
	all := []Encoding{UTF8, UTF16LE, UTF16BE, UTF32LE, UTF32BE}
	for _, page := range codepage.All() {
		all = append(all, Encoding(page.Name))
	}
	return all
}

// decode returns a file as normalised UTF-8.
func (rd *fileReader) decode(data []byte) (string, error) {
	encoding, err := rd.findEncoding(data)
	if err != nil {
		return "", err
	}
	rd.report.Encoding = encoding
	rd.progress.begin(0.25, len(data))
	var out normaliser
	out.text.Grow(len(data))
	next := decoderFor(encoding)
	for i := 0; i < len(data); {
		if err := rd.progress.update(i); err != nil {
			return "", err
		}
		r, size, valid := next(data[i:])
		if !valid {
			rd.report.Repaired++
		}
		out.add(r)
		i += size
	}
	if !out.visible {
		return "", &ReadError{Problem: ProblemEmpty}
	}
	return out.text.String(), nil
}

// normalise does for a text that has come out of a wrapper what decode does for a file.
func (rd *fileReader) normalise(text string) (string, error) {
	if rd.job.Err != nil {
		return "", rd.job.Err
	}
	rd.progress.begin(0.35, len(text))
	var out normaliser
	out.text.Grow(len(text))
	for i, r := range text {
		if err := rd.progress.update(i); err != nil {
			return "", err
		}
		out.add(r)
	}
	return out.text.String(), nil
}

func (rd *fileReader) findEncoding(data []byte) (Encoding, error) {
	if format := nonTextFormat(data); format != "" {
		return "", &ReadError{Problem: ProblemFormat, Value: format}
	}
	for _, m := range []struct {
		mark     string
		encoding Encoding
	}{
		{"\xEF\xBB\xBF", UTF8}, {"\xFF\xFE\x00\x00", UTF32LE}, {"\x00\x00\xFE\xFF", UTF32BE}, {"\xFF\xFE", UTF16LE}, {"\xFE\xFF", UTF16BE},
	} {
		if bytes.HasPrefix(data, []byte(m.mark)) {
			return m.encoding, nil
		}
	}
	if rd.opts.Encoding != "" {
		return rd.chooseEightBit(data) // for the previews of the others
	}
	if encoding := unmarkedUTF16(data); encoding != "" {
		return encoding, nil
	}
	if isBinary(data) {
		return "", &ReadError{Problem: ProblemBinary}
	}
	return rd.chooseEightBit(data)
}

// chooseEightBit tells UTF-8, perhaps with a few stray bytes, from a code page, and asks which one unless it is sure.
func (rd *fileReader) chooseEightBit(data []byte) (Encoding, error) {
	rd.progress.begin(0.1, len(data))
	var sample codepage.Sample
	var sequences, strays, firstStray, sampled int
	for i := 0; i < len(data); i++ {
		if err := rd.progress.update(i); err != nil {
			return "", err
		}
		if data[i] < utf8.RuneSelf {
			continue
		}
		if _, size := utf8.DecodeRune(data[i:]); size > 1 {
			sequences++
			i += size - 1
			continue
		}
		if strays++; strays == 1 {
			firstStray = i
		}
		if i >= sampled {
			sampled = sample.Add(data, i)
		}
	}
	if sequences >= strays {
		return cmp.Or(rd.opts.Encoding, UTF8), nil
	}
	readings, sure := sample.Readings()
	for _, r := range readings {
		rd.report.Readings = append(rd.report.Readings, Reading{Encoding(r.Name), r.Preview})
	}
	switch declared, isDeclared := codepage.Declared(data); {
	case rd.opts.Encoding != "":
		return rd.opts.Encoding, nil
	case isDeclared:
		return Encoding(declared.Name), nil
	case sure:
		return Encoding(readings[0].Name), nil
	}
	return "", encodingProblem(data, firstStray)
}

func encodingProblem(data []byte, at int) error {
	before := data[:at]
	line := 1 + max(bytes.Count(before, []byte("\n")), bytes.Count(before, []byte("\r")))
	western, _ := codepage.Named(codepage.Western)
	var shown strings.Builder
	for _, b := range data[max(at-15, bytes.LastIndexAny(before, "\r\n")+1):min(at+15, len(data))] {
		if b == '\r' || b == '\n' {
			break
		}
		r, _ := western.Rune(b)
		shown.WriteRune(max(' ', r))
	}
	return problemAt(line, ProblemEncoding, shown.String())
}

// decoder returns the first character of some bytes and its size. For bytes
// that are not valid, it returns a stand-in.
type decoder func([]byte) (r rune, size int, valid bool)

func decoderFor(encoding Encoding) decoder {
	switch encoding {
	case UTF16LE:
		return utf16Decoder(binary.LittleEndian)
	case UTF16BE:
		return utf16Decoder(binary.BigEndian)
	case UTF32LE:
		return utf32Decoder(binary.LittleEndian)
	case UTF32BE:
		return utf32Decoder(binary.BigEndian)
	case UTF8:
		western, _ := codepage.Named(codepage.Western)
		return func(b []byte) (rune, int, bool) {
			if r, size := utf8.DecodeRune(b); r != utf8.RuneError || size > 1 {
				return r, size, true
			}
			r, _ := western.Rune(b[0])
			return r, 1, false
		}
	}
	page, _ := codepage.Named(string(encoding))
	return func(b []byte) (rune, int, bool) {
		r, valid := page.Rune(b[0])
		return r, 1, valid
	}
}

func utf16Decoder(order binary.ByteOrder) decoder {
	return func(b []byte) (rune, int, bool) {
		if len(b) < 2 {
			return ' ', len(b), false
		}
		r := rune(order.Uint16(b))
		if !utf16.IsSurrogate(r) {
			return r, 2, true
		}
		if len(b) >= 4 {
			if r = utf16.DecodeRune(r, rune(order.Uint16(b[2:]))); r != utf8.RuneError {
				return r, 4, true
			}
		}
		return utf8.RuneError, 2, false
	}
}

func utf32Decoder(order binary.ByteOrder) decoder {
	return func(b []byte) (rune, int, bool) {
		if len(b) < 4 || !utf8.ValidRune(rune(order.Uint32(b))) {
			return ' ', min(4, len(b)), false
		}
		return rune(order.Uint32(b)), 4, true
	}
}
