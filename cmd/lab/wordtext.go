package main

import (
	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/game/village"
)

// A wordText gives the column "word" for some bits.
type wordText func(bitstring.Bits) string

// wordTextFor returns the letters that a word carries under clipping, and made-up syllables otherwise.
func wordTextFor(v *village.Village) wordText {
	c := v.Config()
	if c.Protocol != codec.Clipping {
		return village.Pronounce
	}
	// A newborn has the village's prior, and no meanings to weigh.
	newborns, _ := village.New(c) // the village has accepted it
	reader, _ := newborns.Mind(0)
	return func(word bitstring.Bits) string { return reader.Explain(word, codec.Anyone).Letters }
}
