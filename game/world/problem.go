package world

import (
	"fmt"
	"strings"
)

// Problem is the cause of a ReadError. The values are fixed, and fit to be keys
// of translations.
type Problem string

// The problems, with what ReadError.Value holds where it is not the text at
// fault, and the field of ReadOptions that settles the problem if one does.
const (
	ProblemUnreadable    Problem = "unreadable"     // the reader's error
	ProblemTooLarge      Problem = "too-large"      // the limit in MB
	ProblemEmpty         Problem = "empty"          // no value
	ProblemFormat        Problem = "format"         // the format, such as "PDF"
	ProblemBinary        Problem = "binary"         // no value
	ProblemEncoding      Problem = "encoding"       // settled by Encoding
	ProblemNoWords       Problem = "no-words"       // no value
	ProblemMostlyNumbers Problem = "mostly-numbers" // no value; settled by Kind
	ProblemTooMany       Problem = "too-many"       // MaxMeanings
	ProblemNoRows        Problem = "no-rows"        // no value
	ProblemNoColumn      Problem = "no-column"      // the column asked for
	ProblemWhichColumn   Problem = "which-column"   // the candidates; settled by WeightColumn
	ProblemOnlyRanks     Problem = "only-ranks"     // the column; settled by WeightColumn or Kind
	ProblemQuote         Problem = "quote"          // a quotation mark is never closed
	ProblemExtraCell     Problem = "extra-cell"     // a comma seems to split a number
	ProblemTooLong       Problem = "too-long"       // a meaning or a row is too long
	ProblemNoMeaning     Problem = "no-meaning"     // a row has only a weight
	ProblemNoWeight      Problem = "no-weight"      // a row has only a meaning
	ProblemNotNumber     Problem = "not-number"     // a weight is not a number
	ProblemNegative      Problem = "negative"       // a weight is below zero
	ProblemWhichDecimal  Problem = "which-decimal"  // settled by Decimal
	ProblemMixedDecimals Problem = "mixed-decimals" // weights differ in their decimal mark
	ProblemMixedPercent  Problem = "mixed-percent"  // percentages stand among counts
	ProblemNotCounts     Problem = "not-counts"     // the column of ids, years or the like; settled by WeightColumn or Kind
	ProblemNoCounts      Problem = "no-counts"      // no value; settled by Kind
	ProblemWhichMeaning  Problem = "which-meaning"  // the candidates; settled by MeaningColumn
	ProblemWhichKind     Problem = "which-kind"     // settled by Kind
	ProblemWhichSheet    Problem = "which-sheet"    // no value; settled by Sheet
	ProblemNoSheet       Problem = "no-sheet"       // the sheet asked for
	ProblemDamaged       Problem = "damaged"        // no value; a zip is cut short or lacks a part
	ProblemLocked        Problem = "locked"         // no value; a zip is encrypted
	ProblemUnpacked      Problem = "unpacked"       // no value; a zip unpacks to too much
)

// offers returns the kinds that a file with a problem may be read as instead.
func (p Problem) offers() []Kind {
	switch p {
	case ProblemOnlyRanks:
		return []Kind{KindRanks, KindLines, KindText}
	case ProblemNotCounts:
		return []Kind{KindLines, KindText}
	case ProblemNoCounts:
		return []Kind{KindLines, KindRanks, KindText}
	case ProblemMostlyNumbers, ProblemNotNumber, ProblemNoWeight:
		return []Kind{KindText}
	}
	return nil
}

// ReadError says why a file cannot be used.
type ReadError struct {
	Problem Problem
	Line    int    // from 1, or 0 if the whole file is at fault
	Value   string // see the Problem constants
	cause   error
}

func problemAt(line int, problem Problem, value string) error {
	return &ReadError{Problem: problem, Line: line, Value: excerpt(value)}
}

// Error names the line, the cause and the way to mend it, in English.
func (e *ReadError) Error() string {
	message, ok := messages()[e.Problem]
	if !ok {
		message = string(e.Problem)
	}
	message = strings.ReplaceAll(message, "{value}", e.Value)
	if e.Line > 0 {
		return fmt.Sprintf("line %d: %s", e.Line, message)
	}
	return message
}

// Unwrap returns the reader's error behind ProblemUnreadable.
func (e *ReadError) Unwrap() error { return e.cause }

func messages() map[Problem]string {
	return map[Problem]string{
		ProblemUnreadable:    `the file could not be read: {value}`,
		ProblemTooLarge:      `the file is larger than {value} MB; use a part of it`,
		ProblemEmpty:         `the file is empty`,
		ProblemFormat:        `the file is {value}, which cannot be read; save it as plain text, CSV, docx or xlsx, or copy its text into a plain file`,
		ProblemBinary:        `the file is not text; use plain text or CSV`,
		ProblemEncoding:      `"{value}" is in an encoding that cannot be told for sure; choose one, or save the file as UTF-8`,
		ProblemNoWords:       `the file has no words`,
		ProblemMostlyNumbers: `the file is mostly numbers, with no meaning beside each; a table needs both`,
		ProblemTooMany:       `there are more than {value} different meanings; use a part of the file`,
		ProblemNoRows:        `the table has no row with a meaning and a weight above 0`,
		ProblemNoColumn:      `the table has no column {value}`,
		ProblemWhichColumn:   `columns {value} could each be the weights; choose one, or head it "weight"`,
		ProblemOnlyRanks:     `column {value} looks like ranks, not weights; add a column of counts, or head it "weight"`,
		ProblemQuote:         `the quotation mark in {value} is never closed`,
		ProblemExtraCell:     `"{value}" has more columns than the table; put quotation marks around a number that has a comma`,
		ProblemTooLong:       `"{value}" is too long for a meaning`,
		ProblemNoMeaning:     `the weight "{value}" has no meaning beside it`,
		ProblemNoWeight:      `"{value}" has no weight beside it`,
		ProblemNotNumber:     `the weight "{value}" is not a number`,
		ProblemNegative:      `the weight "{value}" is negative`,
		ProblemWhichDecimal:  `"{value}" is ambiguous: it could have decimals or thousands; choose the decimal mark, or remove thousands separators`,
		ProblemMixedDecimals: `"{value}" has another decimal mark than the other weights`,
		ProblemMixedPercent:  `"{value}" is a plain number among percentages; write all weights the same way`,
		ProblemNotCounts:     `column {value} looks like ids, years, measures or logarithms, not counts; choose how to read the table`,
		ProblemNoCounts:      `the table has no column of counts; choose how to read it`,
		ProblemWhichMeaning:  `columns {value} could each be the meanings; choose one, or head it "meaning"`,
		ProblemWhichKind:     `"{value}" is ambiguous: it could be running text, or a meaning and its count; choose one`,
		ProblemWhichSheet:    `the workbook has several sheets; choose one`,
		ProblemNoSheet:       `the workbook has no sheet {value}`,
		ProblemDamaged:       `the file is damaged or incomplete; save or download it again`,
		ProblemLocked:        `the file is locked by a password or copy protection; use a copy that is not`,
		ProblemUnpacked:      `the file is too large once unpacked; use a part of it, or save it as plain text or CSV`,
	}
}
