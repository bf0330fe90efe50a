package village

import "github.com/babblebrook/babblebrook/codec"

const (
	// fitsInCache is about the most villagers times meanings whose tallies stay in the processor's cache.
	fitsInCache = 8000
	// lookahead is how many rounds are prefetched at once.
	lookahead = 32
)

// prefetch tells the codec of the coming rounds. If an event changes them, only time is lost.
func (v *Village) prefetch() {
	var coming [lookahead]codec.Encounter
	for i := range coming {
		round := v.rounds + int64(i)
		speaker, listener := v.drawPair(round)
		home := speaker.home
		meaning := home.usages[v.drawMeaning(home, round)].meaning
		coming[i] = codec.Encounter{Speaker: speaker.mind, Listener: listener.mind, Meaning: meaning}
	}
	v.language.Prefetch(coming[:])
}
