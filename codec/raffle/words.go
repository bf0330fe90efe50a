package raffle

import (
	"errors"

	"github.com/babblebrook/babblebrook/codec/bitstring"
)

// escape is how many zeros go before a spelling. Spellings are long and soon rare, so they get
// little of the code space.
const escape = 5

// A tier is the short words that begin with one code. The rest of a word is a tag, and each meaning
// is entered in the draw for the one word of the tier that has its tag.
type tier struct {
	code              uint64
	codeBits, tagBits int
	// tooCommon and tooRare are the points lost for each level by which a share is above or below suits.
	tooCommon, tooRare int64

	number int   // its place in tiers
	suits  int64 // the level of the share that its words are meant for
	first  int   // how many words the earlier tiers have
	key    int   // which of an entry's keys gives the tag
}

// tiers lists the words, shortest first. The first few are for common meanings, whose tallies are
// good enough to decide by. The next go mostly by tickets. The tail is kept from the very rare, of which
// a large world has thousands.
var tiers = numbered([]tier{
	{code: 0b11, codeBits: 2, tagBits: 0, tooCommon: 256, tooRare: 256},
	{code: 0b101, codeBits: 3, tagBits: 0, tooCommon: 256, tooRare: 256},
	{code: 0b100, codeBits: 3, tagBits: 1, tooCommon: 256, tooRare: 256},
	{code: 0b0111, codeBits: 4, tagBits: 1, tooCommon: 256, tooRare: 256},
	{code: 0b0110, codeBits: 4, tagBits: 2, tooCommon: 80, tooRare: 160},
	{code: 0b0101, codeBits: 4, tagBits: 3, tooCommon: 16, tooRare: 32},
	{code: 0b0100, codeBits: 4, tagBits: 4, tooCommon: 1, tooRare: 5},
	{code: 0b0011, codeBits: 4, tagBits: 5, tooCommon: 1, tooRare: 16},
	tail(0b00101, 5, 5), tail(0b00100, 5, 6), tail(0b00011, 5, 7),
	tail(0b000101, 6, 8), tail(0b000100, 6, 9),
	tail(0b0000111, 7, 10), tail(0b0000110, 7, 11),
	tail(0b00001011, 8, 12), tail(0b00001010, 8, 13),
	tail(0b000010011, 9, 14), tail(0b000010010, 9, 15),
	tail(0b0000100011, 10, 16), tail(0b0000100010, 10, 17),
	tail(0b00001000011, 11, 18), tail(0b00001000010, 11, 19),
	tail(0b000010000011, 12, 20), tail(0b000010000010, 12, 21),
})

func tail(code uint64, codeBits, tagBits int) tier {
	return tier{code: code, codeBits: codeBits, tagBits: tagBits, tooCommon: 1, tooRare: 48}
}

// numbered fills in what follows from the order of the tiers. The j-th word suits a share of
// 2^-1.25/j, and a tier goes by its middle word.
func numbered(tiers []tier) []tier {
	first := 0
	for i := range tiers {
		t := &tiers[i]
		t.number, t.first, t.key = i, first, i%keys
		first += 1 << t.tagBits
		middle := levelOf(uint64(t.first+1+first)) - doubling
		t.suits = -doubling*5/4 - middle
	}
	return tiers
}

func (t *tier) tag(e *entry) int { return int(e.keyOf(t.key) >> (64 - t.tagBits)) }

func (t *tier) wordBits() int { return t.codeBits + t.tagBits }

func (t *tier) word(tag int) bitstring.Bits {
	return bitstring.FromUint(t.code<<t.tagBits|uint64(tag), t.wordBits())
}

var errNoTier = errors.New("no short word begins with those bits")

// parse returns the word at the top of head.
func parse(head uint64) (t *tier, tag int, err error) {
	for i := range tiers {
		if t = &tiers[i]; head>>(64-t.codeBits) == t.code {
			return t, int(head << t.codeBits >> (64 - t.tagBits)), nil
		}
	}
	return nil, 0, errNoTier
}
