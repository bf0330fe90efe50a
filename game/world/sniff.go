package world

import (
	"bytes"
	"strings"
)

// sniffBytes is how much of a file's start is searched for signs of its format.
const sniffBytes = 4096

// nonTextFormat names the format of a file that is surely not plain text.
func nonTextFormat(data []byte) string {
	for _, f := range []struct{ magic, name string }{
		{"%PDF-", "PDF"},
		{"PK\x03\x04", "ZIP"}, // inside another
		{"\xD0\xCF\x11\xE0", "DOC/XLS"},
		{`{\rtf`, "RTF"},
		{"\x89PNG", "PNG"},
		{"\xFF\xD8\xFF", "JPEG"},
		{"GIF87a", "GIF"},
		{"GIF89a", "GIF"},
		{"\x1F\x8B", "gzip"},
	} {
		if bytes.HasPrefix(data, []byte(f.magic)) {
			return f.name
		}
	}
	return ""
}

// dataFormat names the format of a text whose tags and keys would be counted as words.
func dataFormat(text string) string {
	head := strings.ToLower(strings.Join(strings.Fields(text[:min(len(text), 200)]), ""))
	for _, f := range []struct{ start, name string }{
		{"<?xml", "XML"}, {`{"`, "JSON"}, {`[{"`, "JSON"}, {`[["`, "JSON"},
	} {
		if strings.HasPrefix(head, f.start) {
			return f.name
		}
	}
	return ""
}

// isBinary reports whether a file of 8-bit units has too many control codes to
// be text. NULs count only as the bulk of it: fixed-width exports pad with them.
func isBinary(data []byte) bool {
	head := data[:min(len(data), sniffBytes)]
	controls := 0
	for _, b := range head {
		if b > 0 && b < '\t' || b > '\r' && b < 0x1A {
			controls++
		}
	}
	return controls > 1+len(head)/100 || bytes.Count(head, []byte{0}) > len(head)*9/10
}

// unmarkedUTF16 recognises UTF-16 without a byte-order mark: in alphabetic
// scripts, every other byte is small and some are zero.
func unmarkedUTF16(data []byte) Encoding {
	head := data[:min(len(data), sniffBytes)]
	var small, zero [2]int
	for i, b := range head {
		if b < 0x20 {
			small[i%2]++
		}
		if b == 0 {
			zero[i%2]++
		}
	}
	for high, encoding := range []Encoding{UTF16BE, UTF16LE} {
		if small[high] > len(head)/3 && zero[high] > 8*zero[1-high] {
			return encoding
		}
	}
	return ""
}
