package village

import (
	"errors"
	"fmt"
	"strings"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/game/world"
)

// worldPrior is the Huffman code of a world's weights, with one more word that goes before the old
// tongue's spelling of any other text. So every meaning, coined word and piece can still be said.
type worldPrior struct {
	table, letters codec.Prior
	// escape stands for that word in the table. It is longer than any world's meaning.
	escape string
}

// prior returns P, or nil for the old tongue.
func (c Config) prior() (codec.Prior, error) {
	if c.Prior == nil {
		if c.PriorSkew != nil {
			return nil, errors.New("the prior's skew needs a prior: the old tongue has none")
		}
		return nil, nil
	}
	w, err := skewed(c.Prior, c.PriorSkew)
	if err != nil {
		return nil, fmt.Errorf("the prior: %w", err)
	}
	p := &worldPrior{letters: codec.OldTongue(), escape: strings.Repeat("?", world.MaxTextBytes+1)}
	texts, weights := make([]string, w.Len()+1), make([]uint64, w.Len()+1)
	for i := range w.Len() {
		texts[i], weights[i] = w.Meaning(i).Text, w.Meaning(i).Weight
	}
	texts[w.Len()] = p.escape // with no weight, it costs one of the lightest meanings one bit
	p.table, err = codec.NewTablePrior(texts, weights)
	return p, err
}

// listed returns the table's own word for a meaning.
func (p *worldPrior) listed(meaning string) (bitstring.Bits, bool) {
	word, err := p.table.Spell(meaning)
	return word, err == nil && meaning != p.escape
}

func (p *worldPrior) Spell(meaning string) (bitstring.Bits, error) {
	if word, ok := p.listed(meaning); ok {
		return word, nil
	}
	escape, _ := p.table.Spell(p.escape) // it is in the table
	spelling, err := p.letters.Spell(meaning)
	return bitstring.Concat(escape, spelling), err
}

func (p *worldPrior) Read(r *bitstring.Reader) (string, error) {
	meaning, err := p.table.Read(r)
	if err != nil || meaning != p.escape {
		return meaning, err
	}
	if meaning, err = p.letters.Read(r); err != nil {
		return "", err
	}
	if _, ok := p.listed(meaning); ok { // a second spelling would put one meaning in two buckets
		return "", fmt.Errorf("%q is spelled out, though the prior lists it", meaning)
	}
	return meaning, nil
}
