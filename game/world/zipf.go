package world

import (
	"fmt"
	"math"
	"math/bits"
	"strings"
)

// MaxSkew is the largest Zipf exponent. There the likeliest meaning already
// takes over nine tenths of the rounds.
const MaxSkew = 4

// Zipf returns a world of n made-up phrases of about 100 bits, in which the
// k-th likeliest has a weight in proportion to 1/k^exponent. It has no pictures.
func Zipf(n int, exponent float64) (*World, error) {
	if n < 1 || n > MaxMeanings {
		return nil, fmt.Errorf("a world has 1 to %d meanings, not %d", MaxMeanings, n)
	}
	book := newPhrasebook()
	meanings := make([]Meaning, n)
	for i := range meanings {
		meanings[i].Text = book.phrase(i)
	}
	return ranked(fmt.Sprintf("zipf-%d", n), meanings, exponent)
}

// WithSkew returns a world of the same name and meanings, with Zipf weights of
// the given exponent by their present rank: 0 makes all equally likely.
// Meanings that end up with equal weights are ordered by Text, as always.
func (w *World) WithSkew(exponent float64) (*World, error) {
	return ranked(w.name, w.Meanings(), exponent)
}

// ranked overwrites the weights of meanings by Zipf's law and makes a world.
func ranked(name string, meanings []Meaning, exponent float64) (*World, error) {
	if !(exponent >= 0 && exponent <= MaxSkew) {
		return nil, fmt.Errorf("the skew must be from 0 to %d, not %v", MaxSkew, exponent)
	}
	for i := range meanings {
		meanings[i].Weight = zipfWeight(uint64(i+1), exponent)
	}
	return New(name, meanings)
}

// zipfWeight returns the weight of a rank, from 1.
func zipfWeight(rank uint64, exponent float64) uint64 {
	const topWeight = 1 << 32                         // MaxMeanings of these fit MaxTotalWeight
	fixed := uint64(math.Round(exponent * (1 << 32))) // exact: scaling by a power of two
	hi, lo := bits.Mul64(log2(rank), fixed)
	return max(1, scaleByExp2(topWeight, hi<<32|lo>>32))
}

// phrasebook holds 32 words of each kind, so that five bits choose one.
type phrasebook struct{ sorts, things, deeds []string }

func newPhrasebook() phrasebook {
	return phrasebook{
		sorts: strings.Fields(`red old wet shy tiny tall soft warm cold pale wild slow bold calm dark thin
			grey blue neat odd green sweet round proud brave small stout tame sly lost sad gentle`),
		things: strings.Fields(`hen owl eel ant fox elf toad hare moth newt crow seal goat lamb mole wren
			bear deer swan mouse otter heron giant ghost stone river cloud reed star drum bell kettle`),
		deeds: strings.Fields(`hums hops naps digs runs nods sings swims hides waits roars glows spins sighs rolls leaps
			roams yawns grins rests snores dances floats shines dreams howls sulks skips reads eats sails listens`),
	}
}

// phrase returns a different phrase for each i below 2^20.
func (b phrasebook) phrase(i int) string {
	// A bijection on 15 bits, so that neighbours in rank share no words.
	const mask = 1<<15 - 1
	x := (i&mask*12589 + 7001) & mask
	x ^= x >> 7
	sort, thing, deed := b.sorts[x&31], b.things[x>>5&31], b.deeds[x>>10]
	if i <= mask {
		return "the " + sort + " " + thing + " that " + deed
	}
	return "the " + b.sorts[i>>15] + " " + sort + " " + thing + " " + deed
}
