package main

import (
	"errors"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/babblebrook/babblebrook/codec/bitstring"
	"github.com/babblebrook/babblebrook/codec/oneshot"
)

const oneshotHelp = `
Sends each message once, from a speaker to a listener whose beliefs differ, and prints
message, probability, length, bits and heard. Messages count from 1, and heard is empty
when the listener is lost or the speaker drops the message. Under a table, a summary goes
to standard error.

Schemes:
  isolating     no errors and nothing shared
  shared        no errors and shorter words, given a shared -seed
  chain         chain colouring, for low entropy; drops at most -epsilon of the messages,
                and refuses one that it keeps if over 64 are about as likely
  concentrated  the -inner scheme, on priors squeezed to 3 bits of entropy
  rankings      names a favourite to someone whose ranks are within -distance; -speaker and
                -listener list the items 1 to N, favourite first, and each row is a trial

Without -speaker, the speaker has -n messages of a -shape. Without -listener, one is drawn
within -delta or -distance. With -listener, these default to how far apart the two are;
give less to see the scheme go wrong.

Examples:
  lab oneshot -scheme isolating -speaker 8,4,2,1,1 -listener 4,6,3,2,1
  lab oneshot -scheme chain -shape geometric -n 100 -delta 0.25 -summary
  lab oneshot -scheme rankings -speaker 5,1,4,2,3 -listener 4,1,5,3,2`

// mostWork bounds rows × N, because each row takes a pass over all N messages.
const mostWork = 25_000_000

// oneshotRequest is what the caller asked lab oneshot to try.
type oneshotRequest struct {
	fs                                   *flagSet
	scheme, inner, shape                 string
	speaker, listener                    numberList
	n, message, distance, rounds, trials int
	delta, epsilon                       float64
	seed                                 uint64
}

func runOneshot(c console, args []string) error {
	fs := newFlags(c, "oneshot", oneshotHelp)
	o := oneshotRequest{fs: fs}
	fs.StringVar(&o.scheme, "scheme", "isolating", "which `scheme`: isolating, shared, chain, concentrated or rankings")
	fs.StringVar(&o.inner, "inner", "isolating", "the `scheme` inside concentrated: isolating, shared or chain")
	fs.Var(&o.speaker, "speaker", "the speaker's weights, or ranking, as a `list`")
	fs.Var(&o.listener, "listener", "the listener's weights, or ranking, as a `list`")
	fs.IntVar(&o.n, "n", 12, "the `number` of messages, in place of -speaker")
	fs.StringVar(&o.shape, "shape", "zipf", "the speaker's `prior`, in place of -speaker: zipf, flat, geometric or binomial")
	fs.IntVar(&o.message, "message", 0, "send only the message with this `number`")
	fs.Float64Var(&o.delta, "delta", 1, "no message is more than 2^`delta` times likelier to one party than to the other")
	fs.Float64Var(&o.epsilon, "epsilon", 0, "the `share` of messages that chain may drop, from 0 to 1")
	fs.IntVar(&o.distance, "distance", 2, "the most `places` by which the rankings disagree on an item")
	fs.IntVar(&o.rounds, "rounds", 0, "colour rankings by this `number` of rounds of chain colouring, up to 4")
	fs.IntVar(&o.trials, "trials", 10, "the `number` of rankings to draw, without -speaker")
	fs.Uint64Var(&o.seed, "seed", 1, "the `seed` of the shared string and of whatever is drawn")
	summary := fs.Bool("summary", false, "print measure,value rows in place of the words")
	form := fs.format()
	if err := fs.parse(args); err != nil {
		return err
	}
	if err := o.check(); err != nil {
		return err
	}
	try := o.tryPriors
	if o.scheme == "rankings" {
		try = o.tryRankings
	}
	// All is worked out before a row is printed, so that a refusal leaves no half table.
	sent, figures, err := try(rand.New(rand.NewPCG(o.seed, 0)))
	if err != nil {
		return usageError{err}
	}
	return report(c, *form, *summary, func(out *output) (figureList, error) {
		return slices.Concat(sent.figures(o.n), figures), sent.print(out)
	}, "message", "probability", "length", "bits", "heard")
}

func (o *oneshotRequest) check() error {
	if !slices.Contains([]string{"isolating", "shared", "chain", "concentrated", "rankings"}, o.scheme) {
		return usagef("unknown -scheme %q: want isolating, shared, chain, concentrated or rankings", o.scheme)
	}
	ranked, drawn := o.scheme == "rankings", o.speaker == nil
	for _, option := range []struct {
		name    string
		applies bool
		needs   string
	}{
		{"inner", o.scheme == "concentrated", "-scheme concentrated"},
		{"epsilon", o.scheme == "chain", "-scheme chain"},
		{"delta", !ranked, "a scheme for priors; rankings takes -distance"},
		{"message", !ranked, "a scheme for priors"},
		{"shape", !ranked && drawn, "a scheme for priors and no -speaker"},
		{"distance", ranked, "-scheme rankings"},
		{"rounds", ranked, "-scheme rankings"},
		{"trials", ranked && drawn, "-scheme rankings and no -speaker"},
		{"n", drawn || o.n == len(o.speaker), "no -speaker, or one with that many entries"},
		{"listener", len(o.listener) == len(o.speaker), "a -speaker with as many entries"},
	} {
		if o.fs.given(option.name) && !option.applies {
			return usagef("-%s needs %s", option.name, option.needs)
		}
	}
	if !drawn {
		o.n = len(o.speaker)
	}
	if o.n < 1 || o.n > oneshot.MaxMessages {
		return usagef("-n is %d, and must be from 1 to %d", o.n, oneshot.MaxMessages)
	}
	return nil
}

// warnIfFar says when the two parties break the promise that the scheme rests on.
func (o *oneshotRequest) warnIfFar(option string, allowed, apart float64) {
	if apart > allowed+1e-9 {
		fmt.Fprintf(o.fs.console.err, "lab oneshot: the two are %.4g apart, more than -%s %v, so expect mistakes\n", apart, option, allowed)
	}
}

// sentMessage is one message's fate.
type sentMessage struct {
	message, heard int
	probability    float64
	word           bitstring.Bits
	err            error
}

type sentMessages []sentMessage

func (all sentMessages) print(o *output) error {
	for i := 0; o != nil && i < len(all); i++ {
		s := all[i]
		var heard any
		if s.err == nil {
			heard = s.heard + 1
		}
		if err := o.row(s.message+1, s.probability, s.word.Len(), s.word.String(), heard); err != nil {
			return err
		}
	}
	return nil
}

func (all sentMessages) figures(n int) figureList {
	var total, length, dropped, failed float64
	for _, s := range all {
		total += s.probability
		length += float64(s.probability * float64(s.word.Len()))
		if errors.Is(s.err, oneshot.ErrDropped) {
			dropped += s.probability
		} else if s.err != nil || s.heard != s.message {
			failed += s.probability
		}
	}
	return figureList{
		{"mean_bits", length / total}, {"plain_bits", bits.Len(uint(n - 1))},
		{"error_rate", failed / total}, {"drop_rate", dropped / total},
	}
}
