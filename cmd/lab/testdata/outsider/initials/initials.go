// Package initials is a whole protocol, to start your own from. A villager spells a meaning until
// it is familiar, and then says 1 and the start of a hash that everybody shares.
package initials

import (
	"math"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/codec/isolate"
)

// Name is the protocol's name in options, links and files.
const Name codec.Protocol = "example.initials"

const hashBits = 20

func init() {
	if err := codec.Register(codec.Definition{Name: Name, Escape: 1, NewMind: newMind}); err != nil {
		panic(err)
	}
}

type mind struct {
	seed     uint64
	familiar int // the sightings after which others have very likely met a meaning too
	counts   map[string]int
	byHash   map[uint64]string // the commonest meaning under each hash
}

func newMind(s codec.Setup) codec.Mind {
	_, exponent := math.Frexp(s.Epsilon) // exact on every platform, unlike a logarithm
	return &mind{seed: s.SharedSeed, familiar: 3 - exponent, counts: map[string]int{}, byHash: map[uint64]string{}}
}

func (m *mind) hash(meaning string) uint64 { return isolate.Key(m.seed, meaning) >> (64 - hashBits) }

func (m *mind) Word(meaning string) (bitstring.Bits, bool) {
	if m.counts[meaning] < m.familiar || m.byHash[m.hash(meaning)] != meaning {
		return bitstring.Bits{}, false
	}
	return bitstring.FromUint(1<<hashBits|m.hash(meaning), 1+hashBits), true
}

func (m *mind) Read(r *bitstring.Reader) (string, bool, error) {
	word, err := r.ReadUint(1 + hashBits)
	if err != nil {
		return "", false, err
	}
	meaning, known := m.byHash[word&^(1<<hashBits)]
	if !known {
		return "", true, codec.ErrLost
	}
	return meaning, true, nil
}

func (m *mind) Learn(s codec.Sighting) {
	switch s.Kind {
	case codec.Said, codec.Spelled, codec.Guessed, codec.Told:
		m.counts[s.Meaning]++
		if hash := m.hash(s.Meaning); m.counts[s.Meaning] > m.counts[m.byHash[hash]] {
			m.byHash[hash] = s.Meaning
		}
	}
}

func (m *mind) Forget() {
	for meaning := range m.counts {
		m.counts[meaning] /= 2
	}
}
