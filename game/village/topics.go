package village

import (
	"cmp"
	"math"
	"slices"
)

// Topic is a meaning and how often it comes up now.
type Topic struct {
	Text        string // what is spelled; it identifies the meaning
	Label       string
	Picture     string // empty if there is none
	Probability float64
	Coined      bool // it is not from the world
}

// refreshTopics brings the hamlets' topics up to date with v.topics.
func (v *Village) refreshTopics() {
	if !v.topicsStale {
		return
	}
	v.topicsStale, v.entropy, v.views.topics = false, 0, nil
	for i := range v.hamlets {
		h := &v.hamlets[i]
		headcount := make([]uint64, len(v.hamlets))
		for _, p := range h.circle {
			headcount[p.hamlet]++
		}
		h.weights, h.total = v.topics.circleWeights(headcount)
		if h.topics = nil; v.config.Text == nil {
			h.table = newAliasTable(h.weights, h.total)
		} else {
			h.table = v.topics.interruptions()
		}
		h.usages = append(h.usages, make([]usage, len(h.weights)-len(h.usages))...)
		v.entropy += v.speakingShare(h) * h.entropy()
	}
}

func (h *hamlet) probability(meaning int) float64 {
	return float64(h.weights[meaning]) / float64(h.total)
}

func (h *hamlet) entropy() float64 {
	sum := 0.0
	for i := range h.weights {
		p := h.probability(i)
		sum -= p * math.Log2(p)
	}
	return sum
}

// probability returns a meaning's share of the whole village's rounds.
func (v *Village) probability(meaning int) float64 {
	sum := 0.0
	for i := range v.hamlets {
		sum += v.speakingShare(&v.hamlets[i]) * v.hamlets[i].probability(meaning)
	}
	return sum
}

// Topics returns the village's own list of what it talks about now, likeliest first.
func (v *Village) Topics() []Topic {
	if v.refreshTopics(); v.views.topics == nil {
		v.views.topics = v.rank(v.probability)
	}
	return v.views.topics
}

// HamletTopics is Topics for the speakers of one hamlet. It is nil if there is no such hamlet.
func (v *Village) HamletTopics(hamlet int) []Topic {
	if hamlet < 0 || hamlet >= len(v.hamlets) {
		return nil
	}
	h := &v.hamlets[hamlet]
	if v.refreshTopics(); h.topics == nil {
		h.topics = v.rank(h.probability)
	}
	return h.topics
}

// Topic finds a meaning by its text. A listener who mishears a spelling can come up
// with a text that is no topic.
func (v *Village) Topic(text string) (Topic, bool) {
	i, ok := v.topics.find(text)
	if !ok {
		return Topic{}, false
	}
	v.refreshTopics()
	return v.topic(i, v.probability(i)), true
}

func (v *Village) topic(i int, probability float64) Topic {
	m := v.topics.meaning(i)
	return Topic{m.Text, m.Label, m.Picture, probability, i >= v.topics.world.Len()}
}

func (v *Village) rank(probability func(meaning int) float64) []Topic {
	topics := make([]Topic, v.topics.len())
	for i := range topics {
		topics[i] = v.topic(i, probability(i))
	}
	slices.SortFunc(topics, func(a, b Topic) int {
		if a.Probability != b.Probability {
			return cmp.Compare(b.Probability, a.Probability)
		}
		return cmp.Compare(a.Text, b.Text)
	})
	return topics
}
