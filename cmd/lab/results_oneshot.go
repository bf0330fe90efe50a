package main

import (
	"fmt"
	"math/rand/v2"

	"github.com/babblebrook/babblebrook/codec/bitstring"
)

// oneshotSeeds is more than the villages get, as one claim is about the mean over shared strings.
const oneshotSeeds = 20

// oneshotRun is what lab oneshot finds, as means over the seeds.
type oneshotRun struct {
	figures map[string]float64
	// unframed is the mean length without the Elias γ number that a word begins with.
	unframed float64
}

func (e env) oneshot(o oneshotRequest) (oneshotRun, error) {
	o.fs, o.inner = newFlags(e.console, "oneshot", ""), "isolating"
	run := oneshotRun{figures: map[string]float64{}}
	for o.seed = 1; o.seed <= oneshotSeeds; o.seed++ {
		try := o.tryPriors
		if o.scheme == "rankings" {
			try = o.tryRankings
		}
		sent, figures, err := try(rand.New(rand.NewPCG(o.seed, 0)))
		if err != nil {
			return run, err
		}
		for _, f := range append(figures, sent.figures(o.n)...) {
			if x, ok := f.value.(float64); ok {
				run.figures[f.name] += x / oneshotSeeds
			}
		}
		for _, s := range sent {
			r := bitstring.NewReader(s.word)
			if _, err := r.ReadGamma(); err == nil {
				run.unframed += s.probability * float64(r.Remaining()) / oneshotSeeds
			}
		}
	}
	return run, nil
}

func (r oneshotRun) failures() string {
	return percent(r.figures["error_rate"] + r.figures["drop_rate"])
}

func oneshotClaims(e env) (finding, error) {
	var f finding
	f.row("Scheme", "Prior", "N", "H(P)", "Mean bits", "Wrong")
	for _, o := range []oneshotRequest{
		{scheme: "isolating", shape: "geometric", n: 16},
		{scheme: "isolating", shape: "geometric", n: 256},
		{scheme: "isolating", shape: "zipf", n: 256},
		{scheme: "concentrated", shape: "zipf", n: 256},
	} {
		o.delta = 1
		run, err := e.oneshot(o)
		if err != nil {
			return f, err
		}
		f.row(named(o.scheme), o.shape, fmt.Sprint(o.n), fixed(run.figures["entropy"], 2), fixed(run.figures["mean_bits"], 2), run.failures())
	}
	return f, nil
}

func sharedClaims(e env) (finding, error) {
	var f finding
	f.row("Δ", "H(P) + 2Δ + 3", "Label bits", "With their length", "Wrong")
	for _, delta := range []float64{0, 1, 2, 4} {
		run, err := e.oneshot(oneshotRequest{scheme: "shared", shape: "zipf", n: 256, delta: delta})
		if err != nil {
			return f, err
		}
		f.row(fmt.Sprint(delta), fixed(run.figures["entropy"]+2*delta+3, 2), fixed(run.unframed, 2), fixed(run.figures["mean_bits"], 2), run.failures())
	}
	return f, nil
}

func rankingClaims(e env) (finding, error) {
	var f finding
	f.row("N", "Mean bits, ℓ = 1", "ℓ = 4", "Wrong")
	for _, n := range []int{16, 256, 4096} {
		row, wrong := []string{grouped(float64(n))}, 0.0
		for _, distance := range []int{1, 4} {
			run, err := e.oneshot(oneshotRequest{scheme: "rankings", n: n, distance: distance, trials: 20})
			if err != nil {
				return f, err
			}
			row, wrong = append(row, fixed(run.figures["mean_bits"], 2)), max(wrong, run.figures["error_rate"])
		}
		f.row(append(row, percent(wrong))...)
	}
	return f, nil
}
