package codec

import (
	"math/bits"
	"slices"

	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/codec/prefix"
)

// dictator is the centralised scheme of DC 1.3. Villager 0 issues numbered Huffman codebooks, and
// everyone passes them on, a page at a time, at the front of ordinary words.
//
// A speaker is assumed to see its listener's bookStatus: which edition the listener uses, how many lines
// it has of which next one, and whether those have stalled. The listener needs to know nothing of the
// speaker, because a word is always in the listener's edition. It is a codeword, or the escape, 0 and
// E_P(m); before either may come the escape, 1 and a page. The escape is eight 1s, which no edition
// uses, and is left out for a listener who has no edition yet.
type dictator struct {
	Villager
	bookState
	previous  *codebook // the edition before, for listeners who still use it
	abandoned int       // the newest edition whose draft it has given up for an older one
	passed    int       // how often since the last edition it has decided against a new one
	issueAt   uint64    // the tally's total at which villager 0 next considers a new edition
}

const (
	escapeWidth = 8
	escapeWord  = 1<<escapeWidth - 1
	// firstIssue is how many sightings the dictator waits for. After that it waits for them to double.
	firstIssue = 64
	// minSavingDivisor says that a new edition must save 1/32 of a bit on each word.
	minSavingDivisor = 32
	// maxStaleHalfLives is how many half-lives a codebook may keep a word that the dictator has forgotten.
	maxStaleHalfLives = 8
)

func newDictator(l *Language, id int) mind {
	p := &dictator{issueAt: firstIssue}
	l.bookStates[id] = &p.bookState
	return p
}

func (*dictator) reindex() {}

// reset has the dictator consider a new edition at once, since its total may now never double.
func (p *dictator) reset() { p.issueAt = 1 }

func (p *dictator) learn(m *meaning) {
	p.idle = min(p.idle+1, stalledAfter)
	if p.count(m); p.id == 0 && p.tally.total >= p.issueAt {
		p.issueAt = 2 * p.tally.total
		p.issue()
	}
}

// issue adopts the Huffman code of the dictator's tallies, if that is worth the gossip.
func (p *dictator) issue() {
	meanings, counts := p.tally.table()
	code, err := codeBesideEscape(counts, p.tally.total)
	if err != nil || p.book.number() == maxEdition {
		return
	}
	var before, after uint64
	for i, m := range meanings {
		var w bitstring.Writer
		writeName(&w, m, p.book, p.book != nil)
		before += counts[i] * uint64(w.Len())
		after += counts[i] * uint64(code.Length(i))
	}
	forgotten := func(m *meaning) bool { return p.tally.countOf(m) == 0 }
	stale := p.passed >= maxStaleHalfLives && p.book != nil && slices.ContainsFunc(p.book.meanings, forgotten)
	if p.passed++; stale || before > after+p.tally.total/minSavingDivisor {
		p.passed = 0
		p.adopt(newCodebook(p.book.number()+1, meanings, code))
	}
}

// codeBesideEscape returns a canonical code for counts in falling order that leaves the escape free.
// It builds the Huffman code with one more symbol of at most eight bits, and drops that. A canonical
// code fills up from all zeros, so the room left over is at all ones.
func codeBesideEscape(counts []uint64, total uint64) (*prefix.Code, error) {
	for spare := total>>escapeWidth + 1; ; spare *= 2 {
		code, err := prefix.Huffman(append(counts, spare))
		if err != nil {
			return nil, err
		}
		if code.Length(len(counts)) <= escapeWidth {
			lengths := code.Lengths()[:len(counts)]
			slices.Sort(lengths)
			return prefix.Canonical(lengths)
		}
	}
}

func (p *dictator) adopt(book *codebook) { p.previous, p.bookState = p.book, bookState{book: book} }

// writeName writes m's word in a book, or else spells it, after the escape if the reader expects one.
func writeName(w *bitstring.Writer, m *meaning, book *codebook, escaped bool) (short bool) {
	if word, ok := book.word(m); ok {
		w.WriteBits(word)
		return true
	}
	if escaped {
		w.WriteUint(escapeWord, escapeWidth)
	}
	w.WriteBits(m.spelled)
	return false
}

// say encodes with the edition as it stood: one that this sighting brings starts with the next word.
func (p *dictator) say(m *meaning, listener int) (bitstring.Bits, bool) {
	word, short := p.preview(m, listener)
	p.learn(m)
	return word, short
}

func (p *dictator) preview(m *meaning, listener int) (bitstring.Bits, bool) {
	theirs := p.bookStatus()
	if s := p.lang.bookStates[listener]; s != nil {
		theirs = s.bookStatus()
	}
	var common *codebook
	switch theirs.edition {
	case p.book.number():
		common = p.book
	case p.previous.number():
		common = p.previous
	}
	var w bitstring.Writer
	escaped := theirs.edition > 0
	if page, ok := p.pageFor(theirs); ok {
		if escaped {
			w.WriteUint(escapeWord, escapeWidth)
		}
		w.WriteBit(1)
		page.write(&w, common, escaped)
	}
	short := writeName(&w, m, common, escaped)
	return w.Bits(), short
}

func (p *dictator) hear(word bitstring.Bits, speaker int) (*meaning, error) {
	m, err := p.understand(word, speaker)
	if err != nil {
		return nil, err
	}
	p.follow(word, speaker, m)
	p.learn(m)
	return m, nil
}

func (p *dictator) follow(word bitstring.Bits, _ int, _ *meaning) {
	if c := p.lang.open(word, nil); p.id != 0 && p.gossipFollows(c) {
		p.addPage(p.readPage(c))
	}
}

// flagAhead returns the width of the escape and flag bit at the cursor, or 0 if a codeword is there.
func (p *dictator) flagAhead(c *cursor) int {
	switch {
	case p.book == nil:
		return 1
	case bits.LeadingZeros64(^c.Peek()) >= min(escapeWidth, c.Remaining()): // No codeword is all ones.
		return escapeWidth + 1
	default:
		return 0
	}
}

// takeFlag consumes the escape and the flag bit if that bit is want, and reports whether it did.
func (p *dictator) takeFlag(c *cursor, want uint64) bool {
	start, width := c.Pos(), p.flagAhead(c)
	if width == 0 || c.Peek()>>(64-width)&1 != want || !c.check(c.Skip(width)) {
		return false
	}
	c.field(KindFlag, start, want)
	return true
}

func (p *dictator) gossipFollows(c *cursor) bool { return p.takeFlag(c, 1) }

// readName undoes writeName.
func (p *dictator) readName(c *cursor) *meaning {
	if p.takeFlag(c, 0) {
		return c.spelling()
	}
	if p.flagAhead(c) > 0 {
		c.fail("gossip stands where a meaning should")
		return nil
	}
	start := c.Pos()
	symbol := c.codeword(p.book.code)
	if symbol < 0 {
		return nil
	}
	p.explainCodeword(c, start, p.book.meanings, p.book.code.Word)
	return p.book.meanings[symbol]
}

func (p *dictator) read(c *cursor, _ int) *meaning {
	if p.gossipFollows(c) {
		// The page is shown as one field, whatever it is made of.
		start, notes := c.Pos(), c.notes
		c.notes = nil
		page := p.readPage(c)
		c.notes = notes
		c.field(KindGossip, start, uint64(page.edition))
	}
	return p.readName(c)
}

func (p *dictator) accepts(m *meaning, _ int) []bitstring.Bits {
	var w bitstring.Writer
	writeName(&w, m, nil, p.book != nil)
	if word, ok := p.book.word(m); ok {
		return []bitstring.Bits{word, w.Bits()}
	}
	return []bitstring.Bits{w.Bits()}
}

func (p *dictator) progress() Progress {
	out := covering(p.book.covers(&p.tally), p.tally.total, p.lang.epsilon)
	out.Edition = p.book.number()
	return out
}
