package codec

import (
	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/codec/prefix"
)

const (
	// pageLines is the most lines of a codebook that one word carries.
	pageLines   = 4
	maxEdition  = 1<<31 - 1
	maxCodeword = 128
	// stalledAfter is how many sightings without a new page make a draft look abandoned.
	stalledAfter = 32
)

// A line of a codebook gives a meaning the length of its word. The lengths decide a canonical code.
type line struct {
	m      *meaning
	length int
}

// A page is some lines, from offset on, of an edition that has size lines in all.
type page struct {
	edition, size, offset int
	lines                 []line
}

// A bookState is the codebook that a villager uses, and as much as it has heard of a newer one.
type bookState struct {
	book  *codebook
	draft page
	idle  int // sightings since the draft last grew
}

// A bookStatus is all that a speaker sees of another's bookState.
type bookStatus struct {
	edition, draft, lines int
	stalled               bool // the draft has stopped growing
}

func (s *bookState) bookStatus() bookStatus {
	return bookStatus{edition: s.book.number(), draft: s.draft.edition, lines: len(s.draft.lines), stalled: s.idle >= stalledAfter}
}

// linesOf returns how many lines of an edition the draft has.
func (s bookStatus) linesOf(edition int) int {
	if s.draft != edition {
		return 0
	}
	return s.lines
}

// pageFor returns the next page that a listener lacks, of the speaker's codebook or else of its draft.
func (p *dictator) pageFor(theirs bookStatus) (next page, ok bool) {
	// An older edition displaces a newer draft only if that has stalled, as it will for good if the
	// dictator has gone. Otherwise the two would keep wiping each other out.
	if b := p.book; b.number() > theirs.edition && (b.edition >= theirs.draft || theirs.stalled) {
		next = page{edition: b.edition, size: len(b.meanings), offset: theirs.linesOf(b.edition)}
		for i := next.offset; i < min(next.offset+pageLines, next.size); i++ {
			next.lines = append(next.lines, line{m: b.meanings[i], length: b.code.Length(i)})
		}
		return next, len(next.lines) > 0
	}
	next = p.draft
	next.offset = theirs.linesOf(next.edition)
	wanted := theirs.draft == 0 || theirs.draft == next.edition || theirs.draft < next.edition && p.draftIsNews()
	if next.edition <= theirs.edition || !wanted || next.offset >= len(next.lines) {
		return page{}, false
	}
	next.lines = next.lines[next.offset:min(next.offset+pageLines, len(next.lines))]
	return next, true
}

// draftIsNews reports whether the villager's draft may displace an older one. It must be able to,
// since in a large village the dictator moves on before its first editions are whole anywhere else.
// But one that will never be finished must die down, or it would keep newcomers from the last whole
// edition for good. So it is news only while it grows, and only the first time that a villager has it.
func (p *dictator) draftIsNews() bool {
	return p.idle < stalledAfter && p.draft.edition > p.abandoned
}

// write appends δ(edition), δ(size), δ(offset + 1) and γ(lines), then for each line γ(1 + how much
// longer its word is than the line before's) and its meaning, named in the edition that both hold.
func (p page) write(w *bitstring.Writer, common *codebook, escaped bool) {
	w.WriteDelta(uint64(p.edition))
	w.WriteDelta(uint64(p.size))
	w.WriteDelta(uint64(p.offset + 1))
	w.WriteGamma(uint64(len(p.lines)))
	length := 0
	for _, l := range p.lines {
		w.WriteGamma(uint64(l.length - length + 1))
		length = l.length
		writeName(w, l.m, common, escaped)
	}
}

func (p *dictator) readPage(c *cursor) (got page) {
	delta, gamma := (*bitstring.Reader).ReadDelta, (*bitstring.Reader).ReadGamma
	got.edition = c.number(delta, "edition", maxEdition)
	got.size = c.number(delta, "codebook size", MaxMeanings)
	got.offset = c.number(delta, "first line", got.size) - 1
	length := 0
	for range c.number(gamma, "number of lines", min(pageLines, got.size-got.offset)) {
		length += c.number(gamma, "step in length", maxCodeword-length+1) - 1
		got.lines = append(got.lines, line{length: length, m: p.readName(c)})
	}
	return got
}

// addPage adds a page to the draft if it is the next one, and adopts the draft once it is whole.
func (p *dictator) addPage(got page) {
	d := &p.draft
	if got.offset == 0 && got.edition > p.book.number() {
		if got.edition < d.edition {
			p.abandoned = max(p.abandoned, d.edition)
		}
		*d = page{edition: got.edition, size: got.size}
	}
	if got.edition != d.edition || got.size != d.size || got.offset != len(d.lines) {
		return
	}
	p.idle = 0
	for _, l := range got.lines {
		m, err := p.lang.lexicon.keep(l.m)
		if err != nil || len(d.lines) > 0 && l.length < d.lines[len(d.lines)-1].length {
			*d = page{}
			return
		}
		d.lines = append(d.lines, line{m: m, length: l.length})
	}
	if len(d.lines) == d.size {
		if book := d.toCodebook(); book != nil {
			p.adopt(book)
		}
		*d = page{}
	}
}

// toCodebook turns a whole draft into a codebook, or returns nil if no dictator could have issued it.
func (p *page) toCodebook() *codebook {
	meanings, lengths := make([]*meaning, p.size), make([]int, p.size, p.size+1)
	for i, l := range p.lines {
		meanings[i], lengths[i] = l.m, l.length
	}
	code, err := prefix.Canonical(lengths)
	if err != nil || prefix.CompareKraft(append(lengths, escapeWidth)) > 0 {
		return nil
	}
	if book := newCodebook(p.edition, meanings, code); len(book.symbols) == p.size {
		return book
	}
	return nil
}
