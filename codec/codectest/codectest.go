// Package codectest checks that a protocol keeps the rules that make its results honest.
package codectest

import (
	"fmt"
	"runtime/debug"

	"github.com/babblebrook/babblebrook/codec"
)

// TestProtocol plays small villages under one of [codec.Protocols], with and without newcomers,
// forgetting, repair and another prior. It returns the first breach that it finds of these rules:
//
//   - A word ends where the speaker ended it, for every listener and whatever follows it.
//   - A spelling is always understood, and both sides agree on which words are short.
//   - What a villager says and understands follows from its own sightings and nothing else: not from
//     another villager's memory, from chance, or from having been looked at.
//   - No bits make a listener panic.
//   - In the paper's model, errors stay within ε, but for three standard deviations of luck.
//
// It takes the time of some 200,000 rounds, and gives the same answer every time if the protocol
// does. It is a test and no proof: it tries one kind of Q, out to local time 5,000, on one platform.
//
//	func TestConformance(t *testing.T) {
//		if err := codectest.TestProtocol("example.initials"); err != nil {
//			t.Fatal(err)
//		}
//	}
func TestProtocol(p codec.Protocol) error {
	if _, err := codec.ParseProtocol(string(p)); err != nil {
		return err
	}
	for _, s := range scenarios(p) {
		if err := s.check(); err != nil {
			return fmt.Errorf("%s, %s: %w", p, s.name, err)
		}
	}
	return nil
}

func (s scenario) check() (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("it panicked: %v\n%s", cause, debug.Stack())
		}
	}()
	rounds, err := s.play()
	if err != nil {
		return err
	}
	if err := s.checkAlone(rounds); err != nil {
		return err
	}
	return s.checkErrors(rounds)
}
