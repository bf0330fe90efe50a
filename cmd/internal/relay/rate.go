package relay

import "time"

// Rate allows so many things a second, and a burst at once.
type Rate struct{ PerSecond, Burst float64 }

// bucket is a token bucket.
type bucket struct {
	Rate
	tokens float64
	filled time.Time
}

func newBucket(r Rate) bucket { return bucket{r, r.Burst, time.Now()} }

func (b *bucket) take() bool {
	now := time.Now()
	b.tokens, b.filled = min(b.Burst, b.tokens+b.PerSecond*now.Sub(b.filled).Seconds()), now
	if b.tokens < 1 {
		return false
	}
	b.tokens--
	return true
}
