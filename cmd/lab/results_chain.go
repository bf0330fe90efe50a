package main

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/codec/oneshot"
)

// chainRun is what becomes of a prior's messages under chain colouring.
type chainRun struct {
	entropy, meanBits float64 // the mean leaves out what is refused
	// The shares of the prior that are sent as ⊥, misheard, and beyond the size cap.
	dropped, wrong, refused float64
}

// runChain sends every message to one listener. Unlike lab oneshot, it goes on after a refusal.
func runChain(c oneshot.Chain, weights []float64) (chainRun, error) {
	p, err := oneshot.NewPrior(weights)
	if err != nil {
		return chainRun{}, err
	}
	q, err := oneshot.NewPrior(closeWeights(p, c.Delta, rand.New(rand.NewPCG(1, 0))))
	if err != nil {
		return chainRun{}, err
	}
	run := chainRun{entropy: p.Entropy()}
	for m := range p.Len() {
		share := p.Probability(m)
		if share == 0 {
			continue
		}
		word, err := c.Encode(p, m)
		if errors.Is(err, oneshot.ErrTooLarge) {
			run.refused += share
			continue
		} else if err != nil {
			return run, err
		}
		run.meanBits += share * float64(word.Len())
		if heard, err := c.Decode(q, bitstring.NewReader(word)); errors.Is(err, oneshot.ErrDropped) {
			run.dropped += share
		} else if err != nil || heard != m {
			run.wrong += share
		}
	}
	run.meanBits /= 1 - run.refused
	return run, nil
}

// logStar is how many logarithms bring n down to 1.
func logStar(n int) (times float64) {
	for x := float64(n); x > 1; x = math.Log2(x) {
		times++
	}
	return times
}

// chainDrops measures UP's Theorem 1.4, on priors with one favourite and a crowd of rare messages.
func chainDrops(env) (finding, error) {
	const delta = 0.25
	var f finding
	f.row("ε", "Rare messages", "Their share", "H(P)", "Threshold", "Dropped", "Refused", "Wrong", "Mean bits")
	for _, c := range []struct {
		epsilon float64
		rare    int
		share   float64
	}{{0.01, 48, 0.01}, {0.1, 48, 0.01}, {0.1, 48, 0.04}, {0.1, 1000, 0.04}, {0.1, 1000, 0.05}, {0.5, 1000, 0.25}} {
		weights := []float64{1 - c.share}
		for range c.rare {
			weights = append(weights, c.share/float64(c.rare))
		}
		run, err := runChain(oneshot.Chain{Delta: delta, Epsilon: c.epsilon}, weights)
		if err != nil {
			return f, err
		}
		threshold := math.Exp2(run.entropy/c.epsilon + 2*delta*logStar(len(weights)) + 1)
		f.row(fmt.Sprint(c.epsilon), grouped(float64(c.rare)), percent(c.share), fixed(run.entropy, 2), threeDigits(threshold),
			percent(run.dropped), percent(run.refused), percent(run.wrong), fixed(run.meanBits, 2))
	}
	return f, nil
}

// chainLengths measures UP's Theorem 3.8, on each side of the sizes at which log* steps up.
func chainLengths(env) (finding, error) {
	const delta = 1
	sizes := []int{16, 17, 65_536, 65_537}
	var f finding
	header := []string{"Mean bits at N"}
	for _, n := range sizes {
		header = append(header, fmt.Sprintf(`%s (log\* %v)`, grouped(float64(n)), logStar(n)))
	}
	f.row(append(header, "H(P)", "Highest multiple", "Wrong")...)
	flat := func(size float64) fall { return func(i, _ float64) float64 { return min(1, size-i) } }
	geometric := func(ratio float64) fall { return func(_, _ float64) float64 { return ratio } }
	for _, prior := range []struct {
		name string
		fall fall
	}{
		{"Flat on 4", flat(4)},
		{"Flat on 16", flat(16)},
		{"Geometric, ratio 0.5", geometric(0.5)},
		{"Geometric, ratio 0.8", geometric(0.8)},
		{"Binomial, p = 4/N", func(i, n float64) float64 { return (n - i) / (i + 1) * 4 / (n - 4) }},
	} {
		row := []string{prior.name}
		var entropy, multiple, wrong float64
		for _, n := range sizes {
			run, err := runChain(oneshot.Chain{Delta: delta}, prior.fall.weights(n))
			if err != nil {
				return f, err
			}
			entropy, wrong = run.entropy, max(wrong, run.wrong+run.dropped)
			if run.refused > 0 {
				row = append(row, percent(run.refused)+" refused")
				continue
			}
			row = append(row, fixed(run.meanBits, 2))
			multiple = max(multiple, run.meanBits/(math.Exp2(run.entropy)*math.Ceil(delta*logStar(n))))
		}
		f.row(append(row, fixed(entropy, 2), fixed(multiple, 2), percent(wrong))...)
	}
	return f, nil
}

// A fall is the ratio of the weight after message i, of n, to that message's own.
type fall func(i, n float64) float64

// weights ends the tail where it no longer shows in a mean, as each message takes a pass over all n.
func (f fall) weights(n int) []float64 {
	weights := make([]float64, n)
	weights[0] = 1
	for i := 1; i < n && weights[i-1] > 1e-12; i++ {
		weights[i] = weights[i-1] * f(float64(i), float64(n))
	}
	return weights
}
