package village

import (
	"errors"
	"fmt"
	"slices"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/world"
)

// The kinds of trouble with a link or a village file. Errors wrap one of these and add
// the details in English.
var (
	ErrDamaged   = errors.New("the saved village is damaged")
	ErrOversized = errors.New("the saved village is too big")
	ErrNewer     = errors.New("the saved village needs a newer Babblebrook")
	// ErrOwnWorld says that a village needs a file, because its world or its prior is not built in.
	ErrOwnWorld = errors.New("a link cannot hold a world of your own")
	// ErrUnknownProtocol says that a village talks by a protocol that this program lacks: another
	// module's, or a later release's. Such an error also counts as [ErrDamaged].
	ErrUnknownProtocol = errors.New("the saved village uses a protocol that this program lacks")
)

// Record is all that is needed to play a village again, bit for bit.
type Record struct {
	Config Config
	Events []Event // in order of Round
	Rounds int64   // how far it had come
}

// Record returns the village's record so far.
func (v *Village) Record() Record {
	return Record{v.Config(), slices.Clone(v.events), v.rounds}
}

// formatVersion is the newest version of links and files.
const formatVersion = 3

// version returns the oldest version of the formats that holds a validated record, so
// that older releases open what they can, and ask for an update otherwise.
func (r Record) version() int {
	c := r.Config
	translated := world.Base(c.World.Name()) != c.World.Name() && isBuiltin(c.World)
	hasTurn := slices.ContainsFunc(r.Events, func(e Event) bool { return e.Kind.IsTurn() })
	switch version := firstVersionWith(c.Protocol); {
	case c.variesModel():
		return 3
	case translated || hasTurn:
		return max(version, 2)
	default:
		return version
	}
}

// checked validates a record from a link or a file, and reports a fault as [ErrDamaged].
func (r Record) checked() (Record, error) {
	if p := r.Config.Protocol; p != "" && !slices.Contains(codec.Protocols(), p) {
		return Record{}, unknownProtocolError(p)
	}
	full, _, err := r.validate()
	if err != nil {
		return Record{}, fmt.Errorf("%w: %w", ErrDamaged, err)
	}
	return full, nil
}

type unknownProtocolError codec.Protocol

func (e unknownProtocolError) Error() string {
	return fmt.Sprintf("%v: %.60q is none of %v", ErrUnknownProtocol, string(e), codec.Protocols())
}

func (unknownProtocolError) Unwrap() []error { return []error{ErrUnknownProtocol, ErrDamaged} }

// isBuiltin reports whether a world can be stored by its name alone.
func isBuiltin(w *world.World) bool {
	builtin, err := world.Builtin(w.Name())
	return err == nil && builtin.Len() == w.Len() && slices.Equal(builtin.Meanings(), w.Meanings())
}
