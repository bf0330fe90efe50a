package initials

import (
	"testing"

	"github.com/babblebrook/babblebrook/codec/codectest"
	"github.com/babblebrook/babblebrook/game/village"
)

func TestConformance(t *testing.T) {
	if err := codectest.TestProtocol(Name); err != nil {
		t.Fatal(err)
	}
}

func TestWordsShrinkInAVillage(t *testing.T) {
	v, err := village.New(village.Config{Protocol: Name})
	if err != nil {
		t.Fatal(err)
	}
	v.Run(20_000)
	if r := v.Run(2000); r.MeanBits > r.StaticBits/3 || r.ErrorRate > village.DefaultEpsilon {
		t.Errorf("the village reads %+v", r)
	}
}
