package village

import (
	"errors"
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/village/internal/snapshot"
)

// The files in testdata/old-gossip were written when no draft of the dictator's could displace an
// older one. They cannot be made again, so -update leaves them alone.

func TestADictatorLinkFromBeforeTheGossipWasMendedPlaysAsANewOne(t *testing.T) {
	record, err := ParseLink(fixture(t, "old-gossip/link"))
	if err != nil {
		t.Fatal(err)
	}
	replay := newReplay(t, record)
	if err := replay.Restore([]byte(fixture(t, "old-gossip/snapshot"))); !errors.Is(err, snapshot.ErrForeign) {
		t.Fatalf("a snapshot of the old gossip must be refused, but got %v", err)
	}
	if _, err := replay.Advance(record.Rounds); err != nil || !replay.Done() {
		t.Fatalf("it did not open whole: %v", err)
	}
	fresh := newVillage(t, Config{Protocol: codec.Dictator, Players: 32, Seed: 1})
	fresh.Run(3000)
	apply(t, fresh, Event{Kind: EventCoin, Meaning: "Ada"})
	fresh.Run(1000)
	checkSame(t, replay.Village(), fresh)
}

// Some of its turns say bits, gossip included, that nobody would now say at that moment.
func TestADictatorFileFromBeforeTheGossipWasMendedOpensWhole(t *testing.T) {
	file := fixture(t, "old-gossip/turns.village.json")
	record, err := ReadFile(strings.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	v := replayed(t, record, 500)
	if again, err := v.Record().File(); err != nil || string(again) != file {
		t.Errorf("it lost rounds or events: %v", err)
	}
	if v.Run(20_000); v.Recent().ErrorRate > 0 {
		t.Errorf("it goes on with errors: %+v", v.Recent())
	}
}
