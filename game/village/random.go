package village

// randomStream gives the random number for any round directly, as SplitMix64 would at
// that position. With no state to advance, looking ahead is free and an event cannot
// shift the draws of later rounds.
type randomStream uint64

// Each kind of choice has its own stream.
const (
	forPairs = iota + 1
	forMeanings
	forCrier
	forDrift
	forGraph
)

const increment = 0x9e3779b97f4a7c15

func newRandomStream(seed, purpose uint64) randomStream {
	return randomStream(mix(mix(seed+increment) + purpose*increment))
}

func (s randomStream) at(position int64) uint64 {
	return mix(uint64(s) + uint64(position)*increment)
}

func mix(x uint64) uint64 {
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// below maps 32 random bits to [0, n), with a bias under n/2³².
func below(x uint32, n int) int {
	return int(uint64(x) * uint64(n) >> 32)
}
