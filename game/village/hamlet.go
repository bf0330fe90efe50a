package village

// hamlet is one part of the village: who its people can meet, and what they talk about.
type hamlet struct {
	index int
	size  int
	// circle is everyone that a speaker from here may address, own people included.
	circle []*person

	weights []uint64 // by meaning
	total   uint64
	table   aliasTable
	topics  []Topic `snapshot:"-"` // nil until asked for

	usages []usage        // by meaning
	forms  map[int][]Form // by meaning
}

// Bridge joins two hamlets. While it is open, their people meet and share their topics
// as if they were one.
type Bridge struct {
	A, B int
	Open bool
}

// Bridges returns the bridges, all closed, of a village with that many hamlets. Each
// hamlet is joined to the next, and four make a ring.
func Bridges(hamlets int) []Bridge {
	var bridges []Bridge
	for h := 1; h < min(hamlets, MaxHamlets); h++ {
		bridges = append(bridges, Bridge{A: h - 1, B: h})
	}
	if hamlets >= MaxHamlets {
		bridges = append(bridges, Bridge{A: MaxHamlets - 1, B: 0})
	}
	return bridges
}

// Bridges returns the village's own list of its bridges. [Event.Bridge] indexes it.
func (v *Village) Bridges() []Bridge { return v.bridges }

func (v *Village) joined(a, b int) bool {
	for _, bridge := range v.bridges {
		if bridge.Open && (bridge.A == a && bridge.B == b || bridge.A == b && bridge.B == a) {
			return true
		}
	}
	return a == b
}

// crier speaks in a share of the rounds, to anyone in any hamlet.
type crier struct {
	percent int // zero when there is none
	index   int // in Village.people
}

// rebuildCircles works out who can meet whom, after people or bridges have changed.
func (v *Village) rebuildCircles() {
	for h := range v.hamlets {
		home := &v.hamlets[h]
		home.index, home.size, home.circle = h, 0, home.circle[:0]
		for i := range v.people {
			p := &v.people[i]
			if p.home == home {
				p.circleIndex = len(home.circle)
				home.size++
			}
			if v.joined(h, p.hamlet) {
				home.circle = append(home.circle, p)
			}
		}
	}
	v.topicsStale = true // topics follow the circles
}

// drawPair draws the pair of a round.
func (v *Village) drawPair(round int64) (speaker, listener *person) {
	x := v.pairRandom.at(round)
	if v.crier.percent > 0 && below(uint32(v.crierRandom.at(round)), 100) < v.crier.percent {
		return &v.people[v.crier.index], &v.people[other(uint32(x), len(v.people), v.crier.index)]
	}
	seat := below(uint32(x>>32), len(v.people))
	if speaker = &v.people[seat]; v.config.Graph != nil {
		return speaker, v.drawNeighbour(seat, uint32(x))
	}
	circle := speaker.home.circle
	return speaker, circle[other(uint32(x), len(circle), speaker.circleIndex)]
}

// other draws from [0, n) without self.
func other(x uint32, n, self int) int {
	i := below(x, n-1)
	return i - int(int64(self-1-i)>>63) // one more if i ≥ self, without a branch to mispredict
}

// speakingShare returns the share of all rounds that a hamlet's people speak in.
func (v *Village) speakingShare(h *hamlet) float64 {
	crierShare := float64(v.crier.percent) / 100
	share := (1 - crierShare) * float64(h.size) / float64(len(v.people))
	if v.people[v.crier.index].home == h {
		share += crierShare
	}
	return share
}
