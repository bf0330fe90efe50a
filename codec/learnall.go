package codec

import "fmt"

// maxLearnAll bounds the tallies that LearnAll may leave, so that total²/t fits even at t = 1.
const maxLearnAll = 1 << 31

// LearnAll adds whole tallies at once, as if by that many calls of [Villager.Learn]. It lets an
// experiment start from a chosen Q_i, or at an age that would take too long to reach. It adds nothing
// if a meaning is bad, a count is negative, or the total would pass 2^31. A villager who forgets
// halves its tallies at most once for it, and a dictator looks at them at its next sighting.
// A [Mind] is told of every sighting, which takes time in proportion to the counts.
func (v *Villager) LearnAll(tallies []Tally) error {
	meanings, total := make([]*meaning, len(tallies)), v.tally.total
	for i, t := range tallies {
		m, err := v.lang.Meaning(t.Meaning)
		if err != nil {
			return err
		}
		if total += uint64(t.Count); t.Count < 0 || total > maxLearnAll {
			return fmt.Errorf("%w: the count of %q is %d: counts must be 0 or more, and 2^31 at most in all", ErrConfig, t.Meaning, t.Count)
		}
		meanings[i] = m.m
	}
	unit := uint64(1)
	if v.lang.protocol.weighsGuesses {
		unit = sureWeight
	}
	for i, t := range tallies {
		if a, ok := v.mind.(*adapter); ok {
			for range t.Count {
				a.learn(meanings[i])
			}
		} else if t.Count > 0 {
			at := v.slotFor(meanings[i])
			s := &v.tally.slots[at]
			s.count, s.weight = s.count+uint64(t.Count), s.weight+unit*uint64(t.Count)
		}
	}
	v.rescale(0)
	v.forgetIfDue()
	return nil
}
