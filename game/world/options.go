package world

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// ReadOptions tunes Read. The zero value finds everything out from the file;
// the other values settle a file that is ambiguous, or overrule a finding.
type ReadOptions struct {
	// Size is the file's size if known, so that one too large is refused unread.
	// Read finds it by itself for open files and in-memory readers.
	Size int64
	// Kind says how the file is to be counted.
	Kind Kind
	// Encoding is the encoding of a file that has no byte-order mark.
	Encoding Encoding
	// Separator stands between a table's columns: '\t', ';', '|', ' ', ',' or ':'.
	Separator rune
	// Decimal is the decimal mark of a table's weights: '.' or ','.
	Decimal rune
	// MeaningColumn and WeightColumn choose a table's columns, counting from 1.
	// With KindRanks, WeightColumn is the column of ranks.
	MeaningColumn, WeightColumn int
	// Progress, if set, is called after every few milliseconds of work with a
	// fraction that rises to 1. It may block. If it returns an error, Read stops
	// and returns that error.
	Progress func(done float64) error

	counted func(text string, line int) // told of each entry, for ReadWords
	// Sheet chooses one of a workbook's Report.Sheets, counting from 1.
	Sheet int
	// Preview asks for Report.Rows and Report.Readings even if all goes well.
	Preview bool
}

// The names of the options, as the lab's flags and an exhibit's settings spell them.
const (
	optionKind      = "world-kind"
	optionEncoding  = "encoding"
	optionSeparator = "separator"
	optionDecimal   = "decimal"
	optionMeaning   = "meaning-column"
	optionWeight    = "weight-column"
	optionSheet     = "sheet"
)

// OptionNames returns the names that [ReadOptions.Set] takes.
func OptionNames() []string {
	return []string{optionKind, optionEncoding, optionSeparator, optionDecimal, optionMeaning, optionWeight, optionSheet}
}

// OptionValues returns the values that [ReadOptions.Set] takes for a name, or nil if it takes a number.
func OptionValues(name string) []string {
	switch name {
	case optionKind:
		return lowerCase(kinds())
	case optionEncoding:
		return lowerCase(encodings())
	case optionSeparator:
		return []string{"tab", "semicolon", "bar", "space", "comma", "colon"} // in the order of separators
	case optionDecimal:
		return []string{"point", "comma"}
	}
	return nil
}

func lowerCase[T ~string](values []T) (lower []string) {
	for _, v := range values {
		lower = append(lower, strings.ToLower(string(v)))
	}
	return lower
}

// Set sets an option by its name and its value as a person writes them, such as "decimal" and "comma".
func (o *ReadOptions) Set(name, value string) error {
	if field := map[string]*int{optionMeaning: &o.MeaningColumn, optionWeight: &o.WeightColumn, optionSheet: &o.Sheet}[name]; field != nil {
		n, err := strconv.Atoi(value)
		if err != nil || n < 0 {
			return errors.New("use a whole number, and count from 1")
		}
		*field = n
		return nil
	}
	values := OptionValues(name)
	switch i := slices.Index(values, strings.ToLower(value)); {
	case values == nil:
		return fmt.Errorf("there is no option %q: choose from %s", name, strings.Join(OptionNames(), ", "))
	case i < 0:
		return errors.New("choose from " + strings.Join(values, ", "))
	case name == optionKind:
		o.Kind = kinds()[i]
	case name == optionEncoding:
		o.Encoding = encodings()[i]
	case name == optionSeparator:
		o.Separator = rune(separators[i])
	default:
		o.Decimal = rune(".,"[i])
	}
	return nil
}

func (o ReadOptions) check() error {
	switch {
	case o.Kind != "" && !slices.Contains(kinds(), o.Kind):
		return fmt.Errorf("the kind of file must be one of %v, not %q", kinds(), o.Kind)
	case o.Encoding != "" && !slices.Contains(encodings(), o.Encoding):
		return fmt.Errorf("the encoding must be one of %v, not %q", encodings(), o.Encoding)
	case o.Separator != 0 && !strings.ContainsRune(separators, o.Separator):
		return fmt.Errorf("the separator must be one of %q, not %q", separators, o.Separator)
	case o.Decimal != 0 && o.Decimal != '.' && o.Decimal != ',':
		return fmt.Errorf("the decimal mark must be '.' or ',', not %q", o.Decimal)
	case o.MeaningColumn < 0 || o.WeightColumn < 0 || o.Sheet < 0:
		return errors.New("columns and sheets are counted from 1")
	case o.MeaningColumn != 0 && o.MeaningColumn == o.WeightColumn:
		return errors.New("meanings and weights must be in different columns")
	}
	return nil
}

// wantsWords reports whether the options rule out a table or a list.
func (o ReadOptions) wantsWords() bool { return o.Kind == KindText || o.Kind == KindPlain }

// wantsList reports whether the options say that the file has no counts.
func (o ReadOptions) wantsList() bool { return o.Kind == KindRanks || o.Kind == KindLines }

// wantsTable reports whether the options only make sense for a table.
func (o ReadOptions) wantsTable() bool {
	return !o.wantsWords() && (o.Kind == KindTable || o.Separator != 0 || o.MeaningColumn != 0 || o.WeightColumn != 0)
}
