package codec

import (
	"slices"
	"strings"
	"sync"
)

// A Definition describes a protocol whose villagers are each a [Mind].
type Definition struct {
	// Name is how settings, links and files refer to it: 1 to 40 lower-case letters, digits, hyphens
	// and dots, a letter first. No protocol of this module will ever have a dot in its name.
	Name Protocol
	// Escape is how many zeros go before a plain spelling, from 1 to 32. Spellings thus take
	// 2^-Escape of the code space, and the Mind's own words have the rest.
	Escape int
	// NewMind returns the mind of a newborn villager. Several goroutines may call it at once.
	NewMind func(Setup) Mind
}

const (
	maxNameBytes = 40
	maxEscape    = 32
)

// registry holds protocolSpecs and then what has been registered. It only grows.
var registry struct {
	sync.Mutex
	specs []protocolSpec
}

// Register adds a protocol for the rest of the program's life. From then on it is one of [Protocols],
// and serves wherever they do. The error wraps [ErrConfig]. See docs/extending.md.
func Register(d Definition) error {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	name := string(d.Name)
	switch {
	case len(name) > maxNameBytes || strings.IndexAny(name, letters) != 0 || strings.Trim(name, letters+"0123456789-.") != "":
		return refuse("a protocol cannot be named %.60q: use 1 to %d lower-case letters, digits, hyphens and dots, a letter first", name, maxNameBytes)
	case name == "all":
		return refuse(`a protocol cannot be named "all", which stands for every protocol`)
	case d.Escape < 1 || d.Escape > maxEscape:
		return refuse("the escape of %s is %d zeros: it must be from 1 to %d", name, d.Escape, maxEscape)
	case d.NewMind == nil:
		return refuse("%s has no NewMind", name)
	}
	registry.Lock()
	defer registry.Unlock()
	specs := lockedSpecs()
	if slices.ContainsFunc(specs, func(s protocolSpec) bool { return s.name == d.Name }) {
		return refuse("there is already a protocol named %s", name)
	}
	registry.specs = append(slices.Clip(specs), d.spec())
	return nil
}

// allSpecs returns this module's protocols and then the registered ones. Do not change the slice.
func allSpecs() []protocolSpec {
	registry.Lock()
	defer registry.Unlock()
	return lockedSpecs()
}

func lockedSpecs() []protocolSpec {
	if registry.specs == nil {
		return protocolSpecs
	}
	return registry.specs
}

// spec returns the definition as a row of protocolSpecs.
func (d Definition) spec() protocolSpec {
	return protocolSpec{name: d.Name, flagBits: d.Escape, newMind: func(l *Language, id int) mind {
		return &adapter{outer: d.NewMind(l.setup(id))}
	}}
}
