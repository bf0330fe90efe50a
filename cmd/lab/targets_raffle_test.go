package main

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// checkRaffleWindows runs raffle, checks each 1,000 rounds against ε, and returns them.
func checkRaffleWindows(t *testing.T, epsilon float64, options string) []map[string]string {
	t.Helper()
	windows := rows(t, fmt.Sprintf("run -protocol raffle -every 1000 -epsilon %v %s", epsilon, options))
	for _, row := range windows {
		if number(t, row, "error_rate") > epsilon || number(t, row, "mean_bits") > number(t, row, "static_bits")+5+1e-6 {
			t.Fatalf("%s: missed in %v", options, row)
		}
	}
	return windows
}

// No constant of raffle was chosen on these worlds.
func TestRaffleIsWithinTwoBitsOfTheEntropy(t *testing.T) {
	excess := map[string][]float64{}
	for seed := uint64(1); seed <= 9; seed++ {
		options := fmt.Sprintf("-seed %d -world %s", seed, strings.ReplaceAll(shuffledWorld(t, seed), " ", space))
		checkRaffleWindows(t, 0.05, "-rounds 36000 "+options)
		for _, row := range rows(t, "compare -protocols nickname,raffle -epsilon 0.05 -seeds 1 -at 3000 "+options) {
			excess[row["protocol"]] = append(excess[row["protocol"]], number(t, row, "mean_bits")-number(t, row, "entropy"))
		}
	}
	slices.Sort(excess["raffle"])
	slices.Sort(excess["nickname"])
	if t.Logf("bits above H(Q): %.2f", excess["raffle"]); excess["raffle"][4] > 2 || excess["raffle"][4] > excess["nickname"][4]-0.5 {
		t.Errorf("want a median within 2, and half a bit under nickname's of %.2f", excess["nickname"])
	}
}

func TestRaffleStaysSafe(t *testing.T) {
	checkRaffleWindows(t, 0.05, "-rounds 12e5")
	checkRaffleWindows(t, 0.01, "-rounds 6e4")
	for _, options := range []string{"", "-players 2", "-players 200", "-skew 0", "-skew 2", "-half-life 1000", "-world grunts", "-world zipf:2000"} {
		checkRaffleWindows(t, 0.05, "-rounds 6e4 "+options)
	}
}
