package village

import "github.com/babblebrook/babblebrook/codec/bitstring"

// Meeting is who speaks to whom about what. One given to a village may name any two
// different villagers who are there now, in whichever hamlets, and any topic.
type Meeting struct {
	Speaker, Listener int    // ids
	Meant             string // a topic's text, or else its label
}

// Next returns the meeting that the next round has, unless a turn takes its place.
// It changes nothing.
func (v *Village) Next() Meeting {
	v.refreshTopics()
	speaker, listener := v.drawPair(v.rounds)
	meaning := v.drawMeaning(speaker.home, v.rounds)
	return Meeting{speaker.id, listener.id, v.topics.meaning(meaning).Text}
}

// Preview returns the round as the two villagers would play it now. It changes nothing.
func (v *Village) Preview(m Meeting) (Round, error) {
	e := m.event("")
	if err := checkMeeting(v, &e); err != nil {
		return Round{}, err
	}
	p := v.participants(e)
	word := p.speaker.mind.Preview(e.Meaning, e.Listener)
	return v.describe(p.speaker, p.listener, p.usage.meaning, word.Bits, word.Short), nil
}

// Say plays a turn in which a person is the speaker and says a piece of the meaning: the
// whole text, which is its spelling, or under [codec.Clipping] one of [codec.Pieces].
// The listener decodes it as any other word.
//
// A turn takes the place of the next round and counts as one everywhere. It is logged
// as an event. On an error the village is as it was.
func (v *Village) Say(m Meeting, piece string) (Round, error) {
	e := m.event(EventSay)
	e.Piece = piece
	return v.apply(e)
}

// SayWord is [Village.Say] for any bits, such as an overheard word. The speaker tallies
// m.Meant. Bits that are no word of the protocol leave the listener lost.
func (v *Village) SayWord(m Meeting, word bitstring.Bits) (Round, error) {
	e := m.event(EventSayWord)
	e.Word = word
	return v.apply(e)
}

// Hear plays a turn, as [Village.Say] does, in which the speaker says their own word and
// a person is the listener and takes it for the topic heard. An empty heard asks "what?":
// the round is lost and repaired, even if repair is off. The round's Explanation is how
// the listening villager would have reasoned.
func (v *Village) Hear(m Meeting, heard string) (Round, error) {
	e := m.event(EventHear)
	e.Heard = heard
	return v.apply(e)
}

// Clip returns the word that says a piece, so that its cost can be shown before it is
// said. It fails as [codec.Language.Clip] does.
func (v *Village) Clip(piece string) (bitstring.Bits, error) { return v.language.Clip(piece) }

func (m Meeting) event(kind EventKind) Event {
	return Event{Kind: kind, Speaker: m.Speaker, Listener: m.Listener, Meaning: m.Meant}
}
