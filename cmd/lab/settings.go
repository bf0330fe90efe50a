package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/village"
)

// defaultRounds is long enough for the default village to make the paper's switch.
const defaultRounds = 2_400_000

// villageFlags describes a village and what happens to it.
type villageFlags struct {
	flags          *flagSet
	world          *worldFlags
	model          *modelFlags
	config         village.Config
	protocol, rule string
	saved          string
	rounds         count
	events         []village.Event
}

func addVillageFlags(f *flagSet, rounds int64) *villageFlags {
	v := &villageFlags{flags: f, world: addWorldFlags(f), model: addModelFlags(f), rounds: count(rounds)}
	c := &v.config
	f.IntVar(&c.Players, "players", village.DefaultPlayers, "`number` of villagers, K")
	f.Var(&v.rounds, "rounds", "`number` of rounds to play, such as 5000 or 1e7")
	f.Float64Var(&c.Epsilon, "epsilon", village.DefaultEpsilon, "the `share` of words that may fail, between 0 and 1; no bound once people come and go")
	f.Uint64Var(&c.Seed, "seed", 1, "a `number` that fixes every random choice")
	f.StringVar(&v.rule, "rule", string(codec.Learned), "the switch `rule`: learned, known-entropy or fixed")
	f.Int64Var(&c.SwitchAfter, "switch-after", 0, "under -rule fixed, the `number` of words each villager spells")
	f.Int64Var(&c.HalfLife, "half-life", 0, "forgetting: tallies halve in this much local `time` (default: never)")
	f.IntVar(&c.Hamlets, "hamlets", 1, "`number` of hamlets with their own topics, 1 to 4")
	f.BoolVar(&c.Repair, "repair", false, "spell out a word that failed, and count those bits")
	f.StringVar(&v.saved, "village", "", "replay a village `file` or link; other options change what it holds")
	f.Func("event", eventHelp, func(s string) error {
		e, err := parseEvent(s)
		v.events = append(v.events, e)
		return err
	})
	return v
}

// addProtocol adds the option for commands that run one protocol.
func (v *villageFlags) addProtocol() *villageFlags {
	v.flags.StringVar(&v.protocol, "protocol", string(codec.UncertainTight), "the protocol's `name`:\n"+protocolNames())
	return v
}

func protocolNames() string {
	var names []string
	for _, p := range codec.Protocols() {
		names = append(names, string(p))
	}
	return strings.Join(names, ", ")
}

// record returns the village that the options describe.
func (v *villageFlags) record() (village.Record, error) {
	var r village.Record
	var err error
	if v.saved != "" {
		if r, err = openVillage(v.saved); errors.Is(err, village.ErrUnknownProtocol) {
			return r, fmt.Errorf("%w (for another module's, see 'lab with -help')", err)
		} else if err != nil {
			return r, err
		}
	}
	if err := v.configure(&r.Config); err != nil {
		return r, err
	}
	if v.applies("rounds") {
		r.Rounds = int64(v.rounds)
		r.Events = slices.DeleteFunc(r.Events, func(e village.Event) bool { return e.Round > r.Rounds })
	}
	for _, e := range v.events {
		if e.Round > r.Rounds {
			return r, usagef("the %s at round %d comes after the last round, %d: raise -rounds", e.Kind, e.Round, r.Rounds)
		}
	}
	r.Events = append(r.Events, v.events...)
	slices.SortStableFunc(r.Events, func(a, b village.Event) int { return cmp.Compare(a.Round, b.Round) })
	return r, nil
}

// applies says whether an option counts. Defaults give way to a saved village.
func (v *villageFlags) applies(name string) bool { return v.saved == "" || v.flags.given(name) }

func (v *villageFlags) configure(c *village.Config) error {
	given := v.config
	// A village would take these zeros for "the default".
	switch {
	case given.Players == 0:
		return usagef("-players must be from 2 to %d, not 0", village.MaxPlayers)
	case given.Hamlets == 0:
		return usagef("-hamlets must be from 1 to %d, not 0", village.MaxHamlets)
	case !(given.Epsilon > 0 && given.Epsilon < 1):
		return usagef("-epsilon must be above 0 and below 1, not %v", given.Epsilon)
	}
	var err error
	if given.Rule, err = codec.ParseSwitchRule(v.rule); err != nil {
		return usageError{err}
	}
	if v.flags.Lookup("protocol") != nil && v.applies("protocol") {
		if c.Protocol, err = codec.ParseProtocol(v.protocol); err != nil {
			return usageError{err}
		}
	}
	take(v, "players", &c.Players, given.Players)
	take(v, "epsilon", &c.Epsilon, given.Epsilon)
	take(v, "seed", &c.Seed, given.Seed)
	take(v, "rule", &c.Rule, given.Rule)
	take(v, "switch-after", &c.SwitchAfter, given.SwitchAfter)
	take(v, "half-life", &c.HalfLife, given.HalfLife)
	take(v, "hamlets", &c.Hamlets, given.Hamlets)
	take(v, "repair", &c.Repair, given.Repair)
	if v.flags.given("switch-after") && c.Rule != codec.Fixed {
		return usagef("-switch-after needs -rule fixed")
	}
	// Left at zero, everyone would guess from the first word, and it would look like a fault.
	if v.saved == "" && c.Rule == codec.Fixed && !v.flags.given("switch-after") {
		return usagef("-rule fixed needs -switch-after, the number of words that each villager spells")
	}
	if v.flags.given("skew") {
		c.Skew = &v.world.skew
	}
	if err := v.configureModel(c); err != nil {
		return err
	}
	return v.configureWorld(c)
}

func take[T any](v *villageFlags, name string, setting *T, value T) {
	if v.applies(name) {
		*setting = value
	}
}

// replay starts the village that the options describe.
func (v *villageFlags) replay() (*village.Replay, village.Record, error) {
	record, err := v.record()
	if err != nil {
		return nil, record, err
	}
	replay, err := village.NewReplay(record)
	if err != nil {
		return nil, record, usageError{err}
	}
	return replay, record, nil
}

// openVillage reads a village file or, if there is none of that name, a link.
func openVillage(name string) (village.Record, error) {
	file, err := os.Open(name)
	if err != nil {
		version, rest, _ := strings.Cut(name, ".")
		_, notNumber := strconv.Atoi(version)
		if strings.Contains(name, "village=") || notNumber == nil && !strings.HasSuffix(rest, "json") {
			return village.ParseLink(name)
		}
		if errors.Is(err, fs.ErrNotExist) {
			err = fmt.Errorf("-village %.80q is neither a file nor a link", name)
		}
		return village.Record{}, err
	}
	defer func() { _ = file.Close() }()
	if info, err := file.Stat(); err == nil && info.Size() > village.MaxFileBytes {
		return village.Record{}, fmt.Errorf("%s: %w: the most is %d bytes", name, village.ErrOversized, village.MaxFileBytes)
	}
	record, err := village.ReadFile(file)
	if err != nil {
		return record, fmt.Errorf("%s: %w", name, err)
	}
	return record, nil
}

// count is a number of rounds, which may be written 2400000, 2_400_000 or 2.4e6.
type count int64

func (c *count) String() string { return strconv.FormatInt(int64(*c), 10) }

func (c *count) Set(s string) error {
	x, err := strconv.ParseFloat(strings.ReplaceAll(s, "_", ""), 64)
	if whole := x >= 0 && x < 1<<53 && x == math.Trunc(x); err != nil || !whole {
		return errors.New("want a whole number that is not negative, such as 5000 or 1e7")
	}
	*c = count(x)
	return nil
}
