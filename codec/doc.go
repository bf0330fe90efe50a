// Package codec lets a population grow a compressed language that nobody designed.
//
// It implements the model of Ghazi, Haramaty, Kamath and Sudan, Compression in a Distributed
// Setting (ITCS 2016), called DC below. Villagers meet in pairs, and one tells the other a meaning
// drawn from a distribution Q that nobody knows. All are born with the same [Prior], under which
// meanings are long to spell. Each keeps private tallies of what it has said and heard, and a
// [Protocol] turns those into shorter words.
//
// Make a [Language] with [New] and its people with [Language.NewVillager]. A round is one
// [Villager.Encode] and one [Villager.Decode]; [Villager.Say] and [Villager.Hear] do the same
// without looking up strings, and [Villager.SayPiece] and [Villager.HearAs] let a person take a
// villager's part. Every other method of a villager but Learn, LearnAll, Repair, Part and Leave
// only looks: calling it never changes a later bit.
//
// Another module adds a protocol by writing a [Mind] and calling [Register].
//
// # What makes a result honest
//
//   - Only bits cross. A listener has the word and its own memory. Under [Pairwise] it also knows
//     who spoke, and under [Dictator] a speaker sees which codebook its listener holds.
//   - A listener tallies what it decoded, right or wrong, and nothing when it is lost. A speaker
//     tallies a meaning before encoding it.
//   - Every word is self-delimiting, except under [Naive]; see [Villager.Cut]. Flags, lengths and
//     gossip are all in the word.
//   - The same [Config] and the same calls give the same bits on every platform.
//   - Any bit string decodes to a meaning or an error, in bounded time and memory.
//
// A Language and all its villagers must be used by one goroutine at a time, looking included.
// Separate languages share nothing but an immutable prior.
//
// The wire formats, and the choices made where the paper leaves one, are in docs/protocols.md.
package codec
