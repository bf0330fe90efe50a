package world

import (
	"fmt"
	"strings"
)

// Kind says what a file holds.
type Kind string

// The kinds of file.
const (
	KindText  Kind = "text"  // running text, whose words are counted
	KindTable Kind = "table" // rows of a meaning and a weight
	KindRanks Kind = "ranks" // meanings with ranks, or in order, which get Zipf's weights
	KindLines Kind = "lines" // a meaning in each line or row, which counts once
	KindPlain Kind = "plain" // running text with its times, tags and the like; reported as KindText
)

func kinds() []Kind { return []Kind{KindText, KindTable, KindRanks, KindLines, KindPlain} }

// Report says how Read understood a file, for showing to whoever gave it.
type Report struct {
	Kind     Kind
	Bytes    int64
	Encoding Encoding
	// Repaired counts bytes that were not valid in the encoding. In UTF-8 they
	// are read as Windows-1252.
	Repaired int
	// Entries counts the words of a text or the rows of a table that were used,
	// and Meanings how many of them differ.
	Entries, Meanings int
	// Skipped counts what was left out, not counting empty lines. Skips holds
	// the first ten.
	Skipped int
	Skips   []Skip

	// These are set for tables only.

	Separator rune
	// Decimal is the decimal mark, or 0 if no weight has a point or a comma.
	Decimal rune
	// Columns describes every column, so that a player can choose others.
	Columns []Column
	// MeaningColumn and WeightColumn are the columns used, counting from 1.
	MeaningColumn, WeightColumn int
	// Rounded is set if the weights had more digits than a world keeps.
	Rounded bool

	// Format names what the text or table came out of, or is empty: "docx", "odt",
	// "epub", "xlsx", "ods", "html", "markdown", "gutenberg", "subtitles", "chat",
	// "transcript", "verses" or "pairs". A workbook and pairs have no Separator.
	Format string
	// Omitted says what else was left out than the lines in Skipped.
	Omitted []Omission
	// Sheets names a workbook's sheets, but for hidden and empty ones. Sheet is the one used, from 1.
	Sheets []string
	Sheet  int
	// Offers lists other kinds that the file may well be read as, the likeliest first.
	Offers []Kind

	// The previews are set after an error, or if ReadOptions.Preview asks for them.

	// Rows holds the first rows of a table, with a short cell for each of Columns.
	Rows [][]string
	// Readings shows a file that is not Unicode in each code page, the likeliest first.
	Readings []Reading
}

// Omission counts the things of one sort that were left out of a file.
type Omission struct {
	// What is fixed, and fit to be the key of a translation: "times", "speakers", "numbers",
	// "tags", "addresses", "notices", "repeats", "code", "margins", "licence", "hyphens",
	// "sheets" or "files".
	What    string
	Count   int
	Example string // the beginning of the first
}

// Reading is a few words of a file as they read in one encoding.
type Reading struct {
	Encoding Encoding
	Text     string
}

// Column describes one column of a table.
type Column struct {
	Name    string // from the header; empty if there is none
	Example string // its first value
	Numeric bool
}

// Skip is something in a file that was left out.
type Skip struct {
	Line   int // from 1
	Reason SkipReason
	Text   string // its beginning
}

// SkipReason says why something was left out. The values are fixed, and fit to
// be keys of translations.
type SkipReason string

// The reasons for leaving something out.
const (
	SkipTitle   SkipReason = "title"    // a line above the table
	SkipHeader  SkipReason = "header"   // the names or units of the columns
	SkipComment SkipReason = "comment"  // a line that starts with #
	SkipTotal   SkipReason = "total"    // a row that holds the sum of the others
	SkipZero    SkipReason = "zero"     // a row of weight 0
	SkipUnnamed SkipReason = "unnamed"  // a count with no meaning, as uniq -c writes for empty lines
	SkipTooLong SkipReason = "too-long" // a meaning of more than MaxTextBytes
	SkipOdd     SkipReason = "odd"      // one of a few rows with no usable weight, in a long table
)

func (r *Report) skip(line int, reason SkipReason, text string) {
	const listed = 10
	r.Skipped++
	if len(r.Skips) < listed {
		r.Skips = append(r.Skips, Skip{Line: line, Reason: reason, Text: excerpt(text)})
	}
}

// SeparatorName returns "tab", "semicolon", "bar", "space", "comma" or "colon"
// for a table, and "" otherwise.
func (r Report) SeparatorName() string {
	if i := strings.IndexRune(separators, r.Separator); i >= 0 {
		return OptionValues(optionSeparator)[i]
	}
	return ""
}

// String returns the report in English, on one line.
func (r Report) String() string {
	what, entry := "running text", "word"
	switch {
	case r.Separator != 0:
		what, entry = fmt.Sprintf("a %s-separated table", r.SeparatorName()), "row"
	case r.Columns != nil:
		what, entry = "a table", "row"
	case r.Kind == KindLines || r.Kind == KindRanks:
		what, entry = "a list", "line"
	}
	if r.Format != "" {
		what += " (" + r.Format + ")"
	}
	parts := []string{fmt.Sprintf("%s in %s", what, r.Encoding)}
	if r.Sheet > 0 && r.Sheet <= len(r.Sheets) {
		parts = append(parts, fmt.Sprintf("sheet %q", r.Sheets[r.Sheet-1]))
	}
	if r.MeaningColumn > 0 {
		parts = append(parts, fmt.Sprintf("meanings in column %d", r.MeaningColumn))
	}
	switch {
	case r.Kind == KindRanks && r.WeightColumn > 0:
		parts = append(parts, fmt.Sprintf("Zipf's weights by the ranks in column %d", r.WeightColumn))
	case r.Kind == KindRanks:
		parts = append(parts, "Zipf's weights by order")
	case r.WeightColumn > 0:
		parts = append(parts, fmt.Sprintf("weights in column %d", r.WeightColumn))
	}
	parts = append(parts, plural(r.Entries, entry))
	parts = append(parts, plural(r.Meanings, "meaning"))
	if r.Decimal != 0 {
		parts = append(parts, fmt.Sprintf("decimal mark %q", r.Decimal))
	}
	if r.Rounded {
		parts = append(parts, "weights rounded")
	}
	if r.Repaired > 0 {
		parts = append(parts, plural(r.Repaired, "stray byte"))
	}
	for _, s := range r.Skips {
		parts = append(parts, fmt.Sprintf("skipped line %d (%s)", s.Line, s.Reason))
	}
	if more := r.Skipped - len(r.Skips); more > 0 {
		parts = append(parts, fmt.Sprintf("and %d more", more))
	}
	for _, o := range r.Omitted {
		parts = append(parts, fmt.Sprintf("left out %s (%d, such as %q)", o.What, o.Count, o.Example))
	}
	return strings.Join(parts, ", ")
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// excerpt returns a short, one-line copy of a text, fit to quote in a message.
func excerpt(text string) string {
	const longest = 40
	n := 0
	for i := range text {
		if n++; n > longest {
			text = text[:i] + "…"
			break
		}
	}
	return strings.Clone(collapseSpaces(text))
}
