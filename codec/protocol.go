package codec

import (
	"fmt"
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/codec/isolate"
)

// A Protocol is a way of turning tallies into words.
type Protocol string

// The village protocols.
const (
	// Static always spells (DC 3.2). It never errs and never learns.
	Static Protocol = "static"
	// Uncertain spells until the speaker's switch rule holds, then sends a random polynomial
	// hash over GF(2^k) (DC 3.3, 3.4).
	Uncertain Protocol = "uncertain"
	// UncertainTight switches likewise, then sends the first short hash that tells the meaning
	// from its rivals (DC 3.6).
	UncertainTight Protocol = "uncertain-tight"
	// UncertainTabled is Uncertain with frozen tallies and lookup tables (DC 3.5).
	UncertainTabled Protocol = "uncertain-tabled"
	// Nickname switches word by word, to the shortest prefix of a fixed label that seems safe.
	// It is this module's own protocol: measured, not proved.
	Nickname Protocol = "nickname"
	// SharedDictionary switches like Uncertain, then sends a prefix of a label drawn from shared
	// randomness (Juba, Kalai, Khanna and Sudan; DC 1.4).
	SharedDictionary Protocol = "shared-dictionary"
	// Pairwise keeps an adaptive Huffman code for each ordered pair (DC 1.3).
	Pairwise Protocol = "pairwise"
	// Dictator has villager 0 issue codebooks, which spread by gossip (DC 1.3).
	Dictator Protocol = "dictator"
	// Naive has everyone use the Huffman code of their own tallies (DC 1.3). It fails.
	Naive Protocol = "naive"
	// Clipping says ever shorter [Pieces] of a meaning's own text, which a person can read and say.
	// It is this module's own protocol: measured, not proved.
	Clipping Protocol = "clipping"
)

// A protocolSpec is all that the rest of the package knows of a protocol.
type protocolSpec struct {
	name    Protocol
	newMind func(l *Language, id int) mind
	// flagBits is how many zeros go before a spelling.
	flagBits int
	// switches says that its villagers follow a SwitchRule.
	switches bool
	// codePerPair says that every pair of villagers keeps a code, so that the village must be small.
	codePerPair bool
	// weighsGuesses says that a sighting adds sureWeight or guessWeight to a slot's weight, and not 1.
	weighsGuesses bool
	// saysPieces says that its short words are pieces, for which the language keeps an index.
	saysPieces bool
	// labelSeed derives the seed of the labels from the language's. Nil gives 0.
	labelSeed func(seed uint64) uint64
	// prefetch reads what a round needs beyond the tallies; see Language.Prefetch. It may be nil.
	prefetch func(l *Language, accesses []access) uint64
}

// protocolSpecs lists this module's protocols. For one that is written as a Mind, the row is Definition.spec.
var protocolSpecs = []protocolSpec{
	{name: Static, newMind: zeroMind[static]},
	{name: Uncertain, newMind: newUncertain, flagBits: 1, switches: true, prefetch: (*Language).prefetchBuckets},
	{name: UncertainTight, newMind: zeroMind[tight], flagBits: 1, switches: true, prefetch: (*Language).prefetchWordCache},
	{name: UncertainTabled, newMind: zeroMind[tabled], flagBits: 1, switches: true, prefetch: (*Language).prefetchTables},
	{
		name: Nickname, newMind: zeroMind[nickname], flagBits: 2, weighsGuesses: true,
		labelSeed: func(uint64) uint64 { return nicknameSalt }, prefetch: (*Language).prefetchWordCache,
	},
	{name: SharedDictionary, newMind: zeroMind[sharedDictionary], flagBits: 1, switches: true, labelSeed: isolate.Scramble},
	{name: Pairwise, newMind: zeroMind[pairwise], codePerPair: true},
	{name: Dictator, newMind: newDictator, flagBits: 1},
	{name: Naive, newMind: zeroMind[naive], flagBits: 1},
	{name: Clipping, newMind: newClipping, flagBits: 1, weighsGuesses: true, saysPieces: true},
}

// zeroMind is the constructor of a mind whose zero value is ready to use.
func zeroMind[T any, P interface {
	*T
	mind
}](*Language, int) mind {
	return P(new(T))
}

// spec returns the protocol's entry in allSpecs, or the zero value if it has none.
func (p Protocol) spec() protocolSpec {
	for _, s := range allSpecs() {
		if s.name == p {
			return s
		}
	}
	return protocolSpec{}
}

// Protocols returns every protocol: this module's, and then those added by [Register].
func Protocols() []Protocol {
	specs := allSpecs()
	names := make([]Protocol, len(specs))
	for i, s := range specs {
		names[i] = s.name
	}
	return names
}

// ParseProtocol returns the protocol with the given name. Its error lists the allowed names.
func ParseProtocol(name string) (Protocol, error) { return parseName("protocol", name, Protocols()) }

// Switches reports whether the protocol's villagers follow a [SwitchRule].
func (p Protocol) Switches() bool { return p.spec().switches }

// MaxVillagers returns the largest village that the protocol serves.
func (p Protocol) MaxVillagers() int {
	if p.spec().codePerPair {
		return 256
	}
	return 100_000
}

// A SwitchRule says when a villager stops spelling. It is tested each time the villager speaks,
// and once met it stays met. Below, t is how often the villager has spoken, this time included.
type SwitchRule string

// The switch rules.
const (
	// Learned holds when t ≥ ε^-3 and the meanings with a share above t^-1/2 make up at least
	// 1 − ε/2 of the villager's tallies (DC 3.4.2). It is the default.
	Learned SwitchRule = "learned"
	// KnownEntropy holds when t ≥ 80·2^(2H/ε)·log(8/ε), where H is [Config.Entropy] (DC 3.4).
	// That is out of reach unless H is tiny.
	KnownEntropy SwitchRule = "known-entropy"
	// Fixed holds once the villager has spelled [Config.SwitchAfter] words. It is not from the
	// paper, and promises nothing about errors.
	Fixed SwitchRule = "fixed"
)

// SwitchRules returns every switch rule.
func SwitchRules() []SwitchRule { return []SwitchRule{Learned, KnownEntropy, Fixed} }

// ParseSwitchRule returns the rule with the given name. Its error lists the allowed names.
func ParseSwitchRule(name string) (SwitchRule, error) {
	return parseName("switch rule", name, SwitchRules())
}

func parseName[T ~string](what, name string, allowed []T) (T, error) {
	if slices.Contains(allowed, T(name)) {
		return T(name), nil
	}
	names := make([]string, len(allowed))
	for i, a := range allowed {
		names[i] = string(a)
	}
	return "", fmt.Errorf("%w: unknown %s %q: choose from %s", ErrConfig, what, name, strings.Join(names, ", "))
}
