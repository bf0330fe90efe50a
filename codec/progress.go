package codec

// Progress is how far a villager has come from spelling to short words.
type Progress struct {
	// Fraction runs from 0 to 1, and is 1 exactly when Switched. It can dip as tallies shift.
	//
	// Under [Learned] it is the lesser of Covered/NeedCovered and log Spoken/log NeedSpoken.
	// Under [KnownEntropy] it is the latter, and under [Fixed] it is Spoken/NeedSpoken.
	// For a protocol with no switch rule it is Covered/NeedCovered. Under [Static] it stays 0.
	Fraction float64
	// Switched reports whether the villager has gone over to short words. Where that happens word
	// by word, it means that Covered has reached NeedCovered, and it can be undone.
	Switched bool

	// Spoken is t, the number of words that the villager has said, and NeedSpoken the least t at
	// which its switch rule can hold: 0 if it has no rule, and 2^62 if that is out of all reach.
	Spoken, NeedSpoken int64
	// Covered is the share of the villager's tallies that lies in meanings it knows well enough,
	// and NeedCovered is the share wanted, 1 − ε/2. Well enough is a share above Threshold under
	// [Learned], and having a short word under a protocol with no switch rule. For [Pairwise],
	// Covered is the short share of the villager's recent words. Under other rules both are 0.
	// For a [Mind] that knows hundreds of meanings, Covered is estimated from a sample.
	Covered, NeedCovered float64
	// Threshold is t^-1/2 under [Learned].
	Threshold float64

	// Tallied is the sum of the villager's tallies, and Known the number of meanings in them.
	Tallied int64
	Known   int
	// Building reports that an [UncertainTabled] villager has met its rule and is building tables.
	Building bool
	// Edition is the number of the codebook that a [Dictator] villager uses, or 0.
	Edition int
}

// almost is the most that Fraction shows before the switch.
const almost = 0.999

// Progress reports how near the villager is to short words. It takes one pass over the tallies.
func (v *Villager) Progress() Progress {
	p := v.mind.progress()
	p.Spoken, p.Tallied, p.Known = int64(v.spoken), int64(v.tally.total), int(v.tally.size)
	if p.Switched {
		p.Fraction = 1
	} else {
		p.Fraction = min(p.Fraction, almost)
	}
	return p
}

// covering returns the progress of a villager who knows well enough part out of whole.
func covering(part, whole uint64, e epsilon) Progress {
	p := Progress{Covered: float64(part) / float64(max(whole, 1)), NeedCovered: float64(2*billion-e) / (2 * billion)}
	p.Fraction = p.Covered / p.NeedCovered
	p.Switched = p.Fraction >= 1
	return p
}
