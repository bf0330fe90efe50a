package village

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/babblebrook/babblebrook/game/world"
)

const (
	fileFormat = "babblebrook-village"
	// FileExtension ends the name of a village file.
	FileExtension = ".village.json"
	// MaxFileBytes bounds a village file.
	MaxFileBytes = 50 << 20
)

// fileHead is a village file without its lists. The stored types are apart from
// the package's own, so that those can grow without changing the format.
type fileHead struct {
	Format      string   `json:"format"`
	Version     int      `json:"version"`
	World       string   `json:"world"`
	Skew        *float64 `json:"skew,omitempty"`
	Prior       string   `json:"prior,omitempty"`
	PriorSkew   *float64 `json:"prior_skew,omitempty"`
	Protocol    string   `json:"protocol"`
	Players     int      `json:"players"`
	Hamlets     int      `json:"hamlets"`
	Reach       *int     `json:"reach,omitempty"`
	Rewire      int      `json:"rewire,omitempty"`
	Epsilon     float64  `json:"epsilon"`
	Delta       int      `json:"delta,omitempty"`
	Rule        string   `json:"rule"`
	SwitchAfter int64    `json:"switch_after,omitempty"`
	HalfLife    int64    `json:"half_life,omitempty"`
	Repair      bool     `json:"repair,omitempty"`
	Seed        uint64   `json:"seed,string"` // many JSON tools round numbers above 2⁵³
	Rounds      int64    `json:"rounds"`
}

type fileMeaning struct {
	Text    string `json:"text"`
	Label   string `json:"label,omitempty"`
	Picture string `json:"picture,omitempty"`
	Weight  uint64 `json:"weight"`
}

// File returns the record as a village file, which holds its world unless that is
// built in. It fails with [ErrOversized] rather than write what cannot be read back.
func (r Record) File() ([]byte, error) {
	r, _, err := r.validate()
	if err != nil {
		return nil, err
	}
	c := r.Config
	data, err := json.MarshalIndent(r.fileHead(), "", "  ")
	if err != nil {
		return nil, err
	}
	data = bytes.TrimSuffix(data, []byte("\n}"))
	list := func(name string, n int, item func(i int) any) {
		if err == nil {
			data, err = appendList(data, name, n, item)
		}
	}
	list("events", len(r.Events), func(i int) any { return newFileEvent(r.Events[i]) })
	if c.Graph.listsEdges() {
		list("edges", len(c.Graph.Edges), func(i int) any { return c.Graph.Edges[i] })
	}
	if c.Prior != nil && !isBuiltin(c.Prior) {
		list("prior_meanings", c.Prior.Len(), func(i int) any { return newFileMeaning(c.Prior.Meaning(i)) })
	}
	if c.Text != nil {
		list("text", len(c.Text.order), func(i int) any { return c.World.Meaning(int(c.Text.order[i])).Text })
	} else if !isBuiltin(c.World) {
		list("meanings", c.World.Len(), func(i int) any { return newFileMeaning(c.World.Meaning(i)) })
	}
	if err != nil {
		return nil, err
	}
	return append(data, "\n}\n"...), nil
}

func (r Record) fileHead() fileHead {
	c := r.Config
	h := fileHead{
		Format: fileFormat, Version: r.version(), World: c.World.Name(), Skew: c.Skew, PriorSkew: c.PriorSkew,
		Protocol: string(c.Protocol), Players: c.Players, Hamlets: c.Hamlets, Epsilon: c.Epsilon,
		Rule: string(c.Rule), SwitchAfter: c.SwitchAfter, HalfLife: c.HalfLife, Repair: c.Repair,
		Seed: c.Seed, Rounds: r.Rounds,
	}
	if c.Prior != nil {
		h.Prior = c.Prior.Name()
	}
	if c.Delta != 1 {
		h.Delta = c.Delta
	}
	if c.Graph != nil && !c.Graph.listsEdges() {
		h.Reach, h.Rewire = &c.Graph.Reach, c.Graph.Rewire
	}
	return h
}

func newFileMeaning(m world.Meaning) fileMeaning {
	if m.Label == m.Text {
		m.Label = ""
	}
	return fileMeaning(m)
}

// appendList adds a field that holds a list, one item a line.
func appendList(data []byte, name string, n int, item func(i int) any) ([]byte, error) {
	const closing = len("\n  ]\n}\n")
	data = append(data, ",\n  \""+name+"\": ["...)
	for i := range n {
		line, err := json.Marshal(item(i))
		if err != nil {
			return nil, err
		}
		if i > 0 {
			data = append(data, ',')
		}
		if data = append(append(data, "\n    "...), line...); len(data)+closing > MaxFileBytes {
			return nil, fileTooBig()
		}
	}
	return append(data, "\n  ]"...), nil
}

func fileTooBig() error {
	return fmt.Errorf("%w: a village file has at most %d MB", ErrOversized, MaxFileBytes/1_000_000)
}

// IsFile tells a village file, sound or not, from a text or a table by its first
// few hundred bytes.
func IsFile(start []byte) bool {
	// Dropping zeros and a byte-order mark is enough to see through UTF-16.
	start = bytes.ReplaceAll(start[:min(len(start), 4096)], []byte{0}, nil)
	for len(start) > 0 && (start[0] <= ' ' || start[0] >= 0x80) {
		start = start[1:]
	}
	return bytes.HasPrefix(start, []byte("{")) && bytes.Contains(start, []byte(`"`+fileFormat+`"`))
}
