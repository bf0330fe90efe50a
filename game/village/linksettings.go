package village

import (
	"github.com/babblebrook/babblebrook/game/world"
)

// packSettingsV3 writes the settings that came with version 3. The prior must be built in.
func packSettingsV3(p *packer, c Config) {
	p.integers(int64(c.Delta))
	if p.flag(c.Prior != nil); c.Prior != nil {
		p.text(c.Prior.Name())
		p.optional(c.PriorSkew)
	}
	if p.flag(c.Graph != nil); c.Graph != nil {
		p.integers(int64(c.Graph.Reach), int64(c.Graph.Rewire), int64(len(c.Graph.Edges)))
		for _, e := range c.Graph.Edges {
			p.integers(int64(e[0]), int64(e[1]))
		}
	}
}

func unpackSettingsV3(u *unpacker, c *Config) (err error) {
	if c.Delta = u.small(); u.flag() {
		c.Prior, err = world.Builtin(u.text())
		c.PriorSkew = u.optional()
	}
	if u.flag() {
		c.Graph = &Graph{Reach: u.small(), Rewire: u.small()}
		for range u.upTo(MaxLinkBytes) {
			c.Graph.Edges = append(c.Graph.Edges, [2]int{u.small(), u.small()})
		}
	}
	return err
}
