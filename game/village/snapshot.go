package village

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/fnv"
	"slices"

	"github.com/babblebrook/babblebrook/game/village/internal/snapshot"
	"github.com/babblebrook/babblebrook/game/world"
)

// stateVersion goes up when the rules come to read the same fields of a village or of
// its codec differently. A change to the fields themselves is noticed without it.
const stateVersion = 1

// Snapshot returns the village's whole state, with which [Replay.Restore] skips the rounds
// so far. It is a cache to keep beside the [Record] and never in its place, since any other
// release may refuse it. Its time grows with the state, so it fails once that proves to take
// more than limit bytes of memory. It may fail for a large state whatever the limit.
func (v *Village) Snapshot(limit int) ([]byte, error) {
	return snapshot.Take(v.config.snapshotKey(), limit, v, v.language)
}

// Restore jumps ahead to a [Village.Snapshot] that was taken on the way to the record's end.
// [Replay.Village] then returns a new village. If the snapshot is damaged, from another release,
// of another village or behind the replay, it fails and changes nothing.
func (r *Replay) Restore(data []byte) error {
	old := r.village
	v, err := New(*old.config)
	if err != nil {
		return err
	}
	if err := snapshot.Restore(data, v.config.snapshotKey(), v, v.language); err != nil {
		return err
	}
	events, n := slices.Concat(old.events, r.pending), len(v.events)
	switch {
	case v.rounds < old.rounds || n < len(old.events) || v.rounds > r.rounds:
		return fmt.Errorf("the snapshot is of round %d, and the replay goes from %d to %d", v.rounds, old.rounds, r.rounds)
	case n > len(events) || !slices.Equal(v.events, events[:n]) || n < len(events) && events[n].Round < v.rounds:
		return errors.New("the snapshot is of a village with other events")
	}
	r.village, r.pending = v, events[n:]
	return nil
}

// snapshotKey stands for what a snapshot leaves out: the rules, the settings and the world.
func (c Config) snapshotKey() uint64 {
	// The form of the first line is fixed by the snapshots that people have.
	text := fmt.Appendf(nil, "%d {<nil> <nil> %v %v %v %v %v %v %v %v %v}\n",
		stateVersion, c.Protocol, c.Players, c.Epsilon, c.Seed, c.Rule, c.SwitchAfter, c.HalfLife, c.Hamlets, c.Repair)
	text = appendWorld(text, c.World, c.Skew)
	if c.variesModel() {
		text = fmt.Appendln(text, c.Delta, c.Graph)
	}
	if c.Prior != nil {
		text = appendWorld(append(text, "prior"...), c.Prior, c.PriorSkew)
	}
	if c.Text != nil {
		for _, meaning := range c.Text.order {
			text = binary.AppendUvarint(text, uint64(meaning))
		}
	}
	hash := fnv.New64a()
	_, _ = hash.Write(text) // a hash takes every write
	return hash.Sum64()
}

func appendWorld(text []byte, w *world.World, skew *float64) []byte {
	if skew != nil {
		text = fmt.Appendln(text, *skew)
	}
	for i := range w.Len() {
		m := w.Meaning(i)
		text = binary.AppendUvarint(text, m.Weight)
		text = append(append(append(append(text, m.Text...), 0), m.Picture...), 0)
	}
	return text
}
