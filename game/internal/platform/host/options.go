package host

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Limits and defaults of the numeric options.
const (
	MinPlayers  = 2
	MaxPlayers  = 200
	DefaultIdle = 60
	MaxIdle     = 24 * 60 * 60
)

// Options says how the game starts. An empty name or a zero Players or Epsilon
// leaves the choice to the game. Start from DefaultOptions.
type Options struct {
	Scene    string
	Protocol string
	World    string
	Lang     string
	Preset   string
	Village  string // the payload of a shared link
	Listen   string // the host:port on which the desktop game takes a room's phones

	Players int
	Epsilon float64
	Seed    uint64 // zero is a seed like any other: ask Given
	Idle    int    // seconds without input before a kiosk resets; 0 for never

	Kiosk     bool
	Mute      bool
	LargeText bool

	WorldFile *File // a text, a frequency list or a village file to start with
	Exhibit   *File // the exhibit settings

	given []string
}

// DefaultOptions returns the options of a game started with none.
func DefaultOptions() Options {
	return Options{Idle: DefaultIdle}
}

// Given reports whether the option called name has been Set, which tells
// mute=0 or seed=0 from saying nothing.
func (o *Options) Given(name string) bool {
	return slices.Contains(o.given, name)
}

// Set parses value into the option called name. It checks syntax and ranges;
// whether a scene or a protocol of that name exists is for the game to say.
// The error names the option, the value and what is allowed.
func (o *Options) Set(name, value string) error {
	table := OptionTable()
	i := slices.IndexFunc(table, func(option Option) bool { return option.Name == name })
	if i < 0 {
		return fmt.Errorf("there is no option %q", name)
	}
	if err := table[i].set(o, strings.TrimSpace(value)); err != nil {
		return fmt.Errorf("%s cannot be %.60q: %w", name, value, err)
	}
	// Clipping keeps copies of o from sharing what is appended.
	o.given = append(slices.Clip(o.given), name)
	return nil
}

// Option describes a URL parameter and the desktop flag of the same name.
type Option struct {
	Name   string
	Help   string // the word in backquotes stands for the value, as in package flag
	Switch bool   // the name alone turns it on
	set    func(o *Options, value string) error
}

// OptionTable lists the options. Only a platform can find a file, so it is the
// platform that turns the value of exhibit into Options.Exhibit.
func OptionTable() []Option {
	return []Option{
		text("scene", "`name` of the scene to open", func(o *Options) *string { return &o.Scene }),
		text("protocol", "`name` of the protocol that the villagers speak", func(o *Options) *string { return &o.Protocol }),
		text("preset", "`name` of a ready-made village", func(o *Options) *string { return &o.Preset }),
		text("world", "`name` of a built-in world or, on the desktop, a text or a frequency list",
			func(o *Options) *string { return &o.World }),
		text("village", "a shared `link` or, on the desktop, a village file", func(o *Options) *string { return &o.Village }),
		whole("players", "`number` of villagers", MinPlayers, MaxPlayers, func(o *Options) *int { return &o.Players }),
		{Name: "epsilon", Help: "the `share` of words that may be misunderstood, between 0 and 1", set: setEpsilon},
		{Name: "seed", Help: "a whole `number` that fixes every random choice", set: setSeed},
		text("lang", "`code` of the language, such as en (default: the system's)", func(o *Options) *string { return &o.Lang }),
		toggle("mute", "start without sound", func(o *Options) *bool { return &o.Mute }),
		toggle("large-text", "start with large text", func(o *Options) *bool { return &o.LargeText }),
		toggle("kiosk", "exhibition mode: fullscreen, an attract loop and no way out", func(o *Options) *bool { return &o.Kiosk }),
		whole("idle", "`seconds` without input before a kiosk resets (default 60; 0 for never)", 0, MaxIdle,
			func(o *Options) *int { return &o.Idle }),
		text("exhibit", "the exhibit settings `file`", func(*Options) *string { return new(string) }),
		{Name: "listen", Help: "the `host:port` on which a room takes phones (default: every interface)", set: setListen},
	}
}

func text(name, help string, field func(*Options) *string) Option {
	return Option{Name: name, Help: help, set: func(o *Options, value string) error {
		if value == "" {
			return errors.New("give it a value, or leave it out")
		}
		*field(o) = value
		return nil
	}}
}

func whole(name, help string, least, most int, field func(*Options) *int) Option {
	return Option{Name: name, Help: fmt.Sprintf("%s, from %d to %d", help, least, most), set: func(o *Options, value string) error {
		n, err := strconv.Atoi(value)
		if err != nil || n < least || n > most {
			return fmt.Errorf("use a whole number from %d to %d", least, most)
		}
		*field(o) = n
		return nil
	}}
}

func toggle(name, help string, field func(*Options) *bool) Option {
	return Option{Name: name, Help: help, Switch: true, set: func(o *Options, value string) error {
		switch strings.ToLower(value) {
		case "", "1", "true", "yes", "on":
			*field(o) = true
		case "0", "false", "no", "off":
			*field(o) = false
		default:
			return errors.New("use 1, true, yes or on; or 0, false, no or off")
		}
		return nil
	}}
}

func setEpsilon(o *Options, value string) error {
	e, err := strconv.ParseFloat(value, 64)
	if inRange := e > 0 && e < 1; err != nil || !inRange {
		return errors.New("use a number above 0 and below 1, such as 0.1")
	}
	o.Epsilon = e
	return nil
}

func setSeed(o *Options, value string) error {
	seed, err := strconv.ParseUint(value, 10, 64)
	if err != nil {
		return errors.New("use a whole number from 0 to 18446744073709551615")
	}
	o.Seed = seed
	return nil
}

func setListen(o *Options, value string) error {
	i := strings.LastIndex(value, ":")
	if _, err := strconv.ParseUint(value[i+1:], 10, 16); err != nil || i < 0 || strings.Contains(value, "/") {
		return errors.New("use an address and a port, such as 127.0.0.1:8318")
	}
	o.Listen = value
	return nil
}
