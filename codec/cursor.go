package codec

import (
	"fmt"

	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/codec/prefix"
)

// maxBucket bounds r, so that no word can claim an absurd one. The old tongue stays well below.
const maxBucket = 1 << 20

// A cursor reads a word field by field. Its first error sticks, and every read after that gives
// zero, so a protocol need check only before it acts. One parser thus serves decoding, cutting a
// stream and explaining.
type cursor struct {
	bitstring.Reader
	lang  *Language
	word  bitstring.Bits
	err   error
	notes *Explanation // nil unless explaining
	// loose lets bits be left over, for a listener who cannot know where a word should end.
	loose bool
}

// open returns the language's one cursor, at the start of a word. Sharing it saves an allocation.
func (l *Language) open(word bitstring.Bits, notes *Explanation) *cursor {
	l.cursor = cursor{Reader: *bitstring.NewReader(word), lang: l, word: word, notes: notes}
	return &l.cursor
}

func (c *cursor) fail(format string, args ...any) { c.check(fmt.Errorf(format, args...)) }

// check records err if it is the first, and reports whether all is still well.
func (c *cursor) check(err error) bool {
	if err != nil && c.err == nil {
		c.err = fmt.Errorf("%w: %w", ErrMalformed, err)
	}
	return c.err == nil
}

// finish ends the reading of what should have been one word, and was taken for m.
func (c *cursor) finish(m *meaning) (*meaning, error) {
	if c.err == nil && c.Remaining() > 0 && !c.loose {
		c.fail("%d bits are left over", c.Remaining())
	}
	switch {
	case c.err != nil:
		return nil, c.err
	case m == nil:
		return nil, ErrLost
	default:
		return m, nil
	}
}

// field notes that the bits from start to here were one field, unless there are none.
func (c *cursor) field(kind FieldKind, start int, value uint64) {
	if c.notes != nil && c.err == nil && c.Pos() > start {
		c.notes.Fields = append(c.notes.Fields, Field{Kind: kind, Start: start, End: c.Pos(), Value: value})
	}
}

// uint reads a field of 0 to 64 bits.
func (c *cursor) uint(kind FieldKind, width int) uint64 {
	start := c.Pos()
	v, err := c.ReadUint(width)
	if !c.check(err) {
		return 0
	}
	c.field(kind, start, v)
	return v
}

// number reads a number from 1 to most with an Elias code, without noting a field.
func (c *cursor) number(read func(*bitstring.Reader) (uint64, error), what string, most int) int {
	v, err := read(&c.Reader)
	if c.check(err) && v > uint64(most) {
		c.fail("its %s is %d, and the most is %d", what, v, most)
	}
	if c.err != nil {
		return 0
	}
	return int(v)
}

// gamma reads a field that holds γ(v + offset), for a v of up to most.
func (c *cursor) gamma(kind FieldKind, offset, most int) int {
	start := c.Pos()
	v := max(c.number((*bitstring.Reader).ReadGamma, string(kind), most+offset)-offset, 0)
	c.field(kind, start, uint64(v))
	return v
}

// bucket reads δ(r).
func (c *cursor) bucket() int {
	start := c.Pos()
	r := c.number((*bitstring.Reader).ReadDelta, string(KindBucket), maxBucket)
	c.field(KindBucket, start, uint64(r))
	return r
}

// spelled reads a flag bit, and reports whether a spelling follows.
func (c *cursor) spelled() bool { return c.uint(KindFlag, 1) == 0 }

// text reads a field that is spelled in the prior.
func (c *cursor) text(kind FieldKind) string {
	if c.err != nil {
		return ""
	}
	start := c.Pos()
	text, err := c.lang.config.Prior.Read(&c.Reader)
	if !c.check(err) {
		return ""
	}
	c.field(kind, start, uint64(len(text)))
	return text
}

// spelling reads a meaning in the prior.
func (c *cursor) spelling() *meaning {
	text := c.text(KindSpelling)
	if c.err != nil {
		return nil
	}
	m, err := c.lang.lexicon.look(text)
	if !c.check(err) {
		return nil
	}
	return m
}

// codeword reads a word of a Huffman code and returns its symbol, or -1.
func (c *cursor) codeword(code *prefix.Code) int {
	start := c.Pos()
	symbol, err := code.Decode(&c.Reader)
	if !c.check(err) {
		return -1
	}
	c.field(KindCodeword, start, uint64(c.Pos()-start))
	return symbol
}
