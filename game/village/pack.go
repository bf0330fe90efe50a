package village

import (
	"encoding/binary"
	"math"

	"github.com/babblebrook/babblebrook/codec/bitstring"
)

// packer writes a link's values, each as a varint.
type packer []byte

func (p *packer) number(x uint64) { *p = binary.AppendUvarint(*p, x) }
func (p *packer) float(x float64) { p.number(math.Float64bits(x)) }

func (p *packer) integers(xs ...int64) {
	for _, x := range xs {
		p.number(uint64(x))
	}
}

func (p *packer) flag(on bool) {
	if on {
		p.number(1)
	} else {
		p.number(0)
	}
}

// optional writes whether there is a number, and then the number.
func (p *packer) optional(x *float64) {
	if p.flag(x != nil); x != nil {
		p.float(*x)
	}
}

func (p *packer) text(s string) {
	p.number(uint64(len(s)))
	*p = append(*p, s...)
}

// bits writes the length, and then the bits padded with zeros to whole bytes.
func (p *packer) bits(b bitstring.Bits) {
	p.number(uint64(b.Len()))
	for i := 0; i < b.Len(); i += 8 {
		*p = append(*p, byte(b.Window(i)>>56))
	}
}

// unpacker reads what a packer wrote. After a failure it gives zeros.
type unpacker struct {
	rest   []byte
	failed bool
}

func (u *unpacker) upTo(most uint64) uint64 {
	x, n := binary.Uvarint(u.rest)
	if n <= 0 || x > most {
		u.rest, u.failed = nil, true
		return 0
	}
	u.rest = u.rest[n:]
	return x
}

func (u *unpacker) number() uint64 { return u.upTo(math.MaxUint64) }
func (u *unpacker) integer() int64 { return int64(u.upTo(math.MaxInt64)) }
func (u *unpacker) small() int     { return int(u.upTo(math.MaxInt32)) }
func (u *unpacker) flag() bool     { return u.upTo(1) == 1 }
func (u *unpacker) float() float64 { return math.Float64frombits(u.number()) }

func (u *unpacker) optional() *float64 {
	if !u.flag() {
		return nil
	}
	return new(u.float())
}

func (u *unpacker) text() string { return string(u.bytes(u.small())) }

func (u *unpacker) bits() bitstring.Bits {
	n := int(u.upTo(maxWordBits))
	var w bitstring.Writer
	for _, b := range u.bytes((n + 7) / 8) {
		w.WriteUint(uint64(b), 8)
	}
	return w.Bits().Slice(0, n)
}

func (u *unpacker) bytes(n int) []byte {
	if n > len(u.rest) {
		u.rest, u.failed = nil, true
		return nil
	}
	taken := u.rest[:n]
	u.rest = u.rest[n:]
	return taken
}
