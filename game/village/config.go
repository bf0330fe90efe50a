package village

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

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
	// Epsilon is the share of words that may fail. Zero means DefaultEpsilon.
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

	// Prior is P, which everyone is born with. Nil means [codec.OldTongue]. Otherwise a spelling is a
	// word of the Huffman code of this world's weights, and a text that it lacks is an escape and the
	// old tongue's spelling.
	Prior *world.World
	// PriorSkew is to Prior what Skew is to World.
	PriorSkew *float64
	// Delta is Δ, as in [codec.Config]. Zero means 1.
	Delta int
	// Graph says who can meet whom, in a village of one hamlet. Nil means that everyone can.
	Graph *Graph
	// Text fixes the order of the meanings. World is then nil or the text's own, and there can be no
	// skew, hamlets, seasons or drift. Nil means that each meaning is drawn afresh.
	Text *Text
}

// complete fills in the defaults and checks what the codec does not.
func (c Config) complete() (Config, error) {
	c.Protocol = cmp.Or(c.Protocol, codec.UncertainTight)
	c.Rule = cmp.Or(c.Rule, codec.Learned)
	c.Players = cmp.Or(c.Players, DefaultPlayers)
	c.Epsilon = cmp.Or(c.Epsilon, DefaultEpsilon)
	c.Hamlets = cmp.Or(c.Hamlets, 1)
	c.Delta = cmp.Or(c.Delta, 1)
	switch {
	case c.Players < 2 || c.Players > MaxPlayers:
		return c, fmt.Errorf("a village has 2 to %d players, not %d", MaxPlayers, c.Players)
	case c.Hamlets < 1 || c.Hamlets > MaxHamlets:
		return c, fmt.Errorf("a village has 1 to %d hamlets, not %d", MaxHamlets, c.Hamlets)
	case c.Players < 2*c.Hamlets:
		return c, fmt.Errorf("%d hamlets need at least %d players, not %d", c.Hamlets, 2*c.Hamlets, c.Players)
	case c.Hamlets > 1 && c.Graph != nil:
		return c, errors.New("a village has either hamlets or a graph, since each says who meets whom")
	}
	if c.Graph != nil {
		if err := c.Graph.check(c.Players); err != nil {
			return c, err
		}
		c.Graph = &Graph{c.Graph.Reach, c.Graph.Rewire, slices.Clone(c.Graph.Edges)}
	}
	if c.Text != nil {
		if err := c.Text.check(c); err != nil {
			return c, err
		}
		c.World = c.Text.world
	}
	var err error
	if c.World == nil {
		c.World, err = world.Builtin(world.Default)
	}
	return c.clone(), err
}

// clone returns settings that can be changed without changing c. The screens ask for them on every
// frame, so a list of edges stays shared.
func (c Config) clone() Config {
	if c.Skew != nil {
		c.Skew = new(*c.Skew)
	}
	if c.PriorSkew != nil {
		c.PriorSkew = new(*c.PriorSkew)
	}
	if c.Graph != nil {
		c.Graph = new(*c.Graph)
	}
	return c
}

// variesModel reports whether the settings use any of those that came with version 3 of links and files.
func (c Config) variesModel() bool {
	return c.Prior != nil || c.Delta > 1 || c.Graph != nil || c.Text != nil
}

// skewed returns a world with a skew applied, if there is one.
func skewed(w *world.World, skew *float64) (*world.World, error) {
	if skew == nil {
		return w, nil
	}
	return w.WithSkew(*skew)
}

// language makes the codec for the founders.
func (c Config) language(w *world.World) (*codec.Language, error) {
	config := c.codecConfig(w, c.Players)
	var err error
	if config.Prior, err = c.prior(); err != nil {
		return nil, err
	}
	return codec.New(config)
}

// codecConfig returns the codec's settings for a world and a population, but for the prior.
func (c Config) codecConfig(w *world.World, players int) codec.Config {
	return codec.Config{
		Protocol:    c.Protocol,
		Epsilon:     c.Epsilon,
		Delta:       c.Delta,
		Rule:        c.Rule,
		Entropy:     w.Entropy(),
		SwitchAfter: c.SwitchAfter,
		Seed:        c.Seed,
		HalfLife:    c.HalfLife,
		Villagers:   players,
		Meanings:    w.Len(),
	}
}
