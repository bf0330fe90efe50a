package shelf

import (
	"fmt"
	"hash/crc32"
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/platform/save"
	"github.com/babblebrook/babblebrook/game/internal/view/driver"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
)

const (
	// period is the seconds between notes of the round that a running village has reached.
	period = 5

	noRoom save.Trouble = "save.no-room"
)

// Keeper keeps one screen's village on the shelf. The zero Keeper gives it a new place there.
type Keeper struct {
	entry   Entry // as it was last read or written
	village *village.Village
	events  int
	clock   driver.Clock
	refused bool // the village found no room, and has had no event since
	due     float64

	snapshots snapshots
}

// Resume returns the Keeper of a village that has been played back, from a round, to where its entry says.
func Resume(e Entry, v *village.Village, from int64) Keeper {
	return Keeper{
		entry: e, village: v, events: len(v.Events()), snapshots: snapshots{round: from},
		clock: driver.Clock{Speed: -1}, // no real clock, so that it moves to the front at once
	}
}

// Due reports whether it is time to Keep: at once when the player has done something, and otherwise every few seconds.
func (k *Keeper) Due(now float64, v *village.Village, clock driver.Clock) bool {
	if now < k.due && !k.changed(v) && clock == k.clock {
		return false
	}
	k.due = now + period
	return true
}

func (k *Keeper) changed(v *village.Village) bool {
	return v != k.village || len(v.Events()) != k.events
}

// Keep brings the shelf up to date, and returns the village's ID there, or "" if it has none.
func (k *Keeper) Keep(store *save.Store, v *village.Village, clock driver.Clock, linked bool) string {
	// A village that has not begun may only be the backdrop to a link that is being opened.
	begun := v.Rounds() > 0 || len(v.Events()) > 0
	if begun && (k.changed(v) || !k.refused && (v.Rounds() != k.entry.Rounds || clock != k.clock)) {
		k.write(store, v, clock, linked)
	}
	k.clock = clock
	return k.entry.ID
}

func (k *Keeper) write(store *save.Store, v *village.Village, clock driver.Clock, linked bool) {
	list, e := List(store), k.entry
	// If another tab has taken the same village elsewhere, the entry is that tab's now.
	at := slices.IndexFunc(list, func(other Entry) bool { return other.ID == e.ID && other.Sum == e.Sum && other.Rounds == e.Rounds })
	replaced, rewrite := v != k.village, at < 0 || k.changed(v)
	if at >= 0 && (!replaced || !e.Touched) {
		list = slices.Delete(list, at, at+1)
	}
	if at < 0 || replaced {
		e.ID, k.snapshots = newID(), snapshots{}
	}
	k.village, k.events = v, len(v.Events())
	if rewrite {
		file, ok := e.describe(v)
		if ok {
			list, ok = put(store, list, &e, file, true)
		}
		if k.refused = !ok; k.refused {
			if replaced {
				k.entry = Entry{}
			}
			if e.Touched {
				store.Tell(noRoom)
			}
			return
		}
	}
	e.Rounds, e.Paused, e.Speed, e.Linked = v.Rounds(), clock.Paused, clock.Speed, linked
	k.entry = e
	store.Save(indexName, version, index{slices.Insert(list, 0, e)})
}

// describe fills in what an entry says of a village, and returns its file unless that could not fit.
func (e *Entry) describe(v *village.Village) (file []byte, ok bool) {
	const leastBytesAMeaning, leastBytesAWord = 28, 9
	c := v.Config()
	e.Protocol, e.Players, e.Name, e.Touched = c.Protocol, v.Status().Players, "", len(v.Events()) > 0
	e.Touched = e.Touched || c.Prior != nil || c.Delta > 1 || c.Graph != nil // the game could not make these again
	if words.OwnWorld(v) {
		e.Name, e.Touched = c.World.Name(), true
	}
	for _, event := range v.Events() {
		if event.Kind == village.EventCoin {
			e.Name = event.Meaning
		}
	}
	e.Name = fmt.Sprintf("%.40s", e.Name)
	least := leastBytesAMeaning * c.World.Len()
	if c.Text != nil {
		least = leastBytesAWord * c.Text.Len()
	}
	if c.Prior != nil {
		least += leastBytesAMeaning * c.Prior.Len()
	}
	if least > mostBytes { // finding that out by writing it would stall the game
		return nil, false
	}
	file, err := v.Record().File()
	e.Sum, e.Bytes = crc32.ChecksumIEEE(file), len(file)
	return file, err == nil
}
