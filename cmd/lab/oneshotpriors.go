package main

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/codec/oneshot"
)

func (o *oneshotRequest) tryPriors(rng *rand.Rand) (sentMessages, figureList, error) {
	first, last := 1, o.n
	switch one := o.fs.given("message"); {
	case one && (o.message < 1 || o.message > o.n):
		return nil, nil, fmt.Errorf("-message is %d, and must be from 1 to %d", o.message, o.n)
	case one:
		first, last = o.message, o.message
	case o.n > mostWork/o.n:
		return nil, nil, fmt.Errorf("sending all of %d messages takes too long, and the limit is %v: pick one with -message", o.n, math.Sqrt(mostWork))
	}
	p, q, err := o.priors(rng)
	if err != nil {
		return nil, nil, err
	}
	scheme, err := o.schemeNamed(o.scheme)
	if err != nil {
		return nil, nil, err
	}
	var sent sentMessages
	for m := first - 1; m < last; m++ {
		s := sentMessage{message: m, probability: p.Probability(m)}
		if s.probability == 0 && first < last {
			continue
		}
		if s.word, err = scheme.Encode(p, m); err != nil {
			return nil, nil, err
		}
		s.heard, s.err = scheme.Decode(q, bitstring.NewReader(s.word))
		sent = append(sent, s)
	}
	apart := oneshot.Distance(p, q)
	o.warnIfFar("delta", o.delta, apart)
	return sent, figureList{{"entropy", p.Entropy()}, {"delta", o.delta}, {"apart", apart}}, nil
}

func (o *oneshotRequest) schemeNamed(name string) (oneshot.Scheme, error) {
	switch name {
	case "isolating":
		return oneshot.Isolating{Delta: o.delta}, nil
	case "shared":
		return oneshot.Shared{Delta: o.delta, Seed: o.seed}, nil
	case "chain":
		return oneshot.Chain{Delta: o.delta, Epsilon: o.epsilon}, nil
	}
	if name == o.inner {
		return nil, fmt.Errorf("unknown -inner %q: want isolating, shared or chain", name)
	}
	inner, err := o.schemeNamed(o.inner)
	return oneshot.Concentrated{Inner: inner}, err
}

// priors returns the speaker's and the listener's, and settles delta.
func (o *oneshotRequest) priors(rng *rand.Rand) (p, q *oneshot.Prior, err error) {
	if !(o.delta >= 0 && o.delta <= oneshot.MaxDelta) {
		return nil, nil, fmt.Errorf("-delta is %v, and must be from 0 to %d", o.delta, oneshot.MaxDelta)
	}
	speaker, listener := o.speaker, o.listener
	if speaker == nil {
		if speaker, err = shapedWeights(o.shape, o.n); err != nil {
			return nil, nil, err
		}
	}
	if p, err = oneshot.NewPrior(speaker); err != nil {
		return nil, nil, fmt.Errorf("-speaker: %w", err)
	}
	if listener == nil {
		listener = closeWeights(p, o.delta, rng)
	}
	if q, err = oneshot.NewPrior(listener); err != nil {
		return nil, nil, fmt.Errorf("-listener: %w", err)
	}
	if o.listener != nil && !o.fs.given("delta") {
		if o.delta = oneshot.Distance(p, q); math.IsInf(o.delta, 1) {
			return nil, nil, errors.New("one party gives weight 0 to a message that the other allows, so no delta is enough: give -delta to try anyway")
		}
	}
	return p, q, nil
}

// closeWeights draws a listener's weights within delta of p.
func closeWeights(p *oneshot.Prior, delta float64, rng *rand.Rand) []float64 {
	weights := make([]float64, p.Len())
	for m := range weights {
		// The factors and their mean all lie from 1 to 2^delta, so no share moves by more than that.
		weights[m] = p.Probability(m) * math.Exp2(delta*rng.Float64())
	}
	return weights
}

func shapedWeights(shape string, n int) ([]float64, error) {
	weights, mode := make([]float64, n), 0
	var fall func(i float64) float64 // from the weight of message i to the next
	switch shape {
	case "zipf":
		fall = func(i float64) float64 { return i / (i + 1) }
	case "flat":
		fall = func(float64) float64 { return 1 }
	case "geometric":
		fall = func(float64) float64 { return 0.5 }
	case "binomial":
		fall, mode = func(i float64) float64 { return (float64(n) - i) / i }, n/2
	default:
		return nil, fmt.Errorf("unknown -shape %q: want zipf, flat, geometric or binomial", shape)
	}
	// Tails end before they reach numbers so small that they lose digits.
	const faintest = 1e-290
	weights[mode] = 1
	for i := mode + 1; i < n && weights[i-1] > faintest; i++ {
		weights[i] = weights[i-1] * fall(float64(i))
	}
	for i := mode; i > 0 && weights[i] > faintest; i-- {
		weights[i-1] = weights[i] / fall(float64(i))
	}
	return weights, nil
}
