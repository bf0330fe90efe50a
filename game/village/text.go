package village

import (
	"errors"
	"fmt"

	"github.com/babblebrook/babblebrook/game/world"
)

// maxTextWords bounds a Text, so that its village file can be written and read.
const maxTextWords = world.MaxMeanings

// Text is meanings in a fixed order, such as the words of a book. A village that has one says them in
// that order, one a round and over again from the start, instead of drawing each afresh. A turn, a
// craze or a coined word takes the place of the word that was due. A Text is immutable.
type Text struct {
	world *world.World
	order []int32 // of the world's meanings
}

var errTextFixesTopics = errors.New("a text in its own order fixes what is talked about")

// NewText returns a text of 1 to 1,000,000 words, each of which is fit to be a [world.Meaning].
// [world.ReadWords] gives those of a file.
func NewText(name string, words []string) (*Text, error) {
	if len(words) < 1 || len(words) > maxTextWords {
		return nil, fmt.Errorf("a text has 1 to %d words, not %d", maxTextWords, len(words))
	}
	var meanings []world.Meaning
	index := map[string]int{}
	for _, word := range words {
		i, met := index[word]
		if !met {
			i, index[word], meanings = len(meanings), len(meanings), append(meanings, world.Meaning{Text: word})
		}
		meanings[i].Weight++
	}
	w, err := world.New(name, meanings)
	if err != nil {
		return nil, fmt.Errorf("among the text's distinct words, %w", err)
	}
	for i := range w.Len() {
		index[w.Meaning(i).Text] = i
	}
	t := &Text{w, make([]int32, len(words))}
	for i, word := range words {
		t.order[i] = int32(index[word])
	}
	return t, nil
}

// World returns the text's distinct words, weighted by their counts.
func (t *Text) World() *world.World { return t.world }

// Len returns the number of its words, repeats included.
func (t *Text) Len() int { return len(t.order) }

// due returns the meaning that comes after so many rounds.
func (t *Text) due(rounds int64) int { return int(t.order[rounds%int64(len(t.order))]) }

// check refuses the settings that would change how often the text's words come up.
func (t *Text) check(c Config) error {
	switch {
	case t.world == nil:
		return errors.New("a text must come from NewText")
	case c.World != nil && c.World != t.world:
		return fmt.Errorf("%w, so it cannot have another world", errTextFixesTopics)
	case c.Skew != nil:
		return fmt.Errorf("%w, so it cannot have a skew", errTextFixesTopics)
	case c.Hamlets > 1:
		return fmt.Errorf("%w, so it cannot have hamlets with topics of their own", errTextFixesTopics)
	}
	return nil
}

// interruptions returns the table to draw from beside a text. It gives the share of a craze and of
// each coined word to that meaning, and all the rest to one more, which stands for the word that is due.
func (t *topicWeights) interruptions() aliasTable {
	weights := make([]uint64, t.len()+1)
	weights[t.len()] = weightUnit
	return newAliasTable(weights, t.addBoosts(weights, weightUnit))
}

// drawMeaning draws the meaning of a round whose speaker is from a hamlet.
func (v *Village) drawMeaning(home *hamlet, round int64) int {
	i := home.table.draw(v.meaningRandom.at(round))
	if i == len(home.usages) {
		return v.config.Text.due(round)
	}
	return i
}
