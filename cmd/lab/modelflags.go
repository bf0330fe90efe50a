package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

const oldTongue = "old-tongue"

// modelFlags vary the paper's model: its prior, who meets whom, and whether meanings are drawn afresh.
type modelFlags struct {
	prior, graph string
	priorSkew    float64
	delta        int
	inOrder      bool
}

func addModelFlags(f *flagSet) *modelFlags {
	m := &modelFlags{}
	f.StringVar(&m.prior, "prior", oldTongue, "P, which everyone is born with: "+oldTongue+" spells letter by letter, and any `name`\nthat -world takes gives the Huffman code of that world's weights")
	f.Float64Var(&m.priorSkew, "prior-skew", 0, "replace the prior's weights by Zipf's law with this `exponent`, 0 to 4")
	f.IntVar(&m.delta, "delta", 1, "Δ, for shared-dictionary: two villagers' shares are trusted to be within 2^Δ, a `number` from 1 to 16")
	f.StringVar(&m.graph, "graph", completeGraph, graphHelp)
	f.BoolVar(&m.inOrder, "in-order", false, "say the words of the -world file in their own order, instead of drawing each afresh")
	return m
}

// configureModel sets the prior, Δ and the graph.
func (v *villageFlags) configureModel(c *village.Config) (err error) {
	m := v.model
	if m.delta < 1 || m.delta > codec.MaxDelta {
		return usagef("-delta must be from 1 to %d, not %d", codec.MaxDelta, m.delta)
	}
	take(v, "delta", &c.Delta, m.delta)
	if v.applies("prior") {
		if c.Prior, c.PriorSkew = nil, nil; m.prior != oldTongue {
			if c.Prior, err = (&worldFlags{flags: v.flags, name: m.prior}).open(); err != nil {
				return fmt.Errorf("-prior is read like -world, without its further options: %w", err)
			}
		}
	}
	if v.flags.given("prior-skew") {
		if c.PriorSkew = &m.priorSkew; c.Prior == nil {
			return usagef("-prior-skew needs a -prior other than %s", oldTongue)
		}
	}
	if v.applies("graph") {
		c.Graph, err = parseGraph(m.graph)
	}
	return err
}

// configureWorld sets what is talked about, and in which order.
func (v *villageFlags) configureWorld(c *village.Config) (err error) {
	inOrder := c.Text != nil
	take(v, "in-order", &inOrder, v.model.inOrder)
	name := v.world.name
	switch isFile := !slices.Contains(world.Names(), name) && !strings.HasPrefix(name, "zipf:"); {
	case !inOrder:
		if c.Text = nil; v.applies("world") {
			c.World, err = v.world.open()
		}
	case isFile:
		c.Text, err = v.world.openText()
	case c.Text == nil || v.applies("world"):
		err = usagef("only a -world that is a file of running text has an order: give one, or -in-order=false")
	}
	if err == nil && inOrder {
		c.World = c.Text.World()
	}
	return err
}

// openText returns the words of the world's file in their order.
func (w *worldFlags) openText() (*village.Text, error) {
	path := w.name
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	words, report, err := world.ReadWords(filepath.Base(path), file, w.options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	fmt.Fprintf(w.flags.console.err, "%s: %v\n", path, report)
	return village.NewText(filepath.Base(path), words)
}
