package village

import (
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/codec/bitstring"
)

// participants is a checked meeting in the village's own terms.
type participants struct {
	speaker, listener *person
	meaning           int
	usage             *usage // of the meaning, in the speaker's hamlet
}

func (v *Village) participants(e Event) participants {
	v.refreshTopics()
	p := participants{speaker: &v.people[v.indexOf(e.Speaker)], listener: &v.people[v.indexOf(e.Listener)]}
	p.meaning, _ = v.topics.find(e.Meaning)
	if p.usage = &p.speaker.home.usages[p.meaning]; p.usage.static == 0 {
		v.prepare(p.usage, p.meaning)
	}
	return p
}

// playTurn does for a checked turn what play does for a simulated round. The codec has
// accepted every meaning and piece already, so its errors here say only that the
// listener is lost, as the round does.
func (v *Village) playTurn(e Event) Round {
	p := v.participants(e)
	r, from := v.speakTurn(p, e)
	if p.usage.vote(v.formKey(r.Bits)) {
		v.recordForm(p.speaker.home, p.meaning, codec.Word{Bits: r.Bits, Short: r.Short, Letters: r.Letters})
	}
	listener, chosen := p.listener.mind, e.Kind == EventHear
	if chosen {
		r.setHeard(e.Heard, v.repair || e.Heard == "")
	}
	switch repaired := r.RepairBits > 0; {
	case repaired && chosen && v.traits.sharedCode: // the code must follow every word said in it
		_ = listener.HearAs(r.Bits, from, p.usage.meaning)
	case repaired:
		_ = p.speaker.mind.Repair(listener, r.Bits, r.Meant)
	case chosen:
		heard, _ := v.language.Meaning(r.Heard)
		_ = listener.HearAs(r.Bits, from, heard)
	default:
		_, _ = listener.Hear(r.Bits, from)
	}
	v.rounds++
	v.measure(r.sums(v.entropy))
	v.runTimers()
	return r
}

// speakTurn has the speaker say a turn's word and tally its meaning. It returns the round
// as the listening villager takes it, and whom they take the word to be from.
func (v *Village) speakTurn(p participants, e Event) (r Round, from int) {
	speaker, meant := p.speaker.mind, p.usage.meaning
	var word bitstring.Bits
	var short bool
	switch {
	case e.Kind == EventSay && v.traits.sharedCode:
		return v.speakBits(p, spellingFor(p.listener.mind, e.Meaning)), codec.Anyone
	case e.Kind == EventSayWord && e.Word != speaker.Preview(e.Meaning, e.Listener).Bits:
		return v.speakBits(p, e.Word), codec.Anyone
	case e.Kind == EventSay:
		word, short, _ = speaker.SayPiece(meant, e.Piece)
	default:
		word, short = speaker.Say(meant, e.Listener)
	}
	return v.describe(p.speaker, p.listener, meant, word, short), e.Speaker
}

// speakBits is for a word that the speaker's protocol did not make. It comes from
// [codec.Anyone], so that a code which the two share does not move at one end only.
func (v *Village) speakBits(p participants, word bitstring.Bits) Round {
	meant := p.usage.meaning
	_ = p.speaker.mind.Learn(meant.String())
	x := p.listener.mind.Explain(word, codec.Anyone)
	return v.newRound(p.speaker, p.listener, meant, codec.Word{Bits: word, Short: x.Short, Letters: x.Letters}, x)
}

// spellingFor returns the spelling that a listener expects from [codec.Anyone], under a
// protocol with a shared code. The only other word that they accept is its codeword.
func spellingFor(listener *codec.Villager, meaning string) bitstring.Bits {
	words := listener.Accepts(meaning, 2)
	return words[slices.IndexFunc(words, func(w bitstring.Bits) bool { return !listener.Explain(w, codec.Anyone).Short })]
}
