package codec

import "github.com/babblebrook/babblebrook/codec/bitstring"

// A Mind is one villager's side of a protocol that is added by [Register]. It is told neither Q nor
// who the other party is, and must share nothing that changes with another Mind. The same calls must
// give the same answers on every platform. Package codectest checks what it can of this.
//
// Plain spellings, which are [Definition.Escape] zeros and the meaning in the prior, are written and
// read for it. It deals in all other words, none of which may begin with those zeros or with another word.
type Mind interface {
	// Word returns what the villager would say for a meaning now, or no bits for the plain spelling.
	// Short is false for a word that holds the meaning's spelling among other things. It changes
	// nothing: if the word is said, Learn follows.
	Word(meaning string) (word bitstring.Bits, short bool)
	// Read consumes exactly one word, whatever follows it, and says what Word would of it. The
	// error is [ErrLost] if the word is whole and no meaning fits it. Any other error says that the
	// bits are no word. It changes nothing, and does not keep r.
	Read(r *bitstring.Reader) (meaning string, short bool, err error)
	// Learn is told of all that happens to the villager. A word that leaves it lost is not told.
	Learn(s Sighting)
	// Forget is called each time that a [Config.HalfLife] has passed, to halve what was learned.
	Forget()
}

// An Explainer is a [Mind] that can show how it reads a word. For any other, an [Explanation] has
// one field for the whole word, and one candidate.
type Explainer interface {
	// Explain returns [Explanation.Fields] and [Explanation.Candidates] for a word that Read has
	// just taken whole. One that is not short must have a [KindSpelling] field. It changes nothing.
	Explain(word bitstring.Bits) ([]Field, []Candidate)
}

// A Setup is all that a [Mind] is born with.
type Setup struct {
	// ID is the villager's own, as given to [Language.NewVillager].
	ID int
	// Epsilon and Delta are those of the [Config], with the default filled in.
	Epsilon float64
	Delta   int
	// Prior is the language's. It remembers spellings, so that asking again costs one lookup.
	Prior Prior
	// SharedSeed is the same for every villager of a language, and PrivateSeed differs for each.
	// Both follow from [Config.Seed].
	SharedSeed, PrivateSeed uint64
}

// A Sighting is something that has happened to a villager.
type Sighting struct {
	Kind    SightingKind
	Meaning string
	Word    bitstring.Bits
}

// A SightingKind says how a villager came by a [Sighting].
type SightingKind int

// The kinds of sighting. A Mind should pass over any that it does not know.
const (
	// Said is the villager's own Word for Meaning. In a person's turn it may be the plain spelling,
	// whatever the Mind would have said.
	Said SightingKind = iota + 1
	// Spelled is a Word that was heard and that spells Meaning, which is beyond doubt.
	Spelled
	// Guessed is a Word that was heard and taken for Meaning, perhaps wrongly.
	Guessed
	// Told is a Meaning that came from outside the channel, and is beyond doubt. After
	// [Villager.Repair], Word is the one that the villager failed to understand. Otherwise it has no bits.
	Told
	// Failed tells a speaker, after [Villager.Repair], that the Word just said for Meaning was not
	// understood. It is no further sighting of Meaning.
	Failed
)
