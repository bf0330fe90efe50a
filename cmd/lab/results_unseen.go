package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/raffle"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

// unseenWorlds is how many are drawn from each source. It is odd, so that one of them is the median.
const unseenWorlds = 25

// madeUpPhrases returns every phrase of the form "the red hen that hums".
func madeUpPhrases() ([]string, error) {
	w, err := world.Zipf(1<<15, 0)
	if err != nil {
		return nil, err
	}
	var phrases []string
	for _, m := range w.Meanings() {
		phrases = append(phrases, m.Text)
	}
	return phrases, nil
}

// bookPhrases cuts Opticks into different runs of words, about as long as the default world's phrases.
func bookPhrases() ([]string, error) {
	const leastLetters = 22
	path, err := opticksPath()
	if err != nil {
		return nil, err
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var phrases []string
	phrase := ""
	for word := range strings.FieldsFuncSeq(strings.ToLower(string(text)), func(r rune) bool { return r < 'a' || r > 'z' }) {
		if phrase = strings.TrimSpace(phrase + " " + word); len(phrase) >= leastLetters {
			phrases, phrase = append(phrases, phrase), ""
		}
	}
	slices.Sort(phrases)
	return slices.Compact(phrases), nil
}

// redrawn returns a world with the same weights, and phrases that the seed draws.
func redrawn(w *world.World, phrases []string, seed uint64) (*world.World, error) {
	meanings, order := make([]world.Meaning, w.Len()), rand.New(rand.NewPCG(seed, 0)).Perm(len(phrases))
	for i := range meanings {
		meanings[i] = world.Meaning{Text: phrases[order[i]], Weight: w.Meaning(i).Weight}
	}
	return world.New(fmt.Sprint("unseen ", seed), meanings)
}

// settledOnUnseen returns the bits per word at a local time on each drawn world, in rising order.
func settledOnUnseen(c village.Config, phrases []string, localTime float64) ([]float64, error) {
	bits, last := make([]float64, unseenWorlds), windowAt(roundAt(localTime, c.Players))
	err := inParallel(len(bits), func(i int) (err error) {
		c := c
		c.Seed = uint64(i + 1)
		if c.World, err = redrawn(c.World, phrases, c.Seed); err != nil {
			return err
		}
		v, err := village.New(c)
		if err == nil {
			v.Run(last.from)
			bits[i] = v.Run(last.to - last.from).MeanBits
		}
		return err
	})
	slices.Sort(bits)
	return bits, err
}

// unseen sets the README's figures beside their medians over worlds on which nothing was tuned.
func unseen(e env) (finding, error) {
	const settled = 200_000
	var f finding
	c, err := defaultConfig(world.Default)
	if err != nil {
		return f, err
	}
	protocols := []codec.Protocol{codec.Static, codec.Uncertain, codec.Clipping, codec.UncertainTight, codec.Nickname, raffle.Protocol, codec.Dictator}
	_, trials, err := e.race(c, protocols, settled)
	if err != nil {
		return f, err
	}
	f.row("Bits per word", named(world.Default), "Made-up phrases: median", "Range", "Phrases of *Opticks*: median", "Range")
	for _, t := range trials {
		f.row(named(t.config.Protocol), fixed(across(t.readings, 0, meanBits).mean, 1))
	}
	for _, source := range []func() ([]string, error){madeUpPhrases, bookPhrases} {
		phrases, err := source()
		if err != nil {
			return f, err
		}
		for i, p := range protocols {
			c.Protocol = p
			bits, err := settledOnUnseen(c, phrases, settled)
			if err != nil {
				return f, err
			}
			f.table[i+1] = append(f.table[i+1], fixed(bits[len(bits)/2], 1), fixed(bits[0], 1)+" to "+fixed(bits[len(bits)-1], 1))
		}
	}
	return f, nil
}
