package codectest_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/codec/codectest"
	"github.com/babblebrook/babblebrook/codec/isolate"
)

// sound says 1 and 31 bits of a hash for a meaning that it has met ten times.
type sound struct {
	counts map[string]int
	byHash map[uint64]string
}

func newSound() *sound { return &sound{map[string]int{}, map[uint64]string{}} }

func hash(meaning string) uint64 { return isolate.Key(0, meaning)>>32 | 1<<31 }

func (s *sound) Word(meaning string) (bitstring.Bits, bool) {
	if s.counts[meaning] < 10 {
		return bitstring.Bits{}, false
	}
	return bitstring.FromUint(hash(meaning), 32), true
}

func (s *sound) Read(r *bitstring.Reader) (string, bool, error) {
	word, err := r.ReadUint(32)
	if err == nil && s.byHash[word] == "" {
		err = codec.ErrLost
	}
	return s.byHash[word], true, err
}

func (s *sound) Learn(x codec.Sighting) {
	s.counts[x.Meaning]++
	s.byHash[hash(x.Meaning)] = x.Meaning
}

func (*sound) Forget() {}

// flawed is a sound mind with some of its methods replaced.
type flawed struct {
	*sound
	word   func(s *sound, meaning string) (bitstring.Bits, bool)
	read   func(s *sound, r *bitstring.Reader) (string, bool, error)
	learn  func(s *sound, x codec.Sighting)
	forget func(s *sound)
}

func (f flawed) Word(meaning string) (bitstring.Bits, bool) {
	if f.word != nil {
		return f.word(f.sound, meaning)
	}
	return f.sound.Word(meaning)
}

func (f flawed) Read(r *bitstring.Reader) (string, bool, error) {
	if f.read != nil {
		return f.read(f.sound, r)
	}
	return f.sound.Read(r)
}

func (f flawed) Learn(x codec.Sighting) {
	if f.sound.Learn(x); f.learn != nil {
		f.learn(f.sound, x)
	}
}

func (f flawed) Forget() {
	if f.forget != nil {
		f.forget(f.sound)
	}
}

var registered atomic.Int32

// register gives a protocol a name that is new, also when the tests are repeated.
func register(t *testing.T, escape int, newMind func(codec.Setup) codec.Mind) codec.Protocol {
	t.Helper()
	name := codec.Protocol(fmt.Sprint("test.", registered.Add(1)))
	if err := codec.Register(codec.Definition{Name: name, Escape: escape, NewMind: newMind}); err != nil {
		t.Fatal(err)
	}
	return name
}

func TestSoundProtocolsPass(t *testing.T) {
	own := register(t, 1, func(codec.Setup) codec.Mind { return newSound() })
	for _, p := range []codec.Protocol{own, codec.UncertainTight, codec.Nickname, codec.Pairwise} {
		if err := codectest.TestProtocol(p); err != nil {
			t.Error(err)
		}
	}
}

func TestBrokenProtocolsAreCaught(t *testing.T) {
	const notAlone = "more than its own sightings"
	var lastSaid string
	everyone := newSound()
	for name, c := range map[string]struct {
		mind flawed
		want string
	}{
		"telepathy": {flawed{
			word: func(*sound, string) (bitstring.Bits, bool) { return bitstring.FromUint(1, 1), true },
			read: func(_ *sound, r *bitstring.Reader) (string, bool, error) { return lastSaid, true, r.Skip(1) },
			learn: func(_ *sound, x codec.Sighting) {
				if x.Kind == codec.Said {
					lastSaid = x.Meaning
				}
			},
		}, notAlone},
		"one memory for all": {flawed{
			word:  func(_ *sound, m string) (bitstring.Bits, bool) { return everyone.Word(m) },
			read:  func(_ *sound, r *bitstring.Reader) (string, bool, error) { return everyone.Read(r) },
			learn: func(_ *sound, x codec.Sighting) { everyone.Learn(x) },
		}, notAlone},
		"unseeded chance": {flawed{learn: func(s *sound, x codec.Sighting) { s.counts[x.Meaning] += rand.IntN(2) }}, notAlone},
		"unseeded forgetting": {flawed{forget: func(s *sound) {
			for m := range s.counts {
				s.counts[m] = rand.IntN(20)
			}
		}}, notAlone},
		"a Word that learns": {flawed{word: func(s *sound, m string) (bitstring.Bits, bool) {
			s.counts[m]++
			return s.Word(m)
		}}, "looking changes"},
		"a Read that learns": {flawed{read: func(s *sound, r *bitstring.Reader) (string, bool, error) {
			m, short, err := s.Read(r)
			s.counts[m]++
			return m, short, err
		}}, notAlone},
		"a length for free": {flawed{read: func(s *sound, r *bitstring.Reader) (string, bool, error) {
			m, short, err := s.Read(r)
			return m, short, errors.Join(err, r.Skip(r.Remaining()))
		}}, "not self-delimiting"},
		"lost at half a word": {flawed{read: func(s *sound, r *bitstring.Reader) (string, bool, error) {
			if r.Remaining() < 32 {
				return "", true, errors.Join(codec.ErrLost, r.Skip(r.Remaining()))
			}
			return s.Read(r)
		}}, "for a whole word"},
		"a word behind the escape": {flawed{word: func(_ *sound, m string) (bitstring.Bits, bool) {
			return bitstring.FromUint(hash(m), 33), true
		}}, "cannot read"},
		"a short word called a spelling": {flawed{word: func(s *sound, m string) (bitstring.Bits, bool) {
			word, _ := s.Word(m)
			return word, false
		}}, "disagree"},
		"a panic at strange bits": {flawed{read: func(s *sound, r *bitstring.Reader) (string, bool, error) {
			_ = make([]bool, 255)[r.Peek()>>56]
			return s.Read(r)
		}}, "panicked"},
		"too many errors": {flawed{word: func(_ *sound, m string) (bitstring.Bits, bool) {
			return bitstring.FromUint(hash(m), 32), true
		}}, "allows"},
		"a panic at a repair": {flawed{learn: func(_ *sound, x codec.Sighting) { _ = make([]bool, codec.Failed)[x.Kind] }}, "repair: it panicked"},
	} {
		p := register(t, 1, func(codec.Setup) codec.Mind {
			mind := c.mind
			mind.sound = newSound()
			return mind
		})
		if err := codectest.TestProtocol(p); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", name, err, c.want)
		}
	}
}

// Two of this module's own break the rules on purpose.
func TestNaiveAndDictatorAreCaught(t *testing.T) {
	for _, p := range []codec.Protocol{codec.Naive, codec.Dictator, "unheard-of"} {
		if codectest.TestProtocol(p) == nil {
			t.Errorf("%s passes", p)
		}
	}
}
