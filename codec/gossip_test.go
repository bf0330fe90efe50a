package codec_test

import (
	"crypto/sha256"
	"fmt"
	"testing"

	"github.com/babblebrook/babblebrook/codec"
)

// sameEdition reports whether everybody uses one codebook, and that a real one.
func (c *crowd) sameEdition() bool {
	edition := c.people[0].Progress().Edition
	for _, v := range c.people {
		if v.Progress().Edition != edition {
			return false
		}
	}
	return edition > 0
}

// In a village this large, each of the first editions is outdated before anyone has all of it.
func TestGossipKeepsUpInALargeVillage(t *testing.T) {
	c := newCrowd(t, codec.Config{Protocol: codec.Dictator}, 768, phrases(48))
	early := c.run(460, nil)
	if s := c.run(40, nil); s.bits > s.spelled/4 || early.errors+s.errors > 0 {
		t.Errorf("by local time 500: %+v, after %+v", s, early)
	}
}

// The newcomers are all given the start of an edition that nobody can finish, and only two villagers
// hold the one before.
func TestAnUnfinishedEditionDiesDown(t *testing.T) {
	for seed := range uint64(4) {
		c := newCrowd(t, codec.Config{Protocol: codec.Dictator, Seed: seed}, 3, phrases(48))
		for c.people[0].Progress().Edition < 3 {
			c.round()
		}
		for range 40 {
			c.people = append(c.people, nil)
			c.replace(len(c.people) - 1)
		}
		c.run(12, nil)
		c.replace(0)
		if s := c.run(500, nil); !c.sameEdition() || s.errors > 0 {
			t.Errorf("seed %d: some still lack the last whole edition: %+v", seed, s)
		}
		if s := c.run(100, nil); s.bits > s.spelled/4 {
			t.Errorf("seed %d: the gossip never stops: %+v", seed, s)
		}
	}
}

// The four villagers of TestGoldenWords are too few for one draft ever to displace another.
func TestGoldenGossip(t *testing.T) {
	digest := sha256.New()
	for seed := range uint64(4) {
		c := newCrowd(t, codec.Config{Protocol: codec.Dictator, Seed: seed}, 96, phrases(48))
		for range 10_000 {
			fmt.Fprintln(digest, c.round().word)
		}
	}
	if got, want := fmt.Sprintf("%.8x", digest.Sum(nil)), "433496f5b4875a94"; got != want {
		t.Errorf("the digest is %s, not %s: saved villages would play differently", got, want)
	}
}
