// Package raffle adds the village protocol "raffle" to package codec, as another module would.
// Importing it is enough. It is this module's own protocol: measured, not proved.
//
// Everyone is born with one list of short words, which mean nothing yet. A fixed hash enters each
// meaning in the draws for a few of them, with a ticket for each. A listener gives a word to the
// entrant with the best score: its ticket, less a penalty for being commoner or rarer than suits a
// word so short. A speaker says the shortest word that its meaning wins beyond doubt. Tickets are
// the same for everyone, so they settle what tallies are too rough to. See docs/protocols.md.
package raffle

import "github.com/babblebrook/babblebrook/codec"

// Protocol is the protocol's name.
const Protocol codec.Protocol = "raffle"

func init() { //nolint:gochecknoinits // importing the package is what adds the protocol
	if err := codec.Register(codec.Definition{Name: Protocol, Escape: escape, NewMind: newMind}); err != nil {
		panic(err)
	}
}
