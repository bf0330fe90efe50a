package village

import (
	"cmp"
	"fmt"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/world"
)

// Defaults and limits of a village.
const (
	DefaultPlayers = 24
	DefaultEpsilon = 0.1

	// MaxPlayers bounds the population. Some protocols allow fewer.
	MaxPlayers = 10_000
	MaxHamlets = 4
	// MaxEvents bounds the log of one village, turns included.
	MaxEvents = 2000
	// MaxCoined bounds the words coined in one village.
	MaxCoined = 64
)

// Config describes a village on its first day. The zero value is the default village.
type Config struct {
	// World is what there is to talk about. Nil means the built-in [world.Default].
	World *world.World
	// Skew, if set, replaces the world's weights by Zipf weights with this exponent.
	// Unlike a world made by [world.World.WithSkew], it fits in a link.
	Skew *float64
	// Protocol is how everybody talks. Empty means [codec.UncertainTight].
	Protocol codec.Protocol
	// Players is the number of founders, at least two a hamlet. Zero means DefaultPlayers.
	Players int
	// Epsilon is the share of words that may fail, which is no bound once people come
	// and go. Zero means DefaultEpsilon.
	Epsilon float64
	// Seed fixes every random choice.
	Seed uint64
	// Rule says when a speaker stops spelling. Under [codec.KnownEntropy] the villagers
	// are told the entropy of the world.
	Rule codec.SwitchRule
	// SwitchAfter is the number of words spoken before the switch, under [codec.Fixed].
	SwitchAfter int64
	// HalfLife makes villagers forget, as in [codec.Config]. Zero means never.
	HalfLife int64
	// Hamlets splits the village into parts with their own favourite topics. The
	// bridges between them start closed. Zero means one.
	Hamlets int
	// Repair makes a speaker spell out a word that failed, at a cost in bits. The
	// listener then learns what was meant instead of what they heard. The paper's
	// model has no repair.
	Repair bool
}

// complete fills in the defaults and checks what the codec does not.
func (c Config) complete() (Config, error) {
	c.Protocol = cmp.Or(c.Protocol, codec.UncertainTight)
	c.Rule = cmp.Or(c.Rule, codec.Learned)
	c.Players = cmp.Or(c.Players, DefaultPlayers)
	c.Epsilon = cmp.Or(c.Epsilon, DefaultEpsilon)
	c.Hamlets = cmp.Or(c.Hamlets, 1)
	switch {
	case c.Players < 2 || c.Players > MaxPlayers:
		return c, fmt.Errorf("a village has 2 to %d players, not %d", MaxPlayers, c.Players)
	case c.Hamlets < 1 || c.Hamlets > MaxHamlets:
		return c, fmt.Errorf("a village has 1 to %d hamlets, not %d", MaxHamlets, c.Hamlets)
	case c.Players < 2*c.Hamlets:
		return c, fmt.Errorf("%d hamlets need at least %d players, not %d", c.Hamlets, 2*c.Hamlets, c.Players)
	}
	if c.Skew != nil {
		c.Skew = new(*c.Skew)
	}
	var err error
	if c.World == nil {
		c.World, err = world.Builtin(world.Default)
	}
	return c, err
}

// skewed returns the world with its skew applied.
func (c Config) skewed() (*world.World, error) {
	if c.Skew == nil {
		return c.World, nil
	}
	return c.World.WithSkew(*c.Skew)
}

// language makes the codec for a world and a population.
func (c Config) language(w *world.World, players int) (*codec.Language, error) {
	return codec.New(codec.Config{
		Protocol:    c.Protocol,
		Epsilon:     c.Epsilon,
		Rule:        c.Rule,
		Entropy:     w.Entropy(),
		SwitchAfter: c.SwitchAfter,
		Seed:        c.Seed,
		HalfLife:    c.HalfLife,
		Villagers:   players,
		Meanings:    w.Len(),
	})
}
