// Package oneshot sends a single message between two parties who do not quite agree on how likely
// each message is. It implements Haramaty and Sudan, Deterministic Compression with Uncertain Priors.
//
// Messages are the numbers 0 to N-1; errors count them from 1. The speaker has a [Prior] P and the
// listener a prior Q. Neither sees the other's, but both know a Δ such that no message is more than
// 2^Δ times likelier under one than under the other. While that holds, no scheme here ever decodes
// to the wrong message. When it does not, any of them may, without noticing.
//
//   - [Isolating] needs nothing shared, and takes O(H(P) + Δ + log log N) bits.
//   - [Shared] takes H(P) + 2Δ + 3 bits and a length, given a shared random seed.
//   - [Chain] depends on N only through log*N, but takes bits exponential in H(P), may drop a
//     message, and refuses one that it keeps if more than [MaxChainSize] are about as likely.
//   - [Concentrated] makes the cost of any zero-error scheme linear in H(P).
//   - [Rankings] names a favourite to someone whose ranking is close to one's own.
//
// Every word is self-delimiting and the same on every platform. A scheme is a plain value that
// holds its settings, and is safe for concurrent use.
package oneshot
