package village

import (
	"fmt"
	"slices"
)

// validate checks the settings and events without playing any round. It returns the
// record with the settings' defaults filled in and its turns as they would be logged,
// and the largest population.
func (r Record) validate() (full Record, mostPlayers int, err error) {
	if r.Rounds < 0 || r.Rounds > maxRounds {
		return r, 0, fmt.Errorf("the rounds must be from 0 to 2^60, not %d", r.Rounds)
	}
	v, err := New(r.Config)
	if err != nil {
		return r, 0, err
	}
	if len(r.Events) > MaxEvents {
		return r, 0, fmt.Errorf("event %d: %w", MaxEvents+1, tooManyEvents())
	}
	r.Config, r.Events, mostPlayers = v.Config(), slices.Clone(r.Events), len(v.people)
	run := dryRun{v, newRoster(len(v.people)), r.Rounds}
	for i := range r.Events {
		if err := run.try(&r.Events[i]); err != nil {
			return r, 0, fmt.Errorf("event %d: %w", i+1, err)
		}
		mostPlayers = max(mostPlayers, len(v.people))
	}
	return r, mostPlayers, nil
}

// dryRun takes a record's events in order and skips the rounds between them. Its village
// has the right topics and numbers of people, but replaces no elders, which can take
// very long: the roster knows who would really be there.
type dryRun struct {
	village *Village
	roster  roster
	rounds  int64 // of the whole record
}

func (d *dryRun) try(e *Event) error {
	v := d.village
	if e.Round < v.rounds || e.Round > d.rounds {
		return fmt.Errorf("its round must be from %d to %d, not %d", v.rounds, d.rounds, e.Round)
	}
	v.rounds = e.Round
	d.roster.replaceEldest(v.generations.fireAll(v.rounds))
	if e.Kind.IsTurn() {
		return d.tryTurn(e)
	}
	spec, full, err := v.checkEvent(*e)
	if err != nil {
		return err
	}
	switch e.Kind {
	case EventChildren:
		d.roster.replaceEldest(int64(full.Count))
		return nil
	case EventChiefLeaves:
		if !d.roster.withChief {
			return e.Kind.refusal(errNoChief)
		}
		d.roster.withChief = false
	default:
	}
	before := v.nextID
	spec.effect(v, full)
	d.roster.end += int64(v.nextID - before)
	return nil
}

func (d *dryRun) tryTurn(e *Event) error {
	v := d.village
	if e.Round == d.rounds {
		return fmt.Errorf("a turn after %d rounds is round %d, and the village has only %d", e.Round, e.Round+1, d.rounds)
	}
	if err := checkPair(e.Speaker, e.Listener, d.roster.has); err != nil {
		return e.Kind.refusal(err)
	}
	standIn := *e
	standIn.Speaker, standIn.Listener = v.people[0].id, v.people[1].id
	_, full, err := v.checkEvent(standIn)
	if err != nil {
		return err
	}
	full.Speaker, full.Listener = e.Speaker, e.Listener
	*e = full
	v.rounds++
	return nil
}
