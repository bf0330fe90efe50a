package codec

import (
	"fmt"
	"math"
)

// Limits. See also [Protocol.MaxVillagers].
const (
	// MaxMeaningBytes is the length of the longest meaning.
	MaxMeaningBytes = 4096
	// MaxMeanings is the most distinct meanings that one Language holds.
	MaxMeanings = 1 << 21
	// MaxPairwiseEntries bounds ordered pairs times meanings under [Pairwise].
	MaxPairwiseEntries = 1 << 22
	// MinEpsilon is the smallest ε. Every ε is rounded to a multiple of it.
	MinEpsilon = 1e-9
	// MinHalfLife is the shortest half-life.
	MinHalfLife = 16
	// MaxDelta is the largest Δ.
	MaxDelta = 16
)

// A Config describes a language. Protocol and Epsilon are required.
type Config struct {
	Protocol Protocol
	// Prior is how meanings are spelled. Nil means [OldTongue].
	Prior Prior
	// Epsilon is the allowed share of errors, above 0 and below 1. It is no bound once villagers
	// come and go: under [Nickname] and [Clipping], newcomers' errors hardly fall with it.
	Epsilon float64
	// Seed decides each villager's private random stream, and what randomness the protocol shares.
	Seed uint64

	// Rule says when villagers stop spelling, if the protocol [Protocol.Switches]. Empty means [Learned].
	Rule SwitchRule
	// Entropy is H(Q) in bits, for [KnownEntropy]. It is rounded to millionths.
	Entropy float64
	// SwitchAfter is how many words a villager spells under [Fixed].
	SwitchAfter int64

	// Delta is the Δ of [SharedDictionary]: two villagers' shares for a meaning are trusted to be
	// within a factor of 2^Δ. Zero means 1.
	Delta int

	// HalfLife makes villagers forget, which the paper's do not: each halves its tallies, rounding
	// down, every time it has tallied this many more meanings. Zero means never.
	HalfLife int64

	// Villagers and Meanings are the expected sizes of the village and of its vocabulary, or zero
	// if unknown. They change no bit: they only let [New] refuse at once what would not fit.
	Villagers, Meanings int
}

// Validate returns the error that [New] would.
func (c Config) Validate() error {
	if _, err := ParseProtocol(string(c.Protocol)); err != nil {
		return err
	}
	if c.Rule != "" {
		if _, err := ParseSwitchRule(string(c.Rule)); err != nil {
			return err
		}
	}
	switch {
	case !(c.Epsilon > 0 && c.Epsilon < 1):
		return refuse("epsilon is %v: it must be above 0 and below 1", c.Epsilon)
	case c.Epsilon < MinEpsilon:
		return refuse("epsilon is %v: the smallest served is %v", c.Epsilon, MinEpsilon)
	case !(c.Entropy >= 0) || math.IsInf(c.Entropy, 0):
		return refuse("entropy is %v: it must be a number of bits, 0 or more", c.Entropy)
	case c.SwitchAfter < 0:
		return refuse("switch-after is %d: it must be 0 or more", c.SwitchAfter)
	case c.Delta < 0 || c.Delta > MaxDelta:
		return refuse("delta is %d: it must be from 1 to %d, or 0 for the default", c.Delta, MaxDelta)
	case c.HalfLife != 0 && c.HalfLife < MinHalfLife:
		return refuse("half-life is %d: it must be at least %d, or 0 for never", c.HalfLife, MinHalfLife)
	}
	return c.validateSizes()
}

func (c Config) validateSizes() error {
	if most := c.Protocol.MaxVillagers(); c.Villagers != 0 && (c.Villagers < 2 || c.Villagers > most) {
		return refuse("%d villagers: %s serves from 2 to %d", c.Villagers, c.Protocol, most)
	}
	if c.Meanings < 0 || c.Meanings > MaxMeanings {
		return refuse("%d meanings: a language holds up to %d", c.Meanings, MaxMeanings)
	}
	k := int64(c.Villagers)
	if entries := k * (k - 1) * int64(c.Meanings); c.Protocol.spec().codePerPair && entries > MaxPairwiseEntries {
		return refuse("pairwise would need %d code entries for %d villagers and %d meanings, and the limit is %d: use fewer of either",
			entries, c.Villagers, c.Meanings, MaxPairwiseEntries)
	}
	return nil
}

func refuse(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrConfig, fmt.Sprintf(format, args...))
}
