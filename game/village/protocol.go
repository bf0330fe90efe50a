package village

import (
	"github.com/babblebrook/babblebrook/codec"
	_ "github.com/babblebrook/babblebrook/codec/raffle" // so that every village and every link may use it
)

// protocolTraits are the ways in which the simulation treats a protocol specially. The
// zero value suits most.
type protocolTraits struct {
	// bitsVary says that no two speakers agree on a word's bits, so that its forms are
	// told apart by length alone.
	bitsVary bool
	// perPair says that each pair has its own code, and [codec.Anyone] hears only spellings.
	perPair bool
	// sharedCode says that villagers hold copies of a code, which moves with the words
	// said in it. Even a spelling then depends on the listener.
	sharedCode bool
	// clips says that a short word carries a piece of the meaning's text.
	clips bool
	// sinceVersion2 says that the protocol came with version 2 of links and files.
	sinceVersion2 bool
}

func traitsOf(p codec.Protocol) protocolTraits {
	switch p {
	case codec.Uncertain: // it draws a fresh hash for each word
		return protocolTraits{bitsVary: true}
	case codec.Pairwise:
		return protocolTraits{bitsVary: true, perPair: true, sharedCode: true}
	case codec.Dictator:
		return protocolTraits{sharedCode: true}
	case codec.Clipping:
		return protocolTraits{clips: true, sinceVersion2: true}
	default:
		return protocolTraits{}
	}
}

// firstVersionWith returns the oldest version of links and files whose readers know a protocol, or
// can say that they lack it.
func firstVersionWith(p codec.Protocol) int {
	switch p {
	case "", codec.Static, codec.Uncertain, codec.UncertainTight, codec.UncertainTabled, codec.Nickname,
		codec.SharedDictionary, codec.Pairwise, codec.Dictator, codec.Naive:
		return 1
	}
	if traitsOf(p).sinceVersion2 {
		return 2
	}
	return 3
}
